"""Sales with no promotion: a level, and a trend and a season if they forecast better than none."""

from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import product

import numpy as np

from promolot.fitting.regression import fit_mean
from promolot.model.arrays import Floats, Integers
from promolot.time_axis.timeline import DAYS_A_YEAR

_HARMONICS = (0, 1, 2, 3, 5)
_YEARS_FOR_A_SEASON = 1.4  # one year to learn it, and the rest to see it come back
_YEARS_FOR_A_TREND = 1.0  # in less, the rising half of a season would pass for one
_DRIFT_YEARS = 0.2  # a period's weight in a drifting level falls by 1/e over this time
_ORIGINS = 8


class Trend(Enum):
    NONE = auto()
    DRIFT = auto()
    """The level follows the sales around it, and stays where the history ends."""
    GROWTH = auto()
    """A steady rate, up or down."""


@dataclass(frozen=True)
class Shape:
    periods_a_year: float
    trend: Trend = Trend.NONE
    harmonics: int = 0
    """Waves that make up the yearly season."""
    weekdays: bool = False

    @property
    def size(self) -> int:
        return 1 + (self.trend is not Trend.NONE) + 2 * self.harmonics + 6 * self.weekdays

    def design(self, periods: Integers, trend_periods: Floats | None = None) -> Floats:
        years = periods / self.periods_a_year
        columns = [np.ones(len(periods))]
        if self.trend is Trend.GROWTH:
            columns.append(years if trend_periods is None else trend_periods / self.periods_a_year)
        for wave in range(1, self.harmonics + 1):
            columns += [np.sin(2 * np.pi * wave * years), np.cos(2 * np.pi * wave * years)]
        if self.weekdays:
            columns += [(periods % 7 == day).astype(np.float64) for day in range(6)]
        return np.column_stack(columns)


@dataclass(frozen=True)
class Baseline:
    shape: Shape
    coefficients: Floats
    drift: Floats
    """A factor for each period up to the last with sales."""

    @property
    def growth_percent(self) -> float:
        """In a year."""
        is_growing = self.shape.trend is Trend.GROWTH
        return float(100 * np.expm1(self.coefficients[1])) if is_growing else 0.0

    def at(self, periods: Integers) -> Floats:
        """Past the history growth fades: in all it adds half of what it did within it."""
        reach = len(self.drift) / 2
        ahead = np.maximum(periods - (len(self.drift) - 1), 0)
        faded = periods - ahead - reach * np.expm1(-ahead / reach)
        regular = np.exp(np.minimum(self.shape.design(periods, faded) @ self.coefficients, 100))
        sales: Floats = regular * self.drift[periods - ahead]
        return sales


def fit_baseline(shape: Shape, periods: Integers, sales: Floats) -> Baseline:
    """`sales` have the promotions' lift taken out."""
    baseline = Baseline(shape, fit_mean(shape.design(periods), sales), np.ones(periods[-1] + 1))
    if shape.trend is not Trend.DRIFT:
        return baseline
    memory = _DRIFT_YEARS * shape.periods_a_year
    drift = _local_mean(periods, sales / baseline.at(periods), max(memory, 3))
    return replace(baseline, drift=drift)


def possible_shapes(periods: Integers, periods_a_year: float) -> list[Shape]:
    """Those that this much history can test, simplest first."""
    years = (periods[-1] - periods[0] + 1) / periods_a_year
    shapes = [
        Shape(periods_a_year, trend, harmonics, weekdays)
        for trend, harmonics, weekdays in product(Trend, _HARMONICS, (False, True))
        if (trend is not Trend.GROWTH or years >= _YEARS_FOR_A_TREND)
        and (not harmonics or (years >= _YEARS_FOR_A_SEASON and 2 * harmonics < periods_a_year))
        and (not weekdays or periods_a_year == DAYS_A_YEAR)
    ]
    affordable = [shape for shape in shapes if shape.size <= max(1, len(periods) / 3)]
    return sorted(affordable, key=lambda shape: shape.size)


def choose_shape(periods: Integers, sales: Floats, periods_a_year: float) -> Shape:
    """The simplest shape that forecasts within one standard error of the best.

    Each shape is fitted up to several points in the later half of the history, and scored on
    what followed.
    """
    shapes = possible_shapes(periods, periods_a_year)
    if len(shapes) == 1:
        return shapes[0]
    first = len(periods) // 2
    if any(shape.harmonics for shape in shapes):
        after_a_year = int(np.searchsorted(periods, periods[0] + periods_a_year))
        first = min(max(first, after_a_year), len(periods) - 2)
    edges = np.unique(np.linspace(first, len(periods), _ORIGINS + 1).astype(np.int64))
    errors = np.array([_forecast_errors(shape, periods, sales, edges) for shape in shapes])
    excess = errors - errors[errors.mean(axis=1).argmin()]
    tolerance = excess.std(axis=1, ddof=1) / np.sqrt(excess.shape[1])
    return shapes[int(np.argmax(excess.mean(axis=1) <= tolerance))]


def _local_mean(periods: Integers, values: Floats, memory: float) -> Floats:
    """For every period up to the last, with weights that fall off exponentially on both sides."""
    count = int(periods[-1]) + 1
    reach = min(count, int(20 * memory))
    kernel = np.exp(-np.abs(np.arange(-reach, reach + 1)) / memory)
    sums, weights = (
        np.convolve(np.bincount(periods, each, count), kernel)[reach : reach + count]
        for each in (values, np.ones(len(values)))
    )
    return np.divide(sums, weights, out=np.ones(count), where=weights > 0)


def _forecast_errors(shape: Shape, periods: Integers, sales: Floats, edges: Integers) -> Floats:
    """For each stretch between two edges, the error of forecasts from the last three edges."""
    squares, forecasts = np.zeros(len(sales)), np.zeros(len(sales))
    for index, origin in enumerate(edges[:-1]):
        ahead = slice(origin, edges[min(index + 3, len(edges) - 1)])
        forecast = fit_baseline(shape, periods[:origin], sales[:origin]).at(periods[ahead])
        squares[ahead] += (forecast - sales[ahead]) ** 2
        forecasts[ahead] += 1
    stretches = np.add.reduceat(squares / np.maximum(forecasts, 1), edges[:-1])
    errors: Floats = np.sqrt(stretches / np.diff(edges))
    return errors
