"""A column of one of a plan's tables, from which the workbook, CSV and the report are all set."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import Enum, auto

from promolot.files.workbook.captions import shown_unit, titled
from promolot.model.fields import Value
from promolot.model.units import Units

MONEY, QUANTITY, CAPACITY, PRICE = "money", "units", "capacity units", "money a unit"


class Holds(Enum):
    WORDS = auto()
    PERIODS = auto()
    AMOUNTS = auto()
    """Which add up."""
    FIGURES = auto()
    SHARES = auto()
    """1 is 100%."""


@dataclass(frozen=True)
class PlanColumn:
    title: str
    values: tuple[Value, ...]
    holds: Holds = Holds.WORDS
    unit: str = ""
    """As a Field names it."""
    total: float | None = None

    @property
    def is_text(self) -> bool:
        return self.holds in (Holds.WORDS, Holds.PERIODS)

    def caption(self, units: Units) -> str:
        return titled(self.title, shown_unit(self.unit, units))


Table = dict[str, PlanColumn]


def words(title: str, values: Iterable[str | None]) -> PlanColumn:
    return PlanColumn(title, tuple(values))


def periods(title: str, labels: Iterable[str | None]) -> PlanColumn:
    return PlanColumn(title, tuple(labels), Holds.PERIODS)


def amounts(title: str, values: Iterable[float | None], unit: str = "") -> PlanColumn:
    clean = _without_noise(values)
    return PlanColumn(title, clean, Holds.AMOUNTS, unit, sum(filter(None, clean), 0.0))


def figures(title: str, values: Iterable[float | None], unit: str = "") -> PlanColumn:
    return PlanColumn(title, _without_noise(values), Holds.FIGURES, unit)


def shares(title: str, values: Iterable[float | None], total: float | None = None) -> PlanColumn:
    return PlanColumn(title, _without_noise(values), Holds.SHARES, total=total)


def length_of(table: Table) -> int:
    return len(next(iter(table.values())).values)


def without(table: Table, *names: str) -> Table:
    return {name: column for name, column in table.items() if name not in names}


def unused(table: Table, *names: str) -> list[str]:
    """Those of these columns that hold nothing but blanks and zeros."""
    return [name for name in names if name in table and not any(table[name].values)]


def _without_noise(values: Iterable[float | None]) -> tuple[float | None, ...]:
    """Twelve digits drop the noise of the solver's arithmetic and nothing else."""
    return tuple(None if value is None else float(f"{value:z.12g}") for value in values)
