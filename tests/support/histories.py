"""Seeded sales histories whose truth is known. Their demand comes from the solver's own model."""

from dataclasses import dataclass, field, replace

import numpy as np

from promolot.fitting.estimating import fit_history
from promolot.model.calendar import demand_and_price
from promolot.model.history import History
from promolot.model.level import CurveLift, Level
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario

CURVES = {"Display": (58, 20, 0), "Flyer": (187, 45, -20)}
NO_EFFECT = {"Display": (0, 0, 0), "Flyer": (0, 0, 0)}


@dataclass(frozen=True)
class Market:
    curves: dict = field(default_factory=lambda: CURVES)
    weeks: int = 156
    noise: float = 0.05
    """Lognormal, with a mean of 1."""
    lingering: float = 0.0
    promotion_noise: float = 0.0
    growth: float = 0.07
    season: float = 0.22
    duration: int = 1
    gaps: tuple[int, int] = (3, 8)
    discount: float = 0.0
    outliers: int = 0

    def baseline(self, weeks):
        years = np.arange(weeks) / 52
        return 900 * (1 + self.growth * years) * (1 + self.season * np.sin(2 * np.pi * years + 1))

    def history(self, seed):
        random = np.random.default_rng(seed)
        calendar, running = self._calendar(random)
        demand, price = demand_and_price(self._scenario(), calendar)
        shocks = random.normal(size=self.weeks)
        for week in range(1, self.weeks):
            shocks[week] *= np.sqrt(1 - self.lingering**2)
            shocks[week] += self.lingering * shocks[week - 1]
        spread = self.promotion_noise * np.array([name is not None for name in running])
        sales = demand * np.exp(self.noise * shocks - self.noise**2 / 2)
        sales *= np.exp(spread * random.normal(size=self.weeks) - spread**2 / 2)
        spoiled = random.choice(self.weeks, self.outliers, replace=False)
        sales[spoiled] *= random.choice([0, 0.2, 4, 10], self.outliers)
        return history_of(sales.tolist(), running, price=tuple(price.tolist()))

    def _calendar(self, random):
        calendar, running = [None] * self.weeks, [None] * self.weeks
        week = int(random.integers(4))
        while week + self.duration <= self.weeks:
            calendar[week] = name = str(random.choice(list(self.curves)))
            running[week : week + self.duration] = [name] * self.duration
            week += self.duration + int(random.integers(*self.gaps))
        return tuple(calendar), running

    def _scenario(self):
        labels = [str(week) for week in range(self.weeks)]
        levels = [
            Level(
                name=name,
                lift=CurveLift("percent", curve),
                duration=self.duration,
                discount_percent=self.discount,
            )
            for name, curve in self.curves.items()
        ]
        periods = Periods(labels, baseline=self.baseline(self.weeks).tolist(), price=4)
        return Scenario(periods=periods, levels=levels)


def history_of(sales, promotion, **others):
    count = len(sales)
    history = History(
        label=tuple(str(week + 1) for week in range(count)),
        sales=tuple(sales),
        promotion=tuple(promotion),
        price=(None,) * count,
        rows=tuple(range(count)),
    )
    return replace(history, **others)


def is_close_enough(curve, truth):
    """Each of the first three ages is within 8 points plus 10% of the truth."""
    pairs = zip((*curve, 0, 0, 0)[:3], truth[:3], strict=True)
    return all(abs(found - true) <= 8 + 0.1 * abs(true) for found, true in pairs)


@dataclass(frozen=True)
class Score:
    """Shares, over many histories of one market."""

    close: float
    """Of histories, those in which every curve is close enough."""
    covered: float
    """Of the intervals of the first three ages, those that hold the truth."""
    claimed: float
    """Of levels, those that are given any effect, up or down."""


def score(market, histories):
    close, covered, claimed = [], [], []
    is_long = dict.fromkeys(market.curves, market.duration > 1)
    for seed in range(histories):
        history = market.history(seed)
        chosen = {name: is_long[name] for name in history.level_names}
        levels = fit_history(history, holdout=0, is_long=chosen).levels
        close.append(all(is_close_enough(each.curve, market.curves[each.name]) for each in levels))
        for level in levels:
            truth = market.curves[level.name]
            covered += [
                each.low <= truth[each.age] <= each.high for each in level.lifts if each.age < 3
            ]
            claimed.append(level.has_effect)
    return Score(np.mean(close), np.mean(covered), np.mean(claimed))
