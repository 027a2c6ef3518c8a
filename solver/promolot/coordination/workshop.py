"""What every phase of one search works with, and the way from a draft to the Monitor."""

import math
from collections.abc import Mapping

import numpy as np

from promolot.coordination.crew import Crew
from promolot.coordination.kernel.bidder import Bidder
from promolot.coordination.kernel.draft import Draft
from promolot.coordination.kernel.facts import Facts
from promolot.coordination.kernel.tariff import Tariff
from promolot.coordination.products import problems_of
from promolot.coordination.rows import Rows, usual_demand
from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, price_portfolio
from promolot.model.product import Product
from promolot.model.surplus import without_surplus

_COARSE = 0.15  # share of a usual lot, from which on a multiple shapes the whole plan


class Workshop:
    """`stakes` has for each product about what one setup or one start is worth. Noise, heat and
    the steps of prices are all shares of it, so that the search is the same in any units."""

    def __init__(
        self,
        portfolio: Portfolio,
        calendars: Mapping[str, Calendar] | None,
        monitor: Monitor,
        crew: Crew,
    ) -> None:
        self.portfolio, self.calendars, self.monitor, self.crew = (
            portfolio,
            calendars,
            monitor,
            crew,
        )
        self.horizon, self.products = portfolio.horizon, range(len(portfolio.products))
        self.problems = problems_of(portfolio, calendars, monitor)
        self.rows = Rows(portfolio, monitor)
        monitor.check()
        self.facts = Facts(self.rows, self.problems)
        monitor.check()
        self.stakes = np.array([_stake_of(product) for product in portfolio.products])
        self.stakes[self.stakes == 0] = self.stakes.mean() or 1.0
        self.row_stakes = self._row_stakes()
        self.with_multiples = [p for p in self.products if self._multiple_in_lots(p) > 0]
        self.with_coarse_multiples = [
            p for p in self.products if self._multiple_in_lots(p) > _COARSE
        ]
        self._bidders: dict[tuple[int, int], Bidder] = {}

    def bidder(self, product: int, lane: int = 0) -> Bidder:
        """Threads that plan one product at the same time take different lanes."""
        if (product, lane) not in self._bidders:
            problem, lookout = self.problems[product], self.crew.lookout
            self._bidders[product, lane] = Bidder(self.facts, product, problem, lookout)
        return self._bidders[product, lane]

    def tariff(self, prices: Floats) -> Tariff:
        scale = self.row_stakes / self.rows.unit + np.abs(prices) / 5
        return Tariff(self.facts, prices, scale)

    def cost(self, draft: Draft) -> float:
        """Infinite unless every row fits and no product is surprised by its rivals."""
        tariff = self.tariff(np.zeros(self.rows.count))
        if tariff.fines(draft) or any(
            draft.is_surprised(p, 0, self.horizon) for p in self.products
        ):
            return math.inf
        return sum(draft.cost(p, 0, self.horizon) for p in self.products) + tariff.overtime(draft)

    def publish(self, draft: Draft) -> bool:
        """Offer the draft to the Monitor, if `price_portfolio` finds it valid."""
        products = self.portfolio.products
        decisions = {each.name: self._decisions(draft, p) for p, each in enumerate(products)}
        try:
            plan = price_portfolio(self.portfolio, decisions)
            lean = {each.name: without_surplus(each, plan.plans[each.name]) for each in products}
            if not all(map(_are_alike, lean.values(), decisions.values())):
                plan = price_portfolio(self.portfolio, lean)
        except InvalidPlan:
            return False
        self.monitor.offer(plan)
        return True

    def _decisions(self, draft: Draft, number: int) -> Decisions:
        product = self.portfolio.products[number]
        names = [*(level.name for level in product.levels), None]
        calendar = tuple(names[level] for level in np.asarray(draft.level)[number].tolist())
        lead = min(product.plant.lead_time, self.horizon)
        late = [lot or 0.0 for lot in product.periods.fixed_production[self.horizon - lead :]]
        lots = np.append(np.asarray(draft.lot)[number, lead:], late)
        return Decisions(calendar, lots, np.maximum(np.asarray(draft.lost)[number], 0.0))

    def _multiple_in_lots(self, product: int) -> float:
        plant, usual_lot = self.problems[product].scenario.plant, self.rows.unit[self.rows.line_row]
        return float((plant.lot_multiple or 0.0) * plant.capacity_usage / usual_lot[product])

    def _row_stakes(self) -> Floats:
        total, users = np.zeros(self.rows.count), np.zeros(self.rows.count)
        for rows, stake in zip(self.rows.of_products, self.stakes, strict=True):
            total[rows] += stake
            users[rows] += 1
        return np.where(users > 0, total / np.maximum(users, 1), 1.0)


def _are_alike(one: Decisions, other: Decisions) -> bool:
    return one.promotion == other.promotion and np.array_equal(one.production, other.production)


def _stake_of(product: Product) -> float:
    periods, demand = product.periods, usual_demand(product)
    starts = [sum(level.cost) for level in product.levels] or [0.0]
    turnover = demand * max(sum(periods.price), sum(periods.unit_cost))
    shares = sum(periods.setup_cost), demand * sum(periods.holding_cost), min(starts) / 3
    return max(*shares, turnover / 30) / product.horizon
