"""A promotion level, as a history shows it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from promolot.fitting.curves import LiftAtAge, count_promotions, lifts_by_age
from promolot.fitting.demand import DemandModel
from promolot.fitting.offers import Proposal

_MOST_HIGHER = 1000


@dataclass(frozen=True)
class Take:
    """The percent of another product's base demand that is lost, with its 95% interval."""

    percent: float
    low: float
    high: float


@dataclass(frozen=True)
class FittedLevel:
    name: str
    duration: int
    promotions: int
    """How many with known sales are behind the curve."""
    discount_percent: float | None
    """None without prices."""
    lifts: tuple[LiftAtAge, ...]
    variant_of: str | None = None
    """The level that the history names, of which this is one depth."""
    shares: Mapping[str, float] = field(default_factory=dict)
    """The share of stores with a display or the like, for which the lift holds."""
    takes: Mapping[str, Take] = field(default_factory=dict)

    @property
    def has_effect(self) -> bool:
        return any(lift.is_kept for lift in self.lifts)

    @property
    def curve(self) -> tuple[float, ...]:
        """In percent by age, as the solver takes it."""
        kept = {lift.age: round(lift.percent, 1) for lift in self.lifts if lift.is_kept}
        return tuple(kept.get(age, 0.0) for age in range(max(kept, default=0) + 1))

    @property
    def takes_from(self) -> dict[str, float]:
        return {name: max(round(take.percent, 1), -100.0) for name, take in self.takes.items()}

    @property
    def likely_range(self) -> tuple[float, float] | None:
        """By how many percent its extra sales may be lower and higher. None if it brings none."""
        gains = [lift for lift in self.lifts if lift.is_kept and lift.percent > 0]
        if not gains:
            return None
        total = sum(lift.percent for lift in gains)
        lower = 100 * (1 - sum(lift.low for lift in gains) / total)
        higher = 100 * (sum(lift.high for lift in gains) / total - 1)
        return round(min(lower, 100), 1), round(min(higher, _MOST_HIGHER), 1)

    def to_dict(self) -> dict[str, Any]:
        """As in a scenario file."""
        return {
            "name": self.name,
            "lift": {"unit": "percent", "curve": list(self.curve)},
            "discount_percent": self.discount_percent or 0.0,
            "duration": self.duration,
        } | ({"takes_from": self.takes_from} if self.takes else {})


def fit_level(proposal: Proposal, model: DemandModel, takes: Mapping[str, Take]) -> FittedLevel:
    offer, has_prices = proposal.offer, model.evidence.activity.regular_price is not None
    return FittedLevel(
        proposal.name,
        offer.duration,
        count_promotions(model.selection, proposal),
        _discount_percent(offer.cut) if has_prices else None,
        lifts_by_age(model, proposal),
        None if offer.level == proposal.name else offer.level,
        {name: share for name, share in offer.shares.items() if share},
        takes,
    )


def find_takes(
    product: str, proposal: Proposal, models: Mapping[str, DemandModel]
) -> dict[str, Take]:
    takes = {}
    for name, model in models.items():
        if name != product and (effect := model.taken_by(product, proposal.offer)):
            low, high = effect.interval()
            takes[name] = Take(-effect.percent, -high, -low)
    return takes


def _discount_percent(cut: float) -> float:
    """Prices are rounded to cents, so 5% off 9.50 would come back as 4.9%."""
    percent = 100 * cut
    return round(percent, 0 if abs(percent - round(percent)) < 0.1 else 1)
