"""The questions of the what-if map, and what each does to a scenario."""

from dataclasses import dataclass
from typing import TypeVar

from promolot.model.calendar import Breach, first_breach, promotions, required_starts
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.checks import check_value
from promolot.model.fields import Field
from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot.model.text import mark

_One = TypeVar("_One", bound=Scenario)


@dataclass(frozen=True)
class Start:
    """The question of what happens if this level has to start in this period."""

    period: int
    level: str


@dataclass(frozen=True)
class NoStart:
    """The question of nothing starting in this period. An earlier promotion may run on."""

    period: int


@dataclass(frozen=True)
class MoreCapacity:
    """The question of what happens if this period has `step` more capacity."""

    period: int
    step: float


CAPACITY_STEP = Field(
    mark("Extra capacity"),
    mark("How much more capacity is priced, in one period at a time."),
    mark("capacity units"),
    default=None,
    blank=mark("automatic"),
    minimum=1e-9,
)

Change = Start | NoStart | MoreCapacity


def changed_scenario(scenario: _One, change: Change) -> _One:
    """A scenario has no way to say NoStart, so that one leaves it as it is."""
    capacity = scenario.periods.capacity[change.period]
    if isinstance(change, Start):
        return scenario.with_period(change.period, pinned=change.level)
    if isinstance(change, MoreCapacity) and capacity is not None:
        more = min(capacity + change.step, MAX_MAGNITUDE)
        return scenario.with_period(change.period, capacity=more)
    return scenario


def breach_of(scenario: Scenario, change: Change) -> Breach | None:
    """The promotion rule that the change breaks, given the scenario's own pins.

    Raises ScenarioError where it names a period or a level that the scenario lacks.
    """
    scenario.check_period(change.period)
    if isinstance(change, Start):
        scenario.level(change.level)
    elif isinstance(change, MoreCapacity):
        check_value(CAPACITY_STEP, change.step, "step")
    calendar = list(required_starts(scenario))
    if not isinstance(change, MoreCapacity):
        calendar[change.period] = change.level if isinstance(change, Start) else None
    return first_breach(scenario, tuple(calendar))


def adopt(scenario: _One, change: Change, plan: Plan) -> _One | None:
    """The scenario whose optimum is `plan`, the plan behind `change`, if an edit can say so."""
    if not isinstance(change, NoStart):
        return changed_scenario(scenario, change)
    period = change.period
    # Closing forbids more than a start: it also stops an earlier promotion from running through.
    runs_through = any(
        0 <= each.start <= period < each.start + each.level.duration
        for each in promotions(scenario, plan.promotion)
    )
    return None if runs_through else scenario.with_period(period, closed=True)
