"""Figures for reading at a glance."""

from collections.abc import Collection, Iterable

from promolot.model.text import typeset, useful_decimals

_WHOLE_FROM = 100
_WHOLE_MONEY_FROM = 1000


def amount(value: float, beside: float = 0.0) -> str:
    """Whole if it is large or stands `beside` a large one, but a fraction never passes for 0."""
    is_whole = max(abs(value), abs(beside)) >= _WHOLE_FROM and abs(value) >= 1
    return typeset(value, 0 if is_whole else None)


def signed_amount(value: float, beside: float = 0.0) -> str:
    return ("+" if value > 0 else "") + amount(value, beside)


def percent(share: float) -> str:
    """To one decimal, or to more where that would show a real share as 0."""
    hundredths = 100 * share
    decimals = useful_decimals(hundredths) - 2 if 0 < abs(hundredths) < 0.1 else 1
    return typeset(hundredths, decimals) + "%"


def needed_decimals(values: Collection[float]) -> int:
    """For a column of results: none if all are whole, else what is useful for the largest."""
    places = useful_decimals(max(map(abs, values), default=0))
    return places if any(round(value, places) % 1 for value in values) else 0


def quantity_decimals(quantities: Collection[float]) -> int:
    """For a whole table of units: none where they are large, as a part of one is then no news."""
    return 0 if max(map(abs, quantities), default=0) >= _WHOLE_FROM else needed_decimals(quantities)


def money_decimals(amounts: Iterable[float | None]) -> int | None:
    """For a whole table: 0 where the sums are large, else None, for what each column needs."""
    return 0 if any(abs(amount or 0) >= _WHOLE_MONEY_FROM for amount in amounts) else None
