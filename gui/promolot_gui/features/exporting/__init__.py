"""Workbooks, the report and pictures of plots."""
