"""How a product is made on a line: the load of a lot, and the sizes that a lot may have.

Every search and the diagnosis read these rules here. `price_plan` and the MIP state them again
on purpose, since they are what the searches are checked against.
"""

import math
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from promolot.model.arrays import Flags, Floats, as_limits
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant

TOLERANCE = 1e-12
"""Relative. It lets a lot of 0.1 + 0.2 fit a capacity of 0.3."""

_Amount = TypeVar("_Amount", float, Floats)


@dataclass(frozen=True)
class Route:
    """One way to make a product. Scheduling calls it a mode."""

    capacity_usage: float
    setup_time: float
    min_lot: float
    lot_multiple: float
    """0 where a lot may have any size."""
    lead_time: int

    @classmethod
    def of(cls, plant: Plant) -> "Route":
        multiple = plant.lot_multiple or 0.0
        return cls(plant.capacity_usage, plant.setup_time, plant.min_lot, multiple, plant.lead_time)

    def load(self, lot: _Amount) -> _Amount:
        """The capacity that a lot takes with its setup. No lot takes none."""
        return self.capacity_usage * lot + self.setup_time * (lot > 0)

    def units_in(self, hours: _Amount) -> _Amount:
        """The inverse of `load`. It is negative where the setup alone does not fit."""
        return (hours - self.setup_time) / self.capacity_usage

    def fits(self, lot: Floats, hours: Floats) -> Flags:
        """Whether a setup and this lot fit in these hours."""
        return self.units_in(hours) >= lot - self._slack(lot)

    @property
    def least_lot(self) -> float:
        """The smallest lot that is not fixed. With no rule on its size that is 0."""
        return self.round_up(self.lot_multiple)

    def round_up(self, need: float) -> float:
        """The smallest allowed lot that covers the need."""
        lot, multiple = max(need, self.min_lot), self.lot_multiple
        return multiple * math.ceil(lot / multiple * (1 - TOLERANCE)) if multiple else lot

    def round_down(self, units: _Amount) -> _Amount:
        """To whole multiples. The result may be under the minimum lot."""
        multiple = self.lot_multiple
        return multiple * np.floor((units + self._slack(units)) / multiple) if multiple else units

    def _slack(self, lot: _Amount) -> _Amount:
        return TOLERANCE * (lot + self.setup_time / self.capacity_usage)


def hours_on_offer(offer: Line | Periods) -> Floats:
    """Capacity and overtime together, by period. It is infinite where there is no limit."""
    hours: Floats = as_limits(offer.capacity) + offer.overtime_capacity
    return hours
