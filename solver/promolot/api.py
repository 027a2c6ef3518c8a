"""The public functions, which take a Scenario or a Portfolio and answer in the same shape.

All that they call works on a Portfolio alone. The manual's api.md says what each promises.
"""

import os
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeVar, cast

from promolot.analysis import compare as comparing
from promolot.analysis import differences as differing
from promolot.analysis import own_calendar, stress
from promolot.analysis import solve as solving
from promolot.analysis import sweep as sweeping
from promolot.analysis import what_if as questioning
from promolot.analysis.infeasible import remedies as remedying
from promolot.files.scenario import file as scenario_file
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model import monitor
from promolot.model import result as results
from promolot.model.checks import check_type
from promolot.model.import_choices import ImportChoices
from promolot.model.monitor import StopSignal
from promolot.model.plan import COLUMN_TITLES, Plan
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan
from promolot.model.product import Product
from promolot.model.questions import Change
from promolot.model.scenario import Scenario
from promolot.paper.options import PaperOptions
from promolot.weekly import agreement, roll

if TYPE_CHECKING:  # tables, workbooks and fitting load on first use, so that solving starts sooner
    from promolot.files.importing.building import Imported
    from promolot.fitting.fit import Fit, RangeFit
    from promolot.weekly.moving_on import NextWeek

_Path = str | os.PathLike[str]
_Shape = TypeVar("_Shape", bound=Scenario | Portfolio)
_Answer = TypeVar("_Answer")


class Result(results.Result):
    """A result as a script gets it. For a portfolio it has `plans` in place of a `plan`."""

    best: Any
    """The Plan or the PortfolioPlan, or None."""

    @property
    def plan(self) -> Plan | None:
        return None


class _ProductResult(Result):
    """The result for one product, which has a `plan` and no `plans`, `lines` or `limits`."""

    plans = lines = limits = None

    @property
    def plan(self) -> Plan | None:
        plan: Plan | None = self.best
        return plan

    def _plan_to_dict(self) -> dict[str, Any]:
        return {"plan": self.plan and results.columns_to_dict(self.plan, COLUMN_TITLES)}


class Progress(monitor.Progress):
    """The state of a search as a script gets it: with a `plan`, or for a portfolio `plans`."""

    best: Any

    @property
    def plan(self) -> Plan | None:
        return self.best if isinstance(self.best, Plan) else None

    @property
    def plans(self) -> Mapping[str, Plan] | None:
        return self.best.plans if isinstance(self.best, PortfolioPlan) else None


def load(path: _Path) -> Scenario | Portfolio:
    """Read a scenario file. Raises ScenarioError, also where the file cannot be read."""
    return as_written(scenario_file.load(path))


def save(scenario: Scenario | Portfolio, path: _Path) -> None:
    """Write a scenario file. A failure raises OSError and leaves any old file whole."""
    scenario_file.save(portfolio_of(scenario), path)


def import_table(
    path: _Path,
    *,
    into: Scenario | Portfolio | None = None,
    sheet: str | None = None,
    item: str | None = None,
    headers: Mapping[str, str] | None = None,
    across: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    all_items: bool = False,
    where: Mapping[str, str | Sequence[str]] | None = None,
    sums: Sequence[str] = (),
    group: str | None = None,
    dates: str | None = None,
    blank_is_zero: bool = False,
    units: Mapping[str, str] | None = None,
) -> "Imported":
    """A new scenario from a table, or `into` with the table's columns. Raises ScenarioError."""
    from promolot.files.importing.merging import Destination
    from promolot.files.opening import import_file

    def each_of(given: str | Sequence[str]) -> tuple[str, ...]:
        return (given,) if isinstance(given, str) else tuple(given)

    choices = ImportChoices(
        source=os.fspath(path),
        sheet=sheet,
        items=() if item is None else (item,),
        columns=headers or {},
        across=None if across is None else bool(across),
        decimal=decimal,
        encoding=encoding,
        all_items=all_items,
        where={header: each_of(values) for header, values in (where or {}).items()},
        sums=each_of(sums),
        group=group,
        dates=dates,
        blank_is_zero=blank_is_zero,
        units=units or {},
    )
    destination = Destination(into=None if into is None else portfolio_of(into, "into"))
    return _with_scenario(import_file(choices, destination))


def export_scenario(scenario: Scenario | Portfolio, path: _Path) -> None:
    """Write a workbook that imports back with nothing lost, or the periods alone as CSV."""
    from promolot.files.exporting import scenario as scenario_export

    scenario_export.export_scenario(portfolio_of(scenario), path)


def export_plan(
    scenario: Scenario | Portfolio, result: Result, path: _Path, *, kept: Result | None = None
) -> None:
    """Write this scenario's result as a workbook or as CSV."""
    from promolot.files.exporting import plan as plan_export

    portfolio = portfolio_of(scenario)
    agreed = None if kept is None else _inner_result(portfolio, kept, "kept")
    plan_export.export_plan(portfolio, _own_result(portfolio, result), path, kept=agreed)


def export_lots(scenario: Scenario | Portfolio, result: Result, path: _Path) -> None:
    """Write the lots to release, as a flat list."""
    from promolot.files.exporting import plan as plan_export

    portfolio = portfolio_of(scenario)
    plan_export.export_lots(portfolio, _own_result(portfolio, result), path)


def solve(
    scenario: Scenario | Portfolio,
    system: str = "integrated",
    method: str = "exact",
    *,
    time_limit: float | None = None,
    gap: float = 0.0,
    progress: Callable[[Progress], object] | None = None,
    stop: StopSignal | None = None,
    paper_options: PaperOptions | None = None,
    start: Result | None = None,
    best_effort: bool = False,
) -> Result:
    """The best plan of a system. On Stop or at the time limit, the best one found so far."""
    portfolio = portfolio_of(scenario)

    def public(state: monitor.Progress) -> Progress:
        best = state.best.only if state.best and not portfolio.lists_products else state.best
        return _copy_as(Progress, state, best)

    result = solving.solve(
        portfolio,
        system,
        method,
        time_limit=time_limit,
        gap=gap,
        progress=_through(public, progress),
        stop=stop,
        paper_options=paper_options,
        start=None if start is None else _inner_result(portfolio, start, "start"),
        best_effort=best_effort,
    )
    return public_result(portfolio, result)


def remedies(
    scenario: Scenario | Portfolio, system: str = "integrated", *, stop: StopSignal | None = None
) -> Iterator[remedying.Remedy]:
    """Changes that give the scenario a plan, each as soon as it is checked by solving."""
    return map(_with_scenario, remedying.remedies(portfolio_of(scenario), system, stop=stop))


def compare(
    scenario: Scenario | Portfolio,
    *,
    time_limit: float | None = comparing.TIME_LIMIT,
    paper_options: PaperOptions | None = None,
    progress: Callable[[comparing.Comparison], object] | None = None,
    stop: StopSignal | None = None,
) -> comparing.Comparison:
    """Deciding together beside each way of deciding apart."""
    comparison = comparing.compare(
        portfolio_of(scenario),
        time_limit=time_limit,
        paper_options=paper_options,
        progress=_through(public_comparison, progress),
        stop=stop,
    )
    return public_comparison(comparison)


def evaluate_calendar(
    scenario: Scenario | Portfolio,
    *,
    time_limit: float | None = None,
    stop: StopSignal | None = None,
) -> own_calendar.CalendarEvaluation:
    """The pinned promotions alone, against the best plan with no pins."""
    portfolio = portfolio_of(scenario)
    found = own_calendar.evaluate_calendar(portfolio, time_limit=time_limit, stop=stop)
    own, best = (public_result(portfolio, each) for each in (found.own, found.best))
    return replace(found, own=own, best=best)


def what_if(
    scenario: Scenario | Portfolio,
    *,
    capacity_step: float | None = None,
    progress: Callable[[questioning.WhatIfMap], object] | None = None,
    stop: StopSignal | None = None,
    product: str | None = None,
    result: Result | None = None,
) -> questioning.WhatIfMap:
    """What each alternative to the best plan would cost, for one product."""
    portfolio = portfolio_of(scenario)

    def public(found: questioning.WhatIfMap) -> questioning.WhatIfMap:
        is_whole = portfolio.lists_products and found.held is None
        return replace(found, best=_as_public(found.best, is_whole))

    about = _asked_about(portfolio, product, result)
    report = _through(public, progress)
    return public(
        questioning.what_if(
            portfolio, capacity_step=capacity_step, progress=report, stop=stop, **about
        )
    )


def solve_changed(
    scenario: Scenario | Portfolio,
    change: Change,
    *,
    stop: StopSignal | None = None,
    product: str | None = None,
    result: Result | None = None,
) -> Result:
    """One product's plan behind a question, or the diagnosis that names the rule in its way."""
    portfolio = portfolio_of(scenario)
    about = _asked_about(portfolio, product, result)
    if about:
        whole = about["result"] = about["result"] or solving.solve(portfolio, stop=stop)
        if whole.best is None:
            return public_result(portfolio, whole)
    return _as_public(questioning.solve_changed(portfolio, change, stop=stop, **about), False)


def sweep(
    scenario: Scenario | Portfolio,
    lever: str,
    values: Iterable[float] | None = None,
    *,
    time_limit: float | None = None,
    progress: Callable[[sweeping.Sweep], object] | None = None,
    stop: StopSignal | None = None,
) -> sweeping.Sweep:
    """The best profit over budgets, or over factors on the budgets, the capacity or the lift."""
    portfolio = portfolio_of(scenario)

    def public(found: sweeping.Sweep) -> sweeping.Sweep:
        points = (replace(p, result=public_result(portfolio, p.result)) for p in found.points)
        return replace(found, points=tuple(points))

    found = sweeping.sweep(
        portfolio,
        lever,
        values,
        time_limit=time_limit,
        progress=_through(public, progress),
        stop=stop,
        by_factor=portfolio.lists_products and sweeping.has_budgets(portfolio),
    )
    return public(found)


def stress_test(
    scenario: Scenario | Portfolio,
    plan: Plan | PortfolioPlan,
    percent: float = 20.0,
    *,
    own_ranges: bool = False,
) -> stress.StressTest:
    """The plan as it is, with every lift that much lower and higher."""
    portfolio = portfolio_of(scenario)
    test = stress.stress_test(
        portfolio, _inner_plan(portfolio, plan), percent, own_ranges=own_ranges
    )
    return test if portfolio.lists_products else test.of_product(portfolio.products[0].name)


def differences(
    before: Scenario | Portfolio, after: Scenario | Portfolio
) -> list[differing.Difference]:
    """The inputs in which two scenarios differ, in words."""
    old, new = portfolio_of(before, "before"), portfolio_of(after, "after")
    return differing.differences(old, new)


def agree(
    scenario: _Shape,
    plan: Plan | PortfolioPlan,
    *,
    products: Collection[str] | None = None,
    periods: int | None = None,
    frozen: int = 0,
    freeze_lots: bool = False,
    change_cost: float | Mapping[str, float] | None = None,
) -> _Shape:
    """The scenario with the plan's first `periods`, by default all, as its agreed plan."""
    portfolio = portfolio_of(scenario)
    agreed = agreement.agree(
        portfolio,
        _inner_plan(portfolio, plan),
        products=products,
        periods=periods,
        frozen=frozen,
        freeze_lots=freeze_lots,
        change_cost=change_cost,
    )
    return cast(_Shape, as_written(agreed))


def roll_forward(
    scenario: _Shape,
    plan: Plan | PortfolioPlan,
    periods: int,
    *,
    added: int | None = None,
    repeat_season: bool = False,
) -> _Shape:
    """The scenario after `periods` have gone to plan, with as many new ones, or `added`."""
    portfolio = portfolio_of(scenario)
    rolled = roll.roll_forward(
        portfolio, _inner_plan(portfolio, plan), periods, added=added, repeat_season=repeat_season
    )
    return cast(_Shape, as_written(rolled))


def next_week(
    scenario: Scenario | Portfolio,
    plan: Plan | PortfolioPlan,
    periods: int = 1,
    *,
    added: int | None = None,
    repeat_season: bool | None = None,
    forecast: bool | _Path = True,
    counted: float | Mapping[str, float] | None = None,
) -> "NextWeek":
    """Roll forward, read the forecast again, and take the counted stock."""
    from promolot.weekly import moving_on

    portfolio = portfolio_of(scenario)
    moved = moving_on.next_week(
        portfolio,
        _inner_plan(portfolio, plan),
        periods,
        added=added,
        repeat_season=repeat_season,
        forecast=forecast,
        counted=counted,
    )
    return _with_scenario(moved)


def apply_fit(
    scenario: _Shape, fit: "Fit | RangeFit", *, costs: Mapping[str, float] | None = None
) -> _Shape:
    """Add or update every level that shows a lift. A new one costs 0 unless `costs` names it."""
    from promolot.fitting import apply as applying

    fitted = applying.apply_fit(portfolio_of(scenario), fit, costs=costs)
    if not isinstance(scenario, Product):
        return cast(_Shape, as_written(fitted))
    takes = {
        level.name: level.takes_from for level in scenario.levels
    }  # a Product keeps its rivals
    levels = (
        replace(each, takes_from=takes.get(each.name, {})) for each in fitted.products[0].levels
    )
    return cast(_Shape, replace(scenario, levels=tuple(levels)))


def public_result(portfolio: Portfolio, result: results.Result) -> Result:
    """The result in the shape of the portfolio's file, which is also that of its JSON."""
    return _as_public(result, portfolio.lists_products)


def public_comparison(comparison: comparing.Comparison) -> comparing.Comparison:
    portfolio, found = comparison.portfolio, comparison.results.items()
    return replace(comparison, results={key: public_result(portfolio, each) for key, each in found})


def _as_public(result: results.Result, is_whole: bool) -> Result:
    if is_whole:
        return _copy_as(Result, result, result.best)
    return _copy_as(_ProductResult, result, result.best and result.best.only)


def _inner_plan(portfolio: Portfolio, plan: Plan | PortfolioPlan) -> PortfolioPlan:
    check_type(plan, "plan", PortfolioPlan if portfolio.lists_products else Plan)
    return PortfolioPlan.of(portfolio.products[0], plan) if isinstance(plan, Plan) else plan


def _inner_result(portfolio: Portfolio, result: Result, place: str) -> results.Result:
    """A result for one product is taken to be for the portfolio's first."""
    check_type(result, place, results.Result)
    best = result.best
    whole = PortfolioPlan.of(portfolio.products[0], best) if isinstance(best, Plan) else best
    return _copy_as(results.Result, result, whole)


def _own_result(portfolio: Portfolio, result: Result) -> results.Result:
    """The same for a result that must answer this very portfolio, and so have its shape."""
    inner = _inner_result(portfolio, result, "result")
    return replace(inner, best=result.best and _inner_plan(portfolio, result.best))


def _asked_about(
    portfolio: Portfolio, product: str | None, result: Result | None
) -> dict[str, Any]:
    """The arguments that name a question's product. A Scenario needs none."""
    if not portfolio.lists_products:
        return {}
    name = questioning.product_in(portfolio, product)
    return {"product": name, "result": result and _own_result(portfolio, result)}


def _copy_as(kind: Callable[..., _Answer], state: object, best: object) -> _Answer:
    return kind(**vars(state) | {"best": best})


def _with_scenario(answer: _Answer) -> _Answer:
    """The answer with its `scenario` in the shape in which it would be written."""
    holder: Any = answer
    return cast(_Answer, replace(holder, scenario=as_written(holder.scenario)))


def _through(
    public: Callable[[Any], _Answer], progress: Callable[[_Answer], object] | None
) -> Callable[[Any], object] | None:
    return (lambda state: progress(public(state))) if progress else None
