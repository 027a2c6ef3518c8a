"""Choosing among the ways to read labels. One label may have several, but a column seldom."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from promolot.time_axis.grids import Cycle, Grid, Numbers, grid_of_days
from promolot.time_axis.stamps import Convention, Stamp, read_stamp, split
from promolot.time_axis.words import Unit
from promolot.time_axis.years import beside, with_years

_ORDERS = ("dmy", "mdy", "ymd")

_Stamps = list[Stamp | None]
_PAIRS = (Unit.MONTH, Unit.WEEK, Unit.QUARTER, Unit.DAY, Unit.COUNT)
_LEAST_REGULAR = 4


@dataclass(frozen=True)
class Reading:
    labels: tuple[str, ...]
    stamps: tuple[Stamp | None, ...]
    periods: tuple[int | None, ...]
    """For each label. None for a longer period, such as a month among weeks, or for a name."""
    grid: Grid
    first: int
    step: int
    names_years: bool
    is_doubtful: bool = False
    """Whether day and month could change places in every label."""

    @property
    def span(self) -> int:
        return 1 + max(period or 0 for period in self.periods)


@lru_cache(32)  # every plot asks again
def best_reading(labels: tuple[str, ...], order: str | None, hint: Unit | None) -> Reading | None:
    """The one that places the most labels, and then leaves the fewest gaps."""
    labels = _with_lost_zeros(labels)
    found: dict[tuple[Stamp | None, ...], Reading] = {}
    for convention in _conventions(labels, order, hint):
        stamps = tuple(read_stamp(label, convention) for label in labels)
        if stamps not in found and (reading := _placed(labels, list(stamps), hint)):
            found[stamps] = reading
    if not found:
        return None
    best = min(found.values(), key=lambda each: _faults(each, hint))
    rivals = [
        each
        for each in found.values()
        if each.stamps.count(None) == best.stamps.count(None)
        and all(stamp.unit is Unit.DAY and stamp.year for stamp in filter(None, each.stamps))
    ]
    return replace(best, is_doubtful=best in rivals and len(rivals) > 1)


def _conventions(
    labels: Sequence[str], order: str | None, hint: Unit | None
) -> Iterator[Convention]:
    sizes = {len(parts.numbers) + (parts.month is not None) for parts in map(split, labels)}
    is_dotted = any(re.search(r"\d\.\d+\.\d{4}", label) for label in labels[:5])
    orders = [order] if order else _ORDERS[:1] if is_dotted or sizes <= {0, 1} else _ORDERS
    pairs = sorted(_PAIRS, key=lambda pair: pair is not hint) if sizes & {2} else _PAIRS[:1]
    return (Convention(each, pair) for pair in pairs for each in orders)


def _faults(reading: Reading, hint: Unit | None) -> tuple[int, bool, int, bool]:
    placed = [period for period in reading.periods if period is not None]
    unread = reading.stamps.count(None) + len(placed) - len(set(placed))
    is_hinted = hint in (Unit.WEEK, Unit.MONTH) and reading.grid.unit is hint
    stamps = list(filter(None, reading.stamps))
    is_firsts = len(stamps) > 1 and all(each.day == 1 for each in stamps)
    # A firm's own number of periods fits any labels, so it must leave fewer gaps to be believed.
    gaps = reading.span - len(set(placed)) + (reading.step > 1)
    if isinstance(reading.grid, Cycle) and reading.grid.unit is Unit.COUNT:
        gaps += 0 if reading.grid.length == 13 else len(placed) * 100
    return unread, not is_hinted, gaps, not is_firsts


def _with_lost_zeros(labels: tuple[str, ...]) -> tuple[str, ...]:
    """Beside 2027.09, a spreadsheet shows October as 2027.1."""
    if not any(re.fullmatch(r"\d{4}\.0\d", label) for label in labels):
        return labels
    return tuple(f"{label}0" if re.fullmatch(r"\d{4}\.\d", label) else label for label in labels)


def _placed(labels: tuple[str, ...], stamps: _Stamps, hint: Unit | None) -> Reading | None:
    stamps = _telescoped(_counted(labels, stamps, hint))
    counts = Counter(stamp.unit for stamp in stamps if stamp)
    if 2 * counts.total() <= len(labels):
        return None
    unit = max(counts, key=lambda each: (counts[each] > 1, each.value))
    names_years = any(stamp and stamp.year for stamp in stamps)
    own = {at: stamp for at, stamp in enumerate(stamps) if stamp and stamp.unit is unit}
    grid: Grid = Numbers(unit)
    if names_years or (unit is not Unit.COUNT and all(map(_is_in_a_year, own.values()))):
        if not names_years:
            own = dict(zip(own, with_years(list(own.values())), strict=True))
        try:
            stamps = _all_with_years([own.get(at, stamp) for at, stamp in enumerate(stamps)])
            own = {at: stamp for at, stamp in enumerate(stamps) if stamp and stamp.unit is unit}
            if unit is Unit.DAY:
                grid = grid_of_days(sorted({stamp.start for stamp in own.values()}), hint)
            elif own:
                grid = Cycle.of(list(own.values()), names_years=names_years)
        except ValueError:  # 29 February in a year that has none
            return None
    if not own:
        return None
    placed = {at: grid.count(stamp) for at, stamp in own.items()}
    first, step = min(placed.values()), _step(sorted(set(placed.values())), grid, unit)
    periods = tuple(
        (placed[at] - first) // step if at in own else None for at in range(len(labels))
    )
    return Reading(labels, tuple(stamps), periods, grid, first, step, names_years)


def _counted(labels: Sequence[str], stamps: _Stamps, hint: Unit | None) -> _Stamps:
    """Plain numbers are what their header says, or weeks or months if they start again so.

    Those that are not in the words of most, such as "Lot 7" among "Sprint 1", are names.
    """
    plain = {
        at: (stamp.number, tuple(map(str.casefold, split(labels[at]).other_words)))
        for at, stamp in enumerate(stamps)
        if stamp and stamp.unit is Unit.COUNT and stamp.year is None
    }
    if not plain:
        return stamps
    [(usual, count)] = Counter(words for _, words in plain.values()).most_common(1)
    numbers = [number for number, words in plain.values() if words == usual]
    unit: Unit = hint if hint in (Unit.WEEK, Unit.MONTH, Unit.QUARTER) else Unit.COUNT
    turns = any(abs(a - b) > max(numbers) / 2 for a, b in pairwise(numbers))
    if unit is Unit.COUNT and turns and min(numbers) < 4 and numbers != sorted(numbers):
        unit = {12: Unit.MONTH, 52: Unit.WEEK, 53: Unit.WEEK}.get(max(numbers), unit)
        is_shuffled = sorted(numbers) == list(range(1, len(numbers) + 1))
        if is_shuffled and sum(a > b for a, b in pairwise(numbers)) > 1:
            unit = Unit.COUNT
    is_stray = count < 2 < len(labels) or (unit is Unit.COUNT and 2 * count <= len(labels))

    def counted(at: int, stamp: Stamp) -> Stamp | None:
        return None if is_stray or plain[at][1] != usual else replace(stamp, unit=unit)

    return [counted(at, s) if s and at in plain else s for at, s in enumerate(stamps)]


def _telescoped(stamps: _Stamps) -> _Stamps:
    """Dates that are a week or less apart, and then the first of each month, end in months."""
    days = sorted({s.start for s in stamps if s and s.unit is Unit.DAY and s.year})
    cut = len(days) - 1
    while cut > 0 and days[cut].day == 1 and 21 <= (days[cut] - days[cut - 1]).days <= 31:
        cut -= 1
    head = [(later - earlier).days for earlier, later in pairwise(days[: cut + 1])]
    if cut == len(days) - 1 or len(head) < 2 or max(head) > 7:
        return stamps
    months = set(days[cut + (days[cut].day != 1) :])
    return [
        replace(s, unit=Unit.MONTH) if s and s.unit is Unit.DAY and s.start in months else s
        for s in stamps
    ]


def _is_in_a_year(stamp: Stamp) -> bool:
    return 1 <= stamp.number <= stamp.unit.value + (stamp.unit is Unit.WEEK)


def _all_with_years(stamps: _Stamps) -> _Stamps:
    """Each that lacks one takes it from the label before it."""
    last = next(stamp for stamp in stamps if stamp and stamp.year)
    found: _Stamps = []
    for stamp in stamps:
        if stamp and stamp.year is None:
            can_have = _is_in_a_year(stamp) and last.unit is not Unit.COUNT
            stamp = beside(stamp, last) if can_have else None
        last = stamp or last
        found.append(stamp)
    return found


def _step(counts: Sequence[int], grid: Grid, written: Unit) -> int:
    """Weeks 2, 4, 6 and 8 are fortnights, but weeks 3, 8 and 12 have gaps between them."""
    steps = Counter(later - earlier for earlier, later in pairwise(counts))
    step = min(steps, default=1) or 1
    is_named = written is grid.unit and written is not Unit.COUNT
    least = _LEAST_REGULAR if is_named else 2 if grid.unit is Unit.COUNT else 3
    is_regular = all(each % step == 0 for each in steps) and steps[step] >= 0.8 * steps.total()
    return step if is_regular and len(counts) >= least else 1
