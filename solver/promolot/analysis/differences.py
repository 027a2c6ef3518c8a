"""The inputs in which two scenarios differ, in words."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from itertools import groupby, zip_longest
from typing import TypeVar

from promolot.model.fields import Field, Value, fields_of
from promolot.model.level import TAKEN_PERCENT, DecayLift, Level, Lift, LiftUnit
from promolot.model.limit import LIMITED_TITLES, Limit
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Agreed, Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, listed, number, tr, tr_count

_Named = TypeVar("_Named", Product, Line, Limit, Level)
_SAME_DIGITS = 12
"""Numbers that agree this far differ only by a spreadsheet's rounding."""


@dataclass(frozen=True)
class Difference:
    """One input that differs between two scenarios, in words."""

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


def pair_periods(old: Sequence[str], new: Sequence[str]) -> list[PeriodPair]:
    """Match periods by label, so that a rolled scenario lines up; renamed ones by position."""
    if old == new:
        return [PeriodPair(label, period, period) for period, label in enumerate(new)]
    runs = SequenceMatcher(None, old, new, autojunk=False).get_opcodes()
    return [
        PeriodPair(old[first] if second is None else new[second], first, second)
        for _, old_start, old_end, new_start, new_end in runs
        for first, second in zip_longest(range(old_start, old_end), range(new_start, new_end))
    ]


def differences(old: Portfolio, new: Portfolio) -> list[Difference]:
    """Neighbouring periods with the same change make one entry. The name is not an input."""
    pairs = pair_periods(old.labels, new.labels)
    if old.is_single and new.is_single:
        return [*_horizon(pairs), *_product(old.products[0], new.products[0], pairs)]
    return [
        *_horizon(pairs),
        *_members(tr("Line"), old.lines, new.lines, _line, pairs),
        *_members(tr("Limit"), old.limits, new.limits, _limit, pairs),
        *_members(tr("Product"), old.products, new.products, _product, pairs),
    ]


def _members(
    kind: str,
    before: Sequence[_Named],
    after: Sequence[_Named],
    compare: Callable[[_Named, _Named, list[PeriodPair]], Iterator[Difference]],
    pairs: list[PeriodPair],
) -> Iterator[Difference]:
    """Matched by name, which leads each of their differences."""
    old, new = ({each.name: each for each in members} for members in (before, after))
    for name in old | new:
        if name not in old or name not in new:
            sides = (tr("present") if name in each else tr("absent") for each in (old, new))
            yield Difference(f"{kind} {name}", "", *sides)
            continue
        for found in compare(old[name], new[name], pairs):
            yield replace(found, subject=tr("{name}: {input}", name=name, input=found.subject))


def _product(before: Product, after: Product, pairs: list[PeriodPair]) -> Iterator[Difference]:
    yield from _value(fields_of(Product)["line"], before.line, after.line)
    yield from _attributes(Plant, before.plant, after.plant)
    yield from _attributes(Rules, before.rules, after.rules)
    yield from _running(before.rules.running, after.rules.running)
    yield from _agreement(before, after, pairs)
    yield from _members(tr("Level"), before.levels, after.levels, _level, pairs)
    for name, field in fields_of(Periods).items():
        yield from _column(
            field, getattr(before.periods, name), getattr(after.periods, name), pairs
        )


def _line(before: Line, after: Line, pairs: list[PeriodPair]) -> Iterator[Difference]:
    for name, field in fields_of(Line).items():
        if name != "name":
            yield from _column(field, getattr(before, name), getattr(after, name), pairs)


def _limit(before: Limit, after: Limit, _: list[PeriodPair]) -> Iterator[Difference]:
    yield from _attributes(Limit, before, after)
    if before.on is not after.on:
        yield Difference(
            tr("What is limited"), "", *(tr(LIMITED_TITLES[each.on]) for each in (before, after))
        )
    if before.products != after.products:
        names = (listed(each.products) if each.products else tr("all") for each in (before, after))
        yield Difference(tr("Products"), "", *names)


def _agreement(before: Scenario, after: Scenario, pairs: list[PeriodPair]) -> Iterator[Difference]:
    old, new = (each.rules.agreed or Agreed(starts=()) for each in (before, after))
    fields = fields_of(Agreed)
    for name in ("frozen", "change_cost"):
        yield from _value(fields[name], getattr(old, name), getattr(new, name))
    padding = (None,) * len(pairs)
    yield from _column(fields["starts"], old.starts + padding, new.starts + padding, pairs)


def _horizon(pairs: list[PeriodPair]) -> Iterator[Difference]:
    for sides, run in groupby(pairs, lambda pair: (pair.before is None, pair.after is None)):
        if any(sides):
            labels = [pair.label for pair in run]
            old, new = (tr("absent") if is_absent else tr("present") for is_absent in sides)
            yield Difference(tr("Periods"), from_to(labels[0], labels[-1]), old, new)


def _attributes(kind: type, before: object, after: object) -> Iterator[Difference]:
    for name, field in fields_of(kind).items():
        yield from _value(field, getattr(before, name), getattr(after, name))


def _value(field: Field, before: Value, after: Value) -> Iterator[Difference]:
    if change := _change(field, before, after):
        yield Difference(tr(field.title), "", *change)


def _running(before: Running | None, after: Running | None) -> Iterator[Difference]:
    if before != after:
        title = tr(fields_of(Running)["level"].title)
        yield Difference(title, "", describe_running(before), describe_running(after))


def _level(before: Level, after: Level, pairs: list[PeriodPair]) -> Iterator[Difference]:
    for name, field in fields_of(Level).items():
        old, new = getattr(before, name), getattr(after, name)
        yield from _column(field, old, new, pairs) if name == "cost" else _value(field, old, new)
    lifts = describe_lift(before.lift), describe_lift(after.lift)
    if lifts[0] != lifts[1]:
        yield Difference(tr("Lift"), "", *lifts)
    for rival in {**before.takes_from, **after.takes_from}:
        percents = (each.takes_from.get(rival, 0.0) for each in (before, after))
        if change := _change(TAKEN_PERCENT, *percents):
            yield Difference(tr("Takes from {product}, %", product=rival), "", *change)


def _column(
    field: Field, before: Sequence[Value], after: Sequence[Value], pairs: list[PeriodPair]
) -> Iterator[Difference]:
    def change_in(pair: PeriodPair) -> tuple[str, str] | None:
        if pair.before is None or pair.after is None:
            return None
        return _change(field, before[pair.before], after[pair.after])

    for change, run in groupby(pairs, change_in):
        if change:
            labels = [pair.label for pair in run]
            yield Difference(tr(field.title), from_to(labels[0], labels[-1]), *change)


def _change(field: Field, before: Value, after: Value) -> tuple[str, str] | None:
    if before == after:
        return None
    old, new = describe_value(field, before), describe_value(field, after)
    return None if old == new and isinstance(before, float) else (old, new)


# An input's value in words, with every digit that was typed.


def describe_value(field: Field, value: Value) -> str:
    if value is None:
        return tr(field.blank or "")
    if isinstance(value, bool):
        return tr("yes") if value else tr("no")
    return value if isinstance(value, str) else _in_full(value)


def describe_running(running: Running | None) -> str:
    if running is None:
        return tr("none")
    return tr_count(
        "{level}, started {count} period ago",
        "{level}, started {count} periods ago",
        running.age,
        level=running.level,
    )


def describe_lift(lift: Lift) -> str:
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
