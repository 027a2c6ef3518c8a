"""What a workbook's summary and a report say about a plan as a whole."""

from itertools import compress
from typing import Any

import numpy as np

from promolot.model.arrays import as_limits
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.plan import Plan
from promolot.model.result import METHOD_TITLES, STATUS_TITLES, SYSTEM_TITLES, Result, Status
from promolot.model.rules import Running
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, number, tr, tr_count, useful_decimals

_ROUNDING = 1e-7


def plan_title(scenario: Scenario) -> str:
    return scenario.name or tr("Promotion and production plan")


def provenance(scenario: Scenario, result: Result) -> list[tuple[str, str]]:
    """What the plan covers, how it was found and how far it can be trusted."""
    labels = scenario.periods.label
    span = from_to(labels[0], labels[-1])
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


def watch_list(scenario: Scenario, plan: Plan) -> list[tuple[str, list[str]]]:
    """The labels of the periods in which the plan has no room for a surprise, by cause."""
    periods, lots, stock = scenario.periods, np.array(plan.production), np.array(plan.stock)
    full = 1 - _ROUNDING
    safety = np.array(periods.safety_stock)
    causes = {
        tr("The line runs at full capacity"): (lots > 0)
        & (lots >= full * as_limits(largest_lots(scenario))),
        tr("The plant is shut"): as_limits(periods.capacity) + periods.overtime_capacity == 0,
        tr("Overtime is needed"): np.array(plan.overtime) > 0,
        tr("Sales are lost"): np.array(plan.lost) > 0,
        tr("Stock is down to the safety stock"): (safety > 0) & (full * stock <= safety),
        tr("The store is full"): (stock > 0) & (stock >= full * as_limits(periods.storage_limit)),
    }
    return [
        (cause, list(compress(periods.label, applies)))
        for cause, applies in causes.items()
        if applies.any()
    ]


def assumptions(scenario: Scenario) -> list[tuple[str, str]]:
    """Each input that is in use, with its value or its range."""
    facts = []
    for part in (scenario.periods, scenario.plant, scenario.rules):
        kind: type = type(part)
        for name, field in fields_of(kind).items():
            stored = getattr(part, name)
            values = stored if isinstance(stored, tuple) else (stored,)
            if name != "label" and any(value != field.default for value in values):
                facts.append((tr(field.title), _outline(field, values)))
    if running := scenario.rules.running:
        facts.append((tr(fields_of(Running)["level"].title), running.level))
    return facts


def _outline(field: Field, values: tuple[Any, ...]) -> str:
    given = [value for value in values if value is not None and value is not False]
    share = tr(
        "in {count} of {periods} periods", count=number(len(given)), periods=number(len(values))
    )
    if field.kind in (Kind.FLAG, Kind.TEXT):
        return share
    ends = (min(given), max(given))
    has_cents = field.unit.startswith("money") and any(end % 1 for end in ends)
    places = max(useful_decimals(end) for end in ends) if has_cents else None
    if places and all(round(end, 2) == end for end in ends):
        places = 2
    span = from_to(*(number(end, places) for end in ends))
    if field.unit == "periods":
        span = tr_count("{count} period", "{count} periods", ends[0])
    return span if len(given) == len(values) else f"{span} ({share})"
