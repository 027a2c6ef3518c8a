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
    filled = {cell.column for row in below for cell in row}
    figures = {cell.column for row in below for cell in row if looks_numeric(cell)}
    meanings = {vocabulary.meaning(cell.text) for cell in words if cell.column in filled}
    is_title = len(cells) == 1 and len(below[0]) > 1 and not any(map(looks_numeric, below[0]))
    if is_title or 2 * len(words) < len(cells) or (len(cells) == 2 and looks_numeric(cells[1])):
        return _Header(0, False, -cells[0].row, across=False)
    is_plausible = 2 * len(words) >= len(below[0]) and any(c.column in figures for c in words)
    return _Header(len(meanings - {None}), is_plausible, -cells[0].row, across=False)


def _as_header_across(
    cells: list[Cell], below: list[list[Cell]], vocabulary: Vocabulary
) -> _Header:
    own = [vocabulary.meaning(cell.text) for cell in cells]
    is_series = _is_series(cells)
    is_named = own[0] == LABEL and not any(own[1:]) and len(cells) > 1
    is_text = not any(own) and not any(map(looks_numeric, cells)) and len(cells) > 1
    if not (is_series or is_named or is_text) or own[0] not in (None, LABEL, ITEM):
        return _Header(0, False, -cells[0].row, across=True)
    # A row of known names that follows is the header, and this one only a banner above it.
    if not any(map(looks_numeric, below[0])) and len(below[0]) > 2 and not is_named:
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
    known = len(names) + (is_series or (is_named and bool(names))) + (is_series and ITEM in own)
    known += is_series and is_named
    return _Header(known, is_series, -cells[0].row, across=True)


def _is_series(cells: list[Cell]) -> bool:
    """Whether the row names several periods, rather than holding figures."""
    kinds = Counter(filter(None, map(period_kind, cells)))
    if not kinds:
        return False
    [(kind, count)] = kinds.most_common(1)
    alike = [cell for cell in cells if period_kind(cell) == kind]
    if kind == "count":
        values = [min(possible_values(cell), default=0) for cell in alike]
        steps = sum(b - a == 1 for a, b in pairwise(values))
        return count > 2 and steps >= 0.7 * (count - 1)
    if kind == "date" and all(map(looks_numeric, alike)):  # 4.08 is a price, 2027.01 a month
        return count > 2 and all(cell.text[:2] == "20" and cell.text[4:5] == "." for cell in alike)
    return count > 2 or (count == 2 and alike[0] != cells[0])
