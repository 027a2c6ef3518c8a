"""The method that suits a scenario. Plans and bounds go to the Monitor; Halted passes through."""

import math
from collections.abc import Mapping

from promolot.analysis.shapes import AnyCalendar
from promolot.coordination.method import solve_together, supply_calendars
from promolot.exact.method import solve_exactly, supply_calendar
from promolot.mip.method import proven_if_short
from promolot.model.monitor import Monitor
from promolot.model.portfolio import AnyScenario, Portfolio, product_name
from promolot.model.result import Result, System, Verdict

_QUICK_TO_PROVE = 40  # products × periods
_QUICK_GAP = 0.02
_BRIEF_SECONDS = 5.0
_SIZE_A_SECOND = 250


def is_hard(scenario: AnyScenario) -> bool:
    """Its search may end with no proof."""
    if isinstance(scenario, Portfolio):
        return True
    return bool(scenario.plant.lot_multiple or scenario.plant.shelf_life)


def quick_gap(scenario: AnyScenario) -> float:
    """For a question that takes many searches: a proof where that is quick, else a near plan."""
    return _QUICK_GAP if is_hard(scenario) and _size(scenario) > _QUICK_TO_PROVE else 0.0


def brief_seconds(scenario: AnyScenario) -> float:
    """Enough for a good plan, where a search is one of many."""
    return max(_BRIEF_SECONDS, _size(scenario) / _SIZE_A_SECOND)


def side_time_limit(scenario: AnyScenario, limit: float | None, searches: int = 1) -> float | None:
    """For the plans that the user's own is set against. A hard search would use any time given."""
    seconds = searches * brief_seconds(scenario)  # those that run at once share the cores
    return min(limit or math.inf, seconds) if is_hard(scenario) else limit


def search(
    scenario: AnyScenario,
    system: System,
    monitor: Monitor,
    gap: float = 0.0,
    start: Result | None = None,
) -> Verdict:
    if isinstance(scenario, Portfolio):
        return solve_together(scenario, system, monitor, gap, start)
    return proven_if_short(scenario, solve_exactly(scenario, system, monitor, gap), monitor, gap)


def supply(
    scenario: AnyScenario, calendar: AnyCalendar, monitor: Monitor, gap: float = 0.0
) -> Verdict:
    """As `search`, for a decided calendar. A mapping names the products of `portfolio_of`."""
    if isinstance(scenario, Portfolio):
        assert isinstance(calendar, Mapping)
        return supply_calendars(scenario, calendar, monitor, gap)
    own = calendar[product_name(scenario)] if isinstance(calendar, Mapping) else calendar
    return proven_if_short(scenario, supply_calendar(scenario, own, monitor, gap), monitor, gap)


def _size(scenario: AnyScenario) -> int:
    return scenario.horizon * (len(scenario.products) if isinstance(scenario, Portfolio) else 1)
