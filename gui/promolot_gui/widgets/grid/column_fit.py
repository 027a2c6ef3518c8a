"""Narrow columns: a heading on two lines, and a width that shows every value whole."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtGui import QFontMetrics

from promolot.editing.sheets.sheet import Cell, EditableSheet
from promolot_gui.widgets.grid.wording import cell_text
from promolot_gui.widgets.plain_text import cut, on_two_lines

_WIDEST_TEXT = 22  # in digits
_NARROWEST = 5
_LONGEST_LABEL = 10  # "CW 02.2027" reads badly on two lines


@lru_cache(maxsize=1024)
def heading(title: str) -> str:
    is_short_label = len(title) <= _LONGEST_LABEL and any(map(str.isdigit, title))
    lines = [" ".join(title.split())] if is_short_label else on_two_lines(title)
    return "\n".join(cut(line, _WIDEST_TEXT) for line in lines)


def fitting_widths(
    sheet: EditableSheet, decimals: Sequence[int], notes: Sequence[str], metrics: QFontMetrics
) -> list[int]:
    digit, widths = metrics.horizontalAdvance("0"), []
    for at, column in enumerate(sheet.columns):
        texts = [cell_text(sheet, Cell(row, at), decimals[at]) for row in _widest(column.values)]
        texts = [cut(text, _WIDEST_TEXT) for text in texts] + heading(column.title).split("\n")
        width = max(_NARROWEST * digit, *map(metrics.horizontalAdvance, texts)) + 2 * digit
        widths.append(max(width, metrics.horizontalAdvance(notes[at]) + 3 * digit // 2))
    return widths


def _highest(values: tuple[float | None, ...]) -> float:
    return max(each or 0 for each in values)


def _widest(values: Sequence[object]) -> list[int]:
    """The rows of the extreme values, since measuring thousands of cells takes too long."""
    distinct = set(values)
    figures = [each for each in distinct if isinstance(each, float | int)]
    words = sorted((each for each in distinct if isinstance(each, str)), key=len)
    varying = sorted((each for each in distinct if isinstance(each, tuple)), key=_highest)
    ends = [min(figures), max(figures)] if figures else []
    return list(map(values.index, [*ends, *words[-3:], *varying[-2:], *distinct & {None}]))
