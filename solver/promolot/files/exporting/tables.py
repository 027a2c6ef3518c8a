"""A plan's tables, by period and as lists, for the workbook, the CSV files and the report."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from enum import Enum, auto

import numpy as np

from promolot.files.exporting.planned import Planned
from promolot.files.workbook.captions import shown_unit, titled
from promolot.model.arrays import Floats
from promolot.model.changes import CHANGE_COLUMNS, Change
from promolot.model.exceptions import EXCEPTION_COLUMNS
from promolot.model.fields import Value, fields_of
from promolot.model.limit import LIMITED_TITLES, Limited
from promolot.model.periods import Periods
from promolot.model.plan import (
    COLUMN_TITLES,
    EARNINGS_TITLE,
    PART_TITLES,
    PENALTIES,
    Plan,
    money_by_period,
    parts_in_use,
    statement,
)
from promolot.model.product import Product
from promolot.model.text import from_to, tr
from promolot.model.units import Units

MONEY, QUANTITY, CAPACITY, PRICE = "money", "units", "capacity units", "money a unit"
Series = Mapping[str, Floats]


class Holds(Enum):
    WORDS = auto()
    PERIODS = auto()
    AMOUNTS = auto()
    """Which add up."""
    FIGURES = auto()
    SHARES = auto()
    """1 is 100%."""


@dataclass(frozen=True)
class PlanColumn:
    title: str
    values: tuple[Value, ...]
    holds: Holds = Holds.WORDS
    unit: str = ""
    """As a Field names it."""
    total: float | None = None

    @property
    def is_text(self) -> bool:
        return self.holds in (Holds.WORDS, Holds.PERIODS)

    def caption(self, units: Units) -> str:
        return titled(self.title, shown_unit(self.unit, units))


Table = dict[str, PlanColumn]


def words(title: str, values: Iterable[str | None]) -> PlanColumn:
    return PlanColumn(title, tuple(values))


def periods(title: str, labels: Iterable[str | None]) -> PlanColumn:
    return PlanColumn(title, tuple(labels), Holds.PERIODS)


def amounts(title: str, values: Iterable[float | None], unit: str = "") -> PlanColumn:
    clean = _without_noise(values)
    return PlanColumn(title, clean, Holds.AMOUNTS, unit, sum(filter(None, clean), 0.0))


def figures(title: str, values: Iterable[float | None], unit: str = "") -> PlanColumn:
    return PlanColumn(title, _without_noise(values), Holds.FIGURES, unit)


def shares(title: str, values: Iterable[float | None], total: float | None = None) -> PlanColumn:
    return PlanColumn(title, _without_noise(values), Holds.SHARES, total=total)


def length_of(table: Table) -> int:
    return len(next(iter(table.values())).values)


def without(table: Table, *names: str) -> Table:
    return {name: column for name, column in table.items() if name not in names}


def unused(table: Table, *names: str) -> list[str]:
    """The named columns that hold nothing but blanks and zeros."""
    return [name for name in names if name in table and not any(table[name].values)]


def _without_noise(values: Iterable[float | None]) -> tuple[float | None, ...]:
    """Twelve digits drop the noise of the solver's arithmetic and nothing else."""
    return tuple(None if value is None else float(f"{value:z.12g}") for value in values)


# A plan with a row for each period: of all its products together, or of each in turn.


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
    """The period in which this period's lot joins the stock."""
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
    profit = 2 * money["revenue"] - sum(money.values())
    return {
        "starts": np.array([name is not None for name in plan.promotion], dtype=float),
        "baseline": np.array(product.periods.baseline),
        **{name: np.array(getattr(plan, name)) for name in COLUMN_TITLES if name != "promotion"},
        **{f"part.{name}": values for name, values in money.items()},
        "profit": profit,
        "earnings": profit + sum(money[name] for name in PENALTIES),
    }


def _overtime(planned: Planned) -> Iterator[tuple[str, Series]]:
    for line in planned.portfolio.lines:
        used = np.array(planned.plan.lines[line.name].overtime)
        cost = used * line.overtime_cost
        yield (
            line.name,
            {"overtime": used, "part.overtime": cost, "profit": -cost, "earnings": -cost},
        )


def _table(planned: Planned, series: Series, only: Plan | None) -> Table:
    """Only one product's plan has a promotion to name, and a price."""
    fields, titles = fields_of(Periods), {name: tr(title) for name, title in COLUMN_TITLES.items()}
    table = {
        "label": periods(tr(fields["label"].title), planned.labels),
        "promotion": words(titles["promotion"], only.promotion)
        if only
        else amounts(tr("Promotions starting"), series["starts"]),
        "baseline": amounts(tr(fields["baseline"].title), series["baseline"], QUANTITY),
        "demand": amounts(titles["demand"], series["demand"], QUANTITY),
        "production": amounts(titles["production"], series["production"], QUANTITY),
        "stock": figures(titles["stock"], series["stock"], QUANTITY),
        "lost": amounts(titles["lost"], series["lost"], QUANTITY),
        "backlog": figures(titles["backlog"], series["backlog"], QUANTITY),
        "waste": amounts(titles["waste"], series["waste"], QUANTITY),
        "overtime": amounts(titles["overtime"], series["overtime"], CAPACITY),
        **({"price": figures(tr("Net price"), only.price, PRICE)} if only else {}),
        **{
            f"part.{name}": amounts(tr(PART_TITLES[name]), series[f"part.{name}"], MONEY)
            for name in parts_in_use(planned.plan.breakdown)
        },
        "profit": amounts(tr("Profit"), series["profit"], MONEY),
        "earnings": amounts(tr(EARNINGS_TITLE), series["earnings"], MONEY),
    }
    plans = planned.plan.plans.values()
    absent = [
        name for name in ("backlog", "waste") if not any(any(getattr(p, name)) for p in plans)
    ]
    return without(table, *absent, *["earnings"] * (not planned.plan.breakdown.penalties))


# A plan with a row for each exception, promotion, lot, product, line, limit or change.


def exception_list(planned: Planned) -> Table:
    """Worst first, with a row for each run of periods."""
    table = {
        name: words(tr(title), (run.texts[index] for run in planned.exceptions))
        for index, (name, title) in enumerate(EXCEPTION_COLUMNS.items())
    }
    return _fitted(planned, table, "where")


def promotion_list(planned: Planned) -> Table:
    """The promotions that the plan starts."""
    rows = planned.promotions
    spend, net = sum(each.spend for each in rows), sum(each.net for each in rows)
    table = {
        "label": periods(tr("Starts"), (planned.labels[each.start] for each in rows)),
        "product": words(tr("Product"), (each.product for each in rows)),
        "promotion": words(tr("Promotion"), (each.level.name for each in rows)),
        "duration": figures(tr("Duration"), (each.level.duration for each in rows)),
        "percent": figures(tr("Discount, %"), (each.level.discount_percent for each in rows)),
        "units": amounts(tr("Extra units"), (each.extra_units for each in rows), QUANTITY),
        "cost": amounts(tr("Promotion cost"), (each.cost for each in rows), MONEY),
        "discount": amounts(tr("Discount given"), (each.discount for each in rows), MONEY),
        "margin": amounts(tr("Extra margin"), (each.extra_margin for each in rows), MONEY),
        "taken": amounts(tr("Taken from others"), (each.taken_margin for each in rows), MONEY),
        "net": amounts(tr("Net gain"), (each.net for each in rows), MONEY),
        "return": shares(
            tr("Return"), (each.return_on_spend for each in rows), net / spend if spend else None
        ),
    }
    return _fitted(planned, without(table, *unused(table, "taken")), "product")


def lot_list(planned: Planned) -> Table:
    """The lots in order of time. Programs read it, so its columns never vary."""
    rows = [
        (product, plan, period)
        for period in range(planned.portfolio.horizon)
        for product, plan in planned.each()
        if plan.production[period]
    ]
    return {
        "product": words(tr("Product"), (product.name for product, _, _ in rows)),
        "line": words(tr("Line"), (product.line for product, _, _ in rows)),
        "label": periods(tr("Period"), (planned.labels[period] for _, _, period in rows)),
        "lot": amounts(tr("Quantity"), (plan.production[t] for _, plan, t in rows), QUANTITY),
        "load": amounts(tr("Load"), (plan.load[t] for _, plan, t in rows), CAPACITY),
        "arrives": periods(tr("Arrives"), (arrival(product, t) for product, _, t in rows)),
    }


def product_list(planned: Planned) -> Table:
    """A product's profit is before its line's overtime, which has a row of its own."""
    products, plans = planned.portfolio.products, list(planned.plan.plans.values())
    overtime = [
        (line.name, sum(map(float.__mul__, use.overtime, line.overtime_cost)))
        for line in planned.portfolio.lines
        if any((use := planned.plan.lines[line.name]).overtime)
    ]
    blanks = [None] * len(overtime)
    counts = [sum(name is not None for name in plan.promotion) for plan in plans]
    sold = [plan.units_sold for plan in plans]
    stock = [sum(plan.stock) / len(plan.stock) for plan in plans]
    revenue, spend = ([getattr(p.breakdown, n) for p in plans] for n in ("revenue", "promotion"))
    profits = [plan.profit for plan in plans] + [-cost for _, cost in overtime]
    earnings = [plan.breakdown.earnings for plan in plans] + profits[len(plans) :]
    has_penalties = bool(planned.plan.breakdown.penalties)
    table = {
        "product": words(
            tr("Product"), [each.name for each in products] + [tr("Overtime")] * len(overtime)
        ),
        "line": words(tr("Line"), [each.line for each in products] + [n for n, _ in overtime]),
        "promotions": amounts(tr("Promotions"), [*counts, *blanks]),
        "sold": amounts(tr("Units sold"), [*sold, *blanks], QUANTITY),
        "lost": amounts(tr("Lost sales"), [*(sum(p.lost) for p in plans), *blanks], QUANTITY),
        "waste": amounts(tr("Written off"), [*(sum(p.waste) for p in plans), *blanks], QUANTITY),
        "stock": amounts(tr("Average stock"), [*stock, *blanks], QUANTITY),
        "revenue": amounts(tr("Revenue"), [*revenue, *blanks], MONEY),
        "spend": amounts(tr("Promotion cost"), [*spend, *blanks], MONEY),
        "earnings": amounts(tr(EARNINGS_TITLE), earnings, MONEY),
        "profit": amounts(tr(statement(planned.plan.breakdown)["profit"]), profits, MONEY),
    }
    return without(
        table, *unused(table, "line", "lost", "waste"), *["earnings"] * (not has_penalties)
    )


def line_list(planned: Planned) -> Table:
    """Each line's use, over the periods in which its capacity is limited."""
    rows = [line for line in planned.lines if line.share is not None or line.overtime.any()]
    table = {
        "line": words(tr("Line"), (each.name for each in rows)),
        "load": figures(tr("Load"), (each.used for each in rows), CAPACITY),
        "capacity": figures(tr("Capacity"), (each.available for each in rows), CAPACITY),
        "share": shares(tr("Utilisation"), (each.share for each in rows)),
        "full": figures(tr("Periods at full capacity"), (each.is_full.sum() for each in rows)),
        "overtime": figures(tr("Overtime"), (each.overtime.sum() for each in rows), CAPACITY),
    }
    return _fitted(planned, without(table, *unused(table, "overtime")), "line")


def limit_list(planned: Planned) -> Table:
    limits, labels = planned.portfolio.limits, planned.labels
    used = [planned.plan.limits[limit.name].used for limit in limits]
    spans = [labels[limit.span(len(labels))] for limit in limits]
    money = shown_unit(MONEY, planned.units)
    kinds = (titled(tr(LIMITED_TITLES[e.on]), money * (e.on is Limited.SPEND)) for e in limits)
    parts = (
        each / limit.most if limit.most else None for each, limit in zip(used, limits, strict=True)
    )
    return {
        "limit": words(tr("Limit"), (limit.name for limit in limits)),
        "on": words(tr("Applies to"), kinds),
        "periods": words(tr("Periods"), (from_to(span[0], span[-1]) for span in spans)),
        "used": figures(tr("Amount used"), used),
        "most": figures(tr("At most"), (limit.most for limit in limits)),
        "share": shares(tr("Share"), parts),
    }


def change_list(planned: Planned, found: list[Change]) -> Table:
    rows = [change.texts() for change in found]
    table = {
        title: words(tr(title), (row[index] for row in rows))
        for index, title in enumerate(CHANGE_COLUMNS)
    }
    return _fitted(planned, table, CHANGE_COLUMNS[0])


def _fitted(planned: Planned, table: Table, name: str) -> Table:
    """A single product needs no column that would name it in every row."""
    return table if planned.is_many else without(table, name)
