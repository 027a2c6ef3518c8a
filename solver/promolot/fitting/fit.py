"""From a sales history to promotion levels and a baseline."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from promolot.fitting.ages import count_promotions
from promolot.fitting.baseline import Baseline
from promolot.fitting.curves import LiftAtAge
from promolot.fitting.demand import estimate_demand
from promolot.fitting.discount import estimate_discount
from promolot.fitting.holdout import Holdout, default_holdout, hold_out
from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.checks import check_range
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.history import History
from promolot.model.monitor import Monitor, StopSignal
from promolot.model.text import tr


@dataclass(frozen=True)
class FittedLevel:
    name: str
    duration: int
    promotions: int
    """How many with known sales are behind the curve."""
    discount_percent: float | None
    """None without prices."""
    lifts: tuple[LiftAtAge, ...]

    @property
    def has_effect(self) -> bool:
        return any(lift.is_kept for lift in self.lifts)

    @property
    def curve(self) -> tuple[float, ...]:
        """In percent by age, as the solver takes it."""
        kept = {lift.age: round(lift.percent, 1) for lift in self.lifts if lift.is_kept}
        return tuple(kept.get(age, 0.0) for age in range(max(kept, default=0) + 1))


@dataclass(frozen=True)
class Fit:
    history: History
    levels: tuple[FittedLevel, ...]
    baseline: Baseline
    fitted: Floats
    """The expected sales in each period of the history."""
    outliers: tuple[int, ...]
    holdout: Holdout | None

    @property
    def baseline_sales(self) -> Floats:
        return self.baseline.at(np.arange(len(self.history)))

    def forecast(self, periods: int, *, gap: int = 0) -> Floats:
        """The baseline of `periods` that start `gap` periods after the history ends."""
        check_range(periods, "periods", 0, MAX_PERIODS)
        check_range(gap, "gap", -len(self.history))
        return self.baseline.at(len(self.history) + int(gap) + np.arange(int(periods)))

    def to_dict(self) -> dict[str, Any]:
        rows, holdout = list(self.history.rows), self.holdout
        return {
            "levels": [
                {
                    "name": level.name,
                    "lift": {"unit": "percent", "curve": list(level.curve)},
                    "discount_percent": level.discount_percent or 0.0,
                    "duration": level.duration,
                }
                for level in self.levels
            ],
            "baseline": self.baseline_sales[rows].tolist(),
            "holdout": holdout
            and {
                "wape": holdout.wape,
                "wape_without_promotions": holdout.wape_without_promotions,
                "periods": holdout.rows,
            },
            "fitted": self.fitted[rows].tolist(),
            "estimates": {level.name: list(map(asdict, level.lifts)) for level in self.levels},
            "outliers": [self.history.label[period] for period in self.outliers],
        }


def fit_history(
    history: History,
    *,
    holdout: int | None = None,
    is_long: Mapping[str, bool] | None = None,
    stop: StopSignal | None = None,
) -> Fit:
    """Fit all of the history, and test the method on its last `holdout` rows.

    `is_long` says for a level whether consecutive periods of it are one promotion. Raises
    ScenarioError where there is too little to go on, and Halted on Stop.
    """
    is_long, check = is_long or {}, Monitor(stop=stop).check
    _check_options(history, holdout, is_long)
    model = estimate_demand(history, is_long, check)
    counts = count_promotions(history, model.durations, model.outliers)
    levels = tuple(
        FittedLevel(name, duration, count, estimate_discount(history, name), lifts)
        for (name, duration), count, lifts in zip(
            model.durations.items(), counts, model.curves, strict=True
        )
    )
    rows = default_holdout(history) if holdout is None else int(holdout)
    try:
        test = hold_out(history, rows, is_long, check) if rows else None
    except ScenarioError as error:
        if holdout is not None:
            raise error.within(tr("with the last {count} rows held out", count=rows)) from None
        test = None
    return Fit(history, levels, model.baseline, model.expected_sales(history), model.outliers, test)


def require_level(history: History, name: str) -> None:
    if name not in history.level_names:
        cause = tr(
            "the history has no level named {name}. There are: {names}",
            name=quote(name),
            names=", ".join(map(quote, history.level_names)),
        )
        raise ScenarioError(cause)


def _check_options(history: History, holdout: int | None, is_long: Mapping[str, bool]) -> None:
    if holdout is not None:
        check_range(holdout, "holdout")
    for name in is_long:
        require_level(history, name)
