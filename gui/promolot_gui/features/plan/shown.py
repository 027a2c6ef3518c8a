"""Which plan the result views show."""

from dataclasses import replace

from promolot.editing.products import product_names
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot_gui.plots.shown import Shown
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner

_DECISIONS = ("pinned", "closed", "fixed_production")


def latest_plan(document: Document, planner: Planner) -> Shown:
    """The best so far of a solve under way, or else the last solution, even if out of date."""
    if solution := planner.current:
        result = solution.result
        return Shown(
            solution.portfolio, result.best, planner.previous_plan, result.worth, result.diagnosis
        )
    if (solution := planner.solution) is None:
        return Shown(document.portfolio)
    result = solution.result
    if not planner.is_stale:
        return Shown(solution.portfolio, diagnosis=result.diagnosis)
    if result.best is None:
        return Shown(document.portfolio)
    return Shown(solution.portfolio, result.best, worth=result.worth, is_stale=True)


def plan_to_show(document: Document, planner: Planner) -> Shown:
    """The latest plan, with the products and periods of the open scenario.

    A click must show at once, and must mean the product and the period under the pointer.
    """
    shown = latest_plan(document, planner)
    if not shown.is_stale:
        return shown
    if _outline(shown.portfolio) != _outline(document.portfolio):
        return Shown(document.portfolio)
    products = tuple(map(_with_decisions_of, shown.portfolio.products, document.portfolio.products))
    if products == shown.portfolio.products:
        return shown
    return replace(shown, portfolio=replace(shown.portfolio, products=products))


def _outline(portfolio: Portfolio) -> object:
    levels = [[level.name for level in product.levels] for product in portfolio.products]
    return portfolio.labels, levels, portfolio.is_single or product_names(portfolio)


def _with_decisions_of(stale: Product, current: Product) -> Product:
    columns = {name: getattr(current.periods, name) for name in _DECISIONS}
    is_same = all(getattr(stale.periods, name) == column for name, column in columns.items())
    return stale if is_same else stale.with_periods(**columns)
