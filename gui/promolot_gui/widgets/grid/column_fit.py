"""Narrow columns: a heading on two lines, and a width that shows every value whole."""

from collections.abc import Sequence

from PySide6.QtGui import QFontMetrics

from promolot.editing.sheets.sheet import Cell, EditableSheet
from promolot_gui.widgets.grid.wording import cell_text
from promolot_gui.widgets.plain_text import cut, on_two_lines

WIDEST_TEXT = 22  # in digits
_NARROWEST = 5


def heading(title: str) -> str:
    return "\n".join(cut(line, WIDEST_TEXT) for line in on_two_lines(title))


def fitting_widths(
    sheet: EditableSheet, decimals: Sequence[int], notes: Sequence[str], metrics: QFontMetrics
) -> list[int]:
    digit, widths = metrics.horizontalAdvance("0"), []
    for at, column in enumerate(sheet.columns):
        texts = [cell_text(sheet, Cell(row, at), decimals[at]) for row in _widest(column.values)]
        if sheet.row_count:
            texts.append(max(sheet.choices(Cell(0, at)) or (), key=len, default=""))
        texts = [cut(text, WIDEST_TEXT) for text in texts]
        texts += [*heading(column.title).split("\n"), notes[at]]
        widths.append(max(_NARROWEST * digit, *map(metrics.horizontalAdvance, texts)) + 2 * digit)
    return widths


def _widest(values: Sequence[object]) -> list[int]:
    """The rows of the extreme values, since measuring thousands of cells takes too long."""
    distinct = set(values)
    figures = [each for each in distinct if isinstance(each, float | int)]
    words = sorted((each for each in distinct if isinstance(each, str)), key=len)
    varying = [each for each in distinct if isinstance(each, tuple)]
    ends = [min(figures), max(figures)] if figures else []
    return list(map(values.index, [*ends, *words[-3:], *varying[:1], *distinct & {None}]))
