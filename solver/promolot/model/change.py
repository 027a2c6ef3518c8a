"""One question of the what-if map."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Start:
    """This level has to start in this period."""

    period: int
    level: str


@dataclass(frozen=True)
class NoStart:
    """Nothing may start in this period, though an earlier promotion may run through it."""

    period: int


@dataclass(frozen=True)
class MoreCapacity:
    period: int
    step: float


Change = Start | NoStart | MoreCapacity
