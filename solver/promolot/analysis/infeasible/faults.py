"""The ways in which a period cannot be got through. Each names the products that it concerns."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """By itself, one whose cause is not known."""

    period: int
    products: tuple[str, ...]


@dataclass(frozen=True)
class BrokenRule(Fault):
    """Of one product's promotions, or of a limit that products share."""

    message: str
    limit: str | None = None


@dataclass(frozen=True)
class Impasse(Fault):
    """No stock within a product's reach lies between its safety stock and its storage limit."""

    below: float | None
    """The highest stock under the safety stock, where that is within reach."""
    above: float | None
    """The lowest stock over the storage limit, where that is within reach."""
    capped_in: int | None = None
    """The last period in which storage held the highest stock down."""
    lifted_in: int | None = None
    """The last period in which demand and safety stock held the lowest stock up."""
    lifted_to: float = 0.0

    @property
    def is_clash(self) -> bool:
        """The period's own inputs contradict each other, whatever happens before it."""
        return self.below is None and self.above is None


@dataclass(frozen=True)
class Overload(Fault):
    """From `first` to `last`, a line has fewer hours than its products need."""

    line: str | None
    """None for a product's own capacity."""
    first: int
    last: int
    needs: Mapping[str, float]
    available: float
    setup_hours: float = 0.0
    held_back_by: tuple[str, ...] = ()
    """The inputs that keep more from being made before `first`."""
    is_of_closest_plan: bool = False
    """The needs are those of one plan, and not the least of every plan."""


@dataclass(frozen=True)
class Crowding(Fault):
    """The least stocks do not fit under a limit on stock."""

    limit: str
    needs: Mapping[str, float]
    """Empty where it is not known by how much."""


@dataclass(frozen=True)
class Expiry(Fault):
    """More stock reaches the end of its shelf life than can be sold."""

    held_in: int | None
    """The period at whose end it is in stock. None is the opening stock."""
    stock: float
    sales: float


@dataclass(frozen=True)
class Misfit(Fault):
    """A product could get through but for these inputs of its plant."""

    inputs: tuple[str, ...]
