"""The workbook that holds a whole scenario, which Promolot both writes and reads."""
