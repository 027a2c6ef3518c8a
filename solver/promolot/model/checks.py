"""Checks that put the place in front of a Field's cause."""

import difflib
from collections import Counter
from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import TypeVar

import numpy as np

from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, fields_of, quote
from promolot.model.text import tr

_Choice = TypeVar("_Choice", bound=StrEnum)


def check_value(field: Field, value: object, place: str) -> Value:
    try:
        return field.check(value)
    except ScenarioError as error:
        raise error.within(place) from None


def check_range(
    value: float,
    place: str,
    minimum: float = 0,
    maximum: float = MAX_MAGNITUDE,
    *,
    whole: bool = True,
) -> None:
    """Checks an argument that no form shows, and that so has no Field of its own."""
    kind = Kind.WHOLE if whole else Kind.NUMBER
    check_value(Field("", "", kind=kind, minimum=minimum, maximum=maximum), value, place)


def check_column(
    field: Field, values: object, labels: Sequence[str], place: str
) -> tuple[Value, ...]:
    """One checked value for each period. A single value stands for all of them."""
    values = _without_numpy(values)
    if not isinstance(values, list | tuple):
        return (check_value(field, values, place),) * len(labels)
    if len(values) != len(labels):
        cause = tr(
            "needs one value, or one for each of the {periods} periods, but has {count}",
            periods=len(labels),
            count=len(values),
        )
        raise ScenarioError(cause, place)
    if field.holds_as_stored(values):  # every edit checks every column again
        return tuple(values)
    checked = []
    for label, value in zip(labels, values, strict=True):
        try:
            checked.append(field.check(value))
        except ScenarioError as error:
            raise error.within(in_period(place, label)) from None
    return tuple(checked)


def check_attributes(part: object, prefix: str, *, skip: str = "") -> None:
    """Bring each declared single value of a frozen dataclass into its stored form."""
    kind: type = type(part)
    for name, field in fields_of(kind).items():
        if name != skip:
            object.__setattr__(part, name, check_value(field, getattr(part, name), prefix + name))


def check_list(values: object, place: str, most: int) -> Sequence[object]:
    values = _without_numpy(values)
    if not isinstance(values, list | tuple):
        raise ScenarioError(tr("must be a list, not {value}", value=quote(values)), place)
    if len(values) > most:
        cause = tr("has {count} entries, and the limit is {limit}", count=len(values), limit=most)
        raise ScenarioError(cause, place)
    return values


def check_name(name: str) -> None:
    if not name.strip():
        raise ScenarioError(tr("must not be empty"), "name")


def repeated(names: Iterable[str]) -> str | None:
    return next((name for name, count in Counter(names).items() if count > 1), None)


def in_period(place: str, label: str) -> str:
    return tr("{place}, period {label}", place=place, label=label)


def check_choice(choices: type[_Choice], value: str, place: str) -> _Choice:
    try:
        return choices(value)
    except ValueError:
        cause = tr(
            "must be one of {choices}, not {value}", choices=", ".join(choices), value=quote(value)
        )
        raise ScenarioError(cause, place) from None


def check_keys(keys: Iterable[object], known: Sequence[str], place: str) -> None:
    for key in keys:
        if key not in known:
            cause = tr(
                "unknown key {key}. The nearest known key is {nearest}",
                key=quote(key),
                nearest=quote(nearest_key(key, known)),
            )
            raise ScenarioError(cause, place)


def nearest_key(key: object, known: Sequence[str]) -> str:
    return difflib.get_close_matches(str(key)[:100].lower(), known, n=1, cutoff=0)[0]


def check_type(value: object, place: str, *kinds: type) -> None:
    """Refuses a wrong type, such as a script's dict where a part of a scenario belongs."""
    if not isinstance(value, kinds):
        wanted = " / ".join(kind.__name__ for kind in kinds)
        raise ScenarioError(
            tr("must be {wanted}, not {value}", wanted=wanted, value=quote(value)), place
        )


def _without_numpy(values: object) -> object:
    """Scripts hand over arrays, and pandas columns, as readily as lists."""
    return np.asarray(values).tolist() if hasattr(values, "__array__") else values
