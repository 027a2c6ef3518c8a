"""What was done to promote a product in each period: a level, a price cut, shares of stores."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from promolot.fitting.ages import NO_LEVEL, Ages, choose_durations, find_ages
from promolot.fitting.prices import LEAST_CUT, regular_and_cut
from promolot.model.arrays import Flags, Floats, Integers
from promolot.model.history import TOGETHER, History

LEAST_SHARE = 0.05

_LEAST_UNUSUAL_CUTS = 3


@dataclass(frozen=True)
class Offer:
    """One way to promote."""

    level: str | None = None
    """The history's name for it, if it has one."""
    cut: float = 0.0
    shares: Mapping[str, float] = field(default_factory=dict)
    duration: int = 1


@dataclass(frozen=True)
class Activity:
    durations: Mapping[str, int]
    """Of the levels that the history names, in the order in which `ages` numbers them."""
    ages: Ages
    cut: Floats
    """The share of the regular price that was taken off."""
    shares: Mapping[str, Floats]
    regular_price: Floats | None = None
    has_depth: bool = False
    """Whether the cuts tell more than the names of the levels do."""
    flags: tuple[str, ...] = ()
    """The yes/no columns that the levels were made of, if some were ever on together."""

    def __len__(self) -> int:
        return len(self.cut)

    @property
    def is_graded(self) -> bool:
        """Whether promotions differ by degree, and not only by name."""
        return self.has_depth or bool(self.shares)

    @cached_property
    def depth(self) -> Floats:
        """The cut on a log scale, where its coefficient is an elasticity."""
        return -np.log1p(-self.cut)

    @cached_property
    def is_named(self) -> Flags:
        """Whether a level that the history names is running."""
        is_named: Flags = self.ages.age < np.array([*self.durations.values(), 0])[self.ages.level]
        return is_named

    @cached_property
    def is_cut(self) -> Flags:
        return self.cut >= LEAST_CUT

    @cached_property
    def is_promoted(self) -> Flags:
        is_promoted = self.is_named | (self.is_cut & self.has_depth)
        for share in self.shares.values():
            is_promoted |= share >= LEAST_SHARE
        return is_promoted

    @cached_property
    def since_promoted(self) -> Integers:
        """Periods since the last promoted one: 0 in one, and before the first."""
        periods = np.arange(len(self))
        latest = np.maximum.accumulate(np.where(self.is_promoted, periods, -1))
        return np.where(latest < 0, 0, periods - latest)

    def at_ages(self, level: str, first: int, last: int) -> Flags:
        """A promotion with no name also ends what is left of the one before."""
        at_ages = self.ages.of(list(self.durations).index(level), first, last)
        if first < self.durations[level]:
            return at_ages
        undisturbed: Flags = at_ages & (self.since_promoted > first - self.durations[level])
        return undisturbed

    def running(self, level: str) -> Flags:
        return self.at_ages(level, 0, self.durations[level] - 1)

    def extent(self, name: str) -> Floats:
        """The share of stores that had this share, flag or level."""
        if name in self.shares:
            return self.shares[name]
        levels = [each for each in self.durations if name in each.split(TOGETHER)]
        running = [self.running(level) for level in (levels if self.flags else [name])]
        extent: Floats = np.any(running, axis=0).astype(np.float64)
        return extent

    def of_offer(self, offer: Offer, periods: int) -> "Activity":
        """The same product with one promotion, which starts in the first of `periods`."""
        ages = np.arange(periods)
        runs = ages < offer.duration
        level = NO_LEVEL if offer.level is None else list(self.durations).index(offer.level)
        return Activity(
            self.durations,
            Ages(self.ages.durations, np.full(periods, level), ages, np.zeros_like(ages)),
            np.where(runs, offer.cut, 0.0),
            {name: np.where(runs, offer.shares.get(name, 0.0), 0.0) for name in self.shares},
            has_depth=self.has_depth,
            flags=self.flags,
        )


def find_activity(history: History, is_long: Mapping[str, bool]) -> Activity:
    """The promotions and prices of a history. It ignores the sales, held out or not."""
    durations = choose_durations(history, is_long)
    ages = find_ages(history, durations)
    shares = {name: np.array(share) for name, share in history.shares.items() if any(share)}
    parts = [part for name in durations for part in name.split(TOGETHER)]
    is_mixed = len(parts) > len(durations) and not history.names_its_levels
    flags = tuple(dict.fromkeys(parts)) if is_mixed else ()
    if (prices := regular_and_cut(history)) is None:
        return Activity(durations, ages, np.zeros(len(history)), shares, flags=flags)
    regular, cut = prices
    usual = np.zeros(len(history))
    for level in range(len(durations)):
        if (priced := ages.running(level) & ~np.isnan(cut)).any():
            usual[ages.running(level)] = np.median(cut[priced])
    cut = np.where(np.isnan(cut), usual, cut)
    unusual = np.count_nonzero(np.abs(cut - usual) >= LEAST_CUT)
    has_depth = bool(unusual >= (_LEAST_UNUSUAL_CUTS if durations else 1))
    return Activity(durations, ages, cut, shares, regular, has_depth, flags)
