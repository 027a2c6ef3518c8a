"""What a sales history shows: promotion levels and a baseline."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from promolot.fitting.activity import Activity
from promolot.fitting.baseline import Baseline
from promolot.fitting.curves import DepthResponse
from promolot.fitting.findings import findings
from promolot.fitting.holdout import Holdout
from promolot.fitting.levels import FittedLevel
from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.checks import check_range
from promolot.model.errors import ScenarioError
from promolot.model.history import History


@dataclass(frozen=True)
class Fit:
    history: History
    activity: Activity
    levels: tuple[FittedLevel, ...]
    other_levels: tuple[FittedLevel, ...]
    """Further depths of a history that names its levels. They are applied only if asked for."""
    responses: tuple[DepthResponse, ...]
    baseline: Baseline
    fitted: Floats
    """The expected sales in each period of the history."""
    outliers: tuple[int, ...]
    holdout: Holdout | None

    @property
    def products(self) -> dict[str, "Fit"]:
        """As a range of one."""
        return {self.history.item or "": self}

    @property
    def all_levels(self) -> tuple[FittedLevel, ...]:
        return self.levels + self.other_levels

    @property
    def baseline_sales(self) -> Floats:
        return self.baseline.at(np.arange(len(self.history)))

    def forecast(self, periods: int, *, gap: int = 0) -> Floats:
        """The baseline of `periods` that start `gap` periods after the history ends."""
        check_range(periods, "periods", 0, MAX_PERIODS)
        check_range(gap, "gap", -len(self.history))
        return self.baseline.at(len(self.history) + int(gap) + np.arange(int(periods)))

    def to_dict(self) -> dict[str, Any]:
        rows, holdout, levels = list(self.history.rows), self.holdout, self.all_levels
        return {
            "levels": [level.to_dict() for level in self.levels],
            "other_levels": [level.to_dict() for level in self.other_levels],
            "baseline": self.baseline_sales[rows].tolist(),
            "holdout": holdout
            and {
                "wape": holdout.wape,
                "wape_without_promotions": holdout.wape_without_promotions,
                "periods": len(holdout.periods),
                "forecast": holdout.forecast.tolist(),
            },
            "fitted": self.fitted[rows].tolist(),
            "estimates": {level.name: list(map(asdict, level.lifts)) for level in levels},
            "takes": {
                level.name: {name: asdict(take) for name, take in level.takes.items()}
                for level in levels
                if level.takes
            },
            "lift_by_depth": [
                {"with": each.support or None, "lifts": [lift._asdict() for lift in each.lifts]}
                for each in self.responses
            ],
            "outliers": [self.history.label[period] for period in self.outliers],
            "notes": [*(finding.text for finding in findings(self)), *self.history.notes],
        }


@dataclass(frozen=True)
class RangeFit:
    """The fits of all the items in a table."""

    products: Mapping[str, Fit]
    left_out: Mapping[str, ScenarioError]
    """Why an item could not be fitted."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "products": {name: fit.to_dict() for name, fit in self.products.items()},
            "left_out": {name: str(error) for name, error in self.left_out.items()},
        }
