"""Where a plan has no room for a surprise."""

from collections.abc import Iterator, Sequence
from itertools import groupby

import numpy as np

from promolot.files.exporting.planned import Planned
from promolot.files.exporting.tables import Table, figures, without, words
from promolot.model.amounts import capacity, money, quantity
from promolot.model.arrays import Flags, as_limits
from promolot.model.limit import Limited
from promolot.model.plan import Plan
from promolot.model.portfolio_plan import promotion_use
from promolot.model.product import Product
from promolot.model.text import from_to, listed, number, tr, tr_count
from promolot.model.utilisation import Utilisation

_NEARLY = 1 - 1e-7


def watch_list(planned: Planned) -> Table:
    """A row for each cause and each line or product that it touches."""
    places = [(line.name, _line_causes(line)) for line in planned.lines]
    places += [(product.name, _product_causes(product, plan)) for product, plan in planned.each()]
    causes = dict.fromkeys(cause for _, own in places for cause in own)
    rows = [
        (cause, name, own[cause])
        for cause in causes
        for name, own in places
        if cause in own and own[cause].any()
    ]
    table = {
        "what": words(tr("What"), (cause for cause, _, _ in rows)),
        "where": words(tr("Line or product"), (name for _, name, _ in rows)),
        "periods": words(tr("Periods"), (_spans(planned.labels, when) for _, _, when in rows)),
        "count": figures(tr("How many"), (when.sum() for _, _, when in rows)),
    }
    return table if planned.is_many else without(table, "where")


def risk_sentences(planned: Planned) -> list[str]:
    """The gravest first."""
    return [*_shortages(planned), *_tight_lines(planned), *_doubtful_promotions(planned)] or [
        tr("All demand is met, no line is full and no period ends without stock.")
    ]


def _line_causes(line: Utilisation) -> dict[str, Flags]:
    return {
        tr("The line runs at full capacity"): line.is_full,
        tr("Overtime is needed"): line.overtime > 0,
        tr("The line is shut"): line.capacity + line.overtime_capacity == 0,
    }


def _product_causes(product: Product, plan: Plan) -> dict[str, Flags]:
    stock, safety = np.array(plan.stock), np.array(product.periods.safety_stock)
    is_under = stock < _NEARLY * safety
    return {
        tr("Sales are lost"): np.array(plan.lost) > 0,
        tr("Ends with no stock"): stock == 0,
        tr("Stock is under the safety stock"): is_under,
        tr("Stock is down to the safety stock"): ~is_under
        & (safety > 0)
        & (_NEARLY * stock <= safety),
        tr("The store is full"): (stock > 0)
        & (stock >= _NEARLY * as_limits(product.periods.storage_limit)),
    }


def _spans(labels: Sequence[str], when: Flags) -> str:
    """Such as "W01 to W05, W09"."""
    runs = (list(run) for holds, run in groupby(range(len(labels)), when.__getitem__) if holds)
    return listed([from_to(labels[run[0]], labels[run[-1]]) for run in runs], most=30)


def _shortages(planned: Planned) -> Iterator[str]:
    if lost := sum(sum(plan.lost) for _, plan in planned.each()):
        yield tr("Demand of {quantity} goes unmet.", quantity=quantity(lost, planned.units))
    empty = np.array([plan.stock for _, plan in planned.each()]) == 0
    running = [promotion_use(Limited.RUNNING, p, plan.promotion) for p, plan in planned.each()]
    if empty.any() and planned.is_many:
        yield tr(
            "{count} of {products} products end at least one period with no stock.",
            count=number(empty.any(axis=1).sum()),
            products=number(len(empty)),
        )
    elif empty.any():
        yield tr_count(
            "{count} of {periods} periods ends with no stock.",
            "{count} of {periods} periods end with no stock.",
            int(empty.sum()),
            periods=number(empty.size),
        )
    if promoted := int((empty * running).sum()):
        yield tr_count(
            "That happens once during a promotion, where a higher lift could not be served.",
            "That happens {count} times during a promotion, where a higher lift could not be "
            "served.",
            promoted,
        )


def _tight_lines(planned: Planned) -> Iterator[str]:
    busiest = max(planned.lines, key=lambda line: line.is_full.sum(), default=None)
    if busiest and busiest.is_full.any():
        counts = {"count": number(busiest.is_full.sum()), "periods": number(len(planned.labels))}
        if planned.is_many:
            yield tr(
                "The tightest line, {line}, is full in {count} of {periods} periods.",
                line=busiest.name,
                **counts,
            )
        else:
            yield tr("The line is full in {count} of {periods} periods.", **counts)
    if overtime := sum(line.overtime.sum() for line in planned.lines):
        yield tr("The plan needs {hours} of overtime.", hours=capacity(overtime, planned.units))


def _doubtful_promotions(planned: Planned) -> Iterator[str]:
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
    if losses := [
        -each.net for each in planned.promotions if each.net < (_NEARLY - 1) * each.spend
    ]:
        yield tr_count(
            "{count} promotion brings back {loss} less than it costs.",
            "{count} promotions bring back {loss} less than they cost.",
            len(losses),
            loss=money(sum(losses), planned.units),
        )
