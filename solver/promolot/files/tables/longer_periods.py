"""Months among weeks, and the like: either their subtotals, or periods of their own."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from datetime import date, timedelta
from itertools import pairwise

from promolot.files.tables.placing import Clock, Placing
from promolot.files.tables.subtotals import sums_neighbours
from promolot.model.fields import quote
from promolot.model.text import listed, tr
from promolot.time_axis.stamps import Stamp
from promolot.time_axis.timeline import DAYS_A_YEAR
from promolot.time_axis.words import Unit

_CHECKED = 30
_COVERED = 0.7
_SHARED_DAYS = 6
"""A week that straddles two months belongs to one of them."""


def sort_out(
    clock: Clock,
    positions: Sequence[int],
    series: Sequence[Hashable],
    value: Callable[[int], float],
) -> tuple[set[int], list[int]]:
    """Of the records that are not in the usual periods: the subtotals, and the longer periods."""
    timeline = clock.timeline
    assert timeline is not None
    others: dict[tuple[str, Stamp | None], list[int]] = {}
    for index, at in enumerate(positions):
        if clock.periods[at] is None:
            others.setdefault((clock.names[at], _longer_stamp(clock, at)), []).append(index)
    if not others:
        return set(), []

    def neighbours(index: int, step: int) -> Iterator[float]:
        for near in range(index + step, len(positions) if step > 0 else -1, step):
            if series[positions[near]] != series[positions[index]]:
                return
            if clock.periods[positions[near]] is not None:
                yield value(positions[near])

    def adds_up(indices: list[int], fewest: int) -> bool:
        filled = [index for index in indices if value(positions[index])][:_CHECKED]
        return bool(filled) and all(
            any(sums_neighbours(value(positions[i]), neighbours(i, s), fewest) for s in (-1, 1))
            for i in filled
        )

    days = _days_of_periods(clock)
    are_all_sums = all(adds_up(indices, 1) for indices in others.values())
    sums: set[int] = set()
    longer: list[int] = []
    for (name, stamp), indices in sorted(others.items(), key=lambda e: -_per_year(e[0][1])):
        records = [positions[index] for index in indices]
        if stamp is None:
            sums.update(records if adds_up(indices, 2) else ())
            continue
        own = set(_days(stamp.start, stamp.end))
        shared = len(own & days)
        # A firm's own weeks and quarters may start in any month, so there only the sums tell.
        may_be_shifted = not timeline.names_years or stamp.unit is not Unit.MONTH
        if (
            shared >= _COVERED * len(own)
            or (shared and adds_up(indices, 1))
            or (may_be_shifted and are_all_sums)
        ):
            sums.update(records)
        elif shared > _SHARED_DAYS:
            cause = tr(
                "{value} overlaps the shorter periods beside it, but is not their sum",
                value=quote(name),
            )
            raise clock.refusal(records[0], cause)
        else:
            longer += records
            days |= own
    return sums, sorted(longer)


def with_longer(placing: Placing, clock: Clock, longer: Sequence[int]) -> Placing:
    """Each is a period of its own, before or after the shorter ones."""
    timeline = placing.timeline
    assert timeline is not None
    stamps = {stamp: clock.names[at] for at in longer if (stamp := clock.stamps[at])}
    start, end = timeline.stamp(0).start, timeline.stamp(len(placing.labels)).start
    if timeline.names_years:
        ordered = sorted(stamps, key=lambda stamp: stamp.start)
        before = [stamp for stamp in ordered if stamp.start < start]
        spans = sorted(
            [(start, end, None), *((s.start, s.end, s) for s in ordered)], key=lambda s: s[0]
        )
        for (_, earlier, one), (later, _, other) in pairwise(spans):
            if abs((later - earlier).days) > _SHARED_DAYS:
                at = next(at for at in longer if clock.stamps[at] == (other or one))
                cause = tr("{value} does not follow on from the periods beside it")
                raise clock.refusal(at, cause.format(value=quote(clock.names[at])))
    else:
        ordered, first = list(stamps), min(placing.periods)
        before = list(dict.fromkeys(s for at in longer if at < first and (s := clock.stamps[at])))
    after = [stamp for stamp in ordered if stamp not in before]
    labels = [*map(stamps.__getitem__, before), *placing.labels, *map(stamps.__getitem__, after)]
    places: dict[Stamp | None, int] = dict(zip(before, range(len(before)), strict=True))
    places |= {stamp: index for index, stamp in enumerate(after, len(labels) - len(after))}
    periods = {at: period + len(before) for at, period in placing.periods.items()}
    periods |= {at: places[clock.stamps[at]] for at in longer}
    note = tr(
        "These periods are longer than the others, but each is planned as one: {names}. "
        "Check their capacity and holding cost.",
        names=listed([stamps[stamp] for stamp in ordered]),
    )
    return Placing(labels, dict(sorted(periods.items())), None, [*placing.notes, note])


def _longer_stamp(clock: Clock, at: int) -> Stamp | None:
    stamp, timeline = clock.stamps[at], clock.timeline
    if not (stamp and timeline and timeline.is_in_a_year):
        return None
    return stamp if 0 < stamp.unit.value < timeline.unit.value else None


def _per_year(stamp: Stamp | None) -> int:
    return stamp.unit.value if stamp else 0


def _days_of_periods(clock: Clock) -> set[date]:
    timeline = clock.timeline
    if not (timeline and timeline.is_in_a_year and timeline.periods_a_year):
        return set()
    length = timedelta(round(DAYS_A_YEAR / timeline.periods_a_year + 0.3))
    starts = {timeline.stamp(each).start for each in set(timeline.periods) if each is not None}
    if timeline.unit is Unit.MONTH:
        starts = {start.replace(day=1) for start in starts}
    return {day for start in starts for day in _days(start, start + length)}


def _days(start: date, end: date) -> Iterator[date]:
    return (start + timedelta(offset) for offset in range((end - start).days))
