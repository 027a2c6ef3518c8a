"""A comparison in figures and sentences, the same for the window and the command line."""

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter

from promolot.analysis.compare import APART, Approach, Comparison
from promolot.model.amounts import decimals_beside, gap_percent, money, shown_difference
from promolot.model.gains import profit_gain, size_text
from promolot.model.plan import statement
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.result import STATUS_TITLES, Status
from promolot.model.text import number, tr, with_unit


@dataclass(frozen=True)
class Row:
    """A cell for each approach: text, an amount of money, or nothing."""

    title: str
    cells: tuple[str | float | None, ...]


def rows(comparison: Comparison) -> list[Row]:
    """Status, profit and its parts. A cost that no plan has is left out."""
    plans = [comparison.plan(each) for each in comparison.approaches]
    together = comparison.plan(Approach.INTEGRATED)

    def row(title: str, figure: Callable[[PortfolioPlan], str | float | None]) -> Row:
        return Row(title, tuple(figure(plan) if plan else None for plan in plans))

    def behind(plan: PortfolioPlan) -> float | None:
        return profit_gain(plan, together) if together else None

    def count(plan: PortfolioPlan) -> str:
        return number(plan.promotion_count)

    titles = statement(*(plan.breakdown for plan in plans if plan))
    profit = tr(titles.pop("profit"))
    parts = [row(tr(title), attrgetter(f"breakdown.{name}")) for name, title in titles.items()]
    return [
        Row(tr("Status"), tuple(status(comparison, each) for each in comparison.approaches)),
        row(with_unit(profit, comparison.portfolio.units.money), lambda plan: plan.profit),
        row(tr("Against deciding together"), behind),
        *(part for part in parts if any(part.cells)),
        row(tr("Promotions"), count),
    ]


def promotions_by_product(comparison: Comparison) -> list[Row]:
    """How many each approach starts, whether or not they can be supplied."""
    found = []
    for product in (each for each in comparison.portfolio.products if each.levels):
        calendars = (
            comparison.calendar(approach, product.name) for approach in comparison.approaches
        )
        counts = (each and number(sum(map(bool, each))) for each in calendars)
        found.append(Row(product.name, tuple(count or None for count in counts)))
    return found


def decimals(comparison: Comparison) -> int:
    """The decimals of every amount of money, so that they line up and add up."""
    profits = [plan.profit for plan in map(comparison.plan, Approach) if plan]
    return decimals_beside(max(map(abs, profits), default=0.0))


def status(comparison: Comparison, approach: Approach) -> str:
    result = comparison.results.get(approach)
    if result is None:
        return tr("Working…") if approach in comparison.pending else tr("Does not apply")
    if result.diagnosis and result.diagnosis.calendars:
        return tr("Fails in {period}", period=result.diagnosis.period)
    if result.status is Status.OPTIMAL and approach is not Approach.INTEGRATED:
        return tr("Solved")  # its lots are the best, but "optimal" would rival the optimum
    if result.status is Status.FEASIBLE and result.best and result.bound is not None:
        return tr("Within {gap}", gap=gap_percent(result.best.profit, result.bound))
    return tr(STATUS_TITLES[result.status])


def finding(comparison: Comparison) -> str:
    """What deciding together gains over deciding apart, as far as is proven."""
    together, apart = map(comparison.results.get, (Approach.INTEGRATED, APART))
    if together is None or apart is None:
        return tr("Working out what deciding together is worth…")
    if together.status is Status.INFEASIBLE:
        return tr("No plan keeps every rule, however the promotions are chosen.")
    if together.best and not any(product.levels for product in comparison.portfolio.products):
        return tr("There are no promotions to decide.")
    if together.best and apart.status is Status.INFEASIBLE:
        return tr(
            "Deciding together gives a plan that works. If marketing picked its promotions alone, "
            "the plant could not supply them."
        )
    if not (together.best and apart.best):
        return tr("A search ended early, so what deciding together is worth is not proven.")
    gain, over, units = (
        profit_gain(together.best, apart.best),
        apart.best.profit,
        comparison.portfolio.units,
    )
    if together.status is apart.status is Status.OPTIMAL:
        if gain <= 0:
            return tr("Here marketing can decide first, on margin, at no loss.")
        return tr(
            "Deciding together earns {gain} more than marketing first, on margin.",
            gain=size_text(gain, over, units),
        )
    if together.bound is None or apart.bound is None:
        return tr(
            "Deciding together earns about {gain} more than marketing first, on margin. The plans "
            "are not proven best.",
            gain=size_text(max(gain, 0.0), over, units),
        )
    return tr(
        "Deciding together earns about {gain} more than marketing first, on margin. The plans are "
        "not proven best: the true gain is from {least} to {most}.",
        gain=size_text(max(gain, 0.0), over, units),
        least=money(max(shown_difference(together.best.profit, apart.bound), 0.0), units, over),
        most=money(shown_difference(together.bound, over), units, over),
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
