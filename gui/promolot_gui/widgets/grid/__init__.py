"""An editable table that behaves like a spreadsheet, over any Sheet."""
