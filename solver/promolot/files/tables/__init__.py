"""Finding the table on a sheet, and reading its headers, labels and numbers.

table = find_table(read_sheets(path)[0], Vocabulary({"sales": ["units sold", "판매량"]}))
table.require_item()
sales = table.numbers(table.meaning("sales") or table.named("C"))
"""
