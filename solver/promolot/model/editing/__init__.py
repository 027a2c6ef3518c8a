"""Parts of a scenario seen as rows and columns, and what a spreadsheet user does to cells."""
