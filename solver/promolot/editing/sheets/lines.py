"""A row for each line."""

from collections.abc import Collection
from dataclasses import replace

from promolot.editing.lines import add_lines, line_names, new_line_names, rename_lines
from promolot.editing.sheets.sheet import (
    Cells,
    ColumnKey,
    EditableSheet,
    column_of,
    in_one_cell,
    keys_of,
)
from promolot.model.fields import fields_of
from promolot.model.line import Line
from promolot.model.portfolio import Portfolio

BASIC_COLUMNS = keys_of(*fields_of(Line))


class LineSheet(EditableSheet):
    has_unique_rows = True

    def __init__(self, portfolio: Portfolio, shown: Collection[ColumnKey] = BASIC_COLUMNS) -> None:
        self._portfolio = portfolio
        name, *by_period = fields_of(Line).values()
        columns = (
            column_of(field, (in_one_cell(getattr(line, field.name)) for line in portfolio.lines))
            for field in by_period
        )
        super().__init__(portfolio, [column_of(name, line_names(portfolio)), *columns], shown)

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        portfolio = add_lines(self._portfolio, new_line_names(self._portfolio, self.missing(cells)))
        names, lines = self._new_names(line_names(portfolio), cells), list(portfolio.lines)
        for row, values in self._by_row(cells).items():
            values.pop("name", None)
            lines[row] = replace(lines[row], **values)
        return rename_lines(replace(portfolio, lines=tuple(lines)), names)
