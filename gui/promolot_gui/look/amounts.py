"""Figures for reading at a glance."""

from promolot.model.text import number, useful_decimals


def amount(value: float, beside: float = 0.0) -> str:
    """Without the decimals of a large value, or of a fair-sized one `beside` a large one."""
    is_large = abs(value) >= (10 if abs(beside) >= 1000 else 1000)
    return number(value, 0 if is_large else None).replace("-", "−")


def signed_amount(value: float, beside: float = 0.0) -> str:
    return ("+" if value > 0 else "") + amount(value, beside)


def percent(share: float) -> str:
    """To one decimal, or to more where that would show a real share as 0."""
    hundredths = 100 * share
    decimals = useful_decimals(hundredths) - 2 if 0 < abs(hundredths) < 0.1 else 1
    return number(hundredths, decimals).replace("-", "−") + "%"
