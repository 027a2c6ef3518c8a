"""A plan or a scenario, written for a spreadsheet."""
