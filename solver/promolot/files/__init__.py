"""Reading and writing scenarios, tables and plans."""
