"""What a workbook's summary and a report say about a plan as a whole."""

from typing import Any

import numpy as np

from promolot.files.exporting.planned import Planned
from promolot.files.exporting.tables import CAPACITY, MONEY, QUANTITY, Table, figures, words
from promolot.files.workbook.captions import shown_unit, titled
from promolot.model.amounts import money
from promolot.model.changes import Change, changes_promotions, changes_text, keeping_text
from promolot.model.plan import PART_TITLES
from promolot.model.result import METHOD_TITLES, STATUS_TITLES, SYSTEM_TITLES, Result, Status
from promolot.model.text import from_to, number, tr


def provenance(planned: Planned) -> list[tuple[str, str]]:
    """What the plan covers, how it was found and how far it can be trusted."""
    labels, result = planned.labels, planned.result
    facts = [(tr("Periods"), f"{from_to(labels[0], labels[-1])} ({number(len(labels))})")]
    if planned.is_many:
        facts.append((tr("Products"), number(len(planned.portfolio.products))))
    facts += [
        (tr("Status"), tr(STATUS_TITLES[result.status])),
        (tr("How it was decided"), tr(SYSTEM_TITLES[result.system])),
        (tr("Method"), tr(METHOD_TITLES[result.method])),
    ]
    if result.status is not Status.OPTIMAL and result.bound is not None:
        facts.append((tr("No plan earns more than"), money(result.bound, planned.units)))
    if result.note:
        facts.append((tr("Note"), result.note))
    return facts


def accounts(planned: Planned) -> Table:
    """Revenue, each cost that there is, and last the profit."""
    parts = planned.plan.breakdown
    rows = {tr(PART_TITLES["revenue"]): parts.revenue}
    rows |= {tr(PART_TITLES[name]): -cost for name, cost in parts.costs.items() if cost}
    rows[tr("Profit")] = parts.profit
    return _pairs(titled(tr("Revenue and costs"), shown_unit(MONEY, planned.units)), rows)


def key_figures(planned: Planned) -> Table:
    products, plans = planned.portfolio.products, planned.plan.plans.values()
    demand, lost, made, stock = (
        np.array([getattr(plan, name) for plan in plans])
        for name in ("demand", "lost", "production", "stock")
    )
    baseline = np.sum([product.periods.baseline for product in products])
    rows: list[tuple[str, str, Any]] = [
        (tr("Promotions"), "", len(planned.promotions)),
        (tr("Production runs"), "", np.count_nonzero(made)),
        (tr("Units sold"), QUANTITY, demand.sum() - lost.sum()),
        (tr("Demand from promotions"), QUANTITY, demand.sum() - baseline),
        (tr("Units made"), QUANTITY, made.sum()),
        (tr("Average stock"), QUANTITY, stock.sum(0).mean()),
        (tr("Highest stock"), QUANTITY, stock.sum(0).max()),
    ]
    if any(product.plant.lost_sale_penalty is not None for product in products):
        rows.append((tr("Lost sales"), QUANTITY, lost.sum()))
    if any(line.overtime_capacity.any() for line in planned.lines):
        rows.append((tr("Overtime"), CAPACITY, sum(line.overtime.sum() for line in planned.lines)))
    named = {titled(title, shown_unit(unit, planned.units)): value for title, unit, value in rows}
    return _pairs(tr("Key figures"), named)


def change_sentences(planned: Planned, found: list[Change], kept: Result | None) -> list[str]:
    """The changes in words. `kept` is the best result with the agreed calendar."""
    if kept and changes_promotions(found):
        return [changes_text(found), keeping_text(planned.result, kept, planned.units)]
    return [changes_text(found)]


def _pairs(title: str, rows: dict[str, float]) -> Table:
    return {"what": words(title, rows), "value": figures("", rows.values())}
