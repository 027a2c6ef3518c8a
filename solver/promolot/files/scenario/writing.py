"""From a Scenario or a Portfolio to the plain data of its file."""

from typing import Any

from promolot.files.scenario.versions import FORMAT, oldest_version_for
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.limit import Limit
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.scenario import Scenario


def to_dict(scenario: Scenario | Portfolio) -> dict[str, Any]:
    """The shortest contents that give this scenario back, in the oldest version that can."""
    sections: dict[str, Any] = {"name": scenario.name, "units": _declared(scenario.units)}
    if isinstance(scenario, Portfolio):
        sections |= {
            "periods": {"label": list(scenario.labels)},
            "lines": [_declared(line) for line in scenario.lines],
            "products": [_product_to_dict(product) for product in scenario.products],
            "limits": [_limit_to_dict(limit) for limit in scenario.limits],
        }
    else:
        sections |= _declared(scenario) | _parts_to_dict(scenario)
    contents = _without_empty(sections)
    if (source := scenario.source) and (source.is_routine or oldest_version_for(contents) > 1):
        contents["source"] = source.to_dict()
    return {"format": FORMAT, "version": oldest_version_for(contents)} | contents


def _product_to_dict(product: Product) -> dict[str, Any]:
    parts = _parts_to_dict(product)
    del parts["periods"]["label"]
    return _declared(product) | _without_empty(parts)


def _parts_to_dict(scenario: Scenario) -> dict[str, Any]:
    rules = scenario.rules
    nested = {"running": rules.running, "agreed": rules.agreed}
    return {
        "periods": _declared(scenario.periods),
        "plant": _declared(scenario.plant),
        "levels": [_level_to_dict(level) for level in scenario.levels],
        "rules": _declared(rules) | {key: _declared(part) for key, part in nested.items() if part},
    }


def _level_to_dict(level: Level) -> dict[str, Any]:
    lift = {"unit": level.lift.unit.value} | _declared(level.lift)
    takes = {name: _plain(percent) for name, percent in level.takes_from.items()}
    return _declared(level) | _without_empty({"lift": lift, "takes_from": takes})


def _limit_to_dict(limit: Limit) -> dict[str, Any]:
    products = _without_empty({"products": list(limit.products or ())})
    return {"name": limit.name, "on": limit.on.value} | _declared(limit) | products


def _without_empty(sections: dict[str, Any]) -> dict[str, Any]:
    return {key: section for key, section in sections.items() if section}


def _declared(part: object) -> dict[str, Any]:
    """Declared values that differ from their defaults, with a constant column as one value."""
    entries = {}
    kind: type = type(part)
    for name, field in fields_of(kind).items():
        value = getattr(part, name)
        if isinstance(value, tuple) and not field.required and len(set(value)) == 1:
            value = value[0]
        if field.required or value != field.default:
            entries[name] = list(map(_plain, value)) if isinstance(value, tuple) else _plain(value)
    return entries


def _plain(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value
