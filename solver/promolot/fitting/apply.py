"""Putting fits into a portfolio: matching its products and periods, then changing it once."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from math import floor
from typing import Any, NamedTuple

import numpy as np

from promolot.fitting.estimating import require_level
from promolot.fitting.fit import Fit, RangeFit
from promolot.fitting.levels import FittedLevel
from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.checks import check_type
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import Field, Kind, quote
from promolot.model.history import History
from promolot.model.level import CurveLift, Level, LiftUnit
from promolot.model.names import find_named
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rivals import least_own_demand, strongest_takes
from promolot.model.scenario import Scenario
from promolot.model.text import listed, mark, number, tr, tr_count, useful_decimals
from promolot.time_axis.timeline import Timeline, periods_between, read_timeline
from promolot.time_axis.words import Unit

GAP = Field(
    mark("Periods between the history and the scenario"),
    mark("Lines up the season. 0 if the scenario follows at once, and negative if they overlap."),
    kind=Kind.WHOLE,
    default=0,
    maximum=MAX_PERIODS,
)


class Choice(NamedTuple):
    """A level to apply. None keeps the cost that it has, and gives a new one 0."""

    level: FittedLevel
    cost: float | None = None


class Applied(NamedTuple):
    scenario: Portfolio
    notes: list[str]


def apply_fit(
    portfolio: Portfolio, fit: Fit | RangeFit, *, costs: Mapping[str, float] | None = None
) -> Portfolio:
    """Add or update every level that shows a lift. A new one costs 0 unless `costs` names it."""
    check_type(fit, "fit", Fit, RangeFit)
    return with_fits(portfolio, fit.products, choose_levels(fit.products, costs or {})).scenario


def choose_levels(
    fits: Mapping[str, Fit], costs: Mapping[str, float], only: Collection[str] = ()
) -> dict[str, list[Choice]]:
    """The levels in `only`, or else all with a lift. A cost is also that of a level's depths."""
    for name in (*costs, *only):
        require_level([level.name for fit in fits.values() for level in fit.all_levels], name)

    def is_wanted(level: FittedLevel, fit: Fit) -> bool:
        return level.name in only if only else level in fit.levels or level.name in costs

    return {
        item: [
            Choice(level, costs.get(level.name, costs.get(level.variant_of or "")))
            for level in fit.all_levels
            if level.has_effect and is_wanted(level, fit)
        ]
        for item, fit in fits.items()
    }


def with_fits(
    portfolio: Portfolio,
    fits: Mapping[str, Fit],
    choices: Mapping[str, Sequence[Choice]],
    gap: int | None = None,
) -> Applied:
    """Add the levels chosen for each item, or update those that its product has. Others stay.

    With a `gap`, the forecast becomes the base demand of a horizon that starts so many periods
    after the history.
    """
    products, matches = list(portfolio.products), match_items(portfolio, fits)
    names = {item: products[position].name for item, position in matches.items()}
    for item, position in matches.items():
        with located("" if portfolio.is_single else tr("product {name}", name=quote(names[item]))):
            product = _with_levels(products[position], choices.get(item, ()), names)
            products[position] = (
                product if gap is None else _with_forecast(product, fits[item], gap)
            )
    notes = _lower_takes(products)
    return Applied(replace(portfolio, products=tuple(products)), notes)


def _with_levels(product: Product, choices: Sequence[Choice], names: Mapping[str, str]) -> Product:
    """An updated level keeps its name, its pins and what else the history cannot tell."""
    levels = {level.name: level for level in product.levels}
    for fitted, cost in choices:
        lift = CurveLift(LiftUnit.PERCENT, fitted.curve)
        old = matching_level(product, fitted.name) or Level(name=fitted.name, lift=lift)
        takes = {name: each for name, each in old.takes_from.items() if name not in names.values()}
        takes |= {names[item]: each for item, each in fitted.takes_from.items() if item in names}
        given: dict[str, Any] = {"cost": cost, "discount_percent": fitted.discount_percent}
        lower, higher = fitted.likely_range or (None, None)
        levels[old.name] = replace(
            old,
            lift=lift,
            duration=fitted.duration,
            lift_lower_by=lower,
            lift_higher_by=higher,
            takes_from=takes,
            **{name: value for name, value in given.items() if value is not None},
        )
    return replace(product, levels=tuple(levels.values()))


def _with_forecast(product: Product, fit: Fit, gap: int) -> Product:
    forecast = forecast_for(fit, product.labels, gap)
    decimals = 0 if forecast.mean() >= 100 else useful_decimals(float(forecast.mean()))
    return product.with_periods(baseline=forecast.round(decimals).tolist())


def _lower_takes(products: list[Product]) -> list[str]:
    """In place, and only as far as needed, so that no product can lose more than it sells."""
    strongest, shares = strongest_takes(products), {}
    for product in (each for each in products if each.name in strongest):
        baseline = np.array(product.periods.baseline)
        room = (least_own_demand(product)[baseline > 0] / baseline[baseline > 0]).min(
            initial=np.inf
        )
        if (share := 100 * room / sum(strongest[product.name].values())) < 1 - 1e-13:
            shares[product.name] = share
    if not shares:
        return []
    products[:] = [_with_takes_scaled(product, shares) for product in products]
    note = tr(
        "What promotions take from {names} was lowered, as together they could have taken more "
        "than all of the demand.",
        names=listed([quote(name) for name in shares]),
    )
    return [note]


def _with_takes_scaled(product: Product, shares: Mapping[str, float]) -> Product:
    def scaled(level: Level) -> Level:
        lowered = {
            name: floor(10 * percent * shares[name]) / 10
            for name, percent in level.takes_from.items()
            if name in shares and percent > 0
        }
        return replace(level, takes_from={**level.takes_from, **lowered})

    return replace(product, levels=tuple(map(scaled, product.levels)))


# Which products and periods of a scenario a history speaks of.


def match_items(portfolio: Portfolio, items: Mapping[str, object]) -> dict[str, int]:
    """The position of each item's product, if it has one. One item suits one product."""
    products = portfolio.products
    if len(products) == len(items) == 1:
        return dict.fromkeys(items, 0)
    positions = {product.name: position for position, product in enumerate(products)}
    matches = {item: positions[item] for item in items if item in positions}
    for item in items:
        position = find_named(positions, item)
        if position is not None and position not in matches.values():
            matches[item] = position
    if not matches:
        cause = tr(
            "no item of the history has the name of a product. The products: {names}",
            names=listed([quote(name) for name in positions]),
        )
        raise ScenarioError(cause)
    return matches


def matching_level(scenario: Scenario, name: str) -> Level | None:
    return find_named({level.name: level for level in scenario.levels}, name)


def gap_field(history: History) -> Field:
    """A scenario cannot start before the history does."""
    return replace(GAP, minimum=-len(history))


def find_gap(history: History, labels: Sequence[str]) -> int | None:
    """Periods between the history's end and the scenario's start, if their labels tell."""
    past, future = _timeline(history), read_timeline(labels)
    gap = periods_between(past, future) if past and future else None
    return None if gap is None or not -len(history) <= gap <= MAX_PERIODS else gap


def forecast_for(fit: Fit, labels: Sequence[str], gap: int) -> Floats:
    """Days go by their dates, as the two may not have the same days off."""
    gap_field(fit.history).check(gap)
    past, future = _timeline(fit.history), read_timeline(labels)
    if past and future and past.unit is future.unit is Unit.DAY and past.start(0):
        days = [stamp.start for stamp in future.stamps if stamp and future.names_years]
        if len(days) == len(labels) and gap == find_gap(fit.history, labels):
            periods = np.array([past.period_of(day) for day in days])
            return fit.baseline.at(periods) * [day.weekday() in past.weekdays for day in days]
    return fit.forecast(len(labels), gap=gap)


def describe_start(history: History, labels: Sequence[str], gap: int) -> str:
    places = {"last": quote(history.label[-1]), "first": quote(labels[0])}
    if gap < 0:
        return tr(
            "The forecast takes {first} to lie within the history, which ends with {last}.",
            **places,
        )
    return tr_count(
        "The forecast takes {first} to come {count} period after {last}, the end of the history.",
        "The forecast takes {first} to come {count} periods after {last}, the end of the history.",
        gap + 1,
        **places,
    )


def mismatches(portfolio: Portfolio, fits: Mapping[str, Fit], takes_baseline: bool) -> list[str]:
    """Why fitted levels may not act in this scenario as they did in the history."""
    found, history = [], next(iter(fits.values())).history
    matches, products = match_items(portfolio, fits), portfolio.products
    if strangers := [quote(item) for item in fits if item not in matches]:
        found.append(tr("Left out, as no product has that name: {names}.", names=listed(strangers)))
    future = read_timeline(portfolio.labels) if portfolio.horizon > 1 else None
    planned = future and future.periods_a_year
    if planned and abs(planned / history.periods_a_year - 1) > 0.1:
        text = tr(
            "The history has {past} periods a year and the scenario {future}, so the lift and "
            "the forecast do not fit its periods.",
            past=number(history.periods_a_year, 0),
            future=number(planned, 0),
        )
        found.append(text)
    if not takes_baseline and not all(
        any(products[at].periods.baseline) for at in matches.values()
    ):
        found.append(
            tr(
                "The scenario has no base demand, so a lift in percent adds nothing. "
                "Use the forecast, or enter base demand."
            )
        )
    return found


def _timeline(history: History) -> Timeline | None:
    return read_timeline([label for label in history.label if label])
