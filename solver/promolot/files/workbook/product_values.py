"""One product as the single values and the series that a workbook holds, and back."""

import dataclasses
from collections.abc import Mapping, Sequence
from typing import Any, get_origin

from promolot.editing.speed import SPEED, speed_of, usage_of
from promolot.files.scenario.versions import NEW_IN_VERSION_3
from promolot.files.workbook.captions import cost_caption, field_caption
from promolot.files.workbook.columns import Series
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, fields_of
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Agreed, Rules, Running
from promolot.model.scenario import IDENTIFIERS, Scenario
from promolot.model.text import mark, tr
from promolot.model.units import Units

_AGREED_PERIODS = Field(
    mark("Agreed periods"),
    mark("How many of the first periods the agreed plan covers. Blank if none was agreed."),
    mark("periods"),
    kind=Kind.WHOLE,
    default=None,
    blank=mark("none"),
    maximum=MAX_PERIODS,
    name="agreed_periods",
)
AGREED_SERIES = {
    part.name: fields_of(Agreed)[part.name]
    for part in dataclasses.fields(Agreed)
    if get_origin(part.type) is tuple
}
SERIES_FIELDS = fields_of(Periods) | AGREED_SERIES
SINGLE_FIELDS = {
    field.name: dataclasses.replace(field, required=False)
    for field in (
        *(fields_of(Scenario)[name] for name in IDENTIFIERS),
        dataclasses.replace(SPEED, default=None),
        *fields_of(Plant).values(),
        *fields_of(Rules).values(),
        *fields_of(Running).values(),
        _AGREED_PERIODS,
        *fields_of(Agreed).values(),
    )
    if field.name not in AGREED_SERIES
}
SINGLE_FIELDS["capacity_usage"] = dataclasses.replace(SINGLE_FIELDS["capacity_usage"], default=None)


def single_values(products: Sequence[Scenario]) -> list[tuple[Field, list[Value]]]:
    """Each Field with its value for each product."""
    records = [_record(product) for product in products]
    return [
        (field, [record.get(name) for record in records])
        for name, field in SINGLE_FIELDS.items()
        if name not in {"capacity_usage", *NEW_IN_VERSION_3}
        or any(record[name] != field.default for record in records)
    ]


def series_of(product: Scenario, units: Units | None) -> list[Series]:
    """All that changes, or may change, from period to period. `units` go into the captions."""
    found = [
        Series(field_caption(field, units), field, getattr(product.periods, name))
        for name, field in fields_of(Periods).items()
    ]
    found = [each for each in found if each.field.name not in NEW_IN_VERSION_3 or each.is_used]
    for level in filter(cost_varies, product.levels):
        found.append(Series(cost_caption(level.name), fields_of(Level)["cost"], level.cost))
    for name, field in AGREED_SERIES.items():
        if values := getattr(product.rules.agreed, name, ()):
            padded = (*values, *[None] * (product.horizon - len(values)))
            found.append(Series(field_caption(field, units), field, padded))
    return found


def cost_varies(level: Level) -> bool:
    return len(set(level.cost)) > 1


def product_parts(singles: Mapping[str, Any], series: Mapping[str, Any]) -> dict[str, Any]:
    """A Scenario's identifiers, periods, plant and rules. `series` has the labels too."""

    def given(part: type, values: Mapping[str, Any] = singles) -> dict[str, Any]:
        return {name: values[name] for name in fields_of(part) if values.get(name) is not None}

    plant = given(Plant)
    if speed := singles.get(SPEED.name):
        if "capacity_usage" in plant:
            title = tr(fields_of(Plant)["capacity_usage"].title)
            raise ScenarioError(
                tr("is also given as {title}. Clear one of them", title=title), tr(SPEED.title)
            )
        plant["capacity_usage"] = usage_of(speed)
    level = singles.get("level")
    running = Running(level, singles.get("age") or 1) if level else None
    return {
        **{name: singles.get(name) for name in IDENTIFIERS},
        "periods": Periods(**given(Periods, series)),
        "plant": Plant(**plant),
        "rules": Rules(
            **given(Rules), running=running, agreed=_agreed(singles, given(Agreed), series)
        ),
    }


def _record(product: Scenario) -> dict[str, Any]:
    """A speed stands for the capacity a unit takes, wherever it gives that back exactly."""
    plant, rules = product.plant, product.rules
    record = vars(plant) | vars(rules) | (vars(rules.running) if rules.running else {})
    record |= {name: getattr(product, name) for name in IDENTIFIERS}
    if rules.agreed:
        record |= vars(rules.agreed) | {_AGREED_PERIODS.name: len(rules.agreed.starts)}
    speed = speed_of(plant.capacity_usage)
    if usage_of(speed) == plant.capacity_usage and SPEED.minimum <= speed <= SPEED.maximum:
        record |= {SPEED.name: speed, "capacity_usage": None}
    return record


def _agreed(
    singles: Mapping[str, Any], values: dict[str, Any], series: Mapping[str, Any]
) -> Agreed | None:
    count = singles.get(_AGREED_PERIODS.name)
    columns = {name: list(series.get(name, ())) for name in AGREED_SERIES}
    filled = [t for own in columns.values() for t, value in enumerate(own, 1) if value is not None]
    least = max([values.get("frozen", 0), *filled])
    if least > (count or 0):
        cause = tr("must be at least {count}, to cover what is agreed or frozen", count=least)
        raise ScenarioError(cause, tr(_AGREED_PERIODS.title))
    if count is None:
        return None
    values |= {name: (own + [None] * count)[:count] for name, own in columns.items()}
    return Agreed(**values)
