"""Asking the solver whether a plan gets through a period, and bisecting on its answers."""

import math
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Decimal

from promolot.analysis.search import quick_gap
from promolot.coordination.balance import Calendars, required_calendars
from promolot.coordination.construction import construct
from promolot.coordination.method import is_hard, solve_together, supply_calendars
from promolot.coordination.parts import ANY_PLAN, cut_after, part_with, production_groups
from promolot.coordination.presolve import refute
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.monitor import Halted, Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.result import System

PATIENCE_SECONDS = 2.0
BRIEF_SECONDS = 0.25
"""For one of the many searches of a bisection on an amount."""
_MOST_HALVINGS = 60
_NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class Answer:
    """With neither a plan nor a proof, the question was too hard to wait for."""

    calendars: Calendars | None = None
    """Those of a plan that gets through. Only required promotions follow the period."""
    refuted: Collection[str] = ()
    """Products that are proven not to get through together."""


@dataclass(frozen=True)
class Prober:
    """Asks about a portfolio cut after a period, with money left out. It raises Halted."""

    monitor: Monitor
    decided: Calendars | None = None
    """The calendars that every plan must have."""
    patience: float = PATIENCE_SECONDS
    """The seconds for one hard search. With 0, only presolve and construction answer those."""

    def gets_through(self, portfolio: Portfolio, period: int) -> bool:
        """False also where it is too hard to tell."""
        return self.ask(portfolio, period).calendars is not None

    def ask(self, portfolio: Portfolio, period: int) -> Answer:
        if certificate := refute(portfolio, self.decided, self.monitor, period):
            return Answer(refuted=certificate.products)
        known = self.decided or required_calendars(portfolio)
        cut = cut_after(portfolio, period)
        first = {each.name: known[each.name][: period + 1] for each in cut.products}
        answer = Answer(first) if construct(cut, first) else self._search(cut, first)
        if answer.calendars is None:
            return answer
        later = {name: own + known[name][period + 1 :] for name, own in answer.calendars.items()}
        return Answer({**known, **later})

    def _search(self, cut: Portfolio, known: Calendars) -> Answer:
        """Only the groups that are stuck get to choose their promotions, until none are left."""
        is_free = self.decided is None and any(product.levels for product in cut.products)
        groups, calendars, free = production_groups(cut), known, set[str]()
        if suspect := refute(cut, known, self.monitor):
            groups.sort(key=lambda group: group.isdisjoint(suspect.products))
        unchecked = list(groups)
        while unchecked:
            part = part_with(cut, group := unchecked.pop(0))
            if len(groups) > 1 and construct(part, calendars):
                continue
            if not is_free or (len(groups) > 1 and not refute(part, calendars, self.monitor)):
                supplied = self._solve(part, group, calendars)
                if supplied.calendars:
                    continue
                if not (is_free and supplied.refuted):
                    return supplied
            free |= group
            if not (chosen := self._solve(part_with(cut, free), free, None)).calendars:
                return chosen
            calendars, unchecked = {**known, **chosen.calendars}, [g for g in groups if g - free]
        return Answer(calendars)

    def _solve(self, part: Portfolio, names: Collection[str], known: Calendars | None) -> Answer:
        self.monitor.check()
        if is_hard(part) and not self.patience:
            return Answer()
        aside = self.monitor.aside(most_seconds=self.patience if is_hard(part) else math.inf)
        try:
            if known is None:
                is_proven = solve_together(part, System.INTEGRATED, aside, ANY_PLAN).proven
            else:
                own = {product.name: known[product.name] for product in part.products}
                is_proven = supply_calendars(part, own, aside, ANY_PLAN).proven
        except Halted:
            self.monitor.check()
            is_proven = False
        if plan := aside.best:
            return Answer(plan.calendars)
        return Answer(refuted=frozenset(names) if is_proven else ())


def is_large(portfolio: Portfolio) -> bool:
    """Too large to search for every amount, so presolve and construction have to do."""
    return len(portfolio.products) > 1 and quick_gap(portfolio) > 0


def least(
    is_enough: Callable[[float], bool],
    too_little: float,
    enough: float,
    monitor: Monitor,
    digits: Iterable[int | None] = (3,),
    most_halvings: int = _MOST_HALVINGS,
) -> float:
    """The least round amount that is enough, by bisection. `enough` itself is not asked about.

    It is found to each number of `digits` in turn, where None is a whole number. Most answers are
    round, so it ends early if slightly less than a round one is too little.
    """
    for stage, count in enumerate(digits):
        if stage:
            if not is_enough(less := enough - _NEGLIGIBLE * abs(enough)):
                break
            enough = less
        finest = 0.0 if count is None else 10.0**-count * abs(too_little) / 2
        for _ in range(most_halvings):
            middle = (too_little + enough) / 2
            amounts = (rounded(middle, count, way) for way in (ROUND_CEILING, ROUND_FLOOR))
            amount = next((each for each in amounts if too_little < each < enough), None)
            if amount is None or enough - too_little < finest:
                break
            monitor.check()
            too_little, enough = (too_little, amount) if is_enough(amount) else (amount, enough)
    return enough


def rounded(amount: float, digits: int | None = 3, way: str = ROUND_CEILING) -> float:
    """A figure that a planner would type: from 10 to 100, three digits are a whole number.

    Float noise does not round up.
    """
    exact = Decimal(f"{min(amount, MAX_MAGNITUDE):.12g}")
    is_whole = digits is None or (digits == 3 and 10 <= abs(exact) < 100)
    place = 0 if is_whole or not digits else exact.adjusted() + 1 - digits
    return float(exact.quantize(Decimal(1).scaleb(place), way))
