"""Narrow columns: a heading on two lines, and a width that shows every value whole."""

from PySide6.QtGui import QFontMetrics

from promolot.editing.sheets.sheet import Column
from promolot.model.text import number, tr
from promolot_gui.widgets.plain_text import cut, on_two_lines

_WIDEST_TEXT = 22  # in digits
_NARROWEST = 5


def heading(title: str) -> str:
    return "\n".join(cut(line, _WIDEST_TEXT) for line in on_two_lines(title))


def fitting_width(column: Column, decimals: int, metrics: QFontMetrics) -> int:
    """From the extreme values alone, since measuring thousands of cells takes too long."""
    digit = metrics.horizontalAdvance("0")
    values = set(column.values)
    texts = list(column.choices or ())
    texts.append(max((each for each in values if isinstance(each, str)), key=len, default=""))
    if None in values:
        texts.append(tr(column.field.blank or ""))
    widths = [min(metrics.horizontalAdvance(text), _WIDEST_TEXT * digit) for text in texts]
    widths += map(metrics.horizontalAdvance, heading(column.title).split("\n"))
    figures = [each for each in values if isinstance(each, float | int)] or [0]
    widths += [metrics.horizontalAdvance(number(end(figures), decimals)) for end in (min, max)]
    return max(_NARROWEST * digit, *widths) + (4 if column.field.unit == "percent" else 2) * digit
