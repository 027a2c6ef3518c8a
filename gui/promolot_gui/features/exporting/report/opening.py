"""The top of the report: all that someone who reads no further should know."""

from promolot.analysis.headlines import Headline, gain_over_rival, what_promotions_add
from promolot.files.exporting.plan_summary import change_sentences, provenance
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.risks import risk_sentences
from promolot.model.amounts import gap_percent, money, percent
from promolot.model.changes import changes, is_agreed
from promolot.model.gains import Gain
from promolot.model.result import Result, Status, System
from promolot.model.text import from_to, tr, tr_count
from promolot_gui.features.exporting.other_plans import OtherPlans
from promolot_gui.features.exporting.report.markup import escaped
from promolot_gui.features.exporting.report.pages import Section


def opening(planned: Planned, others: OtherPlans) -> Section:
    paragraphs = [
        ("", [_profit(planned), _proof(planned.result)]),
        ("", [_spend(planned), _worth_of_promotions(planned, others.without_promotions)]),
        (tr("At risk:"), risk_sentences(planned)),
    ]
    if is_agreed(planned.portfolio):
        found = changes(planned.portfolio, planned.plan)
        paragraphs.append(("", change_sentences(planned, found, others.kept)))
    facts = "&nbsp; ·&nbsp; ".join(
        f"<nobr>{escaped(title)}:&nbsp;</nobr>{escaped(text, 160)}"
        for title, text in provenance(planned)
    )
    text = "".join(
        f'<p class="lead"><b>{escaped(lead)}</b> {escaped(" ".join(sentences))}</p>'
        for lead, sentences in paragraphs
    )
    return Section(
        f'<p class="title">{escaped(planned.title, 100)}</p>{text}{_tiles(planned, others)}'
        f'<p class="muted" style="margin: 0">{facts}</p>'
    )


def _profit(planned: Planned) -> str:
    parts, labels = planned.plan.breakdown, planned.labels
    figures = {
        "amount": money(abs(parts.profit), planned.units),
        "revenue": money(parts.revenue, planned.units),
        "periods": from_to(labels[0], labels[-1]),
    }
    if parts.profit >= 0:
        return tr("Over {periods}, this plan earns {amount} on revenue of {revenue}.", **figures)
    if parts.revenue:
        return tr("Over {periods}, this plan loses {amount} on revenue of {revenue}.", **figures)
    return tr("Over {periods}, this plan costs {amount}.", **figures)


def _proof(result: Result) -> str:
    """A bound holds for the result's own system, and may be short of the profit by a gap."""
    assert result.profit is not None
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
    tiles = [Headline(tr("Profit"), "", money(plan.profit, units), revenue)]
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
