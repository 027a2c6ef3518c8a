"""A search and its result, for a person at a terminal."""

import textwrap

from promolot.analysis.infeasible.remedies import Remedy
from promolot.cli.text_table import format_column, format_table, printable
from promolot.model.monitor import Progress
from promolot.model.plan import COLUMN_TITLES, PART_TITLES, Plan
from promolot.model.result import STATUS_TITLES, SYSTEM_TITLES, Method, Result, Status, relative_gap
from promolot.model.scenario import Scenario
from promolot.model.text import number


def describe_progress(progress: Progress) -> str:
    profit, bound = progress.profit, progress.bound
    parts = [
        f"{progress.seconds:.1f} s",
        "no plan yet" if profit is None else f"best {number(profit)}",
    ]
    if bound is not None:
        parts.append(f"bound {number(bound)}")
        if profit is not None:
            parts.append(f"gap {relative_gap(profit, bound):.3%}")
    return "  ".join([*parts, f"{number(progress.nodes)} nodes"])


def describe_result(scenario: Scenario, result: Result) -> str:
    """The verdict comes last, where a long table leaves the reader."""
    plan = result.plan
    tables = [_plan_table(scenario, plan), _money_table(plan)] if plan else []
    blocks = [printable(scenario.name), *tables, _verdict(result)]
    return "\n\n".join(filter(None, blocks))


def describe_remedy(remedy: Remedy) -> str:
    text = printable(f"- {remedy.description} {remedy.outcome}.")
    return textwrap.fill(text, 100, subsequent_indent="  ")


def _plan_table(scenario: Scenario, plan: Plan) -> str:
    columns = [["Period", *scenario.periods.label]]
    if scenario.levels:
        columns.append([COLUMN_TITLES["promotion"], *(name or "" for name in plan.promotion)])
    text_columns = range(len(columns))
    for name in ("demand", "production", "stock", "lost", "overtime"):
        values, is_rare = getattr(plan, name), name in ("lost", "overtime")
        if any(values) or not is_rare:
            hides_zero = is_rare or name == "production"
            cells = zip(values, format_column(values), strict=True)
            shown = ("" if hides_zero and not value else text for value, text in cells)
            columns.append([COLUMN_TITLES[name], *shown])
    return format_table(zip(*columns, strict=True), left=text_columns)


def _money_table(plan: Plan) -> str:
    parts = plan.breakdown
    costs = {PART_TITLES[name]: cost for name, cost in parts.costs.items() if cost}
    if parts.revenue:
        spent = {title: -cost for title, cost in costs.items()}
        rows = {PART_TITLES["revenue"]: parts.revenue, **spent, "Profit": parts.profit}
    else:
        rows = {**costs, "Total cost": -parts.profit}
    return format_table(zip(rows, format_column(list(rows.values())), strict=True))


def _verdict(result: Result) -> str:
    method = "the paper's method" if result.method is Method.PAPER else "exact method"
    lines = [
        f"{STATUS_TITLES[result.status]} ({SYSTEM_TITLES[result.system].lower()}; {method}; "
        f"{number(result.nodes)} nodes; {result.seconds:.2f} s)",
        result.note,
        result.diagnosis.message if result.diagnosis else None,
    ]
    if result.bound is not None and (result.status is not Status.OPTIMAL or result.note):
        gap = result.plan and f" (gap {relative_gap(result.plan.profit, result.bound):.3%})"
        lines.append(f"No plan earns more than {number(result.bound)}{gap or ''}.")
    return "\n".join(textwrap.fill(printable(line), 100) for line in lines if line)
