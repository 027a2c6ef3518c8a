"""The Promolot window."""
