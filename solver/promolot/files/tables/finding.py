"""Finding the table on a sheet: its header, and whether periods run down or across."""

from collections import Counter
from dataclasses import dataclass
from itertools import pairwise

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.tables.across import read_across
from promolot.files.tables.down import read_down
from promolot.files.tables.headers import ITEM, LABEL, Vocabulary
from promolot.files.tables.labels import period_kind
from promolot.files.tables.numbers import looks_numeric, possible_values
from promolot.files.tables.table import Table
from promolot.model.errors import ScenarioError
from promolot.model.text import tr

_SEARCHED_ROWS = 60
_SEARCHED_COLUMNS = 300
_SERIAL_DATES = range(36_526, 73_051)  # the years 2000 to 2099, in cells that lost their format
_DATE_STEPS = (1, 7, 28, 29, 30, 31)


@dataclass(frozen=True, order=True)
class _Header:
    """The best is the greatest."""

    known: int
    """How many different things with a known name it leads."""
    is_plausible: bool
    earliness: int
    across: bool

    @property
    def row(self) -> int:
        return -self.earliness


def find_table(
    sheet: Sheet, vocabulary: Vocabulary, item: str | None = None, *, across: bool | None = None
) -> Table:
    """The table, without its titles, totals and notes. Raises ScenarioError.

    Of several items it holds the rows of `item`. If none is given, `Table.require_item` refuses.
    `across` overrules which way the periods seem to run.
    """
    rows = [sheet.filled(row)[:_SEARCHED_COLUMNS] for row in sorted(sheet.rows)[:_SEARCHED_ROWS]]
    headers = []
    for index, cells in enumerate(rows[:-1]):
        if across is not True:
            headers.append(_as_header_down(cells, rows[index + 1 : index + 4], vocabulary))
        if across is not False:
            headers.append(_as_header_across(cells, rows[index + 1 :], vocabulary))
    if not headers:
        raise ScenarioError(tr("a table needs a row of headers and at least one row under it"))
    best = max(headers, key=lambda each: (each.known, each.is_plausible, each.earliness))
    return (read_across if best.across else read_down)(sheet, best.row, vocabulary, item)


def _as_header_down(cells: list[Cell], below: list[list[Cell]], vocabulary: Vocabulary) -> _Header:
    words = [cell for cell in cells if not looks_numeric(cell) and not period_kind(cell)]
    is_title = len(cells) == 1 and len(below[0]) > 1 and not any(map(looks_numeric, below[0]))
    is_setting = len(cells) == 2 and looks_numeric(cells[1])
    is_figures = 2 * len(words) < len(cells) or _is_series(cells) or is_setting
    if is_title or (is_figures and not (_start_with_periods(below) and cells[0] in words)):
        return _Header(0, False, -cells[0].row, across=False)
    filled = {cell.column for row in below for cell in row}
    figures = {cell.column for row in below for cell in row if looks_numeric(cell)}
    meanings = {vocabulary.meaning(cell.text) for cell in words if cell.column in filled}
    is_plausible = 2 * len(words) >= len(below[0]) and any(c.column in figures for c in words)
    return _Header(len(meanings - {None}), is_plausible, -cells[0].row, across=False)


def _as_header_across(
    cells: list[Cell], below: list[list[Cell]], vocabulary: Vocabulary
) -> _Header:
    own = [vocabulary.meaning(cell.text) for cell in cells]
    is_series = _is_series(cells) and not _start_with_periods(below[:3])
    is_named = own[0] == LABEL and not any(own[1:]) and len(cells) > 1
    is_text = not any(own) and not any(map(looks_numeric, cells)) and len(cells) > 1
    is_figures = own[0] not in (None, LABEL, ITEM) and all(map(looks_numeric, cells[1:]))
    is_banner = not is_named and _is_worded_header(below[0], vocabulary)
    if is_figures or is_banner or not (is_series or is_named or is_text):
        return _Header(0, False, -cells[0].row, across=True)
    columns = {cell.column for cell in cells}
    names = {
        vocabulary.meaning(cell.text)
        for row in below
        if 2 * len(row) <= 3 * len(cells) + 4
        and any(looks_numeric(cell) and cell.column in columns for cell in row)
        for cell in row[:4]
        if isinstance(cell.content, str)
    } - {None, LABEL, ITEM}
    signs = (is_series, is_series and ITEM in own, is_named and (is_series or bool(names)))
    return _Header(len(names) + sum(signs), is_series, -cells[0].row, across=True)


def _is_worded_header(cells: list[Cell], vocabulary: Vocabulary) -> bool:
    if len(cells) < 3 or any(map(looks_numeric, cells)):
        return False
    return _is_series(cells) or any(vocabulary.meaning(cell.text) for cell in cells[1:])


def _start_with_periods(rows: list[list[Cell]]) -> bool:
    return all(period_kind(row[0]) in ("month", "week") for row in rows)


def _is_series(cells: list[Cell]) -> bool:
    """Whether the row names several periods, rather than holding figures."""
    kinds = Counter(filter(None, map(period_kind, cells)))
    if not kinds:
        return False
    [(kind, count)] = kinds.most_common(1)
    alike = [cell for cell in cells if period_kind(cell) == kind]
    if kind == "count":
        values = [min(possible_values(cell), default=0) for cell in alike]
        steps = _DATE_STEPS if all(value in _SERIAL_DATES for value in map(int, values)) else (1,)
        regular = sum(b - a in steps for a, b in pairwise(values))
        return count > 2 and regular >= 0.7 * (count - 1)
    if kind == "date" and all(map(looks_numeric, alike)):  # 4.08 is a price, 2027.01 a month
        return count > 2 and all(cell.text[:2] == "20" and cell.text[4:5] == "." for cell in alike)
    return count > 2 or (count == 2 and alike[0] != cells[0])
