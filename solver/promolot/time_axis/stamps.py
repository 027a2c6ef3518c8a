"""What one label says about time, and another label in the same spelling."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from functools import lru_cache

from promolot.time_axis.roles import DAY_ZERO, Convention, roles
from promolot.time_axis.tokens import REMEMBERED, Parts, split
from promolot.time_axis.words import Unit, folded, months

YEARS = range(1900, 2201)

_LEAP_YEAR = 2028
_SHORT_YEARS = range(21, 40)
"""Of 2702. With others, it is likelier a count or a year."""


@dataclass(frozen=True)
class Stamp:
    """`number` is that of the week, month or quarter. For a day it is the month."""

    unit: Unit
    year: int | None
    number: int
    day: int = 1
    places: tuple[tuple[str, int], ...] = field(default=(), compare=False)
    """The roles of its label's tokens."""

    @classmethod
    def of(cls, day: date) -> "Stamp":
        return cls(Unit.DAY, day.year, day.month, day.day)

    @property
    def start(self) -> date:
        """In a leap year, if it names no year. A week starts on its ISO Monday."""
        year = self.year or _LEAP_YEAR
        if self.unit is Unit.DAY:
            return date(year, self.number, self.day)
        if self.unit is Unit.WEEK:
            return date.fromisocalendar(year, 1, 1) + timedelta(weeks=self.number - 1)
        return date(year, (self.number - 1) * 12 // self.unit.value + 1, 1)

    @property
    def end(self) -> date:
        """The day after its last."""
        if self.unit in (Unit.DAY, Unit.WEEK):
            return self.start + timedelta(1 if self.unit is Unit.DAY else 7)
        years, month = divmod(self.start.month - 1 + 12 // self.unit.value, 12)
        return date(self.start.year + years, month + 1, 1)


@lru_cache(REMEMBERED)
def read_stamp(label: str, convention: Convention) -> Stamp | None:
    parts = split(label)
    try:
        unit, places = roles(parts, convention)
        return _stamp(parts, unit, places)
    except (ValueError, OverflowError):  # it only looked like a date
        return None


def respell(label: str, like: Stamp, stamp: Stamp, names: Sequence[str], *, padded: bool) -> str:
    """`stamp` as `label` spells `like`. `names` are the months', and `padded` writes 5 as 05."""
    parts = split(label)
    tokens = list(parts.tokens)
    for role, at in like.places:
        old = tokens[at]
        if role == "serial":
            tokens[at] = str((stamp.start - DAY_ZERO).days)
        elif len(role) > 1:
            pairs = {"y": (stamp.year or 0) % 100, "m": stamp.number, "d": stamp.day}
            tokens[at] = "".join(f"{pairs[each]:02}" for each in role)
        elif role == "y":
            tokens[at] = f"{stamp.year or 0:04}"[-len(old) :]
        elif at == parts.month:
            name = names[stamp.number - 1]
            tokens[at] = name.upper() if old.isupper() else name if old.islower() else name.title()
        else:
            tokens[at] = f"{stamp.day if role == 'd' else stamp.number:0{len(old) * padded}}"
    return "".join(tokens)


def _stamp(parts: Parts, unit: Unit, places: dict[str, int]) -> Stamp:
    texts = {role: parts.tokens[at] for role, at in places.items()}
    found = tuple(places.items())
    if "serial" in texts:
        return replace(Stamp.of(DAY_ZERO + timedelta(int(texts["serial"]))), places=found)
    for short in [role for role in texts if len(role) > 1]:
        texts = {role: texts[short][2 * at : 2 * at + 2] for at, role in enumerate(short)}
        if int(texts["y"]) not in _SHORT_YEARS:
            raise ValueError
    year = int(texts["y"]) + (2000 if len(texts["y"]) == 2 else 0) if "y" in texts else None
    written = texts.get("m", "1")
    number = int(written) if written.isdigit() else months()[folded(written)]
    stamp = Stamp(unit, year, number, int(texts.get("d", 1)), found)
    if unit is Unit.DAY:
        date(year or _LEAP_YEAR, number, stamp.day)
    highest = 53 if unit in (Unit.WEEK, Unit.COUNT) else unit.value
    if year is not None and (year not in YEARS or not 1 <= number <= highest):
        raise ValueError
    return stamp
