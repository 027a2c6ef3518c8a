"""Choosing among the ways to read labels. One label may have several, but a column seldom."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise

from promolot.time_axis.counts import Stamps, are_only_names, counted
from promolot.time_axis.grids import Cycle, Grid, Numbers, grid_of_days
from promolot.time_axis.roles import Convention
from promolot.time_axis.stamps import Stamp, read_stamp
from promolot.time_axis.tokens import split
from promolot.time_axis.words import Unit
from promolot.time_axis.years import beside, in_fiscal_years, is_fiscal, with_years

_ORDERS = ("dmy", "mdy", "ymd")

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


def _conventions(labels: Sequence[str], order: str | None, hint: Unit | None) -> list[Convention]:
    sizes = {len(parts.numbers) + (parts.month is not None) for parts in map(split, labels)}
    is_dotted = any(re.search(r"\d\.\d+\.\d{4}", label) for label in labels[:5])
    orders = [order] if order else _ORDERS[:1] if is_dotted or sizes <= {0, 1} else _ORDERS
    pairs = sorted(_PAIRS, key=lambda pair: pair is not hint) if sizes & {2} else _PAIRS[:1]
    usual = [Convention(each, pair) for pair in pairs for each in orders]
    digits = {tuple(len(parts.tokens[at]) for at in parts.numbers) for parts in map(split, labels)}
    shorts = {(4,): ("ym", "my"), (6,): ("ymd",), (2, 2): ("my",)}
    units = sorted((Unit.MONTH, Unit.WEEK), key=lambda unit: unit is not hint)
    short = [
        Convention(pair=unit, short=roles)
        for lengths in digits
        for roles in shorts.get(lengths, ())
        for unit in units
    ]
    return [*short, *usual] if hint in units and digits == {(4,)} else [*usual, *short]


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


def _placed(labels: tuple[str, ...], stamps: Stamps, hint: Unit | None) -> Reading | None:
    stamps = _telescoped(counted(labels, stamps, hint))
    counts = Counter(stamp.unit for stamp in stamps if stamp)
    if 2 * counts.total() <= len(labels) or are_only_names(labels, stamps):
        return None
    unit = max(counts, key=lambda each: (counts[each] > 1, each.value))
    names_years = any(stamp and stamp.year for stamp in stamps)
    own = {at: stamp for at, stamp in enumerate(stamps) if stamp and stamp.unit is unit}
    grid: Grid = Numbers(unit)
    if fiscal := _fiscal_months(labels, own):
        stamps, own = [fiscal.get(at) for at in range(len(labels))], fiscal
        grid, names_years = Cycle(unit, 12), False
    elif names_years or (unit is not Unit.COUNT and all(map(_is_in_a_year, own.values()))):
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


def _fiscal_months(labels: Sequence[str], stamps: dict[int, Stamp]) -> dict[int, Stamp]:
    """Empty unless they are the calendar's months, not a firm's first to twelfth."""
    for at, stamp in stamps.items():
        is_named = split(labels[at]).months or labels[at].endswith(("月", "월"))
        if not (stamp.unit is Unit.MONTH and stamp.year and is_named and is_fiscal(labels[at])):
            return {}
    return dict(zip(stamps, in_fiscal_years(list(stamps.values())) or (), strict=False))


def _telescoped(stamps: Stamps) -> Stamps:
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


def _all_with_years(stamps: Stamps) -> Stamps:
    """Each that lacks one takes it from the label before it."""
    last = next(stamp for stamp in stamps if stamp and stamp.year)
    found: Stamps = []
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
