"""One product's calendar, as a unit of flow through "this promotion is the latest"."""

from typing import NamedTuple

import numpy as np

from promolot.mip.programme import Programme, Terms
from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar, Promotion, promotions, required_starts
from promolot.model.level import LiftUnit
from promolot.model.product import Product


class Outcome(NamedTuple):
    """A period's own demand and price, where `share` is 1."""

    share: int
    demand: float
    price: float


class _Effect(NamedTuple):
    promotion: Promotion
    lift: Floats
    """In units, from the first period that it acts in."""
    free_from: int
    over_from: int


def keep_within(programme: Programme, starts: Terms, most: float) -> None:
    """A start that passes the limit by itself counts for less, so HiGHS still sees the others."""
    capped = [(start, use if use <= 2 * most else 2 * most or 1.0) for start, use in starts]
    programme.require(capped, most=most)


class PromotionPart:
    """With `calendar`, only that calendar is allowed."""

    def __init__(self, programme: Programme, product: Product, calendar: Calendar | None) -> None:
        self._programme, self._product = programme, product
        self.starts = [self._starts_in(period, calendar) for period in range(product.horizon)]
        self.outcomes: list[list[Outcome]] = []
        self.running: list[list[tuple[int, Promotion]]] = []
        self._add_flow()
        rules, horizon = product.rules, slice(0, product.horizon)
        if rules.budget is not None:
            keep_within(programme, self.spend(horizon), rules.budget)
        if rules.max_promotions is not None:
            programme.require(self.count(horizon), most=rules.max_promotions)
        programme.charge(self.spend(horizon))
        if rules.agreed:
            for starts, agreed in zip(self.starts, rules.agreed.starts, strict=False):
                programme.charge(self._differs(starts, agreed), rules.agreed.change_cost)

    def spend(self, span: slice) -> Terms:
        return [
            (start, self._product.level(name).cost[period])
            for period in range(span.start, span.stop)
            for name, start in self.starts[period].items()
        ]

    def count(self, span: slice) -> Terms:
        return [(start, 1.0) for starts in self.starts[span] for start in starts.values()]

    def calendar(self, values: Floats) -> Calendar:
        return tuple(
            next((name for name, start in starts.items() if values[start] > 0.5), None)
            for starts in self.starts
        )

    def values_for(self, calendar: Calendar) -> dict[int, float]:
        return {
            start: float(name == chosen)
            for starts, chosen in zip(self.starts, calendar, strict=True)
            for name, start in starts.items()
        }

    def _differs(self, starts: dict[str, int], agreed: str | None) -> Terms:
        """With no negative factor, so that a huge cost of a change can be capped."""
        if agreed is None:
            return [(start, 1.0) for start in starts.values()]
        dropped = self._programme.variable(1.0)
        kept = [(starts[agreed], 1.0)] if agreed in starts else []
        self._programme.equate([(dropped, 1.0), *kept], 1.0)
        return [(dropped, 1.0)]

    def _starts_in(self, period: int, calendar: Calendar | None) -> dict[str, int]:
        product, agreed = self._product, self._product.rules.agreed
        required = (calendar or required_starts(product))[period]
        is_decided = calendar or required or (agreed and period < agreed.frozen)
        return {
            level.name: self._programme.whole_number(least=float(level.name == required))
            for level in product.levels
            if not any(product.periods.closed[period : period + level.duration])
            and (level.name == required or not is_decided)
        }

    def _add_flow(self) -> None:
        programme, product = self._programme, self._product
        earlier = promotions(product, (None,) * product.horizon)
        acting = [(programme.one, self._effect(promotion)) for promotion in earlier]
        rest = programme.variable(0.0) if acting else programme.one
        for period, starts in enumerate(self.starts):
            before, rest = rest, programme.variable(1.0)
            over = [(share, -1.0) for share, effect in acting if period >= effect.over_from]
            programme.require([(rest, 1.0), (before, -1.0), *over], most=0.0)
            acting = [
                (self._unless_replaced(share) if period >= effect.free_from else share, effect)
                for share, effect in acting
                if period < effect.over_from
            ]
            acting += [
                (start, self._effect(Promotion(product.level(name), period)))
                for name, start in starts.items()
            ]
            programme.equate([(rest, 1.0), *((share, 1.0) for share, _ in acting)], 1.0)
            self._record(period, rest, acting)

    def _unless_replaced(self, share: int) -> int:
        kept = self._programme.variable(1.0)
        self._programme.require([(kept, 1.0), (share, -1.0)], most=0.0)
        return kept

    def _effect(self, promotion: Promotion) -> _Effect:
        product, level, first = self._product, promotion.level, promotion.runs.start
        lift = level.lift.by_age(product.horizon - first, first - promotion.start)
        if level.lift.unit is LiftUnit.PERCENT:
            lift = lift / 100 * product.periods.baseline[first:]
        free_from = promotion.start + level.duration + product.rules.min_gap
        fades_at = first + int(np.flatnonzero(lift).max(initial=-1)) + 1
        return _Effect(promotion, lift, free_from, max(free_from, fades_at))

    def _record(self, period: int, rest: int, acting: list[tuple[int, _Effect]]) -> None:
        periods = self._product.periods
        baseline, price = periods.baseline[period], periods.price[period]
        ordered = periods.orders[period]
        outcomes, running = [Outcome(rest, max(ordered, baseline), price)], []
        for share, (promotion, lift, _, _) in acting:
            runs = period < promotion.runs.stop
            demand = max(ordered, baseline + lift[period - promotion.runs.start])
            discount = promotion.level.discount_percent if runs else 0.0
            outcomes.append(Outcome(share, demand, price * (1 - discount / 100)))
            if runs:
                running.append((share, promotion))
        self.outcomes.append(outcomes)
        self.running.append(running)
