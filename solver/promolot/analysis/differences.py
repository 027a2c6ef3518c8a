"""The inputs in which two scenarios differ, in words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import groupby, zip_longest

from promolot.model.fields import Field, Value, fields_of
from promolot.model.level import DecayLift, Level, Lift, LiftUnit
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, number, tr, tr_count

_SAME_DIGITS = 12
"""Numbers that agree this far differ only by a spreadsheet's rounding."""


@dataclass(frozen=True)
class Difference:
    subject: str
    periods: str
    """One label, a run of them, or empty where the input holds for the whole horizon."""
    before: str
    after: str


@dataclass(frozen=True)
class PeriodPair:
    """One period's position in each scenario, or None in the one that lacks it."""

    label: str
    before: int | None
    after: int | None


def pair_periods(before: Scenario, after: Scenario) -> list[PeriodPair]:
    """Match periods by label, so that a rolled scenario lines up; renamed ones by position."""
    old, new = before.periods.label, after.periods.label
    if old == new:
        return [PeriodPair(label, period, period) for period, label in enumerate(new)]
    runs = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    return [
        PeriodPair(old[first] if second is None else new[second], first, second)
        for _, old_start, old_end, new_start, new_end in runs
        for first, second in zip_longest(range(old_start, old_end), range(new_start, new_end))
    ]


def differences(before: Scenario, after: Scenario) -> list[Difference]:
    """Neighbouring periods with the same change make one entry. The name is not an input."""
    pairs = pair_periods(before, after)
    found = [
        *_horizon(pairs),
        *_attributes(Plant, before.plant, after.plant),
        *_attributes(Rules, before.rules, after.rules),
        *_running(before.rules.running, after.rules.running),
        *_levels(before, after, pairs),
    ]
    for name, field in fields_of(Periods).items():
        old, new = getattr(before.periods, name), getattr(after.periods, name)
        found += _column(tr(field.title), field, old, new, pairs)
    return found


def _horizon(pairs: list[PeriodPair]) -> Iterator[Difference]:
    for sides, run in groupby(pairs, lambda pair: (pair.before is None, pair.after is None)):
        if any(sides):
            labels = [pair.label for pair in run]
            old, new = (tr("absent") if is_absent else tr("present") for is_absent in sides)
            yield Difference(tr("Periods"), from_to(labels[0], labels[-1]), old, new)


def _attributes(kind: type, before: object, after: object) -> Iterator[Difference]:
    for name, field in fields_of(kind).items():
        old, new = getattr(before, name), getattr(after, name)
        if change := _change(field, old, new):
            yield Difference(tr(field.title), "", *change)


def _running(before: Running | None, after: Running | None) -> Iterator[Difference]:
    if before != after:
        title = tr(fields_of(Running)["level"].title)
        yield Difference(title, "", describe_running(before), describe_running(after))


def describe_running(running: Running | None) -> str:
    if running is None:
        return tr("none")
    return tr_count(
        "{level}, started {count} period ago",
        "{level}, started {count} periods ago",
        running.age,
        level=running.level,
    )


def _levels(before: Scenario, after: Scenario, pairs: list[PeriodPair]) -> Iterator[Difference]:
    old = {level.name: level for level in before.levels}
    new = {level.name: level for level in after.levels}
    for name in old | new:
        if name in old and name in new:
            yield from _level(old[name], new[name], pairs)
        else:
            sides = (tr("present") if name in levels else tr("absent") for levels in (old, new))
            yield Difference(tr("Level {level}", level=name), "", *sides)


def _level(before: Level, after: Level, pairs: list[PeriodPair]) -> Iterator[Difference]:
    def subject(title: str) -> str:
        return tr("{level}: {input}", level=after.name, input=title)

    for name, field in fields_of(Level).items():
        old, new = getattr(before, name), getattr(after, name)
        if name == "cost":
            yield from _column(subject(tr(field.title)), field, old, new, pairs)
        elif change := _change(field, old, new):
            yield Difference(subject(tr(field.title)), "", *change)
    lifts = _describe_lift(before.lift), _describe_lift(after.lift)
    if lifts[0] != lifts[1]:
        yield Difference(subject(tr("Lift")), "", *lifts)


def _column(
    subject: str,
    field: Field,
    before: Sequence[Value],
    after: Sequence[Value],
    pairs: list[PeriodPair],
) -> Iterator[Difference]:
    def change_in(pair: PeriodPair) -> tuple[str, str] | None:
        if pair.before is None or pair.after is None:
            return None
        return _change(field, before[pair.before], after[pair.after])

    for change, run in groupby(pairs, change_in):
        if change:
            labels = [pair.label for pair in run]
            yield Difference(subject, from_to(labels[0], labels[-1]), *change)


def _change(field: Field, before: Value, after: Value) -> tuple[str, str] | None:
    if before == after:
        return None
    old, new = _describe(field, before), _describe(field, after)
    return None if old == new and isinstance(before, float) else (old, new)


def _describe(field: Field, value: Value) -> str:
    if value is None:
        return tr(field.blank or "")
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else _in_full(value)


def _describe_lift(lift: Lift) -> str:
    in_percent = lift.unit is LiftUnit.PERCENT
    if isinstance(lift, DecayLift):
        peak, decay = _in_full(lift.peak), _in_full(lift.decay)
        if in_percent:
            return tr("{peak} percent, decay {decay}", peak=peak, decay=decay)
        return tr("{peak} units, decay {decay}", peak=peak, decay=decay)
    curve = "; ".join(map(_in_full, lift.curve or (0.0,)))
    return tr("{curve} percent", curve=curve) if in_percent else tr("{curve} units", curve=curve)


def _in_full(value: float) -> str:
    """With every digit that was typed, so that a small change does not look like none."""
    digits, _, exponent = f"{value:.{_SAME_DIGITS - 1}e}".partition("e")
    decimals = len(digits.partition(".")[2].rstrip("0")) - int(exponent)
    return number(value, max(decimals, 0))
