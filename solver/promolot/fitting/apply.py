"""Putting a fit into a scenario."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from promolot.fitting.fit import Fit, FittedLevel, require_level
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.fields import Field, Kind, quote
from promolot.model.history import History
from promolot.model.level import CurveLift, Level, LiftUnit
from promolot.model.names import find_named
from promolot.model.scenario import Scenario
from promolot.model.text import mark, number, tr, tr_count, useful_decimals
from promolot.time_axis.timeline import Timeline, periods_between, read_timeline

GAP = Field(
    mark("Periods between the history and the scenario"),
    mark("Lines up the season. 0 if the scenario follows at once, and negative if they overlap."),
    kind=Kind.WHOLE,
    default=0,
    maximum=MAX_PERIODS,
)


def apply_fit(
    scenario: Scenario, fit: Fit, *, costs: Mapping[str, float] | None = None
) -> Scenario:
    """Add or update every level that shows a lift. A new one costs 0 unless `costs` names it."""
    costs = costs or {}
    for name in costs:
        require_level(fit.history, name)
    lifting = [level.name for level in fit.levels if level.has_effect]
    return with_levels(scenario, fit, {name: costs.get(name) for name in lifting})


def with_levels(scenario: Scenario, fit: Fit, costs: Mapping[str, float | None]) -> Scenario:
    """Add the levels named in `costs`, or update those that the scenario has. Others stay.

    An updated level keeps its name, its pins, its cost if None is given, and its discount if the
    history has no prices.
    """
    levels = {level.name: level for level in scenario.levels}
    for fitted in fit.levels:
        if fitted.name in costs:
            level = _as_level(fitted, matching_level(scenario, fitted.name), costs[fitted.name])
            levels[level.name] = level
    return replace(scenario, levels=tuple(levels.values()))


def with_baseline(scenario: Scenario, fit: Fit, gap: int) -> Scenario:
    """The forecast as base demand, for a horizon that starts `gap` periods after the history."""
    gap_field(fit.history).check(gap)
    forecast = fit.forecast(scenario.horizon, gap=gap)
    decimals = 0 if forecast.mean() >= 100 else useful_decimals(float(forecast.mean()))
    return scenario.with_periods(baseline=forecast.round(decimals).tolist())


def gap_field(history: History) -> Field:
    """A scenario cannot start before the history does."""
    return replace(GAP, minimum=-len(history))


def describe_start(history: History, scenario: Scenario, gap: int) -> str:
    places = {"last": quote(history.label[-1]), "first": quote(scenario.periods.label[0])}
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


def matching_level(scenario: Scenario, name: str) -> Level | None:
    return find_named({level.name: level for level in scenario.levels}, name)


def find_gap(history: History, scenario: Scenario) -> int | None:
    """Periods between the history's end and the scenario's start, if their labels tell."""
    past, future = _timeline(history), read_timeline(scenario.periods.label)
    gap = periods_between(past, future) if past and future else None
    return None if gap is None or not -len(history) <= gap <= MAX_PERIODS else gap


def mismatches(history: History, scenario: Scenario, takes_baseline: bool) -> list[str]:
    """Why fitted levels may not act in this scenario as they did in the history."""
    found = []
    future = read_timeline(scenario.periods.label) if scenario.horizon > 1 else None
    planned = future and future.periods_a_year
    if planned and abs(planned / history.periods_a_year - 1) > 0.1:
        text = tr(
            "The history has {past} periods a year and the scenario {future}, so the lift and "
            "the forecast do not fit its periods.",
            past=number(history.periods_a_year, 0),
            future=number(planned, 0),
        )
        found.append(text)
    if not takes_baseline and not any(scenario.periods.baseline):
        found.append(
            tr(
                "The scenario has no base demand, so a lift in percent adds nothing. "
                "Use the forecast, or enter base demand."
            )
        )
    return found


def _timeline(history: History) -> Timeline | None:
    return read_timeline([history.label[period] for period in sorted(history.rows)])


def _as_level(fitted: FittedLevel, old: Level | None, cost: float | None) -> Level:
    lift = CurveLift(LiftUnit.PERCENT, fitted.curve)
    given: dict[str, Any] = {"cost": cost, "discount_percent": fitted.discount_percent}
    return replace(
        old or Level(name=fitted.name, lift=lift),
        lift=lift,
        duration=fitted.duration,
        **{name: value for name, value in given.items() if value is not None},
    )
