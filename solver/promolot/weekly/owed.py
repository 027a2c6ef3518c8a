"""What is still owed to customers, as orders of next week's first period."""

from promolot.model.calendar import Calendar, demand_and_price
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.product import Product
from promolot.model.rivals import contested, demand_taken
from promolot.weekly.agreement import without_noise


def owed_after(plan: PortfolioPlan, periods: int) -> dict[str, float]:
    """By product, for those that owe anything once so many periods have gone by."""
    owed = {name: own.backlog[int(periods) - 1] for name, own in plan.plans.items()}
    return {name: without_noise(amount) for name, amount in owed.items() if amount}


def with_owed(rolled: Portfolio, plan: PortfolioPlan, periods: int) -> Portfolio:
    """The rolled portfolio, whose first demand is greater by what the plan leaves owed.

    It goes into the orders and not the base demand, which a lift in percent would multiply, a new
    forecast would overwrite and a repeating season would copy.
    """
    if not (owed := owed_after(plan, periods)):
        return rolled
    calendars = {
        name: (*own.promotion[int(periods) :], *[None] * rolled.horizon)[: rolled.horizon]
        for name, own in plan.plans.items()
    }
    taken = demand_taken(rolled.products, calendars)

    def carried(product: Product) -> Product:
        if product.name not in owed:
            return product
        calendar = calendars[product.name]
        orders = _orders_for(product, calendar, taken[product.name][0], owed[product.name])
        return _held_to(product.with_period(0, orders=without_noise(orders)), calendar[0])

    return rolled.with_each(carried)


def _orders_for(product: Product, calendar: Calendar, taken: float, more: float) -> float:
    """The first period's orders at which its demand is so much `more`.

    Demand is the larger of the orders and the forecast, less a share of the baseline above them.
    """
    forecast = float(demand_and_price(product, calendar)[0][0])
    wanted, baseline = forecast - taken + more, product.periods.baseline[0]
    share = taken / contested(product)[0] if taken else 0.0
    if wanted >= max(forecast, baseline) or not share:
        return wanted
    if share < 0 or forecast - share * max(baseline - forecast, 0.0) <= wanted:
        return (wanted + share * baseline) / (1 + share)
    return product.periods.orders[0] + more / share


def _held_to(product: Product, start: str | None) -> Product:
    """Orders do not follow the lift, so the promotion that they allow for must not change."""
    agreed = product.rules.agreed
    if not product.levels or product.periods.pinned[0] or (agreed and agreed.frozen):
        return product
    return product.with_period(0, pinned=start) if start else product.with_period(0, closed=True)
