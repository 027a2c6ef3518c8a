"""The Promotions sheet: a row for each level, of the one product or of each."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from promolot.files.sheets.cells import Cell
from promolot.files.workbook.book import Book
from promolot.files.workbook.captions import (
    BY_PERIOD_SHEET,
    LEVELS_SHEET,
    PERIODS_SHEET,
    PRODUCT,
    Captions,
    caption,
    pointer_to,
    text_field,
)
from promolot.files.workbook.columns import write_field
from promolot.files.workbook.listing import Listing, OpenWorkbook, comes_twice
from promolot.files.workbook.product_values import cost_varies
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, fields_of, quote
from promolot.model.level import CurveLift, DecayLift, Level, Lift, LiftUnit
from promolot.model.names import find_named
from promolot.model.portfolio import Portfolio
from promolot.model.text import mark, tr

Costs = dict[str, Sequence[float]]
"""A product's promotion costs that are given period by period, by level."""

_COST = replace(
    fields_of(Level)["cost"],
    help=mark("Paid when the promotion starts. Blank if it is given period by period."),
    required=True,
)
_LIFT_UNIT = text_field(
    "unit", mark("Lift unit"), mark('"units", or "percent" of the base demand.')
)
_FIELDS = fields_of(Level) | {"cost": _COST, "unit": _LIFT_UNIT} | fields_of(DecayLift)
_CURVE = fields_of(CurveLift)["curve"]
_CURVE_TITLE = mark("Lift at age")
_AGE_HEADER = re.compile(r"(?:lift at age|.*\[curve\]) *(\d{1,4})", re.IGNORECASE)
_LEAST_AGES = 6


def write_levels(book: Book, portfolio: Portfolio) -> None:
    page, is_many = book.add_page(LEVELS_SHEET), portfolio.lists_products
    pointer = pointer_to(BY_PERIOD_SHEET if is_many else PERIODS_SHEET)
    rows: list[dict[str, Any]] = [
        vars(level)
        | vars(level.lift)
        | {"cost": pointer if cost_varies(level) else level.cost[0], "unit": level.lift.unit.value}
        | {PRODUCT.name: product.name}
        for product in portfolio.products
        for level in product.levels
    ]
    fields = [PRODUCT] * is_many + list(_FIELDS.values())
    page.keep_headers_in_view(1 + is_many)
    for column, field in enumerate(fields):
        write_field(page, column, field, [row.get(field.name) for row in rows], portfolio.units)
    page.offer(fields.index(_LIFT_UNIT), [unit.value for unit in LiftUnit])
    curves = [row.get("curve", ()) for row in rows]
    for age in range(max([_LEAST_AGES, *map(len, curves)])):
        header = f"{caption(_CURVE_TITLE, 'curve')} {age}"
        values = [curve[age] if age < len(curve) else None for curve in curves]
        write_field(page, len(fields) + age, _CURVE, values, portfolio.units, header)


def read_levels(book: OpenWorkbook, costs: Mapping[Any, Costs]) -> dict[Any, list[Level]]:
    """The levels by product, keyed as `costs` is. A scenario's only product is None."""
    is_many = None not in costs
    cost_sheet = BY_PERIOD_SHEET if is_many else PERIODS_SHEET
    found: dict[Any, dict[str, Level]] = {product: {} for product in costs}
    captions = Captions([PRODUCT] * is_many + list(_FIELDS.values()))
    unclaimed = {product: {name: name for name in own} for product, own in costs.items()}
    with book.listing(LEVELS_SHEET, captions) as listing:
        ages = _ages(listing)
        for row in listing.rows:
            product = listing.product(row, costs) if is_many else None
            values = {name: listing.value(row, name) for name in fields_of(Level) if name != "cost"}
            name, cell = values["name"], listing.cell(row, "cost")
            if name in found[product]:
                raise comes_twice(listing.cell(row, "name"))
            series = costs[product].get(_claimed(unclaimed[product], name, cell, cost_sheet))
            cost = book.value_or_series(_COST, cell, series, cost_sheet)
            found[product][name] = Level(**values, cost=cost, lift=_lift(listing, row, ages))
        for product, own in unclaimed.items():
            for name in own:
                cause = tr(
                    "no level is named {name}, but sheet {sheet} has its cost",
                    name=quote(name),
                    sheet=quote(cost_sheet),
                )
                raise ScenarioError(cause, tr("product {name}", name=quote(product)) * is_many)
    return {product: list(levels.values()) for product, levels in found.items()}


def _claimed(names: dict[str, str], level: str, cost: Cell, sheet: str) -> str:
    """The name under which the level's costs stand. It may be typed in another case."""
    if level not in names and (cost.is_blank or cost.text == pointer_to(sheet)):
        level = find_named(names, level) or level
    return names.pop(level, "")


def _ages(listing: Listing) -> list[Cell]:
    headers = listing.claim(_AGE_HEADER.fullmatch)
    for age, header in enumerate(headers):
        if int(_AGE_HEADER.findall(header.text)[0]) != age:
            raise header.error(tr("age {age} must come next", age=age))
    return headers


def _lift(listing: Listing, row: int, ages: list[Cell]) -> Lift:
    unit = listing.value(row, "unit").casefold().replace("%", "percent")
    if unit not in list(LiftUnit):
        cause = tr('must be "units" or "percent", not {value}', value=quote(unit))
        raise listing.cell(row, "unit").error(cause)

    def amounts(field: Field, cells: list[Cell]) -> Any:
        return listing.book.values(replace(field, unit=unit), cells)

    curve, peak = listing.across(row, ages), listing.cell(row, "peak")
    while curve and curve[-1].is_blank:
        curve.pop()
    if peak.is_blank and listing.cell(row, "decay").is_blank:
        return CurveLift(LiftUnit(unit), amounts(_CURVE, curve))
    if curve:
        raise curve[-1].error(tr("a level has either a peak and a decay, or a lift by age"))
    return DecayLift(
        LiftUnit(unit), amounts(_FIELDS["peak"], [peak])[0], listing.value(row, "decay")
    )
