"""A change that may clear an obstacle, and the search for how little of it is enough."""

from collections.abc import Callable
from dataclasses import dataclass
from decimal import ROUND_CEILING, Decimal

from promolot.analysis.infeasible.obstacle import Obstacle, ObstacleSearch
from promolot.model.calendar import Calendar
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.monitor import Monitor
from promolot.model.scenario import Scenario

_MOST_HALVINGS = 60
_NEGLIGIBLE = 1e-6


@dataclass(frozen=True)
class Fix:
    """Not yet checked by solving."""

    description: str
    scenario: Scenario


@dataclass(frozen=True)
class Trouble:
    """A scenario with no plan. Its methods raise Halted."""

    scenario: Scenario
    decided: Calendar | None
    """Marketing's calendar, where marketing decides first."""
    obstacle: Obstacle
    monitor: Monitor

    def first_period(self, changed: Scenario) -> int:
        """The first that no plan gets through after a change to the plant, or the horizon."""
        return ObstacleSearch(changed, self.decided, self.monitor).first_period()

    def least(
        self, change: Callable[[float], Scenario], ample: float, present: float = 0.0
    ) -> float | None:
        """The least round amount that gets plans as far as `ample` does, if that is any further."""
        too_little, enough = present, round_up(ample)
        reached = self.first_period(change(enough))
        if reached <= self.obstacle.period:
            return None
        for _ in range(_MOST_HALVINGS):
            self.monitor.check()
            middle = (too_little + enough) / 2
            amount = round_up(middle)
            if amount >= enough:
                amount = round_up(too_little + _NEGLIGIBLE * abs(too_little))
            if not too_little < amount < enough - _NEGLIGIBLE * abs(present):
                break
            if ObstacleSearch(change(amount), self.decided, self.monitor).gets_through(reached - 1):
                enough = amount
            else:
                too_little = amount
        return enough

    def most(self, change: Callable[[float], Scenario], present: float) -> float | None:
        """The same for a value that is now too high: the highest that does as well as 0."""
        least = self.least(lambda negated: change(abs(negated)), 0.0, -present) if present else None
        return None if least is None else abs(least)


def round_up(amount: float) -> float:
    """To three digits, but from 10 to 100 to a whole number. Float noise does not round up."""
    exact = Decimal(f"{min(amount, MAX_MAGNITUDE):.12g}")
    place = exact.adjusted() - (1 if 10 <= abs(exact) < 100 else 2)
    return float(exact.quantize(Decimal(1).scaleb(place), ROUND_CEILING))
