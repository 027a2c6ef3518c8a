"""A whole portfolio as one programme, and the way between its values and plans."""

from collections import defaultdict
from collections.abc import Callable, Mapping

from promolot.mip.production import ProductionPart, add_capacity
from promolot.mip.programme import Programme, Terms
from promolot.mip.promotions import PromotionPart, keep_within
from promolot.mip.sales import Taken, add_sales
from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar
from promolot.model.limit import Limit, Limited
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio
from promolot.model.rivals import contested
from promolot.model.surplus import without_surplus


class Formulation:
    """Products in `calendars` keep theirs. `check` is called often, and may raise to give up."""

    def __init__(
        self, portfolio: Portfolio, calendars: Mapping[str, Calendar], check: Callable[[], None]
    ) -> None:
        self.portfolio, self.programme = portfolio, Programme()
        self._promotions: dict[str, PromotionPart] = {}
        self._production: dict[str, ProductionPart] = {}
        programme = self.programme
        for product in portfolio.products:
            check()
            calendar = calendars.get(product.name)
            self._promotions[product.name] = PromotionPart(programme, product, calendar)
        taken = self._taken()
        for product in portfolio.products:
            check()
            sales = [
                add_sales(programme, product, outcomes, taken[product.name, period])
                for period, outcomes in enumerate(self._promotions[product.name].outcomes)
            ]
            line = None if product.line is None else portfolio.line(product.line)
            self._production[product.name] = ProductionPart(programme, product, line, sales)
        for line in portfolio.lines:
            parts = [self._production[product.name] for product in portfolio.products_on(line)]
            for period in range(portfolio.horizon):
                load = [term for part in parts for term in part.load[period]]
                add_capacity(programme, line, period, load, in_use=[(programme.one, 1.0)])
        for limit in portfolio.limits:
            check()
            self._add_limit(limit)

    @property
    def spend(self) -> Terms:
        horizon = slice(0, self.portfolio.horizon)
        return [term for part in self._promotions.values() for term in part.spend(horizon)]

    def plan(self, values: Floats) -> PortfolioPlan:
        """Raises InvalidPlan where HiGHS's tolerances let a rule be broken."""
        decisions = {
            name: Decisions(
                self._promotions[name].calendar(values),
                part.lots(values),
                part.lost(values),
                part.waste(values),
            )
            for name, part in self._production.items()
        }
        plans = price_portfolio(self.portfolio, decisions).plans
        lean = {
            each.name: without_surplus(each, plans[each.name]) for each in self.portfolio.products
        }
        return price_portfolio(self.portfolio, lean)

    def whole_numbers_of(self, plan: PortfolioPlan) -> dict[int, float]:
        values: dict[int, float] = {}
        for name, own in plan.plans.items():
            values |= self._promotions[name].values_for(own.promotion)
            values |= self._production[name].values_for(own.production)
        return values

    def _taken(self) -> dict[tuple[str, int], Taken]:
        at_stake = {product.name: contested(product) for product in self.portfolio.products}
        taken: dict[tuple[str, int], Taken] = defaultdict(Taken)
        for part in self._promotions.values():
            for period, running in enumerate(part.running):
                by_loser: dict[str, Terms] = defaultdict(list)
                for share, promotion in running:
                    for loser, percent in promotion.level.takes_from.items():
                        if units := percent / 100 * at_stake[loser][period]:
                            by_loser[loser].append((share, units))
                for loser, terms in by_loser.items():
                    total, amounts = taken[loser, period], [0.0, *(units for _, units in terms)]
                    total.units += terms
                    total.least += min(amounts)
                    total.most += max(amounts)
        return taken

    def _add_limit(self, limit: Limit) -> None:
        span, products = limit.span(self.portfolio.horizon), self.portfolio.products_under(limit)
        parts = [self._promotions[product.name] for product in products]
        periods = range(span.start, span.stop)
        rows: list[Terms] = []
        match limit.on:
            case Limited.SPEND:
                spend = [term for part in parts for term in part.spend(span)]
                keep_within(self.programme, spend, limit.most)
            case Limited.STARTS:
                rows = [[term for part in parts for term in part.count(span)]]
            case Limited.RUNNING:
                rows = [[(share, 1.0) for p in parts for share, _ in p.running[t]] for t in periods]
            case Limited.STOCK:
                rows = [
                    [(self._production[p.name].stock[t], p.plant.space) for p in products]
                    for t in periods
                ]
        for row in rows:
            self.programme.require(row, most=limit.most)
