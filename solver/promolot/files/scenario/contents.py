"""A Scenario to and from the plain data of its file."""

import dataclasses
from typing import Any

from promolot.model.ceilings import MAX_LEVELS
from promolot.model.checks import check_keys, check_list, nearest_key
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of, quote
from promolot.model.level import CurveLift, DecayLift, Level, Lift
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import tr

FORMAT = "promolot-scenario"
VERSION = 1


def from_dict(data: object) -> Scenario:
    """Check the contents of a scenario file. Raises ScenarioError."""
    top = _entries(_without_header(data), Scenario, "")
    rules = _entries(top.get("rules", {}), Rules, "rules")
    if rules.get("running") is not None:
        rules["running"] = Running(**_entries(rules["running"], Running, "rules.running"))
    levels = check_list(top.get("levels", []), "levels", MAX_LEVELS)
    return Scenario(
        name=top.get("name", ""),
        periods=Periods(**_entries(top["periods"], Periods, "periods")),
        plant=Plant(**_entries(top.get("plant", {}), Plant, "plant")),
        levels=tuple(_level(entry, position) for position, entry in enumerate(levels, 1)),
        rules=Rules(**rules),
    )


def to_dict(scenario: Scenario) -> dict[str, Any]:
    """The shortest contents that give this scenario back."""
    rules = _declared(scenario.rules)
    if scenario.rules.running:
        rules["running"] = _declared(scenario.rules.running)
    sections = {
        "name": scenario.name,
        "periods": _declared(scenario.periods),
        "plant": _declared(scenario.plant),
        "levels": [_level_to_dict(level) for level in scenario.levels],
        "rules": rules,
    }
    return {"format": FORMAT, "version": VERSION} | {k: v for k, v in sections.items() if v}


def _level_to_dict(level: Level) -> dict[str, Any]:
    return _declared(level) | {"lift": {"unit": level.lift.unit.value} | _declared(level.lift)}


def _without_header(data: object) -> dict[str, Any]:
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise ScenarioError(
            tr('this is not a Promolot scenario: its "format" must be "{name}"', name=FORMAT)
        )
    version = data.get("version")
    if isinstance(version, bool) or not isinstance(version, int | float) or not version >= 1:
        cause = tr("must be {wanted}, not {value}", wanted=VERSION, value=quote(version))
        raise ScenarioError(cause, "version")
    if version > VERSION:
        raise ScenarioError(
            tr(
                "this file is from a newer version of Promolot (file version {found}; this "
                "program reads up to {known}). Update Promolot to open it",
                found=quote(version),
                known=VERSION,
            )
        )
    return {key: value for key, value in data.items() if key not in ("format", "version")}


def _entries(data: object, part: type, place: str) -> dict[str, Any]:
    """The object's entries, once its keys are known to suit the dataclass `part`."""
    if not isinstance(data, dict):
        raise ScenarioError(tr("must be an object, not {value}", value=quote(data)), place)
    attributes = dataclasses.fields(part)
    known = [attribute.name for attribute in attributes]
    _refuse_misplaced(data, known, place)
    check_keys(data, known, place)
    for attribute in attributes:
        required = attribute.default is attribute.default_factory is dataclasses.MISSING
        if required and attribute.name not in data:
            raise ScenarioError(tr("{key} is missing", key=quote(attribute.name)), place)
    return dict(data)


def _refuse_misplaced(data: dict[str, Any], known: list[str], place: str) -> None:
    for section, part in (("periods", Periods), ("plant", Plant), ("rules", Rules)):
        for key in data:
            if key not in known and key in fields_of(part):
                cause = tr(
                    "unknown key {key}. The nearest known key is {nearest}, and {key} belongs in "
                    '"{section}"',
                    key=quote(key),
                    nearest=quote(nearest_key(key, known)),
                    section=section,
                )
                raise ScenarioError(cause, place)


def _level(data: object, position: int) -> Level:
    try:
        entries = _entries(data, Level, "")
        entries["lift"] = _lift(entries["lift"])
        return Level(**entries)
    except ScenarioError as error:
        name = data.get("name") if isinstance(data, dict) else None
        shown = quote(name) if isinstance(name, str) and name.strip() else position
        raise error.within(tr("level {name}", name=shown)) from None


def _lift(data: object) -> Lift:
    keys = set(data) if isinstance(data, dict) else set()
    decays = bool(keys & {"peak", "decay"})
    if decays and "curve" in keys:
        raise ScenarioError(tr('takes either "curve", or "peak" and "decay", not both'), "lift")
    if decays:
        return DecayLift(**_entries(data, DecayLift, "lift"))
    return CurveLift(**_entries(data, CurveLift, "lift"))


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
