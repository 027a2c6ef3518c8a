"""The weekly step: roll forward, read the forecast again, and take the counted stock."""

import os
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from promolot.analysis.differences import describe_running
from promolot.files.opening import refresh
from promolot.model.amounts import amount, money, quantity
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import quote
from promolot.model.import_choices import ImportChoices
from promolot.model.limit import Limit, Limited
from promolot.model.portfolio import Portfolio
from promolot.model.portfolio_plan import PortfolioPlan, replayed
from promolot.model.text import from_to, listed, number, tr
from promolot.weekly.owed import owed_after, with_owed
from promolot.weekly.roll import rolled_but_for_owed, with_counted_stock

_PERIODS_IN_A_YEAR = (12, 52, 53, 365, 366)


@dataclass(frozen=True)
class NextWeek:
    """Next week's scenario, with notes on how it was made."""

    scenario: Portfolio
    notes: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()
    """Those of the notes that call for an act of the planner."""


def next_week(
    portfolio: Portfolio,
    plan: PortfolioPlan,
    periods: int = 1,
    *,
    added: int | None = None,
    repeat_season: bool | None = None,
    forecast: bool | str | os.PathLike[str] = True,
    counted: float | Mapping[str, float] | None = None,
) -> NextWeek:
    """All or nothing: raises ScenarioError if the forecast cannot be read as it was before.

    `forecast` is whether to read the remembered table again, or another one of its layout.
    `counted` is the stock by product, or that of the only one. Unless told, the season repeats
    if the horizon is a year.
    """
    repeats = is_one_year(portfolio) if repeat_season is None else repeat_season
    rolled = rolled_but_for_owed(portfolio, plan, periods, added, repeats)
    choices = _forecast_choices(portfolio, forecast)
    moved = _with_new_forecast(rolled, choices) if choices else NextWeek(rolled)
    lapsed = tuple(_lapsed_limits(rolled))
    plan = replayed(portfolio, plan)
    owing = with_owed(moved.scenario, plan, periods)
    recounted = with_counts(owing, {} if counted is None else counted)
    notes = (
        *_shortfalls(rolled, plan, periods),
        *_held(moved.scenario, owing),
        *moved.notes,
        *lapsed,
    )
    return NextWeek(recounted, notes, moved.warnings + lapsed)


def is_one_year(portfolio: Portfolio) -> bool:
    return portfolio.horizon in _PERIODS_IN_A_YEAR


def with_counts(portfolio: Portfolio, counted: float | Mapping[str, float]) -> Portfolio:
    if not isinstance(counted, Mapping):
        if len(portfolio.products) > 1:
            raise ScenarioError(tr("One figure cannot be the stock of several products"))
        counted = {portfolio.products[0].name: counted}
    products = {product.name: product for product in portfolio.products}
    for name, count in counted.items():
        product = portfolio.product(name)
        with located(tr("product {name}", name=quote(name))):
            products[name] = with_counted_stock(product, count)
    return replace(portfolio, products=tuple(products.values()))


def _forecast_choices(
    portfolio: Portfolio, forecast: bool | str | os.PathLike[str]
) -> ImportChoices | None:
    if isinstance(forecast, bool):
        return portfolio.source if forecast else None
    choices = portfolio.source or ImportChoices(all_items=portfolio.lists_products)
    return replace(choices, source=os.fspath(Path(forecast).absolute()))


def _with_new_forecast(rolled: Portfolio, choices: ImportChoices) -> NextWeek:
    """Stock on hand that stands beside the forecast is a count, so it keeps the stock's ages."""
    imported = refresh(rolled, choices)
    before = {product.name: product for product in rolled.products}
    after, notes = imported.scenario, list(imported.notes)
    products, recounted = [], []
    for product in after.products:
        planned, counted = before.get(product.name, product), product.plant.opening_stock
        if counted != planned.plant.opening_stock:
            recounted.append(product.name)
            product = with_counted_stock(replace(product, plant=planned.plant), counted)
        products.append(product)
    if recounted:
        notes.append(tr("The table also gave the stock of {names}.", names=listed(recounted)))
    is_old = imported.scenario == rolled
    warnings = (tr("The table holds nothing new. Is it still last week's?"),) if is_old else ()
    source = replace(imported.choices, is_routine=True)
    refreshed = replace(after, products=tuple(products), source=source)
    return NextWeek(refreshed, (*notes, *warnings), warnings)


def _shortfalls(rolled: Portfolio, plan: PortfolioPlan, periods: int) -> Iterator[str]:
    def by_product(amounts: Mapping[str, float]) -> str:
        shown = {name: quantity(each, rolled.units) for name, each in amounts.items() if each}
        return listed([text if rolled.is_single else f"{n} ({text})" for n, text in shown.items()])

    if owed := owed_after(plan, periods):
        yield tr(
            "Still owed, and now among the orders of {period}: {amounts}.",
            period=rolled.labels[0],
            amounts=by_product(owed),
        )
    waste = {name: sum(own.waste[: int(periods)]) for name, own in plan.plans.items()}
    if any(waste.values()):
        yield tr("Written off, oldest first: {amounts}.", amounts=by_product(waste))


def _held(before: Portfolio, owing: Portfolio) -> Iterator[str]:
    if names := [
        new.name
        for old, new in zip(before.products, owing.products, strict=True)
        if (old.periods.pinned, old.periods.closed) != (new.periods.pinned, new.periods.closed)
    ]:
        yield tr(
            "{period} is pinned or closed to promotions, as it was planned, for {names}.",
            period=owing.labels[0],
            names=listed(names),
        )


def _lapsed_limits(rolled: Portfolio) -> Iterator[str]:
    """A run of limits, such as quarterly budgets, ends where the horizon once did."""
    runs: dict[object, list[Limit]] = defaultdict(list)
    for limit in rolled.limits:
        runs[limit.on, limit.products].append(limit)
    for run in runs.values():
        last = max(run, key=lambda limit: limit.span(rolled.horizon).stop)
        if len(run) > 1 and (end := last.span(rolled.horizon).stop) < rolled.horizon:
            yield tr(
                "No limit follows {limit} in {periods}. Add one, or the plan is free there.",
                limit=quote(last.name),
                periods=from_to(rolled.labels[end], rolled.labels[-1]),
            )


def carried_over(rolled: Portfolio) -> Iterator[str]:
    """What a rolled scenario starts with, in a few sentences."""
    yield tr("The plan will cover {periods}.", periods=from_to(rolled.labels[0], rolled.labels[-1]))
    if not rolled.is_single:
        for limit in rolled.limits:
            if limit.on.is_a_total and limit.span(rolled.horizon).start == 0:
                is_money = limit.on is Limited.SPEND
                left = money(limit.most, rolled.units) if is_money else amount(limit.most)
                yield tr("Left of {limit}: {amount}", limit=limit.name, amount=left)
        return
    rules = rolled.products[0].rules
    yield tr("Latest promotion: {promotion}", promotion=describe_running(rules.running))
    if rules.budget is not None:
        yield tr("Budget left: {amount}", amount=money(rules.budget, rolled.units))
    if rules.max_promotions is not None:
        yield tr("Promotions left: {count}", count=number(rules.max_promotions))
