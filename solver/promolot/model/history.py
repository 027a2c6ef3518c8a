"""What a product sold in the past, and under which promotions."""

from dataclasses import dataclass, replace

import numpy as np

from promolot.model.arrays import Floats
from promolot.time_axis.timeline import WEEKS_A_YEAR


@dataclass(frozen=True, kw_only=True)
class History:
    """Each column has an entry for every period from the first to the last, missing ones too."""

    label: tuple[str, ...]
    """Empty for a period that the table lacks."""
    sales: tuple[float | None, ...]
    promotion: tuple[str | None, ...]
    """The level that was running, whether or not it started in this period."""
    price: tuple[float | None, ...]
    rows: tuple[int, ...]
    """The period of each row of the table, in the table's order."""
    periods_a_year: float = WEEKS_A_YEAR
    notes: tuple[str, ...] = ()
    """What was missing from the table, or had to be assumed about it."""

    def __len__(self) -> int:
        return len(self.label)

    @property
    def level_names(self) -> tuple[str, ...]:
        return tuple(sorted({name for name in self.promotion if name is not None}))

    def sales_array(self) -> Floats:
        """NaN where the sales are not known."""
        return np.array(self.sales, dtype=np.float64)

    def before(self, period: int) -> "History":
        return replace(
            self,
            label=self.label[:period],
            sales=self.sales[:period],
            promotion=self.promotion[:period],
            price=self.price[:period],
            rows=tuple(row for row in self.rows if row < period),
        )

    def without_promotions(self) -> "History":
        return replace(self, promotion=(None,) * len(self))
