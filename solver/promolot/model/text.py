"""Words and numbers for people. English unless the window installs a language and a locale."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass


@dataclass
class _Language:
    translate: Callable[[str], str] = str
    decimal_point: str = "."
    group_separator: str = ","


_language = _Language()


def use_translations(translate: Callable[[str], str]) -> None:
    _language.translate = translate


def use_separators(decimal_point: str, group_separator: str) -> None:
    _language.decimal_point = decimal_point
    _language.group_separator = group_separator


def tr(source: str, /, **values: object) -> str:
    """Translate a whole sentence, then fill in its {named} places."""
    text = _language.translate(source)
    return text.format(**values) if values else text


def tr_count(one: str, many: str, count: int, /, **values: object) -> str:
    """Translates a sentence whose English depends on its {count}."""
    return tr(one if count == 1 else many, count=number(count), **values)


def mark(source: str, /) -> str:
    """Flag text that is declared at import time. Pass it through `tr` where it is shown."""
    return source


def number(value: float, decimals: int | None = None) -> str:
    """A number with separators and no exponent, to `decimals` places or as many as are useful."""
    places = useful_decimals(value) if decimals is None else decimals
    text = f"{value:z,.{places}f}"
    if decimals is None and "." in text:
        text = text.rstrip("0").rstrip(".")
    return text.translate({ord("."): _language.decimal_point, ord(","): _language.group_separator})


def typeset(value: float, decimals: int | None = None) -> str:
    """A number with a true minus sign: for reading, not for typing over or pasting."""
    return number(value, decimals).replace("-", "−")


def useful_decimals(value: float) -> int:
    """Two places, or enough for three digits of a small value."""
    if value == 0 or not math.isfinite(value):
        return 0
    return min(12, max(2, 2 - math.floor(math.log10(abs(value)))))


def with_unit(title: str, unit: str) -> str:
    """A heading with its unit, if the scenario has named one."""
    return f"{title}, {unit}" if unit else title


def from_to(first: str, last: str) -> str:
    return first if first == last else tr("{first} to {last}", first=first, last=last)


def listed(entries: Sequence[str], *, total: int | None = None, most: int = 8) -> str:
    """The first few, for a note. `total` counts them all where only the first are given."""
    shown = entries[:most]
    more = (total or len(entries)) - len(shown)
    text = ", ".join(shown)
    return tr("{list} and {count} more", list=text, count=more) if more else text
