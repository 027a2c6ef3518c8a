"""A plan with a row for each period: of all its products together, or of each in turn."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from promolot.files.exporting.columns import (
    CAPACITY,
    MONEY,
    PRICE,
    QUANTITY,
    Table,
    amounts,
    figures,
    periods,
    words,
)
from promolot.files.exporting.planned import Planned
from promolot.model.arrays import Floats
from promolot.model.fields import Value, fields_of
from promolot.model.periods import Periods
from promolot.model.plan import COLUMN_TITLES, PART_TITLES, Plan, money_by_period, parts_in_use
from promolot.model.product import Product
from promolot.model.text import tr

Series = Mapping[str, Floats]


def period_totals(planned: Planned) -> Table:
    """The money columns, named "part." and a part of Breakdown, add up to the plan's breakdown."""
    every = [_series(*each) for each in planned.each()] + [own for _, own in _overtime(planned)]
    totals = {name: np.sum([own[name] for own in every if name in own], 0) for name in every[0]}
    return _table(planned, totals, None if planned.is_many else next(planned.each())[1])


def product_periods(planned: Planned, product: Product) -> Table:
    plan = planned.plan.plans[product.name]
    return _table(planned, _series(product, plan), plan)


def all_periods(planned: Planned) -> Table:
    """A row for each product and period. A line's overtime has rows too, so that all adds up."""
    rows: list[dict[str, Value]] = []
    for product, plan in planned.each():
        own = product_periods(planned, product) | {"load": amounts("", plan.load)}
        for period, lot in enumerate(plan.production):
            names = {"product": product.name, "line": product.line}
            arrives = {"arrives": arrival(product, period) if lot else None}
            rows.append(names | arrives | {name: c.values[period] for name, c in own.items()})
    for line, series in _overtime(planned):
        paid = {name: amounts("", values).values for name, values in series.items()}
        for period in np.flatnonzero(series["overtime"]).tolist():
            names = {"line": line, "label": planned.labels[period]}
            rows.append(names | {name: values[period] for name, values in paid.items()})
    headers = {"product": words(tr("Product"), ()), "line": words(tr("Line"), ())}
    headers |= own | {"load": amounts(tr("Load"), ()), "arrives": periods(tr("Arrives"), ())}
    return {
        name: replace(column, values=tuple(row.get(name) for row in rows), total=None)
        for name, column in headers.items()
    }


def arrival(product: Product, period: int) -> str:
    """When the lot of this period joins the stock."""
    labels, period = product.labels, period + product.plant.lead_time
    return labels[period] if period < len(labels) else tr("after {period}", period=labels[-1])


def margin_on_sales(planned: Planned) -> Floats:
    """Unlike a period's profit, it does not depend on when the goods were made."""
    margins = [
        np.subtract(plan.price, product.periods.unit_cost) * np.subtract(plan.demand, plan.lost)
        for product, plan in planned.each()
    ]
    total: Floats = np.sum(margins, 0)
    return total


def _series(product: Product, plan: Plan) -> Series:
    money = money_by_period(product, plan)
    return {
        "starts": np.array([name is not None for name in plan.promotion], dtype=float),
        "baseline": np.array(product.periods.baseline),
        **{name: np.array(getattr(plan, name)) for name in COLUMN_TITLES if name != "promotion"},
        **{f"part.{name}": values for name, values in money.items()},
        "profit": 2 * money["revenue"] - sum(money.values()),
    }


def _overtime(planned: Planned) -> Iterator[tuple[str, Series]]:
    for line in planned.portfolio.lines:
        used = np.array(planned.plan.lines[line.name].overtime)
        cost = used * line.overtime_cost
        yield line.name, {"overtime": used, "part.overtime": cost, "profit": -cost}


def _table(planned: Planned, series: Series, only: Plan | None) -> Table:
    """Only one product's plan has a promotion to name, and a price."""
    fields, titles = fields_of(Periods), {name: tr(title) for name, title in COLUMN_TITLES.items()}
    return {
        "label": periods(tr(fields["label"].title), planned.labels),
        "promotion": words(titles["promotion"], only.promotion)
        if only
        else amounts(tr("Promotions starting"), series["starts"]),
        "baseline": amounts(tr(fields["baseline"].title), series["baseline"], QUANTITY),
        "demand": amounts(titles["demand"], series["demand"], QUANTITY),
        "production": amounts(titles["production"], series["production"], QUANTITY),
        "stock": figures(titles["stock"], series["stock"], QUANTITY),
        "lost": amounts(titles["lost"], series["lost"], QUANTITY),
        "overtime": amounts(titles["overtime"], series["overtime"], CAPACITY),
        **({"price": figures(tr("Net price"), only.price, PRICE)} if only else {}),
        **{
            f"part.{name}": amounts(tr(PART_TITLES[name]), series[f"part.{name}"], MONEY)
            for name in parts_in_use(planned.plan.breakdown)
        },
        "profit": amounts(tr("Profit"), series["profit"], MONEY),
    }
