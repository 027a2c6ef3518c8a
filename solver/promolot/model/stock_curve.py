"""What a product's stock may be and what it costs, as one curve for each period.

Every search and the diagnosis read these rules here. `price_plan` and the MIP state them again
on purpose, since they are what the searches are checked against.
"""

from dataclasses import dataclass, fields, replace

import numpy as np

from promolot.model.arrays import Floats, as_limits
from promolot.model.scenario import Scenario
from promolot.model.supply import stock_value, unsold_refund


@dataclass(frozen=True)
class StockCurve:
    """The cost of the stock at a period's end: convex, piecewise linear and between two limits.

    It is `slope` times the stock. Each `kink` adds `under` for every unit by which the stock is
    below it, and `over` for every unit above it. Arrays are by period, and then by kink.
    """

    least: Floats
    most: Floats
    slope: Floats
    kink: Floats
    under: Floats
    over: Floats

    @classmethod
    def of(cls, product: Scenario) -> "StockCurve":
        """Stock below 0 is backlog. The value of the closing stock lowers the last slope."""
        periods, penalty = product.periods, product.plant.safety_stock_penalty
        safety_stock, none = np.array(periods.safety_stock), np.zeros((product.horizon, 0))
        least = safety_stock if penalty is None else np.zeros(product.horizon)
        most, slope = as_limits(periods.storage_limit), np.array(periods.holding_cost)
        slope[-1] -= stock_value(product)
        owing = as_limits(periods.backlog_cost)
        owing[-1] += unsold_refund(product)
        may_owe = np.isfinite(owing) & (least == 0)
        curve = cls(np.where(may_owe, -np.inf, least), most, slope, none, none, none)
        if may_owe.any():
            curve = curve.with_kink(0.0, under=np.where(may_owe, owing + slope, 0.0))
        return curve.with_kink(safety_stock, under=penalty) if penalty else curve

    @property
    def target(self) -> Floats:
        """By period, the stock above which more of it never saves more than it costs to make."""
        rewarded = np.where(self.under > 0, self.kink, 0.0)
        target: Floats = np.maximum(self.least, rewarded.max(axis=1, initial=0.0))
        return target

    def cost(self, stock: Floats) -> Floats:
        """By period. The limits are not checked."""
        above = stock[:, None] - self.kink
        at_kinks = np.where(above < 0, -self.under, self.over) * above
        cost: Floats = self.slope * stock + at_kinks.sum(axis=1)
        return cost

    def with_kink(
        self, kink: Floats | float, under: Floats | float = 0.0, over: Floats | float = 0.0
    ) -> "StockCurve":
        def extended(columns: Floats, column: Floats | float) -> Floats:
            return np.column_stack([columns, np.broadcast_to(column, len(columns))])

        return replace(
            self,
            kink=extended(self.kink, kink),
            under=extended(self.under, under),
            over=extended(self.over, over),
        )

    def led_by(self, stock: float, periods: int = 1) -> "StockCurve":
        """With so many periods in front, in which the stock is exactly this and costs nothing."""
        columns = {}
        for name in (field.name for field in fields(self)):
            column = getattr(self, name)
            value = stock if name in ("least", "most") else 0.0
            columns[name] = np.concatenate([np.full((periods, *column.shape[1:]), value), column])
        return StockCurve(**columns)
