"""The order of the phases: a head start, prices, negotiation, annealing, and HiGHS for a proof."""

import math
from collections.abc import Iterator, Mapping

from promolot.coordination.annealing import HEAT, Annealing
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
_PATIENT_NODES = 200_000
# Numbers of setups and starts: HiGHS is quick up to the first, has all its nodes up to the second,
# and fewer up to the third.
_TINY, _PROVABLE, _WORTH_A_TRY = 80, 150, 400
_ROUGH_ROUNDS, _MORE_ROUNDS, _LAST_ROUNDS = 10, 30, 80
_COOLINGS = (6, 24, 64, 128)  # sweeps
_PATIENT_COOLINGS = (192, 256, 384, 512, 768, 1024, 2048, 2048)
_PAYS = 0.01  # share of the gap that a cooling has to close
_LONG_REPAIR = 30  # sweeps


def search(
    portfolio: Portfolio,
    calendars: Mapping[str, Calendar] | None,
    monitor: Monitor,
    gap: float,
    start: Result | None = None,
    *,
    is_patient: bool = False,
) -> Verdict:
    """A patient search takes the same path, and then goes on for longer."""
    if breaks_a_rule(portfolio, calendars or {}):
        return Verdict(proven=True)
    offer_unchanged(portfolio, calendars, start, monitor)
    with Crew(monitor) as crew:
        run = _Search(Workshop(portfolio, calendars, monitor, crew), gap, start)
        for verdict in run.steps(is_patient):
            if ending := verdict or verdict_within(monitor, gap):
                return ending
    return Verdict(proven=False, note=tr("The search ended when more work no longer paid."))


def head_start(shop: Workshop, start: Result) -> None:
    _Search(shop, 0.0, start).take_head_start(repairs=2)


def decision_count(portfolio: Portfolio, calendars: Mapping[str, Calendar] | None) -> int:
    """The setups and starts that are to be decided."""
    starts = 0 if calendars else sum(len(product.levels) for product in portfolio.products)
    return portfolio.horizon * (len(portfolio.products) + starts)


class _Search:
    """Each phase yields wherever the gap may have closed, and a verdict if it has one.

    Fine multiples are ignored in `_best`. Each better draft is rounded before it is offered.
    """

    def __init__(self, shop: Workshop, gap: float, start: Result | None) -> None:
        self._shop, self._monitor, self._gap, self._start = shop, shop.monitor, gap, start
        self._size = decision_count(shop.portfolio, shop.calendars)
        places = places_in(start, shop.portfolio)
        self._prices = first_prices(shop, start.worth if start else None, places)
        self._best: Draft | None = None
        self._best_whole: Draft | None = None
        self._cost = self._whole_cost = math.inf

    def steps(self, is_patient: bool) -> Iterator[Verdict | None]:
        shop = self._shop
        self.take_head_start(repairs=6)
        pricing = Pricing(shop, self._prices)
        self._prices = pricing.prices
        yield from self._price_and_negotiate(pricing)
        if shares_nothing(shop.portfolio):
            yield solve_each(shop, self._gap)
            yield self._ask_highs()
            return
        annealing = Annealing(shop, self._prices)
        yield from self._anneal(annealing, _COOLINGS[:1])
        pricing.improve(_LAST_ROUNDS)
        pricing.prove()
        yield self._refutation(pricing)
        if self._size > _TINY:
            yield from self._anneal(annealing, _COOLINGS[1:])
        yield self._ask_highs()
        if is_patient:
            yield from self._anneal(annealing, _PATIENT_COOLINGS, patience=3)
            yield self._ask_highs(_PATIENT_NODES)

    def take_head_start(self, repairs: int) -> None:
        if sketch := sketch_of(self._shop, self._start):
            self._monitor.activity = tr("Adapting the earlier plan")
            negotiation = Negotiation(self._shop, self._prices, sketch.draft, repairs)
            if negotiation.from_sketch(sketch):
                self._consider_whole(sketch.draft.copy())
                if negotiation.relax():
                    self._consider(sketch.draft)

    def _price_and_negotiate(self, pricing: Pricing) -> Iterator[Verdict | None]:
        coarse = self._shop.with_coarse_multiples
        pricing.improve(_ROUGH_ROUNDS)
        yield self._refutation(pricing)
        if not self._best:
            self._negotiate(3, coarse, repairs=2)
            yield None
        pricing.improve(_MORE_ROUNDS)
        yield self._refutation(pricing)
        self._negotiate(4, coarse)
        if not self._best_whole and self._size > _TINY:
            pricing.improve(_LAST_ROUNDS)
            yield self._refutation(pricing)
            self._negotiate(12, self._shop.with_multiples, _LONG_REPAIR)
        yield None

    def _refutation(self, pricing: Pricing) -> Verdict | None:
        return Verdict(proven=True) if pricing.is_impossible and not self._monitor.best else None

    def _negotiate(self, rounds: int, whole: list[int], repairs: int = 6) -> None:
        self._monitor.activity = tr("Fitting the products' plans together")
        negotiation = Negotiation(self._shop, self._prices, repairs=repairs)
        if negotiation.from_nothing(rounds, whole):
            self._consider(negotiation.draft)

    def _anneal(
        self, annealing: Annealing, coolings: tuple[int, ...], patience: int = 2
    ) -> Iterator[None]:
        """Ends after so many coolings in a row that did not pay."""
        failures = 0
        for sweeps in coolings:
            if not self._best or failures >= patience:
                return
            self._monitor.activity = tr("Improving the plan")
            before = self._whole_cost
            for draft in annealing.cool(self._best, sweeps, HEAT * min(1.0, sweeps / 32)):
                self._consider(draft)
                yield None
            if self._best_whole and self._whole_cost - self._cost > self._gap_left() / 3:
                for draft in annealing.cool(self._best_whole, sweeps // 2, HEAT / 4):
                    self._consider_whole(draft)
                    yield None
            failures = 0 if before - self._whole_cost > _PAYS * self._gap_left() else failures + 1

    def _gap_left(self) -> float:
        return self._whole_cost + (self._monitor.bound or 0.0)

    def _ask_highs(self, nodes: int | None = None) -> Verdict | None:
        """For the proof of a small portfolio, or where no plan has been found."""
        shop, has_plan = self._shop, self._monitor.best is not None
        if has_plan and self._size > _WORTH_A_TRY:
            return None
        share = min(1.0, _PROVABLE / self._size) ** 7 if has_plan else 1.0
        nodes = nodes or round(share * MOST_NODES)
        verdict = solve_whole(shop.portfolio, self._monitor, self._gap, shop.calendars, nodes)
        return verdict if verdict.proven or not has_plan else None

    def _consider(self, draft: Draft) -> None:
        if (cost := self._shop.cost(draft)) < self._cost:
            self._best, self._cost = draft, cost
            if any(not draft.is_whole[product] for product in self._shop.with_multiples):
                rounding = Negotiation(self._shop, self._prices, draft.copy(), repairs=2)
                if rounding.make_whole():
                    self._consider_whole(rounding.draft)
            else:
                self._consider_whole(draft)

    def _consider_whole(self, draft: Draft) -> None:
        if (cost := self._shop.cost(draft)) < self._whole_cost and self._shop.publish(draft):
            self._best_whole, self._whole_cost = draft, cost
