"""An input's value in words, with every digit that was typed."""

from promolot.model.fields import Field, Value
from promolot.model.level import DecayLift, Lift, LiftUnit
from promolot.model.rules import Running
from promolot.model.text import number, tr, tr_count

_SAME_DIGITS = 12
"""Numbers that agree this far differ only by a spreadsheet's rounding."""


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
