"""What one plan earns over another: without the noise of rounding, and as far as it is proven."""

from dataclasses import dataclass

from promolot.model.amounts import money, percent, shown_difference, signed_money, signed_percent
from promolot.model.plan import PART_TITLES, TOTALS, Breakdown, Plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import Result, Status
from promolot.model.text import tr
from promolot.model.units import Units

_ROUNDING = 1e-9


def gains(breakdown: Breakdown, over: Breakdown) -> dict[str, float]:
    """What each part adds to profit, and last the totals themselves.

    They are for showing: each is the difference between its two figures as those are rounded.
    """
    noise = _ROUNDING * max(breakdown.revenue, sum(breakdown.costs.values()))
    size = max(abs(breakdown.profit), abs(over.profit))
    found = {}
    for part in (*PART_TITLES, *TOTALS):
        after, before = getattr(breakdown, part), getattr(over, part)
        sides = (after, before) if part in ("revenue", *TOTALS) else (before, after)
        found[part] = shown_difference(*sides, size) if abs(after - before) > noise else 0.0
    return found


def profit_gain(plan: Plan | PortfolioPlan, over: Plan | PortfolioPlan) -> float:
    return gains(plan.breakdown, over.breakdown)["profit"]


def gain_text(gain: float, over: float, units: Units) -> str:
    """A gain such as "−€36 (−2.9%)". A share of a loss would mislead, so it is left out."""
    figure = signed_money(gain, units, over)
    return f"{figure} ({signed_percent(gain / over)})" if gain and over > 0 else figure


def size_text(gain: float, over: float, units: Units) -> str:
    """The same with no sign, for a sentence that says "more" or "less"."""
    figure = money(abs(gain), units, over)
    return f"{figure} ({percent(abs(gain) / over)})" if gain and over > 0 else figure


@dataclass(frozen=True)
class Gain:
    """What a plan earns over the best plan of another search, which may not be proven."""

    amount: float
    """Over the plan that the other search found. Over its optimum it is no more than this."""
    least: float | None
    """Over that search's bound, if it has one."""
    over: float
    """The other plan's profit."""

    @classmethod
    def of(cls, plan: PortfolioPlan, other: Result) -> "Gain | None":
        """None if the other search has no plan."""
        if other.best is None:
            return None
        amount = profit_gain(plan, other.best)
        if other.status is Status.OPTIMAL:
            return cls(amount, amount, other.best.profit)
        least = None if other.bound is None else shown_difference(plan.profit, other.bound)
        return cls(amount, least, other.best.profit)

    @property
    def is_proven(self) -> bool:
        return self.least == self.amount

    def text(self, units: Units) -> str:
        """The figure if it is proven, and else all that is known of it."""
        most = signed_money(self.amount, units, self.over)
        if self.is_proven:
            return most
        if self.least is None:
            return tr("at most {gain}", gain=most)
        return tr("{first} to {last}", first=signed_money(self.least, units, self.over), last=most)
