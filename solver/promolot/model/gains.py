"""What one plan earns over another, without the noise of rounding."""

from promolot.model.plan import Breakdown, Plan

_ROUNDING = 1e-9


def gains(breakdown: Breakdown, over: Breakdown) -> dict[str, float]:
    """What each part adds to profit, and last their sum, as "profit"."""
    noise = _ROUNDING * max(breakdown.revenue, sum(breakdown.costs.values()))
    exact = breakdown.gains_over(over) | {"profit": breakdown.profit - over.profit}
    return {part: gain if abs(gain) > noise else 0.0 for part, gain in exact.items()}


def profit_gain(plan: Plan, over: Plan) -> float:
    return gains(plan.breakdown, over.breakdown)["profit"]
