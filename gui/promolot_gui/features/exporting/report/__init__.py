"""The report for a meeting. Only its plots need the GUI thread."""
