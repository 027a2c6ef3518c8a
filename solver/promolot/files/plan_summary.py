"""What a workbook's summary and a report say about a plan as a whole."""

from promolot.model.plan import Plan
from promolot.model.result import METHOD_TITLES, STATUS_TITLES, SYSTEM_TITLES, Result, Status
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr


def plan_title(scenario: Scenario) -> str:
    return scenario.name or tr("Promotion and production plan")


def provenance(scenario: Scenario, result: Result) -> list[tuple[str, str]]:
    """What the plan covers, how it was found and how far it can be trusted."""
    labels = scenario.periods.label
    span = tr("{first} to {last}", first=labels[0], last=labels[-1]) if labels[1:] else labels[0]
    facts = [
        (tr("Periods"), f"{span} ({number(len(labels))})"),
        (tr("Status"), tr(STATUS_TITLES[result.status])),
        (tr("How it was decided"), tr(SYSTEM_TITLES[result.system])),
        (tr("Method"), tr(METHOD_TITLES[result.method])),
    ]
    if result.status is not Status.OPTIMAL and result.bound is not None:
        facts.append((tr("No plan earns more than"), number(result.bound)))
    if result.note:
        facts.append((tr("Note"), result.note))
    return facts


def key_figures(scenario: Scenario, plan: Plan) -> list[tuple[str, float]]:
    figures = [
        (tr("Promotions"), sum(name is not None for name in plan.promotion)),
        (tr("Production runs"), sum(lot > 0 for lot in plan.production)),
        (tr("Units sold"), sum(plan.demand) - sum(plan.lost)),
        (tr("Demand from promotions"), sum(plan.demand) - sum(scenario.periods.baseline)),
        (tr("Units made"), sum(plan.production)),
        (tr("Average stock"), sum(plan.stock) / scenario.horizon),
        (tr("Highest stock"), max(plan.stock)),
    ]
    if scenario.plant.lost_sale_penalty is not None:
        figures.append((tr("Lost sales"), sum(plan.lost)))
    if any(scenario.periods.overtime_capacity):
        figures.append((tr("Overtime"), sum(plan.overtime)))
    return figures


def largest_lots(scenario: Scenario) -> list[float | None]:
    """The most units that each period can make without overtime. None is unlimited."""
    plant = scenario.plant
    return [
        None if offered is None else max(0.0, offered - plant.setup_time) / plant.capacity_usage
        for offered in scenario.periods.capacity
    ]
