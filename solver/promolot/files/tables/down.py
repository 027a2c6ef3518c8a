"""A table with a row for each period."""

from collections import Counter
from itertools import pairwise

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.limits import check_table_size, too_many_periods
from promolot.files.tables.headers import ITEM, LABEL, Vocabulary
from promolot.files.tables.items import select_item
from promolot.files.tables.leftovers import cell_notes, refuse_split_values, row_notes
from promolot.files.tables.numbers import looks_numeric, possible_values
from promolot.files.tables.period_rows import PeriodRows
from promolot.files.tables.table import Column, Table
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.text import tr

_Meanings = dict[int, str | None]
_SAMPLED_ROWS = 200


def read_down(sheet: Sheet, header: int, vocabulary: Vocabulary, wanted: str | None) -> Table:
    below = [row for row in sorted(sheet.rows) if row > header]
    headers = _headers(sheet, header, below)
    check_table_size(len(below), len(headers))
    meanings = {cell.column: vocabulary.meaning(cell.text) for cell in headers}
    label_column = _label_column(sheet, below, meanings)
    for column, meaning in meanings.items():
        meanings[column] = (
            LABEL if column == label_column else None if meaning == LABEL else meaning
        )
    figures = {column for column, meaning in meanings.items() if meaning not in (None, LABEL, ITEM)}
    figures = figures or {column for column, meaning in meanings.items() if meaning is None}
    _refuse_endless(sheet, below, label_column, meanings)
    rows = PeriodRows(sheet, header, label_column, figures).find()
    if not rows:
        raise ScenarioError(tr("there are no figures under row {row}", row=header + 1))
    refuse_split_values(sheet, header, rows)

    item_column = _item_column(sheet, rows, meanings, label_column)
    if item_column is not None:
        meanings[item_column] = ITEM
    chosen = select_item(sheet, rows, item_column, wanted)
    columns = tuple(
        Column(
            cell, tuple(sheet.cell(row, cell.column) for row in chosen.rows), meanings[cell.column]
        )
        for cell in headers
    )
    strays = (c for row in chosen.rows for c in sheet.filled(row) if c.column not in meanings)
    notes = row_notes(sheet, sheet.rows.keys() - {header} - chosen.all_rows) + cell_notes(strays)
    return Table(sheet, columns, tuple(notes), chosen.items, chosen.item)


def _headers(sheet: Sheet, header: int, below: list[int]) -> list[Cell]:
    """A column with no header counts if it is mostly filled."""
    counts = Counter(column for row in below for column in sheet.rows[row])
    unheaded = {column for column, count in counts.items() if 2 * count > len(below)}
    return [sheet.cell(header, column) for column in sorted(unheaded | sheet.rows[header].keys())]


def _refuse_endless(
    sheet: Sheet, rows: list[int], label_column: int | None, meanings: _Meanings
) -> None:
    """At a glance, before each row is weighed. Many items may share few periods."""
    if label_column is not None:
        periods = len({sheet.rows[row].get(label_column) for row in rows})
    else:
        periods = 0 if ITEM in meanings.values() else len(rows)
    if periods > 2 * MAX_PERIODS:
        raise too_many_periods(periods)


def _label_column(sheet: Sheet, rows: list[int], meanings: _Meanings) -> int | None:
    """Of "Month", "Week" and "Date" side by side, the first that tells the most periods apart."""
    if named := [column for column, meaning in meanings.items() if meaning == LABEL]:
        return max(named, key=lambda column: len({sheet.rows[row].get(column) for row in rows}))
    first = next((column for column, meaning in meanings.items() if meaning != ITEM), None)
    if first is None or meanings[first] or len(meanings) == 1:
        return None
    cells = [cell for row in rows[:_SAMPLED_ROWS] if not (cell := sheet.cell(row, first)).is_blank]
    values = [min(found) for cell in cells if (found := possible_values(cell))]
    rises = sum(a < b for a, b in pairwise(values))
    is_words, counts_up = 2 * len(values) < len(cells), rises >= 0.8 * (len(values) - 1)
    return first if cells and (is_words or counts_up) else None


def _item_column(
    sheet: Sheet, rows: list[int], meanings: _Meanings, label_column: int | None
) -> int | None:
    """The one headed so or, where periods repeat, the column of words that tells them apart."""

    def texts(column: int) -> list[str]:
        return [sheet.cell(row, column).text for row in rows]

    for column, meaning in meanings.items():
        if meaning == ITEM and any(texts(column)):
            return column
    if label_column is None or len(set(labels := texts(label_column))) == len(rows):
        return None
    for column, meaning in meanings.items():
        if meaning is None and not looks_numeric(sheet.cell(rows[0], column)):
            names = texts(column)
            is_key = len(set(zip(names, labels, strict=True))) == len(rows)
            if is_key and all(names) and 2 * len(set(names)) <= len(rows):
                return column
    return None
