"""Telling the rows of periods from the totals, notes and other tables among them."""

import math
from collections import Counter
from collections.abc import Collection

from promolot.files.sheets.cells import Cell, Content, Sheet
from promolot.files.tables.labels import is_total, period_kind, shape, totalled
from promolot.files.tables.numbers import looks_numeric, possible_values
from promolot.model.text import tr

_SAMPLED_ROWS = 200
_LONGEST_SUM = 600


class PeriodRows:
    """A row in doubt is kept, so that it is refused by name rather than lost."""

    def __init__(
        self,
        sheet: Sheet,
        header: int,
        below: list[int],
        label_column: int | None,
        figure_columns: Collection[int],
    ) -> None:
        self._sheet, self._figure_columns = sheet, figure_columns
        self._label_column = -1 if label_column is None else label_column
        self._headers = _texts(sheet.filled(header))
        self._below = below
        shapes = Counter(shape(self._label(row)) for row in self._below[:_SAMPLED_ROWS])
        self._is_said_once = label_column is not None and 0.3 < shapes[""] / shapes.total() < 1
        """Whether a period is named only in the first of its rows, as in a pivot table."""
        if self._is_said_once:
            del shapes[""]
        [(usual, count)] = shapes.most_common(1)
        self._series = usual if usual and count > 1 and 2 * count >= shapes.total() else None
        """The shape that most labels share, if they do."""

    def find(self) -> tuple[list[int], list[int]]:
        """The rows of records, and those of totals."""
        rows: list[int] = []
        sums: list[int] = []
        periods: set[Content] = set()
        is_apart = False
        header_again: Cell | None = None
        for previous, row in zip([self._below[0], *self._below], self._below, strict=False):
            label = self._sheet.rows[row].get(self._label_column)
            if label in periods and not header_again:  # most rows of a long table end here
                rows.append(row)
                is_apart = False
                continue
            fits, after_gap = self._fits(row), bool(rows) and row > previous + 1
            is_apart = not fits and (is_apart or (after_gap and bool(self._series)))
            cells = self._sheet.filled(row)
            if not fits and _texts(cells) == self._headers:
                header_again = cells[0]  # at a page break, unless the periods start again too
            elif is_total(self._label(row).text) or (not fits and self._names_total(cells)):
                sums.append(row)
            elif (fits and self._series) or self._is_period(row, rows, is_apart):
                if header_again and rows and self._label(row).text == self._label(rows[0]).text:
                    raise header_again.error(
                        tr("a second table starts here. Put each on a sheet of its own")
                    )
                if after_gap and self._label_column < 0 and len(self._headers) == 1:
                    rows.append(previous + 1)  # in a lone column, an empty line is a blank value
                rows.append(row)
                header_again = None
                if fits and self._series and label is not None:
                    periods.add(label)
            elif not is_apart and any(looks_numeric(cell) for cell in self._values(row)):
                sums.append(row)
        return rows, sums

    def _names_total(self, cells: list[Cell]) -> bool:
        """Without periods, a row may be that of a product such as "Fresh Total"."""
        words = [cell.text for cell in cells if is_total(cell.text)]
        return any(self._label_column >= 0 or not totalled(word) for word in words)

    def _values(self, row: int) -> list[Cell]:
        return [cell for cell in self._sheet.filled(row) if cell.column in self._figure_columns]

    def _is_period(self, row: int, above: list[int], is_apart: bool) -> bool:
        """`is_apart`: an empty row lies between this one and the last label of the series."""
        label, values = self._label(row), self._values(row)
        has_keys = label.is_blank and len(values) < len(self._sheet.rows[row])
        if values and (self._fits(row) or (has_keys and self._is_said_once)):
            return True
        if values and has_keys and self._label_column < 0 and self._is_like_the_first(row):
            return True
        if is_apart and not (label.is_blank and len(values) == len(self._figure_columns)):
            return False
        if any(looks_numeric(cell) or not isinstance(cell.content, str) for cell in values):
            return not self._adds_up(values[0], above)
        if is_apart or (label.is_blank and not above):  # a note, or the units under the headers
            return False
        is_inside = bool(above) and above[-1] == row - 1 and row + 1 in self._sheet.rows
        return bool(values) or (is_inside and not self._series and not label.is_blank)

    def _is_like_the_first(self, row: int) -> bool:
        return self._sheet.rows[row].keys() >= self._sheet.rows[self._below[0]].keys()

    def _label(self, row: int) -> Cell:
        return self._sheet.cell(row, self._label_column)

    def _fits(self, row: int) -> bool:
        label = self._label(row)
        return shape(label) == self._series or period_kind(label) is not None

    def _adds_up(self, cell: Cell, above: list[int]) -> bool:
        """Whether the cell is the sum of the rows just above, as a total under any name is."""
        if self._series:
            fewest = 2
        elif cell.row == self._below[-1]:  # with no series to stand out from, only a grand total
            fewest = max(3, len(above))
        else:
            return False
        for pick in (min, max):  # one for each reading of 1.234
            total, running = pick(possible_values(cell), default=0.0), 0.0
            for count, row in enumerate(reversed(above[-_LONGEST_SUM:]), 1):
                term = pick(possible_values(self._sheet.cell(row, cell.column)), default=0.0)
                running += term
                if count >= fewest and term < total and math.isclose(running, total):
                    return True
                if running >= total and count >= fewest:
                    break
        return False


def _texts(cells: list[Cell]) -> list[tuple[int, str]]:
    return [(cell.column, cell.text) for cell in cells]
