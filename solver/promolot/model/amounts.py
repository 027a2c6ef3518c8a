"""Figures for reading at a glance: how far each is rounded, its sign and its unit."""

import math
from collections.abc import Collection, Iterable

from promolot.model.text import typeset, useful_decimals
from promolot.model.units import Units

_WHOLE_FROM = 100


def amount(value: float, beside: float = 0.0) -> str:
    """Whole if it is large or stands `beside` a large one, but a fraction never passes for 0."""
    is_whole = max(abs(value), abs(beside)) >= _WHOLE_FROM and abs(value) >= 1
    return typeset(value, 0 if is_whole else None)


def signed_amount(value: float, beside: float = 0.0) -> str:
    return _signed(amount(value, beside), value)


def money(value: float, units: Units, beside: float = 0.0) -> str:
    return units.of_money(amount(value, beside))


def signed_money(value: float, units: Units, beside: float = 0.0) -> str:
    return units.of_money(signed_amount(value, beside))


def estimated_money(value: float, units: Units) -> str:
    """To two digits, as more would pass for knowledge."""
    return money(float(f"{value:.2g}"), units)


def quantity(value: float, units: Units, beside: float = 0.0) -> str:
    return units.of_quantity(amount(value, beside))


def capacity(value: float, units: Units, beside: float = 0.0) -> str:
    return units.of_capacity(amount(value, beside))


def percent(share: float, decimals: int | None = None) -> str:
    """A share as a percentage: unless told, to one decimal, or more where that would show 0."""
    hundredths = 100 * share
    return (
        typeset(hundredths, _percent_decimals(hundredths) if decimals is None else decimals) + "%"
    )


def signed_percent(share: float, decimals: int | None = None) -> str:
    return _signed(percent(share, decimals), share)


def gap_percent(profit: float, bound: float) -> str:
    """How much more a plan could earn. Rounded up, so that "no plan earns over…" stays true."""
    if bound <= profit:
        return percent(0.0, 0)
    hundredths = 100 * (bound - profit) / (profit if profit > 0 else max(-profit, abs(bound)))
    decimals = _percent_decimals(hundredths)
    return percent(math.ceil(round(hundredths * 10**decimals, 6)) / 10 ** (decimals + 2))


def shown_difference(value: float, other: float, beside: float | None = None) -> float:
    """The difference of two figures as they are shown, so that the three add up.

    A difference too small to show in them is left as it is, and so never passes for 0.
    """
    decimals = decimals_beside(max(abs(value), abs(other)) if beside is None else beside)
    if abs(value - other) <= 10.0**-decimals:
        return value - other
    return round(round(value, decimals) - round(other, decimals), decimals)


def need_and_supply(needed: float, available: float) -> tuple[str, str, str]:
    """The two and what is missing, to as many places as show that something is."""
    missing = needed - available
    is_whole = missing >= 10 or (missing >= 1 and needed >= 1000)
    decimals = 0 if is_whole else useful_decimals(missing)
    needed, available = round(needed, decimals), round(available, decimals)
    first, second, third = (
        typeset(value, _places_in(value, decimals))
        for value in (needed, available, needed - available)
    )
    return first, second, third


def decimals_beside(size: float) -> int:
    """The decimals for figures that line up with one of this size."""
    return 0 if abs(size) >= _WHOLE_FROM else useful_decimals(size or 1.0)


def needed_decimals(values: Collection[float]) -> int:
    """The decimals for a column: none if all are whole, else those useful for the largest."""
    places = useful_decimals(max(map(abs, values), default=0))
    return places if any(round(value, places) % 1 for value in values) else 0


def quantity_decimals(quantities: Collection[float]) -> int:
    """The decimals for a table of units: none where they are large."""
    return 0 if max(map(abs, quantities), default=0) >= _WHOLE_FROM else needed_decimals(quantities)


def money_decimals(amounts: Iterable[float | None]) -> int | None:
    """The decimals for a table of money: 0 for large sums, else None, to go by column."""
    return 0 if any(abs(amount or 0) >= _WHOLE_FROM for amount in amounts) else None


def _signed(text: str, value: float) -> str:
    """What is shown as 0 has no sign."""
    return "+" + text if value > 0 and any(digit in text for digit in "123456789") else text


def _percent_decimals(hundredths: float) -> int:
    size = float(f"{abs(hundredths):.1g}")
    return useful_decimals(size) - 2 if 0 < size < 0.1 else 1


def _places_in(value: float, most: int) -> int:
    return len(f"{value:.{most}f}".partition(".")[2].rstrip("0"))
