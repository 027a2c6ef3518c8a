"""A table with a row for each record."""

import re
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.limits import check_table_size
from promolot.files.tables.headers import CALENDAR, ITEM, KEYS, LABEL, MEASURE, Vocabulary
from promolot.files.tables.labels import period_kind, year_in
from promolot.files.tables.leftovers import cell_notes, refuse_split_values, row_notes, totals
from promolot.files.tables.numbers import looks_numeric, possible_values
from promolot.files.tables.period_names import is_day, unit_named
from promolot.files.tables.period_rows import PeriodRows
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
