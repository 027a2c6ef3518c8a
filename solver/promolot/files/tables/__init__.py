"""Finding the table on a sheet, and reading its headers, labels and numbers."""
