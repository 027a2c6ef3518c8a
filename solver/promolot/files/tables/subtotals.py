"""Rows that are the sums of others, told by their names and by their figures, in any language."""

import math
import re
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from promolot.files.sheets.cells import Cell
from promolot.files.tables.headers import CALENDAR, LABEL, ORDER, STATUS, UNIT
from promolot.files.tables.labels import is_total, totalled
from promolot.files.tables.numbers import rough_value
from promolot.files.tables.questions import RepeatedRows
from promolot.files.tables.table import Column
from promolot.model.fields import quote
from promolot.model.text import tr

_LONGEST_RUN = 600
_MOST_SERIES = 20_000
_SIBLING = re.compile(r"\d+|\b\w\b|north|south|east|west|central|nord|süd|ost|mitte", re.IGNORECASE)
_ALL = re.compile(
    r"\(?(?:alle?|tous|toutes|tod[ao]s|tutti|national|전체|전국)\b|\*+$", re.IGNORECASE
)


@dataclass(eq=False)
class _Series:
    """The records that have the same keys, such as one row of a wide table."""

    keys: tuple[str, ...]
    positions: list[int] = field(default_factory=list)
    figures: dict[Hashable, float] = field(default_factory=dict)
    total: float = 0.0


class Doubt(NamedTuple):
    """A row that may be the total of the others in a column, or just one more of them."""

    column: Column
    name: str
    others: tuple[str, ...]
    positions: list[int]

    @property
    def is_one_of_a_kind(self) -> bool:
        """Whether it is named as the others are: DC1, DC2 and DC3, or North, South and East."""
        return len({_SIBLING.sub("#", each) for each in (self.name, *self.others)}) == 1

    def question(self) -> RepeatedRows:
        cause = tr(
            "{name} in {column} is the sum of the other rows, and may be their total. "
            "Choose the rows to add up",
            name=quote(self.name),
            column=self.column.name,
        )
        return RepeatedRows(cause, self.column.handle, self.others[0], may_add=False)


def is_sum(total: float, parts: float, count: int) -> bool:
    """Each of the `count` parts may have been rounded to a whole number, if they are large."""
    return total != 0 and math.isclose(total, parts, abs_tol=min(count / 2, abs(total) / 1000))


def is_rounded_sum(total: float, parts: float, count: int) -> bool:
    """Whether the parts add up to the total after rounding. It is less sure than `is_sum`."""
    return math.isclose(total, parts, abs_tol=min(count / 2, abs(total) / 50))


def sums_neighbours(total: float, neighbours: Iterable[float], fewest: int = 2) -> bool:
    running = 0.0
    for count, value in enumerate(neighbours, 1):
        running += value
        if count >= fewest and is_sum(total, running, count):
            return True
        if count > _LONGEST_RUN or abs(running) > 2 * abs(total):
            break
    return False


def subtotal_records(
    positions: Sequence[int],
    keys: Sequence[Column],
    labels: Sequence[Hashable],
    cells: Sequence[Cell],
    decimal: str | None,
) -> tuple[set[int], list[Doubt]]:
    """The records whose keys name a total, or whose figures are always the sum of others'.

    Also the rows that are such sums, but may be so by chance.
    """
    keys = [key for key in keys if key.meaning not in (CALENDAR, LABEL, UNIT, STATUS)]
    named = {at for key in keys for at in _with_named_totals(key, positions)}
    named = set() if len(named) == len(positions) else named
    if not keys or any(key.meaning == ORDER for key in keys):
        return named, []
    by_keys: dict[tuple[str, ...], _Series] = {}
    abouts = list(zip(*(key.words for key in keys), strict=True))
    for at in (at for at in positions if at not in named):
        series = by_keys.get(abouts[at]) or by_keys.setdefault(abouts[at], _Series(abouts[at]))
        value = rough_value(cells[at], decimal)
        series.positions.append(at)
        series.figures[labels[at]] = series.figures.get(labels[at], 0.0) + value
        series.total += value
    rows = list(by_keys.values())
    sums, doubtful = _sums(rows, keys) if 1 < len(rows) <= _MOST_SERIES else (set(), [])
    return named | {at for series in sums for at in series.positions}, doubtful


def named_totals(names: set[str]) -> set[str]:
    """A product may be called "Fresh Total", where there is no product "Fresh"."""
    others = {"", *(name.lower() for name in names)}
    return {name for name in names if is_total(name) and totalled(name) in others}


def _with_named_totals(key: Column, positions: Sequence[int]) -> list[int]:
    sums = named_totals(set(key.words))
    return [at for at in positions if key.words[at] in sums] if sums else []


def _sums(rows: list[_Series], keys: Sequence[Column]) -> tuple[set[_Series], list[Doubt]]:
    found: set[_Series] = set()
    doubtful: dict[_Series, Doubt] = {}
    for place, key in enumerate(keys):  # one depot that is all the others, wherever it stands
        groups: dict[tuple[str, ...], list[_Series]] = {}
        for row in rows:
            groups.setdefault(row.keys[:place] + row.keys[place + 1 :], []).append(row)
        for group in (group for group in groups.values() if len(group) > 2):
            largest = max(group, key=lambda row: row.total)
            others = [row for row in group if row is not largest]
            if _adds_up(largest, others):
                found.add(largest)
            elif (
                _equals_sum(largest, others, is_rounded_sum)
                and sum(bool(r.total) for r in others) > 1
            ):
                names = tuple(row.keys[place] for row in others)
                doubtful[largest] = Doubt(key, largest.keys[place], names, largest.positions)
    for ordered in (rows, rows[::-1]):  # under its parts, or over them
        if grouped := _find_runs(ordered, found):
            # Where groups have totals, so has a group of one, which repeats it.
            for only, row in pairwise(ordered):
                is_free = {only, row}.isdisjoint(grouped) and only not in found
                if is_free and row.total and row.figures == only.figures:
                    found.add(row)
            _find_runs(ordered, found)
    return found, [doubt for row, doubt in doubtful.items() if row not in found]


def _find_runs(rows: list[_Series], found: set[_Series]) -> set[_Series]:
    """Adds to `found` each row that is the sum of those just before it. Returns all such parts."""
    parts: list[_Series] = []
    grouped: set[_Series] = set()
    for row in rows:
        if run := _run_before(row, parts):
            found.add(row)
            grouped.update(run)
        elif row not in found:
            parts.append(row)
    return grouped


def _run_before(row: _Series, above: list[_Series]) -> list[_Series]:
    running = 0.0
    for count in range(1, min(len(above), _LONGEST_RUN) + 1):
        running += above[-count].total
        if is_sum(row.total, running, count * len(row.figures)) and _adds_up(row, above[-count:]):
            return above[-count:]
        if running > 1.01 * row.total:
            break
    return []


def _equals_sum(
    row: _Series, parts: Sequence[_Series], fits: Callable[[float, float, int], bool] = is_sum
) -> bool:
    for label in row.figures.keys() | parts[0].figures.keys():
        total = row.figures.get(label, 0.0)
        summed = sum(part.figures.get(label, 0.0) for part in parts)
        if total != summed and not fits(total, summed, len(parts)):
            return False
    return True


def _adds_up(row: _Series, parts: Sequence[_Series]) -> bool:
    """Figures that merely rise and fall together prove nothing, unless the keys hint at it."""
    if not _equals_sum(row, parts):
        return False
    if any(all(_hints(key, part.keys[at]) for part in parts) for at, key in enumerate(row.keys)):
        return row.total != 0
    filled = [part for part in parts if part.total]
    if len(filled) < 2 or sum(map(bool, row.figures.values())) < 2:
        return False
    shares = {round(filled[0].figures.get(at, 0) / v, 6) for at, v in row.figures.items() if v}
    return len(shares) > 1


def _hints(key: str, part: str) -> bool:
    return key != part and (
        not key or bool(_ALL.match(key)) or (is_total(key) and not is_total(part))
    )
