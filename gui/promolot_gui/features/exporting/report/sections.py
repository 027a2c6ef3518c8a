"""The tables of the report, each under its heading."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from promolot.editing.lift_shapes import visible_ages
from promolot.files.exporting import lists
from promolot.files.exporting.assumptions import assumptions
from promolot.files.exporting.columns import MONEY, Table, amounts, figures, unused, without, words
from promolot.files.exporting.period_tables import margin_on_sales, period_totals
from promolot.files.exporting.plan_summary import accounts, change_sentences, key_figures
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.risks import watch_list
from promolot.model.amounts import signed_amount
from promolot.model.changes import changes
from promolot.model.level import LiftUnit
from promolot.model.limit import Limited
from promolot.model.portfolio_plan import promotion_use
from promolot.model.result import STATUS_TITLES, SYSTEM_TITLES, Result
from promolot.model.text import listed, tr
from promolot_gui.features.exporting.other_plans import OtherPlans
from promolot_gui.features.exporting.report.markup import Grid, paragraph
from promolot_gui.features.exporting.report.pages import Section
from promolot_gui.widgets.plain_text import cut

_PERIOD_COLUMNS = (
    *("label", "promotion", "baseline", "demand", "production"),
    *("stock", "lost", "overtime", "part.revenue"),
)


def totals(planned: Planned) -> Section:
    """Revenue, costs and quantities, side by side."""
    money = Grid.of(accounts(planned), planned.units)
    left = replace(money, looks={len(money.rows) - 1: "total"}).html()
    right = Grid.of(key_figures(planned), planned.units).html()
    return Section(
        f'<table width="100%"><tr><td width="50%">{left}</td>'
        f'<td width="50%">{right}</td></tr></table>'
    )


def sections(planned: Planned, others: OtherPlans) -> list[Section]:
    """What the meeting will ask about. A table with no rows is left out."""
    return [each for each in _sections(planned, others) if each.grid and each.grid.rows]


def _sections(planned: Planned, others: OtherPlans) -> Iterator[Section]:
    def section(
        title: str,
        table: Table,
        remark: str = "",
        total: bool = False,
        marked: Collection[int] = (),
    ) -> Section:
        opening = paragraph(title, "heading") + (paragraph(remark, "remark") if remark else "")
        again = paragraph(tr("{heading}, continued", heading=title), "heading")
        return Section(opening, Grid.of(table, planned.units, totalled=total, marked=marked), again)

    yield section(tr("Utilisation"), lists.line_list(planned))
    yield section(tr("Shared limits"), lists.limit_list(planned))
    if planned.is_many:
        yield section(tr("Products"), lists.product_list(planned), total=True)
    found = changes(planned.portfolio, planned.plan)
    remark = " ".join(change_sentences(planned, found, others.kept))
    yield section(tr("What changed"), lists.change_list(planned, found), remark)
    remark = tr(
        "Net gain is the margin on the extra units, at the list price and after any dip, less the "
        "promotion's cost, its discount and the margin that it takes from other products. Return "
        "is that gain as a share of cost and discount. Setups, holding and overtime are not in it."
    )
    table = without(lists.promotion_list(planned), "duration", "percent")
    yield section(tr("Promotions"), table, remark, total=True)
    yield section(tr("To watch"), watch_list(planned))
    remark = tr(
        "Where marketing goes first, it picks the promotions alone, for the most revenue or the "
        "most margin, and the plant supplies them as cheaply as it can."
    )
    yield section(tr("Other ways to decide"), _other_ways(planned.result, others), remark)
    yield section(tr("Assumptions"), _assumptions(planned))
    remark = tr(
        "Margin on sales is revenue less the unit cost of what is sold, whenever that was made."
    )
    yield section(tr("Period by period"), _periods(planned), remark, True, _promoted(planned))


def _periods(planned: Planned) -> Table:
    every = period_totals(planned)
    table = {name: every[name] for name in _PERIOD_COLUMNS}
    table["margin"] = amounts(tr("Margin on sales"), margin_on_sales(planned), MONEY)
    return without(table, *unused(table, "promotion", "lost", "overtime"))


def _promoted(planned: Planned) -> list[int]:
    """Of one product. Among many, nearly every period is."""
    product, plan = next(planned.each())
    running = promotion_use(Limited.RUNNING, product, plan.promotion)
    return [] if planned.is_many else np.flatnonzero(running).tolist()


def _other_ways(result: Result, others: OtherPlans) -> Table:
    def way(each: Result) -> str:
        title = tr(SYSTEM_TITLES[each.system])
        return tr("{system} (this plan)", system=title) if each is result else title

    def outcome(each: Result) -> str:
        if each.diagnosis:
            return tr("Its calendar cannot be supplied in {period}", period=each.diagnosis.period)
        return tr(STATUS_TITLES[each.status])

    rivals = [each for each in others.rivals if each.best or each.diagnosis]
    rows = [result, *rivals] if rivals else []
    return {
        "way": words(tr("How it is decided"), map(way, rows)),
        "outcome": words(tr("Outcome"), map(outcome, rows)),
        "profit": figures(tr("Profit"), (each.profit for each in rows), MONEY),
    }


def _assumptions(planned: Planned) -> Table:
    rows = assumptions(planned) + ([] if planned.is_many else list(_lifts(planned)))
    return {
        "input": words(tr("Input"), (title for title, _ in rows)),
        "value": words(tr("Value"), (value for _, value in rows)),
    }


def _lifts(planned: Planned) -> Iterator[tuple[str, str]]:
    """The first periods of each level's lift."""
    for level in planned.portfolio.products[0].levels:
        unit = "%" if level.lift.unit is LiftUnit.PERCENT else ""
        ages = visible_ages(level.lift, len(planned.labels))
        values = [signed_amount(value) + unit for value in level.lift.by_age(ages)]
        yield tr("Extra demand from {level}", level=cut(level.name, 30)), listed(values)
