"""The scenario file's JSON Schema, made from the declarations that the reader checks against.

Running this module prints it.
"""

import json
from typing import Any

from promolot.files.scenario.versions import FORMAT, VERSION
from promolot.model.ceilings import (
    MAX_LEVELS,
    MAX_LIMITS,
    MAX_LINES,
    MAX_PERIODS,
    MAX_PRODUCTS,
    MAX_TEXT_LENGTH,
)
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.level import TAKEN_PERCENT, CurveLift, DecayLift, Level, LiftUnit
from promolot.model.limit import Limit, Limited
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Agreed, Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.units import Units

Schema = dict[str, Any]

_TYPES = {Kind.NUMBER: "number", Kind.WHOLE: "integer", Kind.FLAG: "boolean", Kind.TEXT: "string"}


def scenario_schema() -> Schema:
    label = fields_of(Periods)["label"]
    labels = {"label": _about(label) | _list(label, least=1)}
    head = {
        "format": {"const": FORMAT},
        "version": {"enum": list(range(1, VERSION + 1))},
        "units": _object(Units),
        "source": {
            "description": "How the forecast was imported. Promolot writes it and checks it.",
            "type": ["object", "null"],
            "default": None,
        },
    }
    required = ("format", "version", "periods")
    one = _parts(_object(Periods, _columns(Periods) | labels))
    many = {
        "periods": _closed(labels, ["label"]),
        "lines": _array(_object(Line, _columns(Line)), MAX_LINES),
        "products": _array(
            _object(Product, _parts(_closed(_columns(Periods), []))), MAX_PRODUCTS, 1
        ),
        "limits": _array(_limit(), MAX_LIMITS),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Promolot scenario",
        "description": "Promolot also checks that every column is as long as periods.label, that "
        "names differ, that each name of a level, line or product exists, that a limit lies "
        "within the periods, and that rivals cannot take more demand than there is.",
        "$defs": {
            "plant": _object(Plant),
            "levels": _array(_level(), MAX_LEVELS),
            "rules": _rules(),
        },
        "if": {"required": ["products"]},
        "then": _object(Portfolio, head | many, required),
        "else": _object(Scenario, head | one, required),
    }


def _parts(periods: Schema) -> Schema:
    shared = {name: {"$ref": f"#/$defs/{name}"} for name in ("plant", "levels", "rules")}
    return {"periods": periods} | shared


def _rules() -> Schema:
    starts, optional = fields_of(Agreed)["starts"], {"type": ["object", "null"], "default": None}
    columns = {"starts": _about(starts) | _list(starts), "lots": _column(fields_of(Agreed)["lots"])}
    agreed = _object(Agreed, columns)
    return _object(Rules, {"running": _object(Running) | optional, "agreed": agreed | optional})


def _limit() -> Schema:
    names = _array(_value(fields_of(Limit)["name"]), MAX_PRODUCTS, 1)
    properties = {
        "on": {"enum": [kind.value for kind in Limited]},
        "products": names | {"type": ["array", "null"], "uniqueItems": True, "default": None},
    }
    return _object(Limit, properties, required=("on",))


def _level() -> Schema:
    cost = fields_of(Level)["cost"]
    curve, unit = fields_of(CurveLift)["curve"], {"enum": [unit.value for unit in LiftUnit]}
    lifts = [
        _object(DecayLift, {"unit": unit}, required=("unit",)),
        _object(CurveLift, {"unit": unit, "curve": _about(curve) | _list(curve)}, ("unit",)),
    ]
    properties = {
        "cost": _column(cost),
        "lift": {"oneOf": lifts},
        "takes_from": _about(TAKEN_PERCENT)
        | {"type": "object", "default": {}, "additionalProperties": _value(TAKEN_PERCENT)},
    }
    return _object(Level, properties, required=("lift",))


def _object(part: type, special: Schema | None = None, required: tuple[str, ...] = ()) -> Schema:
    """Each declared field is a single value, unless `special` says otherwise."""
    fields = fields_of(part)
    properties = {name: _about(field) | _value(field) for name, field in fields.items()}
    needed = [name for name, field in fields.items() if field.required]
    if "name" in needed:
        properties["name"]["pattern"] = r"\S"
    return _closed(properties | (special or {}), [*required, *needed])


def _closed(properties: Schema, required: list[str]) -> Schema:
    return {
        "type": "object",
        "required": required,
        "additionalProperties": False,
        "properties": properties,
    }


def _columns(part: type) -> Schema:
    return {name: _column(field) for name, field in fields_of(part).items() if not field.required}


def _array(items: Schema, most: int, least: int = 0) -> Schema:
    return {"type": "array", "minItems": least, "maxItems": most, "items": items}


def _about(field: Field) -> Schema:
    title = f"{field.title} ({field.unit})" if field.unit else field.title
    default = {} if field.required else {"default": field.default}
    return {"title": title, "description": field.help} | default


def _column(field: Field) -> Schema:
    return _about(field) | {"anyOf": [_value(field), _list(field, least=1)]}


def _list(field: Field, least: int = 0) -> Schema:
    return _array(_value(field), MAX_PERIODS, least)


def _value(field: Field) -> Schema:
    schema: Schema = {"type": [_TYPES[field.kind], "null"] if field.blank else _TYPES[field.kind]}
    if field.kind is Kind.TEXT:
        schema["maxLength"] = MAX_TEXT_LENGTH
    elif field.kind is not Kind.FLAG:
        schema |= {"minimum": field.minimum, "maximum": field.maximum}
    return schema


if __name__ == "__main__":
    print(json.dumps(scenario_schema(), indent=2))
