"""The report's text: its opening, and then its tables, each under a heading."""

from collections.abc import Collection, Iterator
from dataclasses import replace

import numpy as np

from promolot.analysis.headlines import Headline, gain_over_rival, what_promotions_add
from promolot.editing.levels import visible_ages
from promolot.files.exporting.plan_summary import (
    accounts,
    assumptions,
    change_sentences,
    key_figures,
    promotion_doubts,
    provenance,
    service_sentences,
    total_rows,
)
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.tables import (
    MONEY,
    Table,
    amounts,
    change_list,
    exception_list,
    figures,
    limit_list,
    line_list,
    margin_on_sales,
    period_totals,
    product_list,
    promotion_list,
    unused,
    without,
    words,
)
from promolot.model.amounts import gap_percent, money, percent, signed_amount
from promolot.model.changes import changes, is_agreed
from promolot.model.exceptions import exceptions_text, service_text
from promolot.model.gains import Gain
from promolot.model.level import LiftUnit
from promolot.model.limit import Limited
from promolot.model.plan import EARNINGS_TITLE, statement
from promolot.model.portfolio_plan import promotion_use
from promolot.model.result import STATUS_TITLES, SYSTEM_TITLES, Result, Status, System
from promolot.model.text import from_to, listed, number, tr, tr_count
from promolot_gui.features.exporting.other_plans import OtherPlans
from promolot_gui.features.exporting.report.pages import Grid, Section, escaped, paragraph
from promolot_gui.widgets.plain_text import cut

_PERIOD_COLUMNS = (
    *("label", "promotion", "baseline", "demand", "production"),
    *("stock", "lost", "backlog", "waste", "overtime", "part.revenue"),
)
_MOST_EXCEPTIONS = 12


def exceptions(planned: Planned) -> list[Section]:
    """The worst of them, or no section where there are none."""
    if not planned.exceptions:
        return []
    heading = paragraph(tr("Exceptions, worst first"), "heading")
    if len(planned.exceptions) > _MOST_EXCEPTIONS:
        remark = tr(
            "The worst {count} of {total}. The plan's workbook has them all.",
            count=number(_MOST_EXCEPTIONS),
            total=number(len(planned.exceptions)),
        )
        heading += paragraph(remark, "remark")
    grid = Grid.of(exception_list(planned), planned.units)
    return [Section(heading, replace(grid, rows=grid.rows[:_MOST_EXCEPTIONS]), heading)]


def totals(planned: Planned) -> Section:
    """Revenue, costs and quantities, side by side."""
    money = Grid.of(accounts(planned), planned.units)
    left = replace(money, looks=dict.fromkeys(total_rows(planned), "total")).html()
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

    yield section(tr("Utilisation"), line_list(planned))
    yield section(tr("Shared limits"), limit_list(planned))
    if planned.is_many:
        yield section(tr("Products"), product_list(planned), total=True)
    found = changes(planned.portfolio, planned.plan)
    remark = " ".join(change_sentences(planned, found, others.kept))
    yield section(tr("What changed"), change_list(planned, found), remark)
    remark = tr(
        "Net gain is the margin on the extra units, at the list price and after any dip, less the "
        "promotion's cost, its discount and the margin that it takes from other products. Return "
        "is that gain as a share of cost and discount. Setups, holding and overtime are not in it."
    )
    table = without(promotion_list(planned), "duration", "percent")
    yield section(tr("Promotions"), table, remark, total=True)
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
    table = {name: every[name] for name in _PERIOD_COLUMNS if name in every}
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
        if each.diagnosis and not each.best:
            return tr("Its calendar cannot be supplied in {period}", period=each.diagnosis.period)
        return tr(STATUS_TITLES[each.status])

    rivals = [each for each in others.rivals if each.best or each.diagnosis]
    rows = [result, *rivals] if rivals else []
    profit = statement(*(each.best.breakdown for each in rows if each.best))["profit"]
    return {
        "way": words(tr("How it is decided"), map(way, rows)),
        "outcome": words(tr("Outcome"), map(outcome, rows)),
        "profit": figures(tr(profit), (each.profit for each in rows), MONEY),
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


def opening(planned: Planned, others: OtherPlans) -> Section:
    """The top of the report: all that someone who reads no further should know."""
    paragraphs = [
        ("", service_sentences(planned)),
        ("", [_profit(planned), _penalties(planned), _proof(planned.result)]),
        ("", [_spend(planned), _worth_of_promotions(planned, others.without_promotions)]),
        (tr("At risk:"), list(promotion_doubts(planned))),
    ]
    if is_agreed(planned.portfolio):
        found = changes(planned.portfolio, planned.plan)
        paragraphs.append(("", change_sentences(planned, found, others.kept)))
    facts = "&nbsp; ·&nbsp; ".join(
        f"<nobr>{escaped(title)}:&nbsp;</nobr>{escaped(text, 160)}"
        for title, text in provenance(planned)
    )
    text = "".join(
        f'<p class="lead"><b>{escaped(lead)}</b> {escaped(" ".join(filter(None, sentences)))}</p>'
        for lead, sentences in paragraphs
        if sentences
    )
    return Section(
        f'<p class="title">{escaped(planned.title, 100)}</p>{text}{_tiles(planned, others)}'
        f'<p class="muted" style="margin: 0">{facts}</p>'
    )


def _profit(planned: Planned) -> str:
    parts, labels = planned.plan.breakdown, planned.labels
    figures = {
        "amount": money(abs(parts.earnings), planned.units),
        "revenue": money(parts.revenue, planned.units),
        "periods": from_to(labels[0], labels[-1]),
    }
    if parts.earnings >= 0:
        return tr("Over {periods}, this plan earns {amount} on revenue of {revenue}.", **figures)
    if parts.revenue:
        return tr("Over {periods}, this plan loses {amount} on revenue of {revenue}.", **figures)
    return tr("Over {periods}, this plan costs {amount}.", **figures)


def _penalties(planned: Planned) -> str:
    if not (penalties := planned.plan.breakdown.penalties):
        return ""
    return tr(
        "That is before {penalties} of penalties, which only steer the plan. Plans are compared "
        "after them.",
        penalties=money(penalties, planned.units),
    )


def _proof(result: Result) -> str:
    """A bound holds for the result's own system, and may be short of the profit by a gap."""
    assert result.profit is not None
    if result.status is Status.BEST_EFFORT:
        return ""
    if result.system is not System.INTEGRATED:
        return tr("Marketing chose its promotions first, so another plan may earn more.")
    if result.bound is None:
        return tr("It is not proven to be the best.")
    if result.status is Status.OPTIMAL and not result.note:
        return tr("It is proven that no plan does better.")
    gap = gap_percent(result.profit, result.bound)
    return tr("It is proven that no plan does over {gap} better.", gap=gap)


def _spend(planned: Planned) -> str:
    if not planned.promotions:
        return tr("It starts no promotion.")
    return tr_count(
        "It has {count} promotion, which costs {cost} and gives {discount} in discounts.",
        "It has {count} promotions, which cost {cost} and give {discount} in discounts.",
        len(planned.promotions),
        cost=money(planned.plan.breakdown.promotion, planned.units),
        discount=money(sum(each.discount for each in planned.promotions), planned.units),
    )


def _worth_of_promotions(planned: Planned, without: Result | None) -> str:
    if not (without and planned.promotions):
        return ""
    if without.diagnosis:
        return tr("With none, no plan gets through {period}.", period=without.diagnosis.period)
    if (gain := Gain.of(planned.plan, without)) is None:
        return ""
    size = money(abs(gain.amount), planned.units, gain.over)
    size = size if gain.is_proven else tr("about {gain}", gain=size)
    if gain.amount < 0:
        return tr(
            "With all costs counted, it earns {gain} less than the best plan with no promotions.",
            gain=size,
        )
    return tr(
        "With all costs counted, it earns {gain} more than the best plan with no promotions.",
        gain=size,
    )


def _tiles(planned: Planned, others: OtherPlans) -> str:
    plan, units = planned.plan, planned.units
    revenue = tr("Revenue: {amount}", amount=money(plan.breakdown.revenue, units))
    profit = tr(EARNINGS_TITLE) if plan.breakdown.penalties else tr("Profit")
    tiles = [
        Headline(profit, "", money(plan.breakdown.earnings, units), revenue),
        Headline(tr("Service level"), "", service_text(plan), exceptions_text(planned.exceptions)),
    ]
    if others.without_promotions:
        tiles.append(what_promotions_add(plan, others.without_promotions, units))
    if others.rivals:
        tiles.append(gain_over_rival(plan, planned.result.system, others.rivals[0], units))
    if measured := {line.name: line.share for line in planned.lines if line.share is not None}:
        name = max(measured, key=measured.__getitem__)
        caption = tr("Busiest line") if planned.is_many else tr("Utilisation")
        tiles.append(Headline(caption, "", percent(measured[name], 0), name * planned.is_many))
    cells = "".join(
        f'<td class="tile"><span class="muted">{escaped(each.caption)}</span><br>'
        f'<nobr><span class="figure">{escaped(each.figure or "")}</span></nobr><br>'
        f'<span class="muted">{escaped(each.remark, 80)}</span></td>'
        for each in tiles
        if each.figure
    )
    return f'<table width="100%" cellspacing="4" style="margin-top: 6px"><tr>{cells}</tr></table>'
