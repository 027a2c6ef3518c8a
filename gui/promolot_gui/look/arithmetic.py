"""A sum typed where a number goes, such as =1/240 or =3*(8-0.5)."""

import re
from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction

from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import tr

_SIGNS = re.compile(r"([*/()]|(?<![eE])[-+])")
_SPELLINGS = str.maketrans("−×÷", "-*/")
_LONGEST = 200


def evaluate(text: str, read_number: Callable[[str], Decimal | None]) -> float:
    """In exact fractions, so that =0.1+0.2 is 0.3. Raises ScenarioError."""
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
