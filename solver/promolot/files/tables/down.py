"""A table with a row for each record."""

import math
import re
from collections import Counter
from collections.abc import Collection
from dataclasses import replace
from itertools import pairwise

from promolot.files.sheets.cells import Cell, Content, Sheet
from promolot.files.sheets.limits import check_table_size
from promolot.files.tables.headers import CALENDAR, ITEM, KEYS, LABEL, MEASURE, Vocabulary
from promolot.files.tables.labels import is_total, period_kind, shape, totalled, year_in
from promolot.files.tables.leftovers import cell_notes, refuse_split_values, row_notes, totals
from promolot.files.tables.numbers import looks_numeric, possible_values
from promolot.files.tables.period_names import is_day, unit_named
from promolot.files.tables.pivots import filled_down, headings, is_key_like, key_figure_column
from promolot.files.tables.table import Column, Table
from promolot.model.errors import ScenarioError
from promolot.model.text import tr
from promolot.time_axis.words import Unit, folded

_Meanings = dict[int, str | None]
_SAMPLED_ROWS = 200
_DUE = re.compile(
    r"due|deliv|req|ship|need|liefer|termin|livr|entrega|consegna|lever|dostaw|wysy|"
    r"납기|납품|출고|納期|納品|出荷|交货|交期|发货"
)
_ENTERED = re.compile(
    r"order|creat|doc|enter|updat|chang|beleg|auftrag|erfass|bestel|command|pedido|ordine|zamow|"
    r"주문|수주|受注|注文|下单|订单"
)
_LONGEST_SUM = 600


def read_down(sheet: Sheet, header: int, vocabulary: Vocabulary) -> Table:
    below = [row for row in sorted(sheet.rows) if row > header]
    headers = _headers(sheet, header, below)
    check_table_size(len(below), len(headers))
    meanings = {cell.column: vocabulary.of_column(cell) for cell in headers}
    times = [cell for cell in headers if _holds_times(sheet, below, cell, meanings[cell.column])]
    label = _label_column(sheet, below, times, meanings)
    meanings |= {cell.column: CALENDAR for cell in times}
    over: list[dict[int, Cell | None]] = []
    if label is not None:
        meanings[label] = LABEL
        if not period_kind(first := sheet.cell(below[0], label)) or year_in(first.text):
            levels = headings([sheet.cell(row, label) for row in below])
            over = [dict(zip(below, level, strict=True)) for level in levels]
    figures = {at for at, meaning in meanings.items() if meaning not in (None, LABEL, *KEYS)}
    figures = figures or {column for column, meaning in meanings.items() if meaning is None}
    body = [row for row in below if over[0][row]] if over else below
    rows, sums = PeriodRows(sheet, header, body, label, figures).find()
    if not rows:
        raise ScenarioError(tr("there are no figures under row {row}", row=header + 1))
    refuse_split_values(sheet, header, rows)
    sums += sorted(set(below).difference(body))
    has_units = below[0] < rows[0] and not any(map(looks_numeric, sheet.filled(below[0])))

    def column(title: Cell) -> Column:
        cells = tuple(sheet.cell(row, title.column) for row in rows)
        aside = tuple(sheet.cell(row, title.column) for row in sums)
        unit = sheet.cell(below[0], title.column).text if has_units else ""
        unit = "" if unit == title.text or title.column not in figures else unit
        return Column(title, cells, meanings[title.column], unit=unit, aside=aside)

    columns = [*_heading_columns(over, rows, sums), *filled_down(list(map(column, headers)))]
    if sum(not is_key_like(each) for each in columns) == 1:
        names = key_figure_column(
            [c for c in columns if c.meaning not in (LABEL, ITEM)], vocabulary
        )
        columns = [replace(each, meaning=MEASURE) if each is names else each for each in columns]
    strays = (
        sheet.cell(row, at) for row in rows for at in sheet.rows.get(row, ()) if at not in meanings
    )
    notes = row_notes(sheet, sheet.rows.keys() - {header, *rows}) + cell_notes(strays)
    return Table(sheet, tuple(columns), tuple(notes), reasons=(totals(),) * len(sums))


def _headers(sheet: Sheet, header: int, below: list[int]) -> list[Cell]:
    """A column with no header counts if it is mostly filled."""
    counts = Counter(column for row in below for column in sheet.rows[row])
    unheaded = {column for column, count in counts.items() if 2 * count > len(below)}
    return [sheet.cell(header, column) for column in sorted(unheaded | sheet.rows[header].keys())]


def _sample(sheet: Sheet, rows: list[int], column: int) -> list[Cell]:
    return [cell for row in rows[:_SAMPLED_ROWS] if not (cell := sheet.cell(row, column)).is_blank]


def _holds_times(sheet: Sheet, rows: list[int], header: Cell, meaning: str | None) -> bool:
    if meaning is not None:
        return meaning in (LABEL, CALENDAR)
    cells = [cell for cell in _sample(sheet, rows, header.column) if not looks_numeric(cell)]
    dated = sum(period_kind(cell) in ("date", "week", "month") for cell in cells)
    return dated > max(1, len(cells) / 2, min(len(rows), _SAMPLED_ROWS) / 10)


def _label_column(
    sheet: Sheet, rows: list[int], times: list[Cell], meanings: _Meanings
) -> int | None:
    """Of "Month", "Week" and "Date", the finest. Of an order's dates, that on which it is due."""

    has_finer = any(
        unit_named(each) is Unit.WEEK
        or (is_day(each) and all(len(cell.text) < 3 for cell in _sample(sheet, rows, each.column)))
        for each in times
    )

    def promise(header: Cell) -> tuple[bool, bool, bool, int, bool]:
        name, column = folded(header.text), header.column
        count = len({sheet.rows[row].get(column) for row in rows})
        is_due = bool(_DUE.search(name))
        is_side = meanings[column] == CALENDAR or bool(_ENTERED.search(name) and not is_due)
        is_split = has_finer and unit_named(header) in (Unit.MONTH, Unit.QUARTER)
        return not is_side, not is_split, is_due, count, meanings[column] == LABEL

    if times:
        return max(times, key=promise).column
    first = next((column for column, meaning in meanings.items() if meaning not in KEYS), None)
    if first is None or meanings[first] or len(meanings) == 1:
        return None
    cells = _sample(sheet, rows, first)
    values = [min(found) for cell in cells if (found := possible_values(cell))]
    rises = sum(a < b for a, b in pairwise(values))
    is_words, counts_up = 2 * len(values) < len(cells), rises >= 0.8 * (len(values) - 1)
    if ITEM in meanings.values():  # a description is no period, as only its own item has it
        return first if 0 < 3 * len({cell.text for cell in cells}) <= 2 * len(cells) else None
    return first if cells and (is_words or counts_up) else None


def _heading_columns(
    levels: list[dict[int, Cell | None]], rows: list[int], sums: list[int]
) -> list[Column]:
    """The outermost that is not a time holds the items."""
    columns: list[Column] = []
    for level in levels:
        cells = tuple(level.get(row) or Cell(row, 0) for row in rows)
        is_time = all(map(period_kind, set(cells)))
        has_items = any(each.meaning == ITEM for each in columns)
        meaning = CALENDAR if is_time else None if has_items else ITEM
        header = cells[0]._replace(content=tr("Heading {level}", level=len(columns) + 1))
        columns.append(Column(header, cells, meaning, True, aside=(Cell(0, 0),) * len(sums)))
    return columns


class PeriodRows:
    """Telling the rows of periods from the totals, notes and other tables among them.

    A row in doubt is kept, so that it is refused by name rather than lost.
    """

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
