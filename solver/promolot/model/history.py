"""What a product sold in the past, and under which promotions."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from promolot.model.arrays import Floats
from promolot.time_axis.timeline import WEEKS_A_YEAR

TOGETHER = " + "
"""Joins the names of levels that ran in one period."""


@dataclass(frozen=True, kw_only=True)
class History:
    """Each column has an entry for every period of its table, missing ones too."""

    label: tuple[str, ...]
    """Empty for a period that the table lacks."""
    sales: tuple[float | None, ...]
    promotion: tuple[str | None, ...]
    """The level that was running, whether or not it started in this period."""
    price: tuple[float | None, ...]
    rows: tuple[int, ...]
    """The period of each row of the table, in the table's order."""
    cut: tuple[float | None, ...] = ()
    """The share that came off the regular price. Empty unless the table tells it."""
    shares: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """For a display, a feature or the like, the share of stores that had it, from 0 to 1."""
    events: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """The same for what moves sales and is no promotion, such as a holiday."""
    closed: frozenset[int] = frozenset()
    out_of_stock: frozenset[int] = frozenset()
    names_its_levels: bool = True
    """False where `promotion` was made from the headers of yes/no columns."""
    item: str | None = None
    periods_a_year: float = WEEKS_A_YEAR
    notes: tuple[str, ...] = ()
    """What was missing from the table, or had to be assumed about it."""

    def __len__(self) -> int:
        return len(self.label)

    @property
    def level_names(self) -> tuple[str, ...]:
        return tuple(sorted({name for name in self.promotion if name is not None}))

    @property
    def may_have_promotions(self) -> bool:
        is_marked = any(self.promotion) or any(self.cut) or any(map(any, self.shares.values()))
        return is_marked or len(set(self.price) - {None}) > 1

    @property
    def days_a_week(self) -> int:
        """How many periods make a week, or 0 if they are not days."""
        days = self.periods_a_year / WEEKS_A_YEAR
        return round(days) if days > 1.5 and abs(days - round(days)) < 0.05 else 0

    def sales_array(self) -> Floats:
        """NaN where the sales are not known."""
        return np.array(self.sales, dtype=np.float64)

    def with_sales_before(self, period: int) -> "History":
        """What was known then: later periods keep only what can be planned."""
        return replace(self, sales=self.sales[:period] + (None,) * (len(self) - period))

    def without_promotions(self) -> "History":
        nothing = (None,) * len(self)
        return replace(self, promotion=nothing, price=nothing, cut=(), shares={})
