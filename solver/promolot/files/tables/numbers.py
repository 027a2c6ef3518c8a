"""Numbers as people write them. Whether a comma is decimal is settled by a column, not a cell."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from promolot.files.sheets.cells import Cell, CellError, Percent
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import tr

_PLAIN_FORMS = (
    {0xFF01 + offset: 0x21 + offset for offset in range(94)}  # full-width ASCII
    | dict.fromkeys(map(ord, "\u00a0\u202f\u2009\u3000'’"), ord(" "))
    | dict.fromkeys(map(ord, "−–—"), ord("-"))
)
# Korean Windows stores the won sign as a backslash.
_CURRENCY = r"(?:(?:US|R|A|C)?\$|[€£¥₩￦₹₺₽\\원]|USD|EUR|GBP|KRW|JPY|CNY|CHF|kr\.?|zł)"
_FIGURE = re.compile(
    rf"(?P<before>[-+(]?) *(?:{_CURRENCY} *(?P<inner>[-+(]?) *)?"
    r"(?P<digits>[0-9.,](?:[0-9., ]*[0-9.,])?)(?P<exponent>[eE][-+]?[0-9]{1,3})?"
    rf" *(?:{_CURRENCY}|(?P<percent>%))? *(?P<after>[-)]?)"
)
_ACCOUNTING_ZERO = re.compile(rf" *(?:{_CURRENCY} *- *|- *{_CURRENCY} *|- +)")
_SIGNS = {"": 1, "+": 1, "-": -1, "()": -1}
_SPELLINGS = {
    decimal: re.compile(
        rf"(?:\d*|[1-9]\d{{0,2}}([{group} ])\d{{3}}(?:\1\d{{3}})*"
        rf"|[1-9]\d?(?:{group}\d\d)+{group}\d{{3}})(?:{re.escape(decimal)}\d*)?"
    )
    for decimal, group in ((".", ","), (",", r"\."))
}
_FOR_FLOAT = {".": str.maketrans("", "", ", "), ",": str.maketrans(",", ".", ". ")}


class AmbiguousNumber(CellError):
    """A number such as 1.234, of which nothing in the table tells the decimal mark."""


@dataclass(frozen=True)
class _Figure:
    readings: dict[str, float]
    """Its value for each decimal mark that gives it one."""
    is_percent: bool = False


def check_decimal_mark(decimal: str | None) -> None:
    if decimal not in (None, *_SPELLINGS):
        cause = tr(
            "must be one of {choices}, not {value}", choices='".", ","', value=quote(decimal)
        )
        raise ScenarioError(cause, "decimal")


def looks_numeric(cell: Cell) -> bool:
    return _figure(cell) is not None


def possible_values(cell: Cell) -> set[float]:
    figure = _figure(cell)
    return set(figure.readings.values()) if figure else set()


def rough_value(cell: Cell, decimal: str | None) -> float:
    """A cell's value for telling totals, before anything is refused. 0 if it is no number."""
    if type(cell.content) is float:
        return cell.content
    figure = _figure(cell)
    return figure.readings.get(decimal or ".", min(figure.readings.values())) if figure else 0.0


def decimal_marks(cells: Iterable[Cell]) -> dict[str, Cell]:
    """Each decimal mark that some cell can only be read with, and the first such cell."""
    marks: dict[str, Cell] = {}
    for cell in cells:
        if (figure := _figure(cell)) and len(figure.readings) == 1:
            marks.setdefault(next(iter(figure.readings)), cell)
    return marks


def read_numbers(
    cells: Iterable[Cell],
    *,
    decimal: str | None = None,
    likely: str | None = None,
    percent: bool = False,
) -> list[float | None]:
    """A column's numbers, with None for a blank. Raises ScenarioError, which names the cell.

    `decimal` is the mark that the user chose, and `likely` the one that the rest of the table
    points to. With `percent`, 5% is 5; without it, a percentage is refused.
    """
    cells = list(cells)
    marks = decimal_marks(cells)
    if decimal is None and len(marks) > 1:
        cause = tr(
            "{value} has a decimal comma, but {other} in cell {address} has a decimal point",
            value=quote(marks[","].text),
            other=quote(marks["."].text),
            address=marks["."].address,
        )
        raise marks[","].error(cause)
    mark = decimal or next(iter(marks), likely)
    return [None if cell.is_blank else _number(cell, mark, percent) for cell in cells]


def _number(cell: Cell, decimal: str | None, percent: bool) -> float:
    cell.require_value()
    figure = _figure(cell)
    if figure is None:
        raise cell.error(tr("must be a number, not {value}", value=quote(cell.text)))
    if figure.is_percent and not percent:
        raise cell.error(
            tr("must be an amount, not the percentage {value}", value=quote(cell.text))
        )
    if decimal is None and len(set(figure.readings.values())) > 1:
        low, high = (f"{value:.15g}" for value in sorted(figure.readings.values(), key=abs))
        cause = tr(
            "{value} is ambiguous: it may be {low} or {high}. Choose the decimal mark",
            value=quote(cell.text),
            low=low,
            high=high,
        )
        raise AmbiguousNumber(cause, cell)
    if decimal is not None and decimal not in figure.readings:
        cause = tr(
            "{value} is not a number with the decimal mark {mark}",
            value=quote(cell.text),
            mark=quote(decimal),
        )
        raise cell.error(cause)
    return figure.readings[decimal or next(iter(figure.readings))]


def _figure(cell: Cell) -> _Figure | None:
    content = cell.content
    if isinstance(content, str):
        return _parse(content) if len(content) <= 80 else None
    value = content.value if isinstance(content, Percent) else content
    if isinstance(value, float) and math.isfinite(value):
        return _Figure({".": value, ",": value}, isinstance(content, Percent))
    return None


@lru_cache(2**16)  # a cell is looked at several times
def _parse(raw: str) -> _Figure | None:
    if raw.isascii() and raw.isdigit():
        return _Figure(dict.fromkeys(".,", float(raw)))
    if _ACCOUNTING_ZERO.fullmatch(raw):
        return _Figure(dict.fromkeys(".,", 0.0))
    text = Cell(0, 0, raw).text
    if text in ("'000", "’000"):  # a unit
        return None
    if text.startswith('="') and text.endswith('"'):  # how reports make Excel keep a text
        text = text[2:-1]
    found = _FIGURE.fullmatch(text.translate(_PLAIN_FORMS).strip())
    if not found or not found["digits"].strip(".,"):
        return None
    sign = _SIGNS.get(found["before"] + (found["inner"] or "") + found["after"])
    digits, readings = found["digits"], {}
    for decimal, spelling in _SPELLINGS.items():
        if sign and spelling.fullmatch(digits):
            bare = digits.translate(_FOR_FLOAT[decimal])
            readings[decimal] = sign * float(bare + (found["exponent"] or "")) + 0.0
    if readings and all(map(math.isfinite, readings.values())):
        return _Figure(readings, bool(found["percent"]))
    return None
