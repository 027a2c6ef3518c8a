"""A compact pivot table with periods across: items and their depots stand in one column."""

from collections.abc import Sequence
from dataclasses import replace

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.tables.headers import DEPOT, ITEM, Vocabulary
from promolot.files.tables.labels import is_total
from promolot.files.tables.numbers import rough_value
from promolot.files.tables.pivots import is_key_like
from promolot.files.tables.subtotals import is_rounded_sum
from promolot.files.tables.table import Column
from promolot.model.text import tr


def outlined(
    sheet: Sheet, sides: list[Column], spanned: Sequence[int], vocabulary: Vocabulary
) -> list[Column]:
    """With a column for the headings, where the same names come again under each of them."""
    keys = list(filter(is_key_like, sides))
    if len(keys) != 1 or len(set(keys[0].words)) == len(keys[0].words):
        return sides
    [key] = keys
    summed = _under_sums(sheet, key, spanned)
    over = summed or _under_titles(sheet, key)
    pairs = {(heading.text, word) for heading, word in zip(over, key.words, strict=False)}
    if len(pairs) < len(key.words):
        return sides
    headings = set(over)
    title = over[0]._replace(content=tr("Heading {level}", level=1))
    cells = (c._replace(content=None) if c in headings else c for c in key.cells)
    is_parts = summed and not any(map(vocabulary.names_figures, key.words))
    inner = replace(key, cells=tuple(cells), meaning=DEPOT if is_parts else None)
    return [Column(title, tuple(over), ITEM), *(inner if c is key else c for c in sides)]


def _under_sums(sheet: Sheet, key: Column, spanned: Sequence[int]) -> list[Cell]:
    """Each row's heading, which is the sum of the rows up to the next. Empty if it is not so."""
    over: list[Cell] = []
    total: list[float] = []
    parts: list[float] = []
    count, is_complete = 0, True
    for cell in key.cells:
        figures = [rough_value(sheet.cell(cell.row, column), None) for column in spanned]
        if over and (is_total(cell.text) or (is_complete and not any(figures))):
            over.append(over[-1])
        elif is_complete:
            over.append(cell)
            total, parts, count, is_complete = figures, [0.0] * len(figures), 0, False
        else:
            over.append(over[-1])
            parts, count = [a + b for a, b in zip(parts, figures, strict=True)], count + 1
            pairs = zip(total, parts, strict=True)
            is_complete = all(is_rounded_sum(a, b, count) for a, b in pairs)
    return over if is_complete else []


def _under_titles(sheet: Sheet, key: Column) -> list[Cell]:
    """Each row's heading, which has no figures. Empty if the first row has none."""
    over: list[Cell] = []
    for cell in key.cells:
        above = sheet.cell(cell.row - 1, cell.column)
        if sheet.rows.get(above.row, {}).keys() == {above.column}:
            over.append(above)
        elif over:
            over.append(over[-1])
        else:
            return []
    return over
