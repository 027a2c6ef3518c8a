"""What a workbook's summary and a report say about a plan as a whole."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from promolot.editing.speed import SPEED, speed_of
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.tables import CAPACITY, MONEY, QUANTITY, Table, figures, words
from promolot.files.workbook.captions import shown_unit, titled
from promolot.model.amounts import amount, money, quantity
from promolot.model.changes import Change, changes_promotions, changes_text, keeping_text
from promolot.model.exceptions import service_text
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.periods import Periods
from promolot.model.plan import TOTALS, statement
from promolot.model.plant import Plant
from promolot.model.result import METHOD_TITLES, STATUS_TITLES, SYSTEM_TITLES, Result, Status
from promolot.model.rules import Rules, Running
from promolot.model.text import from_to, listed, number, tr, tr_count, useful_decimals

_PARTS: dict[str, type] = {"periods": Periods, "plant": Plant, "rules": Rules}
_ROUNDING = 1e-7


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
        title = tr("No plan earns more than")
        if planned.plan.breakdown.penalties:
            title = tr("After penalties, no plan earns more than")
        facts.append((title, money(result.bound, planned.units)))
    if result.note and result.status is not Status.BEST_EFFORT:  # that one leads the exceptions
        facts.append((tr("Note"), result.note))
    return facts


def service_sentences(planned: Planned) -> list[str]:
    """The service level and, of a best effort, why it breaks rules. They lead the exceptions."""
    result = planned.result
    sentences = [tr("{share} of demand is served on time.", share=service_text(planned.plan))]
    if result.status is Status.BEST_EFFORT:
        reason = result.diagnosis.message if result.diagnosis else None
        sentences += filter(None, (result.note, reason))
    return sentences


def promotion_doubts(planned: Planned) -> Iterator[str]:
    """What a lower lift would cost, and the promotions that do not pay."""
    short = [(each, (each.level.lift_lower_by or 0) / 100) for each in planned.promotions]
    if (margin := sum(each.extra_margin * share for each, share in short)) > 0:
        yield tr(
            "If lifts come in at the low end of their ranges, about {quantity} go unsold, with "
            "a margin of {margin}.",
            quantity=quantity(
                sum(each.extra_units * share for each, share in short), planned.units
            ),
            margin=money(margin, planned.units),
        )
    if losses := [-each.net for each in planned.promotions if each.net < -_ROUNDING * each.spend]:
        yield tr_count(
            "{count} promotion brings back {loss} less than it costs.",
            "{count} promotions bring back {loss} less than they cost.",
            len(losses),
            loss=money(sum(losses), planned.units),
        )


def accounts(planned: Planned) -> Table:
    """Revenue, each cost that there is and the profit, with any penalties apart."""
    parts = planned.plan.breakdown
    rows = {tr(title): parts.signed(name) for name, title in statement(parts).items()}
    return _pairs(titled(tr("Revenue and costs"), shown_unit(MONEY, planned.units)), rows)


def total_rows(planned: Planned) -> list[int]:
    """The rows of `accounts` that are totals."""
    return [row for row, name in enumerate(statement(planned.plan.breakdown)) if name in TOTALS]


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
        (tr("Units sold"), QUANTITY, sum(plan.units_sold for plan in plans)),
        (tr("Demand from promotions"), QUANTITY, demand.sum() - baseline),
        (tr("Units made"), QUANTITY, made.sum()),
        (tr("Average stock"), QUANTITY, stock.sum(0).mean()),
        (tr("Highest stock"), QUANTITY, stock.sum(0).max()),
    ]
    if lost.any() or any(product.plant.lost_sale_penalty is not None for product in products):
        rows.append((tr("Lost sales"), QUANTITY, lost.sum()))
    if owed := np.sum([plan.backlog for plan in plans], 0).max():
        rows.append((tr("Highest backlog"), QUANTITY, owed))
    if waste := sum(sum(plan.waste) for plan in plans):
        rows.append((tr("Written off"), QUANTITY, waste))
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


def assumptions(planned: Planned) -> list[tuple[str, str]]:
    """The inputs behind a plan, in few words.

    Each input that is in use, with its value or its range over the periods and products.
    """
    products, facts = planned.portfolio.products, []
    for part, kind in _PARTS.items():
        owns = [getattr(product, part) for product in products]
        for name, field in fields_of(kind).items():
            values = [getattr(own, name) for own in owns]
            if part == "periods":
                values = [value for column in values for value in column]
            if name == "label" or all(value == field.default for value in values):
                continue
            if name == "capacity_usage":
                field, values = SPEED, [speed_of(usage) for usage in values]
            unit = "" if field.unit == "periods" else shown_unit(field.unit, planned.units)
            share = _share(values, is_by_period=part == "periods", is_many=planned.is_many)
            facts.append((titled(tr(field.title), unit), _outline(field, values, share)))
    if running := sorted({each.rules.running.level for each in products if each.rules.running}):
        facts.append((tr(fields_of(Running)["level"].title), listed(running)))
    return facts


def _given(values: Sequence[Any]) -> list[Any]:
    return [value for value in values if value is not None and value is not False]


def _share(values: Sequence[Any], *, is_by_period: bool, is_many: bool) -> str:
    count, total = number(len(_given(values))), number(len(values))
    if not (is_by_period or is_many):
        return tr("Yes")
    if not is_by_period:
        return tr("for {count} of {products} products", count=count, products=total)
    if is_many:
        return tr("in {count} of {periods} product-periods", count=count, periods=total)
    return tr("in {count} of {periods} periods", count=count, periods=total)


def _outline(field: Field, values: Sequence[Any], share: str) -> str:
    if field.kind in (Kind.FLAG, Kind.TEXT):
        return share
    given = _given(values)
    ends = (min(given), max(given))
    has_cents = field.unit.startswith("money") and any(end % 1 for end in ends)
    places = max(useful_decimals(end) for end in ends) if has_cents else None
    if places and all(round(end, 2) == end for end in ends):
        places = 2
    first, last = (amount(end) if places is None else number(end, places) for end in ends)
    if field.unit == "periods":
        is_one, last = first == last, tr_count("{count} period", "{count} periods", ends[1])
        first = last if is_one else first
    span = from_to(first, last)
    return span if len(given) == len(values) else f"{span} ({share})"
