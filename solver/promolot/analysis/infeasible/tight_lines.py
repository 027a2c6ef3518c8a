"""Lines so full that a search may find no plan: packing may find one, or show what is short."""

from collections.abc import Mapping

from promolot.analysis.infeasible.demand import Calendars, Demand, known_demand, required_calendars
from promolot.analysis.infeasible.lots import hours_on_offer
from promolot.analysis.infeasible.packing import Packer, packed_plan
from promolot.analysis.infeasible.parts import supply_part
from promolot.model.amounts import capacity
from promolot.model.fields import quote
from promolot.model.monitor import Monitor
from promolot.model.plan import InvalidPlan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio
from promolot.model.text import tr

_QUICK_SIZE = 3_000  # products × periods, as this also runs after Stop
_ROOMY = 0.85
"""A search finds a plan by itself where the lots would fit in this share of the hours."""


def plan_for_tight_lines(portfolio: Portfolio, monitor: Monitor) -> PortfolioPlan | None:
    """With only the required promotions, and whatever it costs. None if no line is tight."""
    calendars = required_calendars(portfolio)
    demands = known_demand(portfolio, calendars)
    if not any(_overruns(portfolio, demands, monitor, _ROOMY).values()):
        return None
    if not (packed := packed_plan(supply_part(portfolio, calendars.keys(), demands))):
        return None
    decisions = {
        name: Decisions(calendars[name], plan.production, plan.lost)
        for name, plan in packed.plans.items()
    }
    try:
        return price_portfolio(portfolio, decisions)
    except InvalidPlan:
        return None


def suspicion(portfolio: Portfolio, decided: Calendars | None) -> str | None:
    """For a search with neither a plan nor a proof: the line that packing overruns most."""
    if len(portfolio.products) * portfolio.horizon > _QUICK_SIZE:
        return None
    calendars = decided or required_calendars(portfolio)
    overruns = _overruns(portfolio, known_demand(portfolio, calendars), Monitor())
    if not any(overruns.values()):
        return None
    name = max(overruns, key=overruns.__getitem__)
    return tr(
        "Line {line} may be too tight: fitting the lots in by a simple rule overruns it by "
        "{hours}.",
        line=quote(name),
        hours=capacity(overruns[name], portfolio.units),
    )


def _overruns(
    portfolio: Portfolio, demands: Mapping[str, Demand], monitor: Monitor, share: float = 1.0
) -> dict[str, float]:
    overruns = {}
    for line in portfolio.lines:
        monitor.check()
        if names := {product.name for product in portfolio.products_on(line)}:
            packer = Packer(supply_part(portfolio, names, demands).products)
            _, overruns[line.name] = packer.pack(share * hours_on_offer(line))
    return overruns
