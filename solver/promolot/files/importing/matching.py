"""Which period of the open scenario each period of a table belongs to."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import timedelta

from promolot.files.tables.questions import UnclearTime
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import from_to, number, tr
from promolot.time_axis.stamps import Stamp
from promolot.time_axis.timeline import Timeline, read_timeline
from promolot.time_axis.words import Unit, days_to_middle

_When = tuple[int, tuple[int, ...]]
"""A year, and a place in it."""
_STALE = 1 / 6
"""Without years, a table may start this part of a year before the scenario. Else it is later."""


@dataclass(frozen=True)
class Match:
    places: dict[int, int]
    """For the table's periods, the scenario's. Those past its end follow on without a gap."""
    note: str = ""
    is_by_position: bool = False


def timeline_of(labels: Sequence[str], like: Timeline | None = None) -> Timeline | None:
    """A scenario's timeline. `like` settles what one date, or 202702, leaves open."""
    is_open = len(labels) == 1 or labels[0].isdecimal()
    return read_timeline(labels, hint=like.unit if like and is_open and labels[0][5:] else None)


def match_periods(
    own: Sequence[str], incoming: Sequence[str], theirs: Timeline | None, header: str = ""
) -> Match:
    """Matches a table's periods to a scenario's: by time where both tell it, or else by name.

    `header` is that of the table's periods, and may say by which day a week is named.
    """
    if list(incoming) == list(own):
        return Match({period: period for period in range(len(own))})
    ours = timeline_of(own, theirs)
    if ours and theirs and _tells_time(ours) and _tells_time(theirs):
        return _by_time(ours, theirs, header)
    if not set(map(_key, own)).isdisjoint(map(_key, incoming)):
        return _by_name(own, incoming)
    if ours and theirs and _go_by_number(ours, theirs):
        return _by_name(_numbers(ours), _numbers(theirs))
    return in_order(len(own), len(incoming))


def in_order(horizon: int, count: int) -> Match:
    note = tr("The periods share no names with the scenario's, so they are matched in order.")
    if count < horizon:
        raise unmatched(horizon, count)
    return Match({period: period for period in range(count)}, note, is_by_position=True)


def unmatched(horizon: int, count: int) -> ScenarioError:
    return ScenarioError(
        tr(
            "the table has {count} periods and the scenario {horizon}, and they share no "
            "names to match them by. Import the table as a new scenario, or change its length",
            count=number(count),
            horizon=number(horizon),
        )
    )


def disjoint(own: Sequence[str], incoming: Sequence[str]) -> UnclearTime:
    return UnclearTime(
        tr(
            "the table's periods, {theirs}, are not among the scenario's, {ours}",
            theirs=from_to(quote(incoming[0]), quote(incoming[-1])),
            ours=from_to(quote(own[0]), quote(own[-1])),
        )
    )


def _tells_time(timeline: Timeline) -> bool:
    return timeline.names_years or bool(timeline.periods_a_year)


def _numbers(timeline: Timeline) -> list[str]:
    return [str(s.number) if s and s.unit is not Unit.DAY else "" for s in timeline.stamps]


def _go_by_number(ours: Timeline, theirs: Timeline) -> bool:
    """6, 7 and 8 are W06 to W08, but a count from 1 may only number the rows."""
    first = _numbers(theirs)[0]
    return theirs.unit is Unit.COUNT and first not in ("", "1") and first in _numbers(ours)


def _by_time(ours: Timeline, theirs: Timeline, header: str) -> Match:
    if (ours.unit, ours.step) != (theirs.unit, theirs.step) and None not in ours.periods:
        raise UnclearTime(
            tr(
                "the table's periods, such as {theirs}, are not as long as the scenario's, "
                "such as {ours}",
                theirs=quote(theirs.labels[0]),
                ours=quote(ours.labels[0]),
            )
        )
    horizon, has_years = len(ours.labels), ours.names_years and theirs.names_years
    are_dates = all(any(s and s.unit is Unit.DAY for s in each.stamps) for each in (ours, theirs))
    by_day = are_dates and not has_years
    last = ours.periods[-1]
    later = () if last is None else range(last + 1, last + 1 + len(theirs.labels))
    our_shift, shift = days_to_middle(ours.labels[0]), days_to_middle(header, theirs.labels[0])
    if are_dates and ours.stamp(0).start.weekday() == theirs.stamp(0).start.weekday():
        our_shift, shift = our_shift or shift, shift or our_shift  # named by the same day
    own = _whens(ours, by_day, our_shift)
    own += [_when(ours.stamp(period), ours, by_day, our_shift) for period in later]
    incoming = _whens(theirs, by_day, shift)
    periods = {when: period for period, when in reversed(list(enumerate(own))) if when}
    years = {when[0] for when in periods}
    first = next(filter(None, incoming))
    matches = []
    for more in (0,) if has_years else range(min(years) - first[0] - 3, max(years) - first[0] + 1):
        moved = (when and (when[0] + more, when[1]) for when in incoming)
        places = {at: periods[when] for at, when in enumerate(moved) if when and when in periods}
        if places and min(places.values()) <= horizon:
            matches.append(places)
    if not matches:
        raise disjoint(ours.labels, theirs.labels)
    stale = _STALE * (ours.periods_a_year or 0)
    places = max(
        (each for each in matches[::-1] if min(each) <= stale), key=len, default=matches[-1]
    )
    places |= _odd_names(len(theirs.labels), places)
    at, period = min(places.items())
    if period == horizon or _key(theirs.labels[at]) == _key(ours.labels[period]):
        return Match(places, tr("The periods are matched by time."))
    note = tr("The periods are matched by time: {theirs} goes into {ours}.")
    return Match(
        places, note.format(theirs=quote(theirs.labels[at]), ours=quote(ours.labels[period]))
    )


def _odd_names(count: int, places: dict[int, int]) -> dict[int, int]:
    """Such as "Easter", between two periods that are matched."""
    return {
        at: places[at - 1] + 1
        for at in range(count)
        if at not in places and at - 1 in places and places.get(at + 1) == places[at - 1] + 2
    }


def _whens(timeline: Timeline, by_day: bool, shift: int) -> list[_When | None]:
    return [
        _when(stamp, None if period is None else timeline, by_day, shift) if stamp else None
        for stamp, period in zip(timeline.stamps, timeline.periods, strict=True)
    ]


def _when(stamp: Stamp, timeline: Timeline | None, by_day: bool, shift: int) -> _When:
    """`timeline` is None for a period that is longer than its others."""
    unit = timeline.unit if timeline else stamp.unit
    if stamp.unit is Unit.DAY and unit is Unit.WEEK:
        if by_day or not (timeline and timeline.names_years):
            unit = Unit.DAY
        else:
            year, week, _ = (stamp.start + timedelta(shift)).isocalendar()
            return year, (unit.value, week)
    return stamp.year or 0, (unit.value, stamp.number, *([stamp.day] if unit is Unit.DAY else []))


def _by_name(own: Sequence[str], incoming: Sequence[str]) -> Match:
    ours, theirs = list(map(_key, own)), list(map(_key, incoming))
    if theirs == ours[-len(theirs) :]:  # they end together, so a name may come twice
        return Match(dict(enumerate(range(len(ours) - len(theirs), len(ours)))))
    if len(set(ours)) < len(ours) or len(set(theirs)) < len(theirs):
        raise ScenarioError(
            tr(
                "the periods cannot be matched by name, as some names come twice. "
                "Leave out the column of periods to match them in order"
            )
        )
    periods = {key: period for period, key in enumerate(ours)}
    places = {at: periods[key] for at, key in enumerate(theirs) if key in periods}
    if ours[-1] in theirs:
        places |= {at: p for p, at in enumerate(range(max(places) + 1, len(theirs)), len(ours))}
    return Match(places, tr("The periods are matched by name."))


def _key(label: str) -> str:
    """Equal for W1, w01 and W 01."""
    return re.sub(r"(?<!\d)0+(?=\d)|\s", "", label.casefold())
