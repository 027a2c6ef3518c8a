"""Seeded histories of a range of products, with price cuts, displays and rivals of known effect."""

from dataclasses import dataclass
from itertools import permutations

import numpy as np

from promolot.fitting.estimating import fit_histories, fit_history
from tests.support.histories import history_of, is_close_enough


@dataclass(frozen=True)
class Shelf:
    products: int = 1
    weeks: int = 156
    noise: float = 0.05
    lingering: float = 0.0
    depths: tuple[float, ...] = (0.1, 0.2, 0.3)
    elasticity: float = 2.5
    is_linear: bool = False
    """Whether lift grows in proportion to the cut, which is not the form that the fit assumes."""
    display: float = 0.5
    """What it adds in all stores. With 0, the history has no such column."""
    dip: float = 0.15
    is_named: bool = False
    """A column names the promotions, and there are no prices."""
    gaps: tuple[int, int] = (3, 8)

    def lift(self, cut, share):
        by_depth = (
            1 + 2 * self.elasticity * cut if self.is_linear else (1 - cut) ** -self.elasticity
        )
        return by_depth * (1 + self.display * share) - 1

    def curve(self, cut, share):
        return 100 * self.lift(cut, share), -100 * self.dip * cut / max(self.depths), 0

    def takes(self, seed):
        """Each product takes from the next, as in the solver: a percent of its base demand."""
        percents = np.random.default_rng([seed, 1]).uniform(10, 25, self.products)
        return {(f"P{at}", f"P{at + 1}"): percents[at] for at in range(self.products - 1)}

    def histories(self, seed):
        random = np.random.default_rng(seed)
        plans = {f"P{at}": self._promotions(random) for at in range(self.products)}
        taken = {name: np.zeros(self.weeks) for name in plans}
        for (taker, loser), percent in self.takes(seed).items():
            taken[loser] += percent / 100 * (plans[taker][0] > 0)
        return {name: self._history(random, *plans[name], taken[name]) for name in plans}

    def _promotions(self, random):
        starts = np.cumsum(random.integers(*self.gaps, size=self.weeks) + 1) - self.gaps[0]
        runs = np.isin(np.arange(self.weeks), starts)
        shares = random.uniform(0.5, 1, self.weeks) * (random.random(self.weeks) < 0.5)
        return runs * random.choice(self.depths, self.weeks), runs * shares * bool(self.display)

    def _history(self, random, cut, share, taken):
        years = np.arange(self.weeks) / 52
        season = 1 + 0.2 * np.sin(2 * np.pi * (years + random.random()))
        baseline = random.uniform(300, 3000) * (1 + 0.05 * years) * season
        dip = self.dip * np.append(0, cut[:-1]) / max(self.depths) * (cut == 0)
        shocks = random.normal(size=self.weeks)
        for week in range(1, self.weeks):
            shocks[week] *= np.sqrt(1 - self.lingering**2)
            shocks[week] += self.lingering * shocks[week - 1]
        sales = baseline * (1 + self.lift(cut, share) - dip - taken)
        sales *= np.exp(self.noise * shocks - self.noise**2 / 2)
        shares = {"display": tuple(share.tolist())} if self.display else {}
        if self.is_named:
            names = ["Flyer" if each else None for each in cut]
            return history_of(sales.tolist(), names, shares=shares)
        prices = np.where(years < 1.2, 4.0, 4.3) * (1 - cut)
        return history_of(
            sales.tolist(),
            [None] * self.weeks,
            price=tuple(prices.round(2).tolist()),
            shares=shares,
        )


FLYERS = {"is_named": True, "depths": (0.25,), "display": 0}


def score_depths(shelf, histories):
    """The shares of levels that are close, that hold the truth in their interval, and that lift."""
    found = []
    for seed in range(histories):
        for level in fit_history(shelf.histories(seed)["P0"], holdout=0).levels:
            truth = shelf.curve(level.discount_percent / 100, level.shares.get("display", 0))
            first = level.lifts[0]
            is_covered = first.low <= truth[0] <= first.high
            found.append((is_close_enough(level.curve, truth), is_covered, level.has_effect))
    return np.mean(found, axis=0)


def score_takes(shelf, ranges):
    """The share of true effects found within 4 points, and of other pairs that are given one."""
    found, claimed = [], []
    for seed in range(ranges):
        fits, truth = fit_histories(shelf.histories(seed), holdout=0).products, shelf.takes(seed)
        for taker, loser in permutations(fits, 2):
            percents = [level.takes_from.get(loser, 0) for level in fits[taker].levels]
            if (taker, loser) in truth:
                found += [abs(each - truth[taker, loser]) <= 4 for each in percents]
            else:
                claimed.append(any(percents))
    return np.mean(found), np.mean(claimed)


def as_table(histories):
    """As the text of a CSV file, with only the columns that they use."""
    first = next(iter(histories.values()))
    kind = "price" if any(first.price) else "promotion"
    lines = [",".join(["week", "item", "sales", kind, *first.shares])]
    for name, each in histories.items():
        columns = (each.label, [name] * len(each), each.sales, getattr(each, kind))
        rows = zip(*columns, *each.shares.values(), strict=True)
        lines += (",".join("" if cell is None else str(cell) for cell in row) for row in rows)
    return "\n".join(lines)
