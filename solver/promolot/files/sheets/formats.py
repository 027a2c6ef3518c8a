"""What Excel's number formats make of a stored number."""

import re
from datetime import datetime, timedelta
from enum import Enum, auto

from promolot.files.sheets.cells import Content, Percent


class Shown(Enum):
    NUMBER = auto()
    PERCENT = auto()
    DATE = auto()


_BUILT_IN_PERCENTS = {9, 10}
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard', re.IGNORECASE)


def shown_as(format_id: int, code: str | None) -> Shown:
    """`code` is None for a format that Excel has built in."""
    if not code:
        if format_id in _BUILT_IN_DATES:
            return Shown.DATE
        return Shown.PERCENT if format_id in _BUILT_IN_PERCENTS else Shown.NUMBER
    bare = _LITERALS.sub("", code[:255]).lower()
    if "%" in bare:
        return Shown.PERCENT
    return Shown.DATE if re.search("[ymdhs]", bare) and "#" not in bare else Shown.NUMBER


def formatted(value: float, shown: Shown, counts_from_1904: bool) -> Content:
    if shown is Shown.PERCENT:
        return Percent.of_fraction(value)
    if shown is Shown.DATE and 0 <= value < 2_900_000:
        if counts_from_1904:
            origin = datetime(1904, 1, 1)
        else:  # Excel counts a 29 February 1900 that never was
            origin = datetime(1899, 12, 30 if value > 60 else 31)
        return origin + timedelta(seconds=round(value * 86_400))
    return value
