"""Which products and periods of a scenario a history speaks of."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from promolot.fitting.fit import Fit
from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, quote
from promolot.model.history import History
from promolot.model.level import Level
from promolot.model.names import find_named
from promolot.model.portfolio import Portfolio
from promolot.model.scenario import Scenario
from promolot.model.text import listed, mark, number, tr, tr_count
from promolot.time_axis.timeline import Timeline, periods_between, read_timeline
from promolot.time_axis.words import Unit

GAP = Field(
    mark("Periods between the history and the scenario"),
    mark("Lines up the season. 0 if the scenario follows at once, and negative if they overlap."),
    kind=Kind.WHOLE,
    default=0,
    maximum=MAX_PERIODS,
)


def match_items(portfolio: Portfolio, items: Mapping[str, object]) -> dict[str, int]:
    """For each item that has one, the position of its product. One item suits one product."""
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
