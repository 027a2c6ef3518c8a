"""The years of labels that name none, such as W51, W52, W01, or only a fiscal one."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from promolot.time_axis.stamps import Stamp
from promolot.time_axis.words import Unit

SOME_YEAR = 2029
"""Stands in where no label names one. Its week 1 starts on 1 January."""
_SOME_LEAP_YEAR = 2024
_FISCAL = re.compile(
    r"(?<![a-z])(?:fy|gj)|fiscal|financial|geschäfts|年度|회계|财年|\d{4}[/-]\d\d", re.I
)


def is_fiscal(text: str) -> bool:
    return bool(_FISCAL.search(text))


def in_fiscal_years(months: Sequence[Stamp]) -> list[Stamp] | None:
    """January follows December within a fiscal year. None if the years are the calendar's.

    Firms name such a year by its start or by its end, so the calendar's years stay unknown.
    """
    years = [each.year or 0 for each in months]
    ordered = months if years[0] <= years[-1] else months[::-1]
    changes = [(a, b) for a, b in pairwise(ordered) if a.year != b.year]
    if not changes:
        laps = _laps([each.number for each in months], 12)
    elif len(changes) == len(set(years)) - 1 and changes[0][0].number < changes[0][1].number:
        start = changes[0][1].number
        laps = [y - min(years) + (s.number < start) for y, s in zip(years, months, strict=True)]
    else:
        return None
    if not any(laps):
        return None
    return [
        replace(each, year=SOME_YEAR + lap, places=tuple(p for p in each.places if p[0] != "y"))
        for each, lap in zip(months, laps, strict=True)
    ]


def with_years(stamps: Sequence[Stamp]) -> list[Stamp]:
    """For stamps of one unit, none of which has a year, in the order of their table."""
    is_days = stamps[0].unit is Unit.DAY
    places = [31 * (each.number - 1) + each.day if is_days else each.number for each in stamps]
    laps = _laps(places, 12 * 31 if is_days else stamps[0].unit.value)
    leap = [lap for lap, s in zip(laps, stamps, strict=True) if (s.number, s.day) == (2, 29)]
    first = _SOME_LEAP_YEAR - leap[0] if leap else SOME_YEAR
    return [replace(each, year=first + lap) for each, lap in zip(stamps, laps, strict=True)]


def beside(stamp: Stamp, neighbour: Stamp) -> Stamp:
    """In the year that puts it nearest to a neighbour that has one."""
    assert neighbour.year is not None
    candidates = [replace(stamp, year=neighbour.year + more) for more in (0, 1, -1)]
    return min(candidates, key=lambda each: abs(each.start - neighbour.start))


def _laps(places: Sequence[int], cycle: int) -> list[int]:
    """How many new years lie before each. The table's order holds unless another is far tighter."""
    is_reversed = 2 * sum(a > b for a, b in pairwise(places)) > len(places)
    ordered = places[::-1] if is_reversed else places
    laps = [0, *accumulate(int(a > b) for a, b in pairwise(ordered))]
    if len(set(places)) < len(places):
        turns = (int(a - b > cycle / 2) for a, b in pairwise(ordered))
        laps = [0, *accumulate(turns)]
    else:
        rising = sorted(places)
        _, first = max(((b - a) % cycle, -b) for a, b in pairwise([rising[-1], *rising]))
        tightest = [int(place < -first) for place in ordered]

        def missing(each: list[int]) -> int:
            counts = [cycle * lap + place for lap, place in zip(each, ordered, strict=True)]
            return max(counts) - min(counts) + 1 - len(counts)

        is_within_a_year = laps[-1] == 0 or (laps[-1] == 1 and ordered[-1] < ordered[0])
        if not is_within_a_year or 4 * missing(tightest) < missing(laps):
            laps = tightest
    return laps[::-1] if is_reversed else laps
