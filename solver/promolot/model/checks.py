"""Checks that put the place in front of a Field's cause."""

from collections.abc import Sequence

from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Value, fields_of, quote
from promolot.model.text import tr


def check_value(field: Field, value: object, place: str) -> Value:
    try:
        return field.check(value)
    except ScenarioError as error:
        raise error.within(place) from None


def check_column(
    field: Field, values: object, labels: Sequence[str], place: str
) -> tuple[Value, ...]:
    """One checked value for each period. A single value stands for all of them."""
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
    if not isinstance(values, list | tuple):
        raise ScenarioError(tr("must be a list, not {value}", value=quote(values)), place)
    if len(values) > most:
        cause = tr("has {count} entries, and the limit is {limit}", count=len(values), limit=most)
        raise ScenarioError(cause, place)
    return values


def in_period(place: str, label: str) -> str:
    return tr("{place}, period {label}", place=place, label=label)
