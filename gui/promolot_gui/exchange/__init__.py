"""Importing tables, and exporting workbooks, reports and images."""
