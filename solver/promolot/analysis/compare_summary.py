"""A comparison in figures and sentences, the same for the window and the command line."""

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter

from promolot.analysis.compare import APART, Approach, Comparison
from promolot.model.plan import PART_TITLES, Plan
from promolot.model.result import STATUS_TITLES, Status
from promolot.model.text import number, tr, useful_decimals

_ROUNDING = 1e-9


@dataclass(frozen=True)
class Row:
    """A cell for each approach: text, an amount of money, or nothing."""

    title: str
    cells: tuple[str | float | None, ...]


def rows(comparison: Comparison) -> list[Row]:
    """Status, profit and its parts. A cost that no plan has is left out."""
    plans = [comparison.plan(each) for each in Approach]
    together = comparison.plan(Approach.INTEGRATED)

    def row(title: str, figure: Callable[[Plan], str | float | None]) -> Row:
        return Row(title, tuple(figure(plan) if plan else None for plan in plans))

    def behind(plan: Plan) -> float | None:
        return _gain(plan, together) if together else None

    parts = [row(tr(title), attrgetter(f"breakdown.{name}")) for name, title in PART_TITLES.items()]
    return [
        Row(tr("Status"), tuple(status(comparison, each) for each in Approach)),
        row(tr("Profit"), lambda plan: plan.profit),
        row(tr("Against deciding together"), behind),
        *(part for part in parts if any(part.cells)),
        row(tr("Promotions"), lambda plan: number(sum(map(bool, plan.promotion)))),
    ]


def decimals(comparison: Comparison) -> int:
    """For every amount of money, so that they line up: none if the amounts are large."""
    size = max((_turnover(plan) for plan in map(comparison.plan, Approach) if plan), default=0.0)
    return 0 if size >= 1000 else useful_decimals(size)


def status(comparison: Comparison, approach: Approach) -> str:
    result = comparison.results.get(approach)
    if result is None:
        return tr("Working…") if approach in comparison.pending else tr("Does not apply")
    if result.diagnosis and result.diagnosis.calendar:
        return tr("Fails in {period}", period=result.diagnosis.period)
    if result.status is Status.OPTIMAL and approach is not Approach.INTEGRATED:
        return tr("Solved")  # its lots are the best, but "optimal" would rival the optimum
    return tr(STATUS_TITLES[result.status])


def finding(comparison: Comparison) -> str:
    """What deciding together gains over the better way of deciding apart, as far as is proven."""
    needed = (*APART, Approach.INTEGRATED)
    if any(each in comparison.pending for each in needed):
        return tr("Working out what deciding together is worth…")
    statuses = {comparison.results[each].status for each in needed}
    together = comparison.plan(Approach.INTEGRATED)
    best_apart = comparison.plan(comparison.best_apart) if comparison.best_apart else None
    if comparison.results[Approach.INTEGRATED].status is Status.INFEASIBLE:
        return tr("No plan exists, however the promotions are chosen.")
    if together is None or statuses & {Status.FEASIBLE, Status.UNKNOWN}:
        return tr("A search ended early, so what deciding together is worth is not proven.")
    if not comparison.scenario.levels:
        return tr("There are no promotions to decide.")
    if best_apart is None:
        return tr(
            "If marketing picked its promotions alone, the plant could not supply them. "
            "Deciding together gives a plan that works."
        )
    gain = _gain(together, best_apart)
    if gain <= 0:
        return tr("Here marketing can decide first at no loss.")
    money = number(gain, decimals(comparison))
    if best_apart.profit <= 0:
        return tr("Deciding together earns {gain} more than the best plan made apart.", gain=money)
    percent = 100 * gain / best_apart.profit
    return tr(
        "Deciding together earns {gain} ({percent}%) more than the best plan made apart.",
        gain=money,
        percent=number(percent, 1 if percent >= 0.1 else None),
    )


def remarks(comparison: Comparison) -> list[str]:
    """Why an approach has no plan, or no proof. Approaches with the same reason share a remark."""
    titles: dict[str, list[str]] = {}
    for approach in Approach:
        result = comparison.results.get(approach)
        if result and (reason := result.diagnosis.message if result.diagnosis else result.note):
            titles.setdefault(reason, []).append(comparison.title(approach))
    remarks = [
        tr("{approaches}: {reason}", approaches=" / ".join(each), reason=reason)
        for reason, each in titles.items()
    ]
    return [*remarks, comparison.paper_refusal] if comparison.paper_refusal else remarks


def _gain(plan: Plan, other: Plan) -> float:
    gain = plan.profit - other.profit
    return gain if abs(gain) > _ROUNDING * _turnover(plan) else 0.0


def _turnover(plan: Plan) -> float:
    return max(plan.breakdown.revenue, sum(plan.breakdown.costs.values()))
