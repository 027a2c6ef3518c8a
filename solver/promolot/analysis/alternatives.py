"""Making one answer of the what-if map part of the scenario."""

from promolot.model.calendar import promotions
from promolot.model.change import Change, NoStart, changed_scenario
from promolot.model.fields import Field
from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot.model.text import mark

CAPACITY_STEP = Field(
    mark("Extra capacity"),
    mark("How much more capacity is priced, in one period at a time."),
    mark("capacity units"),
    default=None,
    blank=mark("automatic"),
    minimum=1e-9,
)


def adopt(scenario: Scenario, change: Change, plan: Plan) -> Scenario | None:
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
