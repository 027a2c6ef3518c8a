"""Figures for reading at a glance."""

from promolot.model.text import number, useful_decimals


def amount(value: float) -> str:
    """Without the decimals of a large value."""
    return number(value, 0 if abs(value) >= 1000 else None).replace("-", "−")


def signed_amount(value: float) -> str:
    return f"+{amount(value)}" if value > 0 else amount(value)


def percent(share: float) -> str:
    """To one decimal, or to more where that would show a real share as 0."""
    hundredths = 100 * share
    decimals = useful_decimals(hundredths) - 2 if 0 < abs(hundredths) < 0.1 else 1
    return number(hundredths, decimals).replace("-", "−") + "%"
