"""The scenario file's JSON Schema, made from the declarations that the reader checks against.

Running this module prints it.
"""

import json
from typing import Any

from promolot.files.scenario.contents import FORMAT, VERSION
from promolot.model.ceilings import MAX_LEVELS, MAX_PERIODS, MAX_TEXT_LENGTH
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.level import CurveLift, DecayLift, Level, LiftUnit
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario

Schema = dict[str, Any]

_TYPES = {Kind.NUMBER: "number", Kind.WHOLE: "integer", Kind.FLAG: "boolean", Kind.TEXT: "string"}


def scenario_schema() -> Schema:
    label, *columns = fields_of(Periods).values()
    periods = {field.name: _column(field) for field in columns}
    running = _object(Running) | {"type": ["object", "null"], "default": None}
    sections = {
        "format": {"const": FORMAT},
        "version": {"const": VERSION},
        "periods": _object(Periods, periods | {"label": _about(label) | _list(label, least=1)}),
        "plant": _object(Plant),
        "levels": {"type": "array", "maxItems": MAX_LEVELS, "items": _level()},
        "rules": _object(Rules, {"running": running}),
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Promolot scenario",
        "description": "Promolot also checks that every column is as long as periods.label, "
        "that the names of levels differ, and that pins and the running promotion name a level.",
    } | _object(Scenario, sections, required=("format", "version", "periods"))


def _level() -> Schema:
    name, cost = fields_of(Level)["name"], fields_of(Level)["cost"]
    curve, unit = fields_of(CurveLift)["curve"], {"enum": [unit.value for unit in LiftUnit]}
    lifts = [
        _object(DecayLift, {"unit": unit}, required=("unit",)),
        _object(CurveLift, {"unit": unit, "curve": _about(curve) | _list(curve)}, ("unit",)),
    ]
    properties = {
        "name": _about(name) | _value(name) | {"pattern": r"\S"},
        "cost": _column(cost),
        "lift": {"oneOf": lifts},
    }
    return _object(Level, properties, required=("lift",))


def _object(part: type, special: Schema | None = None, required: tuple[str, ...] = ()) -> Schema:
    """Each declared field is a single value, unless `special` says otherwise."""
    fields = fields_of(part)
    properties = {name: _about(field) | _value(field) for name, field in fields.items()}
    return {
        "type": "object",
        "required": [*required, *(name for name, field in fields.items() if field.required)],
        "additionalProperties": False,
        "properties": properties | (special or {}),
    }


def _about(field: Field) -> Schema:
    title = f"{field.title} ({field.unit})" if field.unit else field.title
    default = {} if field.required else {"default": field.default}
    return {"title": title, "description": field.help} | default


def _column(field: Field) -> Schema:
    return _about(field) | {"anyOf": [_value(field), _list(field, least=1)]}


def _list(field: Field, least: int = 0) -> Schema:
    return {"type": "array", "minItems": least, "maxItems": MAX_PERIODS, "items": _value(field)}


def _value(field: Field) -> Schema:
    schema: Schema = {"type": [_TYPES[field.kind], "null"] if field.blank else _TYPES[field.kind]}
    if field.kind is Kind.TEXT:
        schema["maxLength"] = MAX_TEXT_LENGTH
    elif field.kind is not Kind.FLAG:
        schema |= {"minimum": field.minimum, "maximum": field.maximum}
    return schema


if __name__ == "__main__":
    print(json.dumps(scenario_schema(), indent=2))
