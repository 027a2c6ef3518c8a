"""Which plan the result views show."""

from dataclasses import dataclass

from promolot.model.plan import Plan
from promolot.model.result import Diagnosis
from promolot.model.scenario import Scenario
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner


@dataclass(frozen=True)
class Shown:
    scenario: Scenario
    plan: Plan | None = None
    previous: Plan | None = None
    is_stale: bool = False
    diagnosis: Diagnosis | None = None


def plan_to_show(document: Document, planner: Planner) -> Shown:
    """The best so far of a solve under way, or else the last solution."""
    record, solution = planner.record, planner.solution
    if planner.is_solving and record and record.plan:
        return Shown(record.whole, record.plan, planner.previous_plan)
    if solution is None:
        return Shown(document.scenario)
    result = solution.result
    if planner.is_stale:
        if result.plan is None:
            return Shown(document.scenario)
        return Shown(solution.scenario, result.plan, is_stale=True)
    if result.plan is None:
        return Shown(solution.scenario, diagnosis=result.diagnosis)
    return Shown(solution.scenario, result.plan, planner.previous_plan)
