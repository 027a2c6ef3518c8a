"""Periods whose sales are too far from the others' to be believed, such as a stock-out."""

import numpy as np

from promolot.fitting.ages import Ages
from promolot.fitting.regression import to_scale
from promolot.model.arrays import Flags, Floats
from promolot.time_axis.timeline import DAYS_A_YEAR

_LIMIT = 4.0  # in standard deviations: so wide that skewed sales keep their mean
_LEAST_SPREAD = 0.04
_NEIGHBOURS = 4  # on each side
_SLOW_MOVER = 0.1  # where more periods than this sell nothing, medians say nothing
_ROUNDS = 8
_AGES_AFTER = 8
_LEAST_GROUP = 3  # of two periods that disagree, neither can be blamed


def find_outliers(sales: Floats, ages: Ages, periods_a_year: float) -> Flags:
    """Judged by medians, against the periods nearby and those at the same age of a promotion."""
    off_sale = _off_sale(sales)
    is_judged = ~np.isnan(sales) & ~off_sale
    known = np.flatnonzero(is_judged)
    if len(known) <= 2 * _NEIGHBOURS or np.mean(sales[known] == 0) > _SLOW_MOVER:
        return np.zeros(len(sales), dtype=np.bool_)
    groups = [group[known] for group in _groups(ages, is_judged)]
    distance = _distances(sales[known], groups)
    for group in groups:
        if group.sum() < _LEAST_GROUP:
            distance[group] = 0
    spread = np.full(len(known), max(_spread(distance), _LEAST_SPREAD))
    for level in range(len(ages.durations)):  # promotions vary more than quiet periods
        running = ages.running(level)[known]
        if running.any():
            spread[running] = np.maximum(spread[running], _spread(distance[running]))
    direction = np.where(off_sale, -1.0, 0.0)
    direction[known] = np.sign(distance) * (np.abs(distance) > _LIMIT * spread)
    year = max(round(periods_a_year), 1)
    return _unless_recurring(direction, [year, 7] if periods_a_year == DAYS_A_YEAR else [year])


def _off_sale(sales: Floats) -> Flags:
    """Long stretches of nothing, as before a launch."""
    known = np.flatnonzero(~np.isnan(sales))
    off_sale = np.zeros(len(sales), dtype=np.bool_)
    for stretch in np.split(known, np.flatnonzero(np.diff(sales[known] == 0)) + 1):
        off_sale[stretch] = len(stretch) >= _NEIGHBOURS and not sales[stretch].any()
    return off_sale


def _groups(ages: Ages, known: Flags) -> list[Flags]:
    """The periods at each age of each level, then the rest, with late ages seldom seen."""
    groups = []
    for level, duration in enumerate(ages.durations):
        for age in range(duration + _AGES_AFTER):
            group = ages.of(level, age, age) & known
            if group.sum() >= (1 if age < duration + 2 else 2 * _LEAST_GROUP):
                groups.append(group)
    quiet = known & ~np.any([np.zeros_like(known), *groups], axis=0)
    return [*groups, quiet] if quiet.any() else groups


def _distances(sales: Floats, groups: list[Flags]) -> Floats:
    """What a median polish into a local level and a factor for each group leaves over."""
    sales = np.maximum(sales, sales.mean() / 1000)
    factor = np.ones(len(sales))
    local = np.full(len(sales), np.median(sales))
    for _ in range(_ROUNDS):
        for group in groups:
            factor[group] = np.median(sales[group] / local[group])
        local = _median_of_neighbours(sales / factor)
    return to_scale(sales / (local * factor))


def _median_of_neighbours(values: Floats) -> Floats:
    """A value has no say in its own median, or it would look closer to it than it is."""
    positions = np.arange(len(values))[:, None]
    first = np.clip(positions - _NEIGHBOURS, 0, len(values) - 2 * _NEIGHBOURS - 1)
    neighbours = first + np.arange(2 * _NEIGHBOURS)
    medians: Floats = np.median(values[neighbours + (neighbours >= positions)], axis=1)
    return medians


def _spread(distances: Floats) -> float:
    """A standard deviation that a quarter of the values cannot move."""
    return float(np.quantile(np.abs(distances), 0.75, method="lower")) / 1.15


def _unless_recurring(direction: Floats, cycles: list[int]) -> Flags:
    """What comes back each cycle is a holiday, a weekend or a closed season: part of demand."""
    unusual: Flags = direction != 0
    for cycle in cycles:
        repeats = np.flatnonzero(direction[cycle:] * direction[:-cycle] > 0)
        unusual[repeats] = unusual[repeats + cycle] = False
    return unusual
