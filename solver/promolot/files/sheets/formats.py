"""What Excel's number formats make of a stored number."""

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum, auto

from promolot.files.sheets.cells import Content, Labelled, Percent


class Shown(Enum):
    NUMBER = auto()
    PERCENT = auto()
    DATE = auto()


@dataclass(frozen=True)
class Pattern:
    """A format that makes a name of a whole number, such as "W"00 or 0000"-W"00."""

    parts: tuple[str | int, ...]
    """Text, or the least count of digits that stand there."""

    def label(self, value: int) -> str:
        places = [part for part in self.parts if isinstance(part, int)]
        digits, filled = str(value).zfill(sum(places)), list[str]()
        for width in places[:0:-1]:  # from the right. The first place takes all that is left
            cut = len(digits) - width
            digits, filled = digits[:cut], [*filled, digits[cut:]]
        filled.append(digits)
        return "".join(p if isinstance(p, str) else filled.pop() for p in self.parts).strip()


NumberFormat = Shown | Pattern

_BUILT_IN_PERCENTS = {9, 10}
_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LITERALS = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|general|standard', re.IGNORECASE)
_TOKEN = re.compile(
    r'"(?P<quoted>[^"]*)"|\\(?P<escaped>.)|[_*].|\[[^\]]*\]|(?P<digits>[0#?]+|general)|(?P<bare>.)',
    re.IGNORECASE,
)


def shown_as(format_id: int, code: str | None) -> NumberFormat:
    """How a number format shows a number. `code` is None for a format that Excel has built in."""
    if not code:
        if format_id in _BUILT_IN_DATES:
            return Shown.DATE
        return Shown.PERCENT if format_id in _BUILT_IN_PERCENTS else Shown.NUMBER
    bare = _LITERALS.sub("", code[:255]).lower()
    if "%" in bare:
        return Shown.PERCENT
    if re.search("[ymdhs]", bare) and "#" not in bare:
        return Shown.DATE
    return _pattern(code[:255]) or Shown.NUMBER


def _pattern(code: str) -> Pattern | None:
    """None for an amount: one with decimals or thousands, or with only a sign such as $."""
    parts: list[str | int] = []
    for token in _TOKEN.finditer(code):
        if token["bare"] == ";":
            break
        if token["bare"] in (".", ",", "@", "E", "e"):
            return None
        if digits := token["digits"]:
            parts.append(digits.count("0") or 1)
        else:
            parts.append(token["quoted"] or token["escaped"] or token["bare"] or "")
    places = sum(part for part in parts if isinstance(part, int))
    has_words = any(letter.isalpha() for part in parts for letter in str(part))
    return Pattern(tuple(parts)) if places > 1 or (places and has_words) else None


def formatted(value: float, shown: NumberFormat, counts_from_1904: bool) -> Content:
    if isinstance(shown, Pattern) and value.is_integer() and 0 <= value < 1e15:
        return Labelled.of(value, shown.label(int(value)))
    if shown is Shown.PERCENT:
        return Percent.of_fraction(value)
    if shown is Shown.DATE and 0 <= value < 2_900_000:
        if counts_from_1904:
            origin = datetime(1904, 1, 1)
        else:  # Excel counts a 29 February 1900 that never was
            origin = datetime(1899, 12, 30 if value > 60 else 31)
        return origin + timedelta(seconds=round(value * 86_400))
    return value
