"""Numbers as the user types and reads them, in the user's locale. `entry.Entry` is the widget."""

import re
import unicodedata
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from functools import cache, lru_cache

from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, quote
from promolot.model.text import number, tr, useful_decimals

_SIGNIFICANT_DIGITS = 15  # as in Excel: enough for any input, and too few to show float noise
_GAPS = " \u00a0\u202f\u2009'’"  # these group digits somewhere, and are a decimal sign nowhere
_DASHES = ("-", "−", "–", "—")
_YES = ("1", "true", "yes", "y", "x", "✓")
_NO = ("", "0", "false", "no", "n")
_SIGNS = re.compile(r"([*/()]|(?<![eE])[-+])")
_SPELLINGS = str.maketrans("−×÷", "-*/")
_LONGEST = 200


def parse_number(text: str, *, percent: bool = False) -> float:
    """The number typed. Raises ScenarioError unless its separators follow the locale.

    So where the decimal sign is a point, 1,5 is refused rather than read as 15. A formula needs
    its =, since 1/2 may be a date.
    """
    if text.lstrip().startswith("="):
        return evaluate(text, lambda each: _read(each, *_separators())) or 0.0
    digits = _read(text.strip().removesuffix("%") if percent else text, *_separators())
    if digits is None:
        cause = tr(
            "must be a number such as {example}, not {value}",
            example=number(1234.5),
            value=quote(text.strip()),
        )
        raise ScenarioError(cause)
    return float(digits) or 0.0  # never a negative zero


def is_ambiguous(text: str) -> bool:
    """Whether it is one number with a decimal point, and another with a decimal comma."""
    return len(set(_readings(text))) > 1


def is_accounting_zero(text: str) -> bool:
    """The dash that the accounting format shows for 0, with or without a currency sign."""
    bare = "".join(text.split())
    return bare in _DASHES or _without_currency(bare) in _DASHES


def could_show(text: str, value: float) -> bool:
    """Whether a spreadsheet in some locale could show this value, rounded, as this text."""
    return (value == 0 and is_accounting_zero(text)) or any(
        abs(float(digits) - value) <= float(f"1e{digits.as_tuple().exponent}")
        for digits in _readings(text)
    )


def exact_text(value: float) -> str:
    """A value with every digit that counts and no separators, for an editor or a copy."""
    digits = format(Decimal(f"{value:z.{_SIGNIFICANT_DIGITS}g}"), "f")
    return digits.replace(".", _separators()[0])


def parse_value(field: Field, text: str, unit: str = "") -> Value:
    """What typed or pasted text means for this field. Raises ScenarioError with the cause.

    A number may be followed by `unit`, the one that is shown beside it.
    """
    word = text.strip().casefold()
    if field.kind is Kind.TEXT:
        return field.check(text.strip() or (None if field.blank else ""))
    if field.kind is Kind.FLAG:
        if word not in (*_YES, *_NO, tr("yes").casefold(), tr("no").casefold()):
            raise ScenarioError(tr("must be yes or no, not {value}", value=quote(text.strip())))
        return word in (*_YES, tr("yes").casefold())
    if field.blank is not None and word in ("", field.blank, tr(field.blank).casefold()):
        return None
    if not word:
        raise ScenarioError(tr("needs a number"))
    if unit and word != unit.casefold() and word.endswith(unit.casefold()):
        text = text.strip()[: -len(unit)]
    return field.check(parse_number(text, percent=field.unit == "percent"))


def value_text(value: Value) -> str:
    """The text that `parse_value` reads back as this value."""
    if value is None:
        return ""
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else exact_text(value)


def grouped_text(value: Value) -> str:
    """A value with thousands separators, for a form."""
    if isinstance(value, bool | str) or value is None:
        return value_text(value)
    return number(value, len(exact_text(value).partition(_separators()[0])[2]))


@lru_cache(maxsize=128)
def column_decimals(values: tuple[object, ...]) -> int:
    """The fewest decimals that show every number of a column as far as is useful."""
    fractions = [value for value in set(values) if isinstance(value, float) and value % 1]
    if not fractions:
        return 0
    places = useful_decimals(min(map(abs, fractions)))
    needed = max(len(f"{value:.{places}f}".partition(".")[2].rstrip("0")) for value in fractions)
    return max(needed, 2) if needed else 0


def _separators() -> tuple[str, str]:
    """Taken from a shown number, so that reading can never disagree with showing."""
    sample = number(1000.5, 1)
    return sample[-2], sample[1:-5]


def _readings(text: str) -> list[Decimal]:
    return [each for each in (_read(text, ".", ","), _read(text, ",", ".")) if each is not None]


def _read(text: str, decimal_point: str, group_separator: str) -> Decimal | None:
    bare = _without_currency(text.replace("−", "-").strip())
    if bare.startswith("(") and bare.endswith(")"):  # as the accounting format shows a negative
        bare = "-" + _without_currency(bare[1:-1].strip())
    found = _number_pattern(decimal_point, group_separator).fullmatch(bare)
    if not found or not (found["whole"] or found["fraction"]):
        return None
    sign, whole, fraction, exponent = found.groups("")
    whole = "".join(filter(str.isdecimal, whole))
    return Decimal(f"{sign}0{whole}.{fraction}e{exponent or 0}")


def _without_currency(text: str) -> str:
    def is_currency(sign: str) -> bool:
        return sign == "원" or unicodedata.category(sign) == "Sc"

    minus, rest = ("-", text[1:]) if text.startswith("-") else ("", text)
    if rest and is_currency(rest[0]):
        return minus + rest[1:].lstrip()
    if rest and is_currency(rest[-1]):
        return minus + rest[:-1].rstrip()
    return text


@cache
def _number_pattern(decimal_point: str, group_separator: str) -> re.Pattern[str]:
    gap = f"[{re.escape(group_separator + _GAPS)}]"
    thousands = rf"[1-9]\d{{0,2}}(?:{gap}\d{{3}})+"
    lakhs = rf"[1-9]\d?(?:{gap}\d\d)+{gap}\d{{3}}"
    return re.compile(
        rf"(?P<sign>[-+]?)(?P<whole>{thousands}|{lakhs}|\d+)?"
        rf"(?:{re.escape(decimal_point)}(?P<fraction>\d*))?(?:[eE](?P<exponent>[-+]?\d{{1,3}}))?"
    )


def evaluate(text: str, read_number: Callable[[str], Decimal | None]) -> float:
    """A sum typed where a number goes, such as =1/240 or =3*(8-0.5).

    In exact fractions, so that =0.1+0.2 is 0.3. Raises ScenarioError.
    """
    parts = _SIGNS.split(text.strip().removeprefix("=").translate(_SPELLINGS))
    tokens = [part.strip() for part in parts if part.strip()]
    try:
        if len(text) > _LONGEST:
            raise ValueError
        value = _Sum(tokens, read_number).whole()
    except ZeroDivisionError:
        raise ScenarioError(tr("{value} divides by 0", value=quote(text.strip()))) from None
    except (ValueError, IndexError):
        cause = tr(
            "a formula can have only numbers, brackets and + - * /, unlike {value}",
            value=quote(text.strip()),
        )
        raise ScenarioError(cause) from None
    return float(value) if abs(value) < MAX_MAGNITUDE**2 else float("-inf" if value < 0 else "inf")


class _Sum:
    def __init__(self, tokens: list[str], read_number: Callable[[str], Decimal | None]) -> None:
        self._left, self._read_number = tokens[::-1], read_number

    def whole(self) -> Fraction:
        value = self._terms()
        if self._left:
            raise ValueError
        return value

    def _take(self, *signs: str) -> str | None:
        return self._left.pop() if self._left and self._left[-1] in signs else None

    def _terms(self) -> Fraction:
        value = self._factors()
        while sign := self._take("+", "-"):
            value += self._factors() if sign == "+" else -self._factors()
        return value

    def _factors(self) -> Fraction:
        value = self._operand()
        while sign := self._take("*", "/"):
            value *= self._operand() if sign == "*" else 1 / self._operand()
        return value

    def _operand(self) -> Fraction:
        if sign := self._take("+", "-"):
            return self._operand() if sign == "+" else -self._operand()
        if self._take("("):
            value = self._terms()
            if not self._take(")"):
                raise ValueError
            return value
        digits = self._read_number(self._left.pop())
        if digits is None:
            raise ValueError
        return Fraction(digits)
