"""Changes to a scenario's shape. Each returns a new scenario or raises ScenarioError."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import Any

from promolot.model.ceilings import MAX_LEVELS, MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.level import CurveLift, Level, LiftUnit
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot.time_axis.labels import continue_labels, unused_names

_COMMITMENTS = ("fixed_production", "closed", "pinned")
"""Columns that are about one period alone, and so are not copied to a new one."""


def blank_scenario(horizon: int = 12) -> Scenario:
    return Scenario(periods=Periods(label=tuple(continue_labels((), horizon))))


def insert_periods(
    scenario: Scenario, at: int, count: int, labels: Sequence[str] | None = None
) -> Scenario:
    """New periods before period `at`, with the figures of the period before them."""
    if scenario.horizon + count > MAX_PERIODS:
        cause = tr("A scenario can have at most {limit} periods", limit=number(MAX_PERIODS))
        raise ScenarioError(cause)

    def widen(name: str, values: tuple[Any, ...]) -> tuple[Any, ...]:
        if name == "label":
            added: list[Any] = list(_new_labels(values, at, count) if labels is None else labels)
        elif name in _COMMITMENTS:
            added = [fields_of(Periods)[name].default] * count
        elif name == "capacity":  # a shutdown, too, is about one period alone
            nearest_first = (*reversed(values[:at]), *values[at:])
            added = [next((each for each in nearest_first if each != 0), 0.0)] * count
        else:
            added = [values[max(at - 1, 0)]] * count
        return (*values[:at], *added, *values[at:])

    return _with_each_column(scenario, widen)


def append_periods(scenario: Scenario, count: int) -> Scenario:
    return insert_periods(scenario, scenario.horizon, count)


def delete_periods(scenario: Scenario, periods: Collection[int]) -> Scenario:
    gone = set(periods)
    kept = [period for period in range(scenario.horizon) if period not in gone]
    if not kept:
        raise ScenarioError(tr("A scenario needs at least one period"))
    return _with_each_column(scenario, lambda _, values: tuple(values[period] for period in kept))


def add_level(scenario: Scenario, level: Level | None = None) -> Scenario:
    """Append the level, under another name if its own is taken, or else a plain one to edit."""
    if len(scenario.levels) >= MAX_LEVELS:
        raise ScenarioError(tr("A scenario can have at most {limit} levels", limit=MAX_LEVELS))
    level = level or _plain_level(scenario)
    [name] = unused_names(level.name, [other.name for other in scenario.levels], 1)
    return replace(scenario, levels=(*scenario.levels, replace(level, name=name)))


def change_level(scenario: Scenario, index: int, **values: Any) -> Scenario:
    """Set attributes of a level. Pins and the running promotion follow a new name."""
    levels = list(scenario.levels)
    old_name = levels[index].name
    levels[index] = replace(levels[index], **values)
    return _with_levels(scenario, levels, old_name, levels[index].name)


def remove_level(scenario: Scenario, index: int) -> Scenario:
    """Its pins go with it, and so does the running promotion if it is of this level."""
    levels = list(scenario.levels)
    gone = levels.pop(index)
    return _with_levels(scenario, levels, gone.name, None)


def _new_labels(labels: Sequence[str], at: int, count: int) -> list[str]:
    continued = continue_labels(labels[:at], count)
    if at == len(labels) or (at > 0 and set(continued).isdisjoint(labels)):
        return continued
    return unused_names(tr("New"), labels, count)


def _plain_level(scenario: Scenario) -> Level:
    # A percentage of no base demand would do nothing.
    unit = LiftUnit.PERCENT if any(scenario.periods.baseline) else LiftUnit.UNITS
    return Level(name=tr("Promotion"), lift=CurveLift(unit, (50.0, 20.0)))


def _with_each_column(
    scenario: Scenario, change: Callable[[str, tuple[Any, ...]], tuple[Any, ...]]
) -> Scenario:
    columns = {name: change(name, getattr(scenario.periods, name)) for name in fields_of(Periods)}
    levels = tuple(replace(level, cost=change("cost", level.cost)) for level in scenario.levels)
    return replace(scenario, periods=Periods(**columns), levels=levels)


def _with_levels(
    scenario: Scenario, levels: Sequence[Level], old_name: str, new_name: str | None
) -> Scenario:
    periods, rules = scenario.periods, scenario.rules
    if new_name != old_name and old_name in periods.pinned:
        pins = tuple(new_name if pin == old_name else pin for pin in periods.pinned)
        periods = replace(periods, pinned=pins)
    if rules.running and rules.running.level == old_name:
        running = None if new_name is None else replace(rules.running, level=new_name)
        rules = replace(rules, running=running)
    return replace(scenario, periods=periods, levels=tuple(levels), rules=rules)
