"""Estimates a baseline and each level's lift from a sales history."""
