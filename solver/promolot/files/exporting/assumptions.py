"""The inputs behind a plan, in few words."""

from collections.abc import Sequence
from typing import Any

from promolot.editing.speed import SPEED, speed_of
from promolot.files.exporting.planned import Planned
from promolot.files.workbook.captions import shown_unit, titled
from promolot.model.amounts import amount
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.text import from_to, listed, number, tr, tr_count, useful_decimals

_PARTS: dict[str, type] = {"periods": Periods, "plant": Plant, "rules": Rules}


def assumptions(planned: Planned) -> list[tuple[str, str]]:
    """Each input that is in use, with its value or its range over the periods and products."""
    products, facts = planned.portfolio.products, []
    for part, kind in _PARTS.items():
        owns = [getattr(product, part) for product in products]
        for name, field in fields_of(kind).items():
            values = [getattr(own, name) for own in owns]
            if part == "periods":
                values = [value for column in values for value in column]
            if name == "label" or all(value == field.default for value in values):
                continue
            if name == "capacity_usage":
                field, values = SPEED, [speed_of(usage) for usage in values]
            unit = "" if field.unit == "periods" else shown_unit(field.unit, planned.units)
            share = _share(values, is_by_period=part == "periods", is_many=planned.is_many)
            facts.append((titled(tr(field.title), unit), _outline(field, values, share)))
    if running := sorted({each.rules.running.level for each in products if each.rules.running}):
        facts.append((tr(fields_of(Running)["level"].title), listed(running)))
    return facts


def _given(values: Sequence[Any]) -> list[Any]:
    return [value for value in values if value is not None and value is not False]


def _share(values: Sequence[Any], *, is_by_period: bool, is_many: bool) -> str:
    count, total = number(len(_given(values))), number(len(values))
    if not is_by_period:
        return tr("for {count} of {products} products", count=count, products=total)
    if is_many:
        return tr("in {count} of {periods} product-periods", count=count, periods=total)
    return tr("in {count} of {periods} periods", count=count, periods=total)


def _outline(field: Field, values: Sequence[Any], share: str) -> str:
    if field.kind in (Kind.FLAG, Kind.TEXT):
        return share
    given = _given(values)
    ends = (min(given), max(given))
    has_cents = field.unit.startswith("money") and any(end % 1 for end in ends)
    places = max(useful_decimals(end) for end in ends) if has_cents else None
    if places and all(round(end, 2) == end for end in ends):
        places = 2
    first, last = (amount(end) if places is None else number(end, places) for end in ends)
    if field.unit == "periods":
        is_one, last = first == last, tr_count("{count} period", "{count} periods", ends[1])
        first = last if is_one else first
    span = from_to(first, last)
    return span if len(given) == len(values) else f"{span} ({share})"
