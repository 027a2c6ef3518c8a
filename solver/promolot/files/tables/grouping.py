"""Gathering days into weeks, and days or weeks into months."""

from dataclasses import replace
from datetime import timedelta

from promolot.files.tables.placing import Placing
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import listed, tr
from promolot.time_axis.labels import Step, dated_labels
from promolot.time_axis.timeline import Timeline, read_timeline
from promolot.time_axis.words import Unit, days_to_middle

_STEPS = {"week": (Unit.WEEK, Step.WEEK), "month": (Unit.MONTH, Step.MONTH)}


def grouped(
    placing: Placing, group: str, like: Timeline | None, header: str, *, is_list: bool
) -> Placing:
    """`like` has the weeks or months to follow, if not those of the ISO calendar.

    `header` is that of the periods, and may say by which day a week is named.
    `is_list`: the rows are orders, so a day without one is no sign of a part week.
    """
    unit, step = _STEPS[group]
    own = placing.timeline
    is_list = is_list or bool(own and _are_irregular(own))
    if own and own.unit is unit and not is_list:
        return placing
    if not own or not (start := own.start(0)) or (own.unit.value < unit.value and not is_list):
        cause = tr(
            "periods such as {value} cannot be grouped: that takes dates, or shorter periods "
            "with their year",
            value=quote(placing.labels[0]),
        )
        raise ScenarioError(cause)
    if not (like and like.unit is unit and like.start(0)):
        like = read_timeline(dated_labels(start, step, 1), hint=unit)
    assert like is not None
    is_numbered = any(stamp and stamp.unit is Unit.WEEK for stamp in own.stamps)
    middle = timedelta(3 if is_numbered else 0)
    if own.unit is Unit.WEEK and not is_numbered:
        middle = timedelta(days_to_middle(header, own.labels[0]) or (0 if is_list else 3))

    written = dict(zip(own.periods, own.stamps, strict=True))

    def group_of(period: int) -> int:
        return like.period_of((written.get(period) or own.stamp(period)).start + middle) or 0

    groups = [group_of(period) for period in range(len(placing.labels))]
    first, last = groups[0], groups[-1]
    labels = [like.label(each) for each in range(first, last + 1)]
    notes = [tr("The rows are added up by week.")]
    if unit is Unit.MONTH:
        notes = [tr("The rows are added up by month. A week counts in that of its fourth day.")]
    cut = {first: group_of(-1) == first} | ({last: True} if group_of(len(groups)) == last else {})
    if not is_list and (parts := [like.label(each) for each, is_cut in cut.items() if is_cut]):
        notes.append(tr("The table holds only a part of {periods}.", periods=listed(parts)))
    periods = {at: groups[period] - first for at, period in placing.periods.items()}
    timeline = read_timeline(labels, hint=unit)
    return replace(placing, labels=labels, periods=periods, timeline=timeline, notes=notes)


def _are_irregular(timeline: Timeline) -> bool:
    """Dates that only happen to lie about a week or a month apart."""
    placed = zip(timeline.periods, timeline.stamps, strict=True)
    return any(at is not None and stamp != timeline.stamp(at) for at, stamp in placed)
