"""(2.1) The promotion problem: marketing's best calendar, with no thought for production."""

import numpy as np

from promolot.model.arrays import Floats
from promolot.model.calendar import Calendar, demand_and_price
from promolot.model.level import Level
from promolot.model.monitor import Monitor
from promolot.model.scenario import Scenario
from promolot.paper.lot_sizing import ROUNDING


def best_calendar(scenario: Scenario, unit_cost: Floats, monitor: Monitor) -> Calendar:
    """The most of Σ (price − unit_cost)·demand less promotion costs; on a tie, the least spend.

    Only the latest promotion acts on demand. So the best from a promotion in u onward is the best,
    over its level and the next promotion's period v, of what u … v − 1 earn plus the best from v.
    """
    horizon = scenario.horizon
    # By u, given that a promotion starts in u. The period after the last stands for "no more".
    value = np.append(np.full(horizon, -np.inf), 0.0)
    spend = np.zeros(horizon + 1)
    choice: dict[int, tuple[str, int]] = {}

    def earnings(start: int, level: Level | None) -> Floats:
        """Of the periods from `start` up to each v, with no promotion after this one."""
        calendar: list[str | None] = [None] * horizon
        calendar[start] = level.name if level else None
        demand, price = demand_and_price(scenario, tuple(calendar))
        return np.append(0.0, np.cumsum(((price - unit_cost) * demand)[start:]))

    for start in reversed(range(horizon)):
        options = []
        for level in scenario.levels:
            monitor.check()
            free = min(start + level.duration, horizon)
            values = earnings(start, level)[free - start :] + value[free:]
            wait = _best(values, spend[free:])
            cost, following = level.cost[start], free + wait
            options.append((values[wait] - cost, spend[following] + cost, level.name, following))
        if options:
            values, spends, names, followings = zip(*options, strict=True)
            best = _best(np.array(values), np.array(spends))
            value[start], spend[start] = values[best], spends[best]
            choice[start] = names[best], followings[best]

    calendar: list[str | None] = [None] * horizon
    start = _best(earnings(0, None) + value, spend)
    while start < horizon:
        calendar[start], start = choice[start]
    return tuple(calendar)


def _best(values: Floats, spends: Floats) -> int:
    """The highest value; on a tie the lowest spend, and then the last."""
    highest = values.max()
    tied_spends = np.where(values >= highest - ROUNDING * abs(highest), spends, np.inf)
    return int(np.flatnonzero(tied_spends == tied_spends.min())[-1])
