"""Sales with no promotion: a level that drifts and grows, a season, weekdays and events."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum, auto
from functools import cached_property
from typing import NamedTuple

import numpy as np

from promolot.fitting.regression import Prior
from promolot.model.arrays import Floats, Integers

_HARMONICS = 5
_YEARS_FOR_A_SEASON = 1.4  # one year to learn it, and the rest to see it come back
_YEARS_FOR_GROWTH = 1.0  # in less, the rising half of a season would pass for growth
_STEPS_A_YEAR = 8
_MOST_STEPS = 40
_DRIFT_A_YEAR = 0.05
_BEYOND_DEPTH = Prior(0, 0.25, "price")  # a regular price acts as a cut does, but for this


class Part(StrEnum):
    LEVEL = auto()
    DRIFT = auto()
    """A random walk, which stays where the history ends."""
    SHIFT = auto()
    GROWTH = auto()
    SEASON = auto()
    WEEKDAY = auto()
    EVENT = auto()
    PRICE = auto()
    """The regular price, which also stays where it was last. It is the last component."""


class Component(NamedTuple):
    part: Part
    column: Floats
    prior: Prior


@dataclass(frozen=True)
class Shape:
    """All that the baseline may depend on."""

    first: int
    last: int
    """The first and the last period with sales."""
    periods_a_year: float
    days_a_week: int
    events: Mapping[str, Floats]
    closed: Floats
    regular_price: Floats | None
    shifts: tuple[int, ...] = ()

    def components(self, periods: Integers) -> Iterator[Component]:
        yield Component(Part.LEVEL, np.ones(len(periods)), Prior())
        yield from self._drift(periods)
        for first in self.shifts:
            yield Component(Part.SHIFT, (periods >= first).astype(np.float64), Prior())
        years = (self.last - self.first + 1) / self.periods_a_year
        if years >= _YEARS_FOR_GROWTH:
            yield Component(Part.GROWTH, self._faded(periods), Prior(0, 0.05, "growth"))
        if years >= _YEARS_FOR_A_SEASON:
            yield from self._season(periods)
        for day in range(self.days_a_week):
            is_day = (periods % self.days_a_week == day).astype(np.float64)
            yield Component(Part.WEEKDAY, is_day, Prior(0, 0.1, "weekday"))
        for event in self.events.values():
            yield Component(Part.EVENT, self.repeated(event, periods), Prior(0, 1))
        if self.regular_price is not None:
            yield Component(Part.PRICE, self.log_price(periods), _BEYOND_DEPTH)

    def log_price(self, periods: Integers) -> Floats:
        """The regular one, relative to the last."""
        assert self.regular_price is not None
        prices = self.regular_price.take(periods, mode="clip")
        relative: Floats = np.log(prices / self.regular_price[self.last])
        return relative

    def repeated(self, marks: Floats, periods: Integers) -> Floats:
        """Past the history, what came back in each of the last weeks or years comes back again."""
        values = np.where(periods < len(marks), marks.take(periods, mode="clip"), 0.0)
        ahead = periods[periods >= len(marks)]
        year = round(self.periods_a_year / (self.days_a_week or 1)) * (self.days_a_week or 1)
        for cycle, times in ((self.days_a_week, 3), (year, 2)):
            if 0 < cycle * times <= len(marks):
                always = marks[-cycle * times :].reshape(times, cycle).min(axis=0)
                again = always[(ahead - len(marks)) % cycle]
                values[periods >= len(marks)] = np.maximum(values[periods >= len(marks)], again)
        return values

    def _drift(self, periods: Integers) -> Iterator[Component]:
        span = max(self.last - self.first, 1)
        wanted = max(span / self.periods_a_year * _STEPS_A_YEAR, 4)
        steps = max(1, round(min(wanted, _MOST_STEPS, span / 3)))
        prior = Prior(0, _DRIFT_A_YEAR * np.sqrt(span / steps / self.periods_a_year), "drift")
        for step in range(steps):
            ramp = ((periods - self.first) * steps / span - step).clip(0, 1)
            yield Component(Part.DRIFT, ramp, prior)

    def _faded(self, periods: Integers) -> Floats:
        """In years. Past the history growth fades: in all it adds half of what it did within it."""
        reach = (self.last - self.first + 1) / 2
        ahead = np.maximum(periods - self.last, 0)
        faded: Floats = np.clip(periods - self.last, self.first - self.last, 0) - reach * np.expm1(
            -ahead / reach
        )
        return faded / self.periods_a_year

    def _season(self, periods: Integers) -> Iterator[Component]:
        for wave in range(1, min(_HARMONICS, int((self.periods_a_year - 1) / 2)) + 1):
            angle = 2 * np.pi * wave * periods / self.periods_a_year
            prior = Prior(0, 0.03 / wave, "season" if wave == 1 else "peaks")
            yield Component(Part.SEASON, np.sin(angle), prior)
            yield Component(Part.SEASON, np.cos(angle), prior)


@dataclass(frozen=True)
class Baseline:
    shape: Shape
    coefficients: Floats
    errors: Floats

    def at(self, periods: Integers) -> Floats:
        design = np.array([each.column for each in self.shape.components(periods)])
        is_open = 1 - self.shape.repeated(self.shape.closed, periods)
        sales: Floats = is_open * np.exp(np.minimum(self.coefficients @ design, 100))
        return sales

    def shows(self, part: Part) -> bool:
        """Whether the sales bear it out beyond doubt."""
        chosen = self._parts == part
        if part is Part.DRIFT:
            return bool(np.ptp(np.cumsum([0, *self.coefficients[chosen]])) > 0.15)
        values = self.coefficients[chosen]
        if part is Part.WEEKDAY:  # their common level cannot be told from the constant
            return bool(len(values) and np.ptp(values) > 0.1)
        return bool((np.abs(values) > 2.5 * self.errors[chosen]).any())

    def percents(self, part: Part) -> Floats:
        """What each event or shift, or a year's growth, adds."""
        percents: Floats = 100 * np.expm1(self.coefficients[self._parts == part])
        return percents

    @cached_property
    def _parts(self) -> np.ndarray:
        return np.array([each.part for each in self.shape.components(np.arange(0))])
