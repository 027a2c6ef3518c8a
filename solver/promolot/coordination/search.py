"""The order of the phases: a head start, prices, negotiation, annealing, and HiGHS for a proof."""

import math
from collections.abc import Iterator, Mapping

import numpy as np

from promolot.coordination.annealing import Annealing
from promolot.coordination.apart import shares_nothing, solve_each
from promolot.coordination.crew import Crew
from promolot.coordination.kernel.draft import Draft
from promolot.coordination.negotiation import Negotiation
from promolot.coordination.pricing import Pricing
from promolot.coordination.sketch import offer_unchanged, places_in, sketch_of
from promolot.coordination.workshop import Workshop
from promolot.coordination.worth import first_prices
from promolot.mip.method import breaks_a_rule, solve_whole, verdict_within
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result, Verdict
from promolot.model.text import tr

MOST_NODES = 20_000
_PROVABLE = 200  # setups and starts to decide, up to which HiGHS is given all its nodes
_WORTH_A_TRY = 400
_ROUGH_ROUNDS, _MOST_ROUNDS = 10, 60
_HEAT = 0.1
_SWEEPS = (8, 24, 64, 128)  # of each cooling
_MORE_SWEEPS = (128, 256, 256, 512, 512, 1024, 1024, 2048, 2048)
_PAYS = 0.01  # share of the gap that a cooling has to close


def search(
    portfolio: Portfolio,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
    start: Result | None = None,
    *,
    is_patient: bool = False,
) -> Verdict:
    """A patient search goes on for longer, by the same path."""
    if breaks_a_rule(portfolio, calendars or {}):
        return Verdict(proven=True)
    offer_unchanged(portfolio, calendars, start, monitor)
    with Crew(monitor) as crew:
        run = _Search(Workshop(portfolio, calendars, monitor, crew), gap, start)
        for verdict in run.steps(is_patient):
            if ending := verdict or verdict_within(monitor, gap):
                return ending
    return Verdict(proven=False, note=tr("The search ended when more work no longer paid."))


def decision_count(portfolio: Portfolio, calendars: Mapping[str, Calendar] | None) -> int:
    """The setups and starts that are to be decided."""
    starts = 0 if calendars else sum(len(product.levels) for product in portfolio.products)
    return portfolio.horizon * (len(portfolio.products) + starts)


class _Search:
    """Each phase yields wherever the gap may have closed, and a verdict if it has one."""

    def __init__(self, shop: Workshop, gap: float, start: Result | None) -> None:
        self._shop, self._monitor, self._gap, self._start = shop, shop.monitor, gap, start
        places = places_in(start, shop.portfolio)
        self._prices = first_prices(shop, start.worth if start else None, places)
        self._best: Draft | None = None
        self._cost = math.inf

    def steps(self, is_patient: bool) -> Iterator[Verdict | None]:
        shop, size = self._shop, decision_count(self._shop.portfolio, self._shop.calendars)
        self._take_head_start()
        yield from self._price_and_negotiate()
        if shares_nothing(shop.portfolio):
            is_possible = solve_each(
                shop.portfolio, shop.calendars, shop.monitor, self._gap, shop.crew
            )
            yield None if is_possible else Verdict(proven=True)
        elif self._best:
            yield from self._anneal(_SWEEPS[:2] if size <= _PROVABLE // 4 else _SWEEPS, patience=1)
        if size <= _WORTH_A_TRY or not self._monitor.best:
            nodes = (
                round(MOST_NODES * min(1.0, _PROVABLE / size) ** 4) if self._best else MOST_NODES
            )
            verdict = solve_whole(shop.portfolio, self._monitor, self._gap, shop.calendars, nodes)
            yield verdict if verdict.proven or not self._best else None
        if is_patient and not shares_nothing(shop.portfolio):
            yield from self._anneal(_MORE_SWEEPS, patience=3)

    def _take_head_start(self) -> None:
        if sketch := sketch_of(self._shop, self._start):
            self._monitor.activity = tr("Adapting the earlier plan")
            negotiation = Negotiation(self._shop, self._prices, sketch[0])
            if negotiation.from_sketch(sketch[1]):
                self._consider(negotiation.draft)

    def _price_and_negotiate(self) -> Iterator[Verdict | None]:
        pricing = Pricing(self._shop, self._prices)
        self._prices = pricing.prices
        pricing.improve(_ROUGH_ROUNDS)
        if not (self._best or pricing.is_impossible):
            self._negotiate(rounds=3)
        yield None
        pricing.improve(_MOST_ROUNDS)
        pricing.prove()
        yield Verdict(proven=True) if pricing.is_impossible and not self._monitor.best else None
        self._negotiate(rounds=4)
        if not self._best:
            self._negotiate(rounds=16)
        yield None

    def _negotiate(self, rounds: int) -> None:
        self._monitor.activity = tr("Fitting the products' plans together")
        negotiation = Negotiation(self._shop, self._prices)
        if negotiation.from_nothing(rounds):
            self._consider(negotiation.draft)

    def _anneal(self, coolings: tuple[int, ...], patience: int) -> Iterator[None]:
        """Ends after so many coolings in a row that did not pay."""
        self._monitor.activity = tr("Improving the plan")
        annealing, failures = Annealing(self._shop, seed=patience), 0
        for sweeps in coolings:
            assert self._best
            draft, before = self._best, self._cost
            for heat in np.linspace(_HEAT, 0.0, sweeps):
                draft = annealing.sweep(draft, self._prices, heat)
                self._consider(draft)
                yield None
            left = self._cost + (self._monitor.bound or 0.0)
            failures = 0 if before - self._cost > _PAYS * left else failures + 1
            if failures >= patience and sweeps >= _SWEEPS[2]:
                return

    def _consider(self, draft: Draft) -> None:
        """Drafts are compared as they are, with lots that need not yet be whole."""
        cost = self._shop.cost(draft)
        if cost < self._cost:
            rounding = Negotiation(self._shop, self._prices, draft.copy())
            if rounding.make_whole():
                self._shop.offer(rounding.draft)
            self._best, self._cost = draft, cost
