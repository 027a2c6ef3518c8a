"""The words and tables of the report."""

from collections.abc import Sequence

from promolot.editing.lift_shapes import visible_ages
from promolot.files.exporting.plan_columns import PlanColumn, calendar_columns, plan_columns
from promolot.files.exporting.plan_summary import (
    assumptions,
    key_figures,
    plan_title,
    provenance,
    watch_list,
)
from promolot.model.amounts import amount, signed_amount
from promolot.model.calendar import promotions
from promolot.model.gains import profit_gain
from promolot.model.level import LiftUnit
from promolot.model.plan import PART_TITLES, Plan
from promolot.model.result import STATUS_TITLES, SYSTEM_TITLES, Result, Status, System
from promolot.model.scenario import Scenario
from promolot.model.text import listed, number, tr
from promolot_gui.features.exporting.report_html import escaped, figures, heading, table
from promolot_gui.state.rivals import strongest
from promolot_gui.widgets.plain_text import cut

_PERIOD_COLUMNS = (
    *("label", "promotion", "baseline", "demand", "production"),
    *("stock", "lost", "overtime", "part.revenue", "profit"),
)


def opening(scenario: Scenario, result: Result, plan: Plan, rivals: Sequence[Result]) -> str:
    """The title and the headline figures."""
    tiles = [
        (tr("Profit"), amount(plan.profit)),
        (tr("Revenue"), amount(plan.breakdown.revenue)),
        (tr("Promotion cost"), amount(plan.breakdown.promotion)),
    ]
    apart = strongest(scenario, rivals)
    is_proven = all(each.status in (Status.OPTIMAL, Status.INFEASIBLE) for each in rivals)
    if apart and apart.plan and is_proven and result.system is System.INTEGRATED:
        tiles.insert(
            1, (tr("Gain over deciding apart"), signed_amount(profit_gain(plan, apart.plan)))
        )
    cells = "".join(
        f'<td class="tile" width="{100 // len(tiles)}%"><span class="muted">{escaped(title)}</span>'
        f'<br><span class="figure">{figure}</span></td>'
        for title, figure in tiles
    )
    facts = "&nbsp; ·&nbsp; ".join(
        f"<nobr>{escaped(title)}:&nbsp;</nobr><b>{escaped(text, 160)}</b>"
        for title, text in provenance(scenario, result)
    )
    return (
        f'<p class="title">{escaped(plan_title(scenario), 100)}</p>'
        f'<p class="muted" style="margin: 4px 0 0 0">{facts}</p>'
        f'<table width="100%" cellspacing="4" style="margin-top: 8px"><tr>{cells}</tr></table>'
    )


def totals(scenario: Scenario, plan: Plan) -> str:
    """Revenue, costs and quantities, side by side."""
    parts = plan.breakdown
    money = [(tr(PART_TITLES["revenue"]), parts.revenue)]
    money += [(tr(PART_TITLES[name]), -cost) for name, cost in parts.costs.items() if cost]
    titles, values = zip(*money, (tr("Profit"), plan.profit), strict=True)
    rows = list(zip(titles, figures(values), strict=True))
    left = table([tr("Revenue and costs"), ""], rows[:-1], total=rows[-1])
    titles, values = zip(*key_figures(scenario, plan), strict=True)
    right = table([tr("Key figures"), ""], list(zip(titles, figures(values), strict=True)))
    return f'<table width="100%"><tr><td width="50%">{left}</td><td>{right}</td></tr></table>'


def details(scenario: Scenario, result: Result, plan: Plan, rivals: Sequence[Result]) -> str:
    """What the meeting will ask about."""
    watched = [(title, _some(labels)) for title, labels in watch_list(scenario, plan)]
    inputs = assumptions(scenario) + _lifts(scenario)
    sections = (
        (tr("Promotion calendar"), _calendar(scenario, plan)),
        (tr("To watch"), table([tr("What"), tr("Periods")], watched, words=2)),
        (tr("Other ways to decide"), _other_ways(result, rivals) if scenario.levels else ""),
        (tr("Assumptions"), table([tr("Input"), tr("Value")], inputs, words=2)),
    )
    return "".join(heading(title) + body for title, body in sections if body)


def period_table(scenario: Scenario, plan: Plan) -> str:
    every = plan_columns(scenario, plan)
    unused = [name for name in ("lost", "overtime") if not every[name].total]
    columns = [every[name] for name in _PERIOD_COLUMNS if name not in unused]
    *rows, total = zip(*map(_cells, columns), strict=True)
    promoted = {
        period
        for each in promotions(scenario, plan.promotion)
        for period in range(each.start, min(each.start + each.level.duration, scenario.horizon))
    }
    headers = [column.title for column in columns]
    body = table(headers, rows, total=(tr("Total"), *total[1:]), words=2, marked=promoted)
    remark = tr("Costs count in the period in which they are paid, so a large lot shows a loss.")
    return heading(tr("Period by period")) + body + _remark(remark)


def _calendar(scenario: Scenario, plan: Plan) -> str:
    columns = calendar_columns(scenario, plan).values()
    *rows, total = zip(*map(_cells, columns), strict=True)
    return table([each.title for each in columns], rows, total=(tr("Total"), *total[1:]), words=2)


def _other_ways(result: Result, rivals: Sequence[Result]) -> str:
    if not rivals:
        return ""
    rows = [
        (
            tr("{system} (this plan)", system=tr(SYSTEM_TITLES[each.system]))
            if each is result
            else tr(SYSTEM_TITLES[each.system]),
            "" if each.status is Status.OPTIMAL else tr(STATUS_TITLES[each.status]),
            "" if each.profit is None else amount(each.profit),
        )
        for each in (result, *rivals)
    ]
    remark = tr(
        "Where marketing goes first, it picks the promotions alone, for the most revenue or the "
        "most margin, and the plant supplies them as cheaply as it can."
    )
    return table([tr("How it is decided"), "", tr("Profit")], rows, words=2) + _remark(remark)


def _lifts(scenario: Scenario) -> list[tuple[str, str]]:
    """The first periods of each level's lift."""
    facts = []
    for level in scenario.levels:
        unit = "%" if level.lift.unit is LiftUnit.PERCENT else ""
        ages = visible_ages(level.lift, scenario.horizon)
        values = [signed_amount(value) + unit for value in level.lift.by_age(ages)]
        facts.append((tr("Extra demand from {level}", level=cut(level.name, 30)), listed(values)))
    return facts


def _remark(text: str) -> str:
    return f'<p class="muted" style="margin: 4px 0 0 0">{escaped(text)}</p>'


def _cells(column: PlanColumn) -> list[str]:
    """With the total last."""
    if any(isinstance(value, float) for value in column.values):
        return figures([*column.values, column.total])
    return [cut(str(value or ""), 24) for value in (*column.values, None)]


def _some(labels: Sequence[str]) -> str:
    named = ", ".join(cut(label, 20) for label in labels[:20])
    if len(labels) <= 20:
        return named
    return tr("{list} and {count} more", list=named, count=number(len(labels) - 20))
