"""A plan with a row for each promotion, lot, product, line, limit or change."""

from promolot.files.exporting.columns import (
    CAPACITY,
    MONEY,
    QUANTITY,
    Table,
    amounts,
    figures,
    periods,
    shares,
    unused,
    without,
    words,
)
from promolot.files.exporting.period_tables import arrival
from promolot.files.exporting.planned import Planned
from promolot.files.workbook.captions import shown_unit, titled
from promolot.model.changes import CHANGE_COLUMNS, Change
from promolot.model.limit import LIMITED_TITLES, Limited
from promolot.model.text import from_to, tr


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
    """In order of time. It has the same columns for every scenario, since programs read it."""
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
    sold = [sum(plan.demand) - sum(plan.lost) for plan in plans]
    stock = [sum(plan.stock) / len(plan.stock) for plan in plans]
    revenue, spend = ([getattr(p.breakdown, n) for p in plans] for n in ("revenue", "promotion"))
    profits = [plan.profit for plan in plans] + [-cost for _, cost in overtime]
    table = {
        "product": words(
            tr("Product"), [each.name for each in products] + [tr("Overtime")] * len(overtime)
        ),
        "line": words(tr("Line"), [each.line for each in products] + [n for n, _ in overtime]),
        "promotions": amounts(tr("Promotions"), [*counts, *blanks]),
        "sold": amounts(tr("Units sold"), [*sold, *blanks], QUANTITY),
        "lost": amounts(tr("Lost sales"), [*(sum(p.lost) for p in plans), *blanks], QUANTITY),
        "stock": amounts(tr("Average stock"), [*stock, *blanks], QUANTITY),
        "revenue": amounts(tr("Revenue"), [*revenue, *blanks], MONEY),
        "spend": amounts(tr("Promotion cost"), [*spend, *blanks], MONEY),
        "profit": amounts(tr("Profit"), profits, MONEY),
    }
    return without(table, *unused(table, "line", "lost"))


def line_list(planned: Planned) -> Table:
    """Over the periods in which the line's capacity is limited."""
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
