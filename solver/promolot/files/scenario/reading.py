"""From the plain data of a scenario file to a Scenario or a Portfolio."""

import dataclasses
from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

from promolot.files.scenario.versions import FORMAT, VERSION
from promolot.model.ceilings import MAX_LEVELS, MAX_LIMITS, MAX_LINES, MAX_PRODUCTS
from promolot.model.checks import check_keys, check_list, nearest_key
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import fields_of, quote
from promolot.model.import_choices import ImportChoices
from promolot.model.level import CurveLift, DecayLift, Level, Lift
from promolot.model.limit import Limit
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio, check_size
from promolot.model.product import Product
from promolot.model.rules import Agreed, Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, mark, tr
from promolot.model.units import Units

_Part = TypeVar("_Part")


def from_dict(data: object) -> Scenario | Portfolio:
    """Check the contents of a scenario file. Raises ScenarioError."""
    top = _without_header(data)
    if "products" in top:
        return _portfolio(top)
    if shared := top.keys() & {"lines", "limits"}:
        raise ScenarioError(tr('belongs only in a file with "products"'), min(shared))
    top = _entries(top, Scenario, "")
    top |= {"units": _units(top), "source": _source(top)}
    return Scenario(**top | _product_parts(top))


def _portfolio(data: dict[str, Any]) -> Portfolio:
    if misplaced := data.keys() & {"plant", "levels", "rules"}:
        raise ScenarioError(tr('belongs in each entry of "products"'), min(misplaced))
    keys = (part.name for part in dataclasses.fields(Portfolio) if part.repr)
    check_keys(data, ["periods", *keys], "")
    if "periods" not in data:
        raise ScenarioError(tr("{key} is missing", key=quote("periods")))
    periods = _entries(data["periods"], Periods, "periods")
    if columns := periods.keys() - {"label"}:
        cause = tr('belongs in the "periods" of a product, or in a line')
        raise ScenarioError(cause, f"periods.{min(columns)}")
    labels, units = Periods(**periods).label, _units(data)
    check_size(len(check_list(data["products"], "products", MAX_PRODUCTS)), len(labels))
    product = partial(_product, labels, units)
    return Portfolio(
        name=data.get("name", ""),
        units=units,
        source=_source(data),
        products=_each(data, "products", MAX_PRODUCTS, mark("product {name}"), product),
        lines=_each(data, "lines", MAX_LINES, mark("line {name}"), partial(_made, Line, "")),
        limits=_each(data, "limits", MAX_LIMITS, mark("limit {name}"), partial(_made, Limit, "")),
    )


def _product(labels: tuple[str, ...], units: Units, data: object) -> Product:
    own = _object(data, "")
    columns = _object(own.get("periods", {}), "periods")
    if "label" in columns or own.keys() & {"units", "source"}:
        cause = tr("stands once for all products, at the top of the file")
        raise ScenarioError(cause, min(own.keys() & {"units", "source"}, default="periods.label"))
    entries = _entries(own | {"periods": columns | {"label": labels}}, Product, "")
    return Product(**entries | _product_parts(entries), units=units)


def _product_parts(data: dict[str, Any]) -> dict[str, Any]:
    rules = _entries(data.get("rules", {}), Rules, "rules")
    for key, kind in (("running", Running), ("agreed", Agreed)):
        if rules.get(key) is not None:
            rules[key] = _made(kind, f"rules.{key}", rules[key])
    return {
        "periods": _made(Periods, "periods", data["periods"]),
        "plant": _made(Plant, "plant", data.get("plant", {})),
        "levels": _each(data, "levels", MAX_LEVELS, mark("level {name}"), _level),
        "rules": Rules(**rules),
    }


def _units(data: dict[str, Any]) -> Units:
    return _made(Units, "units", data.get("units", {}))


def _source(data: dict[str, Any]) -> ImportChoices | None:
    with located("source"):
        return None if data.get("source") is None else ImportChoices.from_dict(data["source"])


def _made(kind: type[_Part], place: str, data: object) -> _Part:
    return kind(**_entries(data, kind, place))


def _each(
    data: dict[str, Any], key: str, most: int, place: str, read: Callable[[object], _Part]
) -> tuple[_Part, ...]:
    """The list under `key`. A fault is placed by its entry's name, or else by its position."""
    parts = []
    for position, entry in enumerate(check_list(data.get(key, []), key, most), 1):
        name = entry.get("name") if isinstance(entry, dict) else None
        shown = quote(name) if isinstance(name, str) and name.strip() else position
        with located(tr(place, name=shown)):
            parts.append(read(entry))
    return tuple(parts)


def _without_header(data: object) -> dict[str, Any]:
    if not isinstance(data, dict) or data.get("format") != FORMAT:
        raise ScenarioError(
            tr('this is not a Promolot scenario: its "format" must be "{name}"', name=FORMAT)
        )
    version = data.get("version")
    if (
        isinstance(version, bool)
        or not isinstance(version, int | float)
        or not (version > VERSION or version in range(1, VERSION + 1))
    ):
        cause = tr(
            "must be {wanted}, not {value}", wanted=from_to("1", str(VERSION)), value=quote(version)
        )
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


def _object(data: object, place: str) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise ScenarioError(tr("must be an object, not {value}", value=quote(data)), place)
    return data


def _entries(data: object, part: type, place: str) -> dict[str, Any]:
    """The object's entries, once its keys are known to suit the dataclass `part`."""
    data = _object(data, place)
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


def _level(data: object) -> Level:
    entries = _entries(data, Level, "")
    entries["lift"] = _lift(entries["lift"])
    return Level(**entries)


def _lift(data: object) -> Lift:
    keys = set(data) if isinstance(data, dict) else set()
    decays = bool(keys & {"peak", "decay"})
    if decays and "curve" in keys:
        raise ScenarioError(tr('takes either "curve", or "peak" and "decay", not both'), "lift")
    if decays:
        return DecayLift(**_entries(data, DecayLift, "lift"))
    return CurveLift(**_entries(data, CurveLift, "lift"))
