"""Which promotion acts on each period of a history, and how old it is."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from promolot.model.arrays import Flags, Integers
from promolot.model.history import History

NO_LEVEL = -1


@dataclass(frozen=True)
class Run:
    """Consecutive periods of one level."""

    level: str
    start: int
    length: int


@dataclass(frozen=True)
class Ages:
    """The latest promotion in each period, and its age. As in the solver, only that one acts."""

    durations: tuple[int, ...]
    """Of each level."""
    level: Integers
    age: Integers
    promotion: Integers
    """A number that tells one promotion from another."""

    def of(self, level: int, first_age: int, last_age: int) -> Flags:
        chosen: Flags = (self.level == level) & (self.age >= first_age) & (self.age <= last_age)
        return chosen

    def running(self, level: int) -> Flags:
        return self.of(level, 0, self.durations[level] - 1)


def runs(history: History) -> Iterator[Run]:
    """A missing period with the same level on both sides does not end a run."""
    for level, group in groupby(sorted(history.rows), history.promotion.__getitem__):
        if level is not None:
            periods = list(group)
            yield Run(level, periods[0], periods[-1] - periods[0] + 1)


def run_lengths(history: History, level: str) -> list[int]:
    return [run.length for run in runs(history) if run.level == level]


def looks_long(lengths: list[int]) -> bool:
    """Whether runs are better read as long promotions: most have one length, of 2 or more."""
    length, count = Counter(lengths).most_common(1)[0]
    return length > 1 and 2 * count > len(lengths)


def usual_duration(lengths: list[int], is_long: bool | None = None) -> int:
    """A long promotion lasts as long as the run in which its typical period lies."""
    if not (looks_long(lengths) if is_long is None else is_long):
        return 1
    by_period = np.repeat(sorted(lengths), sorted(lengths))
    return int(by_period[len(by_period) // 2])


def choose_durations(history: History, is_long: Mapping[str, bool]) -> dict[str, int]:
    return {
        level: usual_duration(run_lengths(history, level), is_long.get(level))
        for level in history.level_names
    }


def find_ages(history: History, durations: Mapping[str, int]) -> Ages:
    """Levels are numbered in the order of `durations`. One that is not in it has no effect.

    The solver gives a level one duration. So a run that goes on longer stays at its last running
    age, and the ages after a run count from its real end, which keeps a dip in its place.
    """
    count, names = len(history), list(durations)
    level = np.full(count, NO_LEVEL)
    age = np.zeros(count, dtype=np.int64)
    promotion = np.zeros(count, dtype=np.int64)
    for run in _promotions(history, durations):
        duration, end = durations.get(run.level, 1), run.start + run.length
        level[run.start :] = names.index(run.level) if run.level in durations else NO_LEVEL
        age[run.start : end] = np.minimum(np.arange(run.length), duration - 1)
        age[end:] = duration + np.arange(count - end)
        promotion[run.start :] = run.start
    return Ages(tuple(durations.values()), level, age, promotion)


def _promotions(history: History, durations: Mapping[str, int]) -> Iterator[Run]:
    for run in runs(history):
        if durations.get(run.level, 1) > 1:
            yield run
        else:
            periods = range(run.start, run.start + run.length)
            yield from (Run(run.level, start, 1) for start in periods if history.promotion[start])
