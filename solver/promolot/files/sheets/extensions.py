"""The usual names of table files, apart from the readers so that a file dialog loads none."""

TABLE_EXTENSIONS = (".xlsx", ".xlsm", ".xls", ".ods", ".csv", ".tsv", ".txt")
