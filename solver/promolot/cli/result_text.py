"""A search and its result, for a person at a terminal."""

from collections.abc import Sequence

import numpy as np

from promolot.analysis.infeasible.remedies import Remedy
from promolot.cli.terminal import (
    format_column,
    format_summary,
    format_table,
    paragraph,
    printable,
)
from promolot.model.amounts import amount, gap_percent, money, percent
from promolot.model.changes import CHANGE_COLUMNS, changes, changes_text, is_agreed
from promolot.model.exceptions import ExceptionRun, exception_runs, exceptions_text, service_text
from promolot.model.limit import LIMITED_TITLES, Limited
from promolot.model.monitor import Progress
from promolot.model.plan import COLUMN_TITLES, EARNINGS_TITLE, Breakdown, Plan, statement
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import STATUS_TITLES, SYSTEM_TITLES, Method, Result, Status
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, number, with_unit
from promolot.model.units import Units
from promolot.model.utilisation import line_utilisations

_MOST_EXCEPTIONS = 20
_RARE_COLUMNS = ("lost", "backlog", "waste", "overtime")


def describe_progress(progress: Progress) -> str:
    profit, bound = progress.profit, progress.bound
    parts = [
        f"{progress.seconds:.1f} s",
        "no plan yet" if profit is None else f"best {amount(profit)}",
    ]
    if bound is not None:
        parts.append(f"bound {amount(bound)}")
        if profit is not None:
            parts.append(f"gap {gap_percent(profit, bound)}")
    return "  ".join([*parts, f"{number(progress.nodes)} nodes"])


def describe_result(portfolio: Portfolio, result: Result, product: str | None = None) -> str:
    """A portfolio by product, or else one `product` by period.

    The exceptions come first. The verdict comes last, where a long table leaves the reader.
    """
    blocks = [printable(portfolio.name)]
    service = ""
    if plan := result.best:
        runs = exception_runs(portfolio, plan)
        service = f"Service level {service_text(plan)}. {exceptions_text(runs)}."
        blocks.append(_exceptions(runs, names_places=not portfolio.is_single))
        if portfolio.is_single:
            blocks.append(_plan_table(portfolio.products[0], plan.only))
        else:
            blocks += _portfolio_tables(portfolio, plan, product)
        blocks += [_money_table(plan.breakdown, portfolio.units), _changes(portfolio, plan)]
    return "\n\n".join(filter(None, [*blocks, service, _verdict(result, portfolio.units)]))


def _exceptions(runs: Sequence[ExceptionRun], *, names_places: bool) -> str:
    lines = [
        paragraph(run.sentence(names_place=names_places), "  ", "    ")
        for run in runs[:_MOST_EXCEPTIONS]
    ]
    if more := len(runs) - len(lines):
        lines.append(f"  and {number(more)} more, which --json and the plan's workbook list")
    return "\n".join(["Exceptions, worst first", *lines]) if lines else ""


def describe_remedy(remedy: Remedy) -> str:
    return paragraph(f"- {remedy.description} {remedy.outcome}.", indent="  ")


def _portfolio_tables(portfolio: Portfolio, plan: PortfolioPlan, name: str | None) -> list[str]:
    tables = describe_portfolio(portfolio, plan)
    if name is None:
        return tables
    return [f"{printable(name)}\n{_plan_table(portfolio.product(name), plan.plans[name])}", *tables]


def _plan_table(scenario: Scenario, plan: Plan) -> str:
    columns = [["Period", *scenario.periods.label]]
    if scenario.levels:
        columns.append([COLUMN_TITLES["promotion"], *(name or "" for name in plan.promotion)])
    text_columns = range(len(columns))
    for name in ("demand", "production", "stock", *_RARE_COLUMNS):
        values, is_rare = getattr(plan, name), name in _RARE_COLUMNS
        if any(values) or not is_rare:
            hides_zero = is_rare or name == "production"
            cells = zip(values, format_column(values), strict=True)
            shown = ("" if hides_zero and not value else text for value, text in cells)
            unit = scenario.units.capacity if name == "overtime" else scenario.units.quantity
            columns.append([with_unit(COLUMN_TITLES[name], unit), *shown])
    return format_table(zip(*columns, strict=True), left=text_columns)


def _money_table(parts: Breakdown, units: Units) -> str:
    titles = statement(parts)
    if not parts.revenue:
        del titles["revenue"]
        titles["profit"] = "Total cost"
        if "earnings" in titles:
            titles["earnings"] = "Cost before penalties"
    sign = 1 if parts.revenue else -1
    rows = {title: sign * parts.signed(name) for name, title in titles.items()}
    figures = map(units.of_money, format_summary(list(rows.values())))
    return format_table(zip(rows, figures, strict=True))


def _changes(portfolio: Portfolio, plan: PortfolioPlan) -> str:
    if not is_agreed(portfolio):
        return ""
    found, first = changes(portfolio, plan), int(portfolio.is_single)
    rows = [row[first:] for row in (CHANGE_COLUMNS, *(change.texts() for change in found))]
    table = [format_table(rows, left=range(len(CHANGE_COLUMNS)))] if found else []
    return "\n".join([paragraph(changes_text(found)), *table])


def _verdict(result: Result, units: Units) -> str:
    method = "the paper's method" if result.method is Method.PAPER else "exact method"
    lines = [
        f"{STATUS_TITLES[result.status]} ({SYSTEM_TITLES[result.system].lower()}; {method}; "
        f"{number(result.nodes)} nodes; {result.seconds:.2f} s)",
        result.note,
        result.diagnosis.message if result.diagnosis else None,
    ]
    if result.bound is not None and (result.status is not Status.OPTIMAL or result.note):
        gap = result.best and f", which is {gap_percent(result.best.profit, result.bound)} more"
        after = " after penalties" if result.best and result.best.breakdown.penalties else ""
        lines.append(f"No plan earns over {money(result.bound, units)}{after}{gap or ''}.")
    return "\n".join(paragraph(line) for line in lines if line)


def describe_portfolio(portfolio: Portfolio, plan: PortfolioPlan) -> list[str]:
    """A portfolio's plan for a person at a terminal: by product, by line and by limit."""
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
    profit = EARNINGS_TITLE if plan.breakdown.penalties else "Profit"
    figures: dict[str, Sequence[float]] = {
        "Promotions": [each.promotion_count for each in plans],
        "Lots": [sum(lot > 0 for lot in each.production) for each in plans],
        with_unit("Sold", units.quantity): [each.units_sold for each in plans],
        with_unit("Lost", units.quantity): [sum(each.lost) for each in plans],
        with_unit("Written off", units.quantity): [sum(each.waste) for each in plans],
        with_unit("Revenue", units.money): [each.breakdown.revenue for each in plans],
        with_unit(profit, units.money): [each.breakdown.earnings for each in plans],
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
