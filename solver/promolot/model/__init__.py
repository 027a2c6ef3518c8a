"""Frozen data, and the one function that checks and prices a plan."""
