"""A portfolio's plan for a person at a terminal: by product, by line and by limit."""

from collections.abc import Sequence

import numpy as np

from promolot.cli.text_table import format_summary, format_table, paragraph
from promolot.model.amounts import percent
from promolot.model.limit import LIMITED_TITLES, Limited
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.text import from_to, with_unit
from promolot.model.utilisation import line_utilisations


def describe_portfolio(portfolio: Portfolio, plan: PortfolioPlan) -> list[str]:
    parts = (_promotions, _products, _lines, _limits)
    return [describe(portfolio, plan) for describe in parts]


def _promotions(portfolio: Portfolio, plan: PortfolioPlan) -> str:
    lines = []
    for name, own in plan.plans.items():
        by_level: dict[str, list[str]] = {}
        for label, level in zip(portfolio.labels, own.promotion, strict=True):
            if level:
                by_level.setdefault(level, []).append(label)
        if starts := [f"{level} in {', '.join(labels)}" for level, labels in by_level.items()]:
            lines.append(paragraph(f"{name}: {'; '.join(starts)}", "  ", "    "))
    return "\n".join(["Promotions", *lines]) if lines else ""


def _products(portfolio: Portfolio, plan: PortfolioPlan) -> str:
    units, plans = portfolio.units, list(plan.plans.values())
    figures: dict[str, Sequence[float]] = {
        "Promotions": [each.promotion_count for each in plans],
        "Lots": [sum(lot > 0 for lot in each.production) for each in plans],
        with_unit("Sold", units.quantity): [sum(each.demand) - sum(each.lost) for each in plans],
        with_unit("Lost", units.quantity): [sum(each.lost) for each in plans],
        with_unit("Revenue", units.money): [each.breakdown.revenue for each in plans],
        with_unit("Profit", units.money): [each.profit for each in plans],
    }
    columns = [["Product", *plan.plans, "All products"]]
    if portfolio.lines:
        columns.append(["Line", *(each.line or "" for each in portfolio.products), ""])
    texts = range(len(columns))
    columns += [
        [title, *format_summary([*row, sum(row)])] for title, row in figures.items() if any(row)
    ]
    table = format_table(zip(*columns, strict=True), left=texts)
    has_overtime = any(any(use.overtime) for use in plan.lines.values())
    return table + "\nA product's profit is before its line's overtime." * has_overtime


def _lines(portfolio: Portfolio, plan: PortfolioPlan) -> str:
    if not (uses := line_utilisations(portfolio, plan)):
        return ""
    offered = zip(uses, format_summary([use.available for use in uses]), strict=True)
    used = [float(use.load.sum()) if use.share is None else use.used for use in uses]
    columns = [
        ["Line", *(use.name for use in uses)],
        [with_unit("Used", portfolio.units.capacity), *format_summary(used)],
        [
            "Capacity",
            *("unlimited" if np.isinf(use.capacity).all() else text for use, text in offered),
        ],
        ["Utilisation", *("" if use.share is None else percent(use.share, 0) for use in uses)],
        ["Overtime", *format_summary([float(use.overtime.sum()) for use in uses])],
        ["Full periods", *(f"{use.is_full.sum()} of {portfolio.horizon}" for use in uses)],
    ]
    return format_table(zip(*columns, strict=True))


def _limits(portfolio: Portfolio, plan: PortfolioPlan) -> str:
    rows = [["Limit", "On", "Periods", "Used", "At most"]]
    for limit in portfolio.limits:
        labels = portfolio.labels[limit.span(portfolio.horizon)]
        kind = with_unit(
            LIMITED_TITLES[limit.on], portfolio.units.money * (limit.on is Limited.SPEND)
        )
        figures = format_summary([plan.limits[limit.name].used, limit.most])
        rows.append([limit.name, kind, from_to(labels[0], labels[-1]), *figures])
    return format_table(rows, left=(0, 1, 2)) if len(rows) > 1 else ""
