"""The words and tables of the report."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from promolot.files.exporting.plan_columns import PlanColumn, plan_columns
from promolot.files.exporting.plan_summary import (
    assumptions,
    key_figures,
    plan_title,
    provenance,
    watch_list,
)
from promolot.model.calendar import promotions
from promolot.model.plan import PART_TITLES, Plan
from promolot.model.result import STATUS_TITLES, SYSTEM_TITLES, Result, Status, System
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot_gui.exchange.report_html import escaped, figures, heading, table
from promolot_gui.look.amounts import amount, signed_amount
from promolot_gui.look.gains import profit_gain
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
        tiles.insert(1, (tr("Over deciding apart"), signed_amount(profit_gain(plan, apart.plan))))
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


def details(scenario: Scenario, plan: Plan, rivals: Sequence[Result]) -> str:
    """What the meeting will ask about."""
    watched = [(title, _some(labels)) for title, labels in watch_list(scenario, plan)]
    others = [
        (
            tr(SYSTEM_TITLES[each.system]),
            "" if each.status is Status.OPTIMAL else tr(STATUS_TITLES[each.status]),
            "" if each.profit is None else amount(each.profit),
        )
        for each in rivals
    ]
    sections = (
        (tr("Promotion calendar"), _calendar(scenario, plan)),
        (tr("To watch"), table([tr("What"), tr("Periods")], watched, words=2)),
        (
            tr("Other ways to decide"),
            table([tr("How it is decided"), "", tr("Profit")], others, words=2),
        ),
        (tr("Assumptions"), table([tr("Input"), tr("Value")], assumptions(scenario), words=2)),
    )
    return "".join(heading(title) + body for title, body in sections if body)


def period_table(scenario: Scenario, plan: Plan) -> str:
    every = plan_columns(scenario, plan)
    unused = [name for name in ("lost", "overtime") if not every[name].total]
    columns = [every[name] for name in _PERIOD_COLUMNS if name not in unused]
    *rows, total = zip(*map(_cells, columns), strict=True)
    promoted = {period for period, name in enumerate(plan.promotion) if name is not None}
    headers = [column.title for column in columns]
    body = table(headers, rows, total=(tr("Total"), *total[1:]), words=2, marked=promoted)
    remark = tr("Costs count in the period in which they are paid, so a large lot shows a loss.")
    return f'{heading(tr("Period by period"))}{body}<p class="muted">{escaped(remark)}</p>'


def _calendar(scenario: Scenario, plan: Plan) -> str:
    started = [each for each in promotions(scenario, plan.promotion) if each.start >= 0]
    edges = pairwise([*(each.start for each in started), scenario.horizon])
    lift = np.subtract(plan.demand, scenario.periods.baseline)
    columns = {
        tr("Starts"): [cut(scenario.periods.label[each.start], 30) for each in started],
        tr("Promotion"): [cut(each.level.name, 30) for each in started],
        tr("Duration"): [number(each.level.duration) for each in started],
        tr("Discount"): [f"{number(each.level.discount_percent)}%" for each in started],
        tr("Extra demand"): figures([float(lift[start:end].sum()) for start, end in edges]),
        tr("Promotion cost"): figures([each.level.cost[each.start] for each in started]),
    }
    return table(list(columns), list(zip(*columns.values(), strict=True)), words=2)


def _cells(column: PlanColumn) -> list[str]:
    """With the total last."""
    if isinstance(column.values[0], float):
        return figures([*column.values, column.total])
    return [cut(str(value or ""), 24) for value in (*column.values, None)]


def _some(labels: Sequence[str]) -> str:
    listed = ", ".join(cut(label, 20) for label in labels[:20])
    if len(labels) <= 20:
        return listed
    return tr("{list} and {count} more", list=listed, count=number(len(labels) - 20))
