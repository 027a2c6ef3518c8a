"""A table with a column for each period, and a row for each figure or for each item."""

from collections import Counter

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.limits import check_table_size
from promolot.files.tables.headers import ITEM, LABEL, Vocabulary
from promolot.files.tables.items import select_item
from promolot.files.tables.labels import is_total, period_kind
from promolot.files.tables.leftovers import cell_notes, refuse_split_values, row_notes
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.table import Column, Table, some
from promolot.model.errors import ScenarioError
from promolot.model.text import tr

ITEM_FIGURES = "figures"
"""The meaning of an item's only row, whose header is the item's name and says no more."""


def read_across(sheet: Sheet, header: int, vocabulary: Vocabulary, wanted: str | None) -> Table:
    below = [row for row in sorted(sheet.rows) if row > header]
    headers = sheet.filled(header)
    name_column = _name_column(sheet, below, vocabulary)
    periods = _periods(sheet, header, below, name_column, vocabulary)
    spanned = {cell.column for cell in periods}
    rows = [row for row in below if not spanned.isdisjoint(sheet.rows[row])]
    if rows and _holds_units(sheet.filled(rows[0]), min(spanned)):
        del rows[0]
    if not rows:
        raise ScenarioError(tr("there are no figures under row {row}", row=header + 1))
    check_table_size(len(rows), len(periods))
    refuse_split_values(sheet, header, rows)

    first = min(min(spanned) - 1, *(min(sheet.rows[row]) for row in rows))
    item_column = next((c.column for c in headers if vocabulary.meaning(c.text) == ITEM), None)
    if item_column is None and first >= 0 and _holds_items(sheet, rows, first, name_column, wanted):
        item_column = first
    if item_column == name_column:
        item_column = None
    chosen = select_item(sheet, rows, item_column, wanted)
    if name_column is None:
        name_column = first if item_column is None else item_column

    columns = [Column(sheet.cell(header, name_column), tuple(periods), LABEL, across=True)]
    for row in chosen.rows:
        name = sheet.cell(row, name_column)
        meaning = ITEM_FIGURES if name_column == item_column else vocabulary.meaning(name.text)
        cells = tuple(sheet.cell(row, period.column) for period in periods)
        columns.append(Column(name, cells, None if meaning in (LABEL, ITEM) else meaning, True))

    notes = row_notes(sheet, sheet.rows.keys() - {header} - chosen.all_rows)
    used = spanned | {name_column, item_column}
    if others := tuple(cell.text for cell in headers if cell.column not in used):
        notes.append(tr("Columns left out, as they are not periods: {names}.", names=some(others)))
    known = used | sheet.rows[header].keys()
    notes += cell_notes(
        c for row in chosen.rows for c in sheet.filled(row) if c.column not in known
    )
    return Table(sheet, tuple(columns), tuple(notes), chosen.items, chosen.item)


def _holds_units(cells: list[Cell], first_period: int) -> bool:
    """A row with no name and only words, such as "cases" or "Mon" under each period."""
    is_words = all(isinstance(cell.content, str) and not looks_numeric(cell) for cell in cells)
    return is_words and cells[0].column >= first_period


def _holds_items(
    sheet: Sheet, rows: list[int], column: int, name_column: int | None, wanted: str | None
) -> bool:
    """Under whatever header: an item was asked for, or the rows' names come round again."""
    if wanted is not None or name_column is None:
        return wanted is not None
    names = {sheet.cell(row, name_column).text for row in rows}
    return len(names) < len(rows) and not sheet.cell(rows[0], column).is_blank


def _name_column(sheet: Sheet, rows: list[int], vocabulary: Vocabulary) -> int | None:
    """The column that says what each row holds."""
    counts = Counter(
        cell.column
        for row in rows[:200]
        for cell in sheet.filled(row)[:8]
        if isinstance(cell.content, str) and vocabulary.meaning(cell.text) not in (None, ITEM)
    )
    return counts.most_common(1)[0][0] if counts else None


def _periods(
    sheet: Sheet, header: int, below: list[int], name_column: int | None, vocabulary: Vocabulary
) -> list[Cell]:
    cells = [
        cell
        for cell in sheet.filled(header)
        if cell.column > (-1 if name_column is None else name_column)
        and not is_total(cell.text)
        and not vocabulary.meaning(cell.text)
    ]
    figures = {
        cell.column for row in below[:50] for cell in sheet.filled(row) if looks_numeric(cell)
    }
    kinds = Counter(filter(None, map(period_kind, cells)))
    if kinds.total() > 1:
        [(usual, _)] = kinds.most_common(1)
        alike = [cell.column for cell in cells if period_kind(cell) == usual]
        # Between the first and the last, an odd name is a period too, but a quarter is a total.
        cells = [
            cell
            for cell in cells
            if alike[0] <= cell.column <= alike[-1]
            and (period_kind(cell) != "summary" or usual == "summary")
        ]
    else:
        cells = [cell for cell in cells if cell.column >= min(figures, default=0)]
    if not cells:
        raise ScenarioError(tr("row {row} names no periods", row=header + 1))
    unheaded = {
        c for c in figures - sheet.rows[header].keys() if cells[0].column < c < cells[-1].column
    }
    return sorted(cells + [Cell(header, column) for column in unheaded], key=lambda c: c.column)
