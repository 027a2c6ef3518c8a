"""A table with a row for each period."""

import math
from collections import Counter
from dataclasses import replace
from itertools import pairwise

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.limits import MAX_CELLS, too_large
from promolot.files.tables.headers import ITEM, LABEL, Vocabulary
from promolot.files.tables.items import choose_item, rows_by_item
from promolot.files.tables.labels import is_total, period_kind, shape
from promolot.files.tables.leftovers import cell_notes, refuse_split_values, row_notes
from promolot.files.tables.numbers import looks_numeric, possible_values
from promolot.files.tables.table import Column, Table
from promolot.model.errors import ScenarioError
from promolot.model.text import tr


def read_down(sheet: Sheet, header: int, vocabulary: Vocabulary, wanted: str | None) -> Table:
    below = [row for row in sorted(sheet.rows) if row > header]
    headers = _headers(sheet, header, below)
    meanings = {cell.column: vocabulary.meaning(cell.text) for cell in headers}
    known = [column for column, meaning in meanings.items() if meaning not in (None, LABEL, ITEM)]
    if LABEL not in meanings.values():
        before = [
            c for c, meaning in meanings.items() if not meaning and c < min(known, default=c + 1)
        ]
        if len(headers) > 1 and before and _could_be_labels(sheet, below, before[0]):
            meanings[before[0]] = LABEL
    labels = [column for column, meaning in meanings.items() if meaning == LABEL]
    figures = known or [column for column, meaning in meanings.items() if meaning is None]
    rows = _period_rows(sheet, headers, below, labels, figures)
    refuse_split_values(sheet, header, rows)

    item_column = next((column for column, meaning in meanings.items() if meaning == ITEM), None)
    by_item = {}
    if item_column is not None and any(item_column in sheet.rows[row] for row in rows):
        by_item = rows_by_item([sheet.cell(row, item_column) for row in rows])
    item = choose_item(tuple(by_item), wanted)
    of_any_item = {row for group in by_item.values() for row in group}
    if by_item:
        rows = by_item[item or next(iter(by_item))]
    if not rows:
        raise ScenarioError(
            tr("there are no figures under the headers in row {row}", row=header + 1)
        )
    if len(rows) * len(headers) > 2 * MAX_CELLS:
        raise too_large()

    columns = [
        Column(cell, tuple(sheet.cell(row, cell.column) for row in rows), meanings[cell.column])
        for cell in headers
    ]
    strays = (cell for row in rows for cell in sheet.filled(row) if cell.column not in meanings)
    notes = row_notes(sheet, sheet.rows.keys() - {header, *rows} - of_any_item) + cell_notes(strays)
    return Table(sheet, _with_one_label(columns), tuple(notes), tuple(by_item), item)


def _headers(sheet: Sheet, header: int, below: list[int]) -> list[Cell]:
    """A column with no header counts if it is mostly filled."""
    counts = Counter(column for row in below for column in sheet.rows[row])
    unheaded = {column for column, count in counts.items() if 2 * count > len(below)}
    return [sheet.cell(header, column) for column in sorted(unheaded | sheet.rows[header].keys())]


def _could_be_labels(sheet: Sheet, rows: list[int], column: int) -> bool:
    cells = [cell for row in rows[:50] if not (cell := sheet.cell(row, column)).is_blank]
    values = [min(found) for cell in cells if (found := possible_values(cell))]
    rises = sum(a < b for a, b in pairwise(values))
    return bool(cells) and (2 * len(values) < len(cells) or rises >= 0.8 * (len(values) - 1))


def _with_one_label(columns: list[Column]) -> tuple[Column, ...]:
    """Of "Month", "Week" and "Date" side by side, the first that tells the most periods apart."""
    labels = [column for column in columns if column.meaning == LABEL]
    best = max(labels, key=lambda each: len({cell.text for cell in each.cells}), default=None)
    return tuple(
        replace(column, meaning=None) if column in labels and column is not best else column
        for column in columns
    )


def _period_rows(
    sheet: Sheet, headers: list[Cell], below: list[int], labels: list[int], figures: list[int]
) -> list[int]:
    """A row in doubt is kept, so that it is refused by name rather than lost."""
    label_column = max(
        labels, key=lambda each: sum(each in sheet.rows[row] for row in below), default=-1
    )
    shapes = Counter(shape(sheet.cell(row, label_column)) for row in below[:200])
    [(usual, count)] = shapes.most_common(1)
    is_series = bool(usual) and count > 1 and 2 * count >= shapes.total()
    titles = {cell.column: cell.text for cell in headers if not cell.is_blank}
    wanted = set(figures)
    rows: list[int] = []
    is_apart = False
    for position, row in enumerate(below):
        cells, label = sheet.filled(row), sheet.cell(row, label_column)
        values = [cell for cell in cells if cell.column in wanted]
        fits = not label.is_blank and (shape(label) == usual or period_kind(label) is not None)
        fits = fits and (period_kind(label) != "summary" or usual == "summary")
        has_figures = any(looks_numeric(c) or not isinstance(c.content, str) for c in values)
        after_gap = bool(rows) and row > below[position - 1] + 1
        is_apart = not fits and (is_apart or (after_gap and is_series))
        if any(is_total(cell.text) for cell in (cells[0], label) if isinstance(cell.content, str)):
            continue
        if len(cells) == len(titles) and all(titles.get(c.column) == c.text for c in cells):
            continue  # the header again, at a page break
        if fits and (is_series or values):
            rows.append(row)
        elif is_apart and not (label.is_blank and len(values) == len(wanted) and has_figures):
            continue  # a note or another table, further down
        elif not has_figures:
            is_inside = bool(rows) and position < len(below) - 1 and not after_gap
            is_units = not rows and label.is_blank
            if not is_units and (values if label.is_blank or is_series else is_inside or values):
                rows.append(row)
        elif not (is_series and _is_sum(sheet, values[0], rows)):
            rows.append(row)
    return rows


def _is_sum(sheet: Sheet, cell: Cell, above: list[int]) -> bool:
    """Whether the cell adds up the last two or more rows, as an unnamed total does."""
    for pick in (min, max):  # one for each reading of 1.234
        total, running = pick(possible_values(cell), default=0.0), 0.0
        for count, row in enumerate(reversed(above[-600:]), 1):
            running += pick(possible_values(sheet.cell(row, cell.column)), default=0.0)
            if count > 1 and total > 0 and math.isclose(running, total, rel_tol=1e-9):
                return True
            if running > total:
                break
    return False
