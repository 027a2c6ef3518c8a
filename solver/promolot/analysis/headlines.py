"""A plan's two headline gains, in words: over no promotions, and over deciding apart."""

from dataclasses import dataclass

from promolot.analysis.solve import solve_calendar
from promolot.model.amounts import money, signed_money
from promolot.model.calendar import required_starts
from promolot.model.gains import Gain, gain_text
from promolot.model.monitor import StopSignal
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Result, System
from promolot.model.text import tr
from promolot.model.units import Units


@dataclass(frozen=True)
class Headline:
    """A figure with its caption, its explanation and a remark."""

    caption: str
    explanation: str
    figure: str | None
    """None where there is none. The remark then says why."""
    remark: str


def what_promotions_add(plan: PortfolioPlan, without: Result | None, units: Units) -> Headline:
    """The gain over no promotions. `without` is None while that is being solved."""
    if without and without.diagnosis:
        figure = None
        remark = tr(
            "This plan's promotions are needed by {period}", period=without.diagnosis.period
        )
    else:
        figure, remark = _measured(plan, without, units, tr("With none"))
    explanation = tr(
        "What this plan earns over the best plan with no promotions, after their costs and "
        "discounts and all that they change in the plant."
    )
    return Headline(tr("Promotions add"), explanation, figure, remark)


def rival_of(system: System) -> System:
    """Marketing that counts its margin is the fair rival: revenue alone is too easy to beat."""
    return System.DECENTRALIZED_MARGIN if system is System.INTEGRATED else System.INTEGRATED


def unmeasured_gain(system: System) -> Headline:
    """What `gain_over_rival` is called and means, before there is a plan to measure."""
    if system is not System.INTEGRATED:
        explanation = tr("Against the plan that chooses promotions and lots together.")
        return Headline(tr("Against deciding together"), explanation, None, "")
    explanation = tr(
        "What this plan earns over one in which marketing picks its promotions alone, on margin, "
        "and the plant then serves them."
    )
    return Headline(tr("Gain over deciding apart"), explanation, None, "")


def gain_over_rival(
    plan: PortfolioPlan, system: System, rival: Result | None, units: Units
) -> Headline:
    """The gain over `rival_of(system)`. `rival` is None while that is being solved."""
    unmeasured = unmeasured_gain(system)
    caption, explanation = unmeasured.caption, unmeasured.explanation
    if system is not System.INTEGRATED:
        return Headline(caption, explanation, *_measured(plan, rival, units, tr("Together")))
    if rival and rival.diagnosis:
        remark = tr("This plan works; one made apart would not")
        reason = tr(
            "The plant could not serve that calendar past {period}, so there is no profit to "
            "compare with.",
            period=rival.diagnosis.period,
        )
        return Headline(caption, f"{explanation} {reason}", None, remark)
    return Headline(caption, explanation, *_measured(plan, rival, units, tr("Apart")))


def _measured(
    plan: PortfolioPlan, other: Result | None, units: Units, title: str
) -> tuple[str | None, str]:
    if other is None:
        return None, tr("Working it out…")
    gain = Gain.of(plan, other)
    if gain is None:
        return None, tr("Ended before it was worked out")
    if gain.is_proven:
        remark = tr("{system}: {profit}", system=title, profit=money(gain.over, units))
        if plan.breakdown.penalties or (other.best and other.best.breakdown.penalties):
            remark = tr("{profit} after penalties", profit=remark)
        return gain_text(gain.amount, gain.over, units), remark
    about = tr("about {gain}", gain=signed_money(gain.amount, units, gain.over))
    if gain.least is None:
        return about, tr("Between the best plans found")
    return about, tr("Proven: {range}", range=gain.text(units))


def solve_without_promotions(
    portfolio: Portfolio, *, time_limit: float | None = None, stop: StopSignal | None = None
) -> Result:
    """The best plan with no promotions, against which a plan's promotions are valued.

    Not even a pinned or agreed one starts. `Gain.of(plan, this)` is what promotions add.
    """
    free = portfolio.with_each(lambda each: each.with_periods(pinned=None).with_rules(agreed=None))
    return solve_calendar(free, required_starts, time_limit=time_limit, stop=stop)
