"""One question of the what-if map."""

from dataclasses import dataclass

from promolot.model.calendar import Breach, first_breach
from promolot.model.limits import MAX_MAGNITUDE
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Start:
    """This level has to start in this period."""

    period: int
    level: str


@dataclass(frozen=True)
class NoStart:
    """Nothing may start in this period, though an earlier promotion may run through it."""

    period: int


@dataclass(frozen=True)
class MoreCapacity:
    period: int
    step: float


Change = Start | NoStart | MoreCapacity


def changed_scenario(scenario: Scenario, change: Change) -> Scenario:
    """A scenario has no way to say NoStart, so that one leaves it as it is."""
    capacity = scenario.periods.capacity[change.period]
    if isinstance(change, Start):
        return scenario.with_period(change.period, pinned=change.level)
    if isinstance(change, MoreCapacity) and capacity is not None:
        more = min(capacity + change.step, MAX_MAGNITUDE)
        return scenario.with_period(change.period, capacity=more)
    return scenario


def breach_of(scenario: Scenario, change: Change) -> Breach | None:
    """The promotion rule that the change breaks, given the scenario's own pins."""
    calendar = list(scenario.periods.pinned)
    if not isinstance(change, MoreCapacity):
        calendar[change.period] = change.level if isinstance(change, Start) else None
    return first_breach(scenario, tuple(calendar))
