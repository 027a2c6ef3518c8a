"""What is known about an input. Validation, tables, forms, import and the schema all read it."""

import dataclasses
import math
import numbers
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import cache
from typing import Any

from promolot.model.ceilings import MAX_MAGNITUDE, MAX_TEXT_LENGTH
from promolot.model.errors import ScenarioError
from promolot.model.text import number, tr

Value = float | int | bool | str | None


class Kind(Enum):
    NUMBER = auto()
    WHOLE = auto()
    FLAG = auto()
    TEXT = auto()


@dataclass(frozen=True)
class Field:
    """The declaration of one input: its name, unit, limits, default and help.

    `title`, `help`, `unit` and `blank` are English: show them through `tr`.
    """

    title: str
    help: str
    unit: str = ""
    kind: Kind = Kind.NUMBER
    default: Value = 0.0
    required: bool = False
    blank: str | None = None
    """What null means, such as "unlimited". None where null is not allowed."""
    minimum: float = 0.0
    maximum: float = MAX_MAGNITUDE
    name: str = ""
    formerly: str = ""
    """The English title in workbooks of an earlier release, which must still be read."""

    def check(self, value: object) -> Value:
        """The value in its stored form, or a ScenarioError with the cause."""
        if value is None and self.blank is not None:
            return None
        if self.kind is Kind.TEXT:
            return _check_text(value)
        if self.kind is Kind.FLAG:
            if not isinstance(value, bool):
                raise ScenarioError(tr("must be true or false, not {value}", value=quote(value)))
            return value
        return self._check_number(value)

    def holds_as_stored(self, values: Sequence[Any]) -> bool:
        """A quick test that a whole column would pass `check` unchanged. False decides nothing."""
        present = [each for each in values if each is not None] if self.blank else values
        types = set(map(type, present))
        if self.kind is Kind.NUMBER and types == {float}:
            is_in_range = self.minimum <= min(present) and max(present) <= self.maximum
            return is_in_range and not math.isnan(sum(present))
        return not types or (self.kind is Kind.FLAG and types == {bool})

    def _check_number(self, value: Any) -> float:
        is_number = type(value) is float or (
            isinstance(value, numbers.Real) and not isinstance(value, bool)
        )
        if not is_number or value != value:
            raise ScenarioError(tr("must be a number, not {value}", value=quote(value)))
        if value < self.minimum:
            if self.minimum == 0:
                raise ScenarioError(tr("must not be negative, but is {value}", value=quote(value)))
            cause = tr(
                "must be at least {limit}, but is {value}",
                limit=number(self.minimum),
                value=quote(value),
            )
            raise ScenarioError(cause)
        if value > self.maximum:
            cause = tr(
                "must be at most {limit}, but is {value}",
                limit=number(self.maximum),
                value=quote(value),
            )
            raise ScenarioError(cause)
        if self.kind is Kind.NUMBER:
            return float(value)
        if value != int(value):
            raise ScenarioError(tr("must be a whole number, not {value}", value=quote(value)))
        return int(value)


def declare(field: Field) -> Any:
    """Attach a Field to an attribute of a dataclass, which gives it its name."""
    if field.required:
        return dataclasses.field(metadata={"field": field})
    return dataclasses.field(default=field.default, metadata={"field": field})


@cache
def fields_of(part: type) -> dict[str, Field]:
    """The declared fields of Periods, Plant, Level and the like, in order, by name."""
    return {
        attribute.name: dataclasses.replace(attribute.metadata["field"], name=attribute.name)
        for attribute in dataclasses.fields(part)
        if "field" in attribute.metadata
    }


def quote(value: object) -> str:
    """A short picture of a bad value, for a message."""
    if value is None:
        return tr("empty")
    if isinstance(value, list | tuple):
        return tr("a list")
    if isinstance(value, dict):
        return tr("an object")
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return tr("infinite") if math.isinf(value) else f"{value:.15g}"
    if isinstance(value, int) and abs(value) >= 10**40:  # str() refuses the longest integers
        return tr("a number of more than 40 digits")
    text = str(value).encode(errors="backslashreplace").decode()
    text = text if len(text) <= 40 else text[:40] + "…"
    return f'"{text}"' if isinstance(value, str) else text


def _check_text(value: object) -> str:
    if not isinstance(value, str):
        raise ScenarioError(tr("must be text in quotes, not {value}", value=quote(value)))
    if len(value) > MAX_TEXT_LENGTH:
        raise ScenarioError(tr("is longer than {limit} characters", limit=MAX_TEXT_LENGTH))
    try:
        value.encode()
    except UnicodeEncodeError:
        raise ScenarioError(tr("holds a broken character")) from None
    return value
