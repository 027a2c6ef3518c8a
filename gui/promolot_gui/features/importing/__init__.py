"""Bringing in a table or a workbook."""
