"""How a plan departs from the agreed one."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from promolot.model.amounts import money, quantity, shown_difference
from promolot.model.calendar import Calendar
from promolot.model.plan import Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.product import Product
from promolot.model.result import Result, Status
from promolot.model.rules import Agreed
from promolot.model.text import listed, mark, tr, tr_count
from promolot.model.units import Units

FIRST_PERIODS = 4
"""Lots are compared in this many periods, or in all that are frozen. Later ones are drafts."""

_FARTHEST_MOVE = 8


class ChangeKind(StrEnum):
    MOVED = "moved"
    SWAPPED = "swapped"
    ADDED = "added"
    DROPPED = "dropped"
    LOT = "lot"


CHANGE_TITLES = {
    ChangeKind.MOVED: mark("Promotion moved"),
    ChangeKind.SWAPPED: mark("Promotion swapped"),
    ChangeKind.ADDED: mark("Promotion added"),
    ChangeKind.DROPPED: mark("Promotion dropped"),
    ChangeKind.LOT: mark("Lot changed"),
}


@dataclass(frozen=True)
class Entry:
    """A promotion that starts in a period, or else the period's lot."""

    period: int
    level: str | None = None
    lot: float | None = None

    def text(self, product: Product) -> str:
        what = self.level or quantity(self.lot or 0.0, product.units)
        return tr("{what} in {period}", what=what, period=product.labels[self.period])


@dataclass(frozen=True)
class Change:
    """One departure from the agreed plan."""

    product: Product
    kind: ChangeKind
    agreed: Entry | None
    planned: Entry | None

    @property
    def period(self) -> int:
        """The first that it touches."""
        return min(entry.period for entry in (self.agreed, self.planned) if entry)

    def texts(self) -> tuple[str, str, str, str]:
        """A row under CHANGE_COLUMNS."""
        agreed, planned = (e.text(self.product) if e else "" for e in (self.agreed, self.planned))
        return self.product.name, tr(CHANGE_TITLES[self.kind]), agreed, planned

    def to_dict(self) -> dict[str, Any]:
        agreed, planned = (
            entry and vars(entry) | {"period": self.product.labels[entry.period]}
            for entry in (self.agreed, self.planned)
        )
        name, kind = self.product.name, self.kind.value
        return {"product": name, "kind": kind, "agreed": agreed, "planned": planned}


CHANGE_COLUMNS = (mark("Product"), mark("Change"), mark("Agreed"), mark("Now planned"))


def is_agreed(portfolio: Portfolio) -> bool:
    return any(product.rules.agreed for product in portfolio.products)


def changes(portfolio: Portfolio, plan: PortfolioPlan) -> list[Change]:
    """Promotions and then lots, each in order of time."""
    plans, found = plan.plans, list[Change]()
    for product in portfolio.products:
        if agreed := product.rules.agreed:
            found += _promotion_changes(product, agreed, plans[product.name].promotion)
            found += _lot_changes(product, agreed, plans[product.name])
    return sorted(found, key=lambda change: (change.kind is ChangeKind.LOT, change.period))


def changes_promotions(found: Sequence[Change]) -> bool:
    return any(change.kind is not ChangeKind.LOT for change in found)


def changes_text(found: Sequence[Change]) -> str:
    """One sentence that counts them."""
    if not found:
        return tr("The promotions and the first lots are as agreed.")
    counts = Counter(change.kind for change in found)
    parts = [_count_text(kind, counts[kind]) for kind in ChangeKind if counts[kind]]
    if changes_promotions(found):
        return tr("Against the agreed plan: {changes}.", changes=listed(parts))
    return tr("The promotions are as agreed, with {changes}.", changes=listed(parts))


def keeping_cost(plan: PortfolioPlan, kept: Result) -> float | None:
    """What `plan` earns over the best with the agreed calendar, before the cost of its changes."""
    if kept.best is None:
        return None
    return shown_difference(plan.profit + plan.breakdown.changes, kept.best.profit)


def keeping_text(result: Result, kept: Result, units: Units) -> str:
    """What keeping the agreed calendar costs. `kept` is the result with all of it frozen."""
    assert result.best is not None
    cost = keeping_cost(result.best, kept)
    if cost is None and kept.diagnosis:
        return tr("The agreed calendar cannot be kept. {cause}", cause=kept.diagnosis.message)
    if cost is None:
        return tr("No plan was found that keeps the agreed calendar.")
    if cost <= 0:
        return tr("Keeping the agreed calendar would earn as much.")
    figures = {"cost": money(cost, units), "charge": money(result.best.breakdown.changes, units)}
    if result.status is kept.status is Status.OPTIMAL:
        return tr(
            "Keeping the agreed calendar would cost {cost} of profit. The changes are charged "
            "{charge}.",
            **figures,
        )
    return tr(
        "Keeping the agreed calendar would cost about {cost} of profit, between the best plans "
        "found. The changes are charged {charge}.",
        **figures,
    )


def _count_text(kind: ChangeKind, count: int) -> str:
    match kind:
        case ChangeKind.MOVED:
            return tr_count("{count} promotion moved", "{count} promotions moved", count)
        case ChangeKind.SWAPPED:
            return tr_count("{count} promotion swapped", "{count} promotions swapped", count)
        case ChangeKind.ADDED:
            return tr_count("{count} promotion added", "{count} promotions added", count)
        case ChangeKind.DROPPED:
            return tr_count("{count} promotion dropped", "{count} promotions dropped", count)
        case ChangeKind.LOT:
            return tr_count("{count} lot changed", "{count} lots changed", count)


def _promotion_changes(product: Product, agreed: Agreed, calendar: Calendar) -> Iterator[Change]:
    """Past the agreed periods a promotion is no change, unless an agreed one has moved there."""
    starts = (*agreed.starts, *[None] * (len(calendar) - len(agreed.starts)))
    differing = [period for period, start in enumerate(starts) if calendar[period] != start]
    gone = {t: Entry(t, starts[t]) for t in differing if starts[t]}
    new = {t: Entry(t, calendar[t]) for t in differing if calendar[t]}
    pairs = [
        (before, after)
        for before in gone
        for after in range(before - _FARTHEST_MOVE, before + _FARTHEST_MOVE + 1)
        if after in new and (before == after or starts[before] == calendar[after])
    ]
    for before, after in sorted(pairs, key=lambda pair: abs(pair[0] - pair[1])):
        if before in gone and after in new:
            kind = ChangeKind.SWAPPED if before == after else ChangeKind.MOVED
            yield Change(product, kind, gone.pop(before), new.pop(after))
    for entry in gone.values():
        yield Change(product, ChangeKind.DROPPED, entry, None)
    for entry in new.values():
        if entry.period < len(agreed.starts):
            yield Change(product, ChangeKind.ADDED, None, entry)


def _lot_changes(product: Product, agreed: Agreed, plan: Plan) -> Iterator[Change]:
    dust = 1e-9 * max(plan.production)
    for period, lot in enumerate(agreed.lots[: max(FIRST_PERIODS, agreed.frozen)]):
        planned = plan.production[period]
        if lot is not None and not math.isclose(lot, planned, abs_tol=dust):
            yield Change(
                product, ChangeKind.LOT, Entry(period, lot=lot), Entry(period, lot=planned)
            )
