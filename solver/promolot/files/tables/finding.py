"""Finding the table on a sheet: its header, and whether periods run down or across."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.tables.across import has_subheaders, read_across
from promolot.files.tables.choosing import kept_where
from promolot.files.tables.down import read_down
from promolot.files.tables.headers import ITEM, KEYS, LABEL, MEASURE, Vocabulary
from promolot.files.tables.labels import period_kind, year_in
from promolot.files.tables.numbers import looks_numeric, possible_values
from promolot.files.tables.pivots import stacked, unfolded
from promolot.files.tables.table import ITEM_FIGURES, Table
from promolot.model.errors import ScenarioError
from promolot.model.import_choices import Selection
from promolot.model.text import tr
from promolot.time_axis.roles import SERIAL_DATES
from promolot.time_axis.timeline import read_dates
from promolot.time_axis.tokens import split

_YEAR_AND_NUMBER = re.compile(r"20\d\d\.\d\d?|\d{1,3}\.20\d\d")
_SEARCHED_ROWS = 60
_SEARCHED_COLUMNS = 300
_LAST = (12, 13, 52, 53)
_DATE_STEPS = (1, 7, 28, 29, 30, 31)
_WORDED_ROWS = 20
_FEWEST_PERIODS = 3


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
    sheet: Sheet,
    vocabulary: Vocabulary,
    selection: Selection | None = None,
    *,
    across: bool | None = None,
) -> Table:
    """The table's records, without its titles, totals and notes. Raises ScenarioError.

    They are those of every item, but only those that `selection.where` keeps.
    `across` overrules which way the periods seem to run.
    """
    selection = selection or Selection()
    sheet, names = (sheet, {}) if across is False else periods_apart(sheet, vocabulary)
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
    has_items = bool(selection.items) or selection.all_items
    if best.across:
        table = read_across(sheet, best.row, vocabulary, names, has_items=has_items)
    else:
        table = read_down(sheet, best.row, vocabulary)
        if has_items and vocabulary.given.keys() <= {LABEL, ITEM}:
            table = stacked(table)
    if header := vocabulary.given.get(ITEM_FIGURES):
        table.named(header)  # refuses its absence, since another column would be taken for it
    table = kept_where(table, selection.where)
    measure = table.first(MEASURE)
    is_added_up = measure and any(table.named(each) is measure for each in selection.sums)
    return table if is_added_up else unfolded(table, vocabulary)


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
    is_series = _is_series(cells) and not _start_with_periods(below[:3]) and not _is_record(cells)
    is_named = own[0] == LABEL and not any(own[1:]) and len(cells) > 1
    is_text = not any(own) and not any(map(looks_numeric, cells)) and len(cells) > 1
    is_figures = own[0] not in (None, LABEL, *KEYS) and all(map(looks_numeric, cells[1:]))
    is_split = is_series and has_subheaders(below[0])
    is_banner = not (is_named or is_split) and _is_worded_header(below[0], vocabulary)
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
    } - {None, LABEL, *KEYS}
    if is_split:
        names |= {vocabulary.meaning(cell.text) for cell in below[0]}
    keys = set(own) - {None, LABEL} if is_series else ()
    signs = (is_series, len(keys), is_named and (is_series or bool(names)))
    return _Header(len(names) + sum(signs), is_series, -cells[0].row, across=True)


def _is_record(cells: list[Cell]) -> bool:
    """An order's line has several dates, but also amounts, which no row of headers has."""
    dates = sum(period_kind(cell) == "date" and not looks_numeric(cell) for cell in cells)
    return 0 < dates < 5 and any(looks_numeric(c) and not year_in(c.text) for c in cells)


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
        if all(len(cell.text) in (6, 8) for cell in alike):  # 202702, 20270111
            return all(read_dates([cell.text for cell in alike])) and len(set(values)) > 1
        steps = _DATE_STEPS if all(value in SERIAL_DATES for value in map(int, values)) else (1,)
        regular = sum(b - a in steps or (b == 1 and a in _LAST) for a, b in pairwise(values))
        return count > 2 and regular >= 0.7 * (count - 1)
    if kind == "date" and all(map(looks_numeric, alike)):  # 4.08 is a price, 2027.01 a month
        return count > 2 and all(_YEAR_AND_NUMBER.fullmatch(cell.text) for cell in alike)
    is_all_one = len({cell.text for cell in alike}) == 1
    return not is_all_one and (count > 2 or (count == 2 and alike[0] != cells[0]))


def periods_apart(sheet: Sheet, vocabulary: Vocabulary) -> tuple[Sheet, dict[int, Cell]]:
    """Headers that name both a period and what is counted in it, such as "Forecast Jan 2027".

    The sheet with only the periods in such headers, and by column the rest of each.
    """
    for row in sorted(sheet.rows)[:_WORDED_ROWS]:
        parted = {cell: parts for cell in sheet.filled(row) if (parts := _parted(cell))}
        periods = {cell.column: period for cell, (period, _) in parted.items()}
        names = {cell.column: cell._replace(content=name) for cell, (_, name) in parted.items()}
        is_known = any(vocabulary.names_figures(name.text) for name in names.values())
        if is_known and len(set(periods.values())) >= _FEWEST_PERIODS:
            return replace(sheet, rows=sheet.rows | {row: sheet.rows[row] | periods}), names
    return sheet, {}


def _parted(cell: Cell) -> tuple[str, str] | None:
    parts = split(cell.text)
    rest = "".join(token for token in parts.tokens if token not in parts.other_words)
    period = re.sub(r"^[\W_]+|[\W_]+$", "", rest)
    is_period = period_kind(cell._replace(content=period)) in ("date", "week", "month", "period")
    return (period, " ".join(parts.other_words)) if parts.other_words and is_period else None
