"""The figures of the periods that rolling forward adds."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

from promolot.editing.structure import COMMITMENTS, insert_periods
from promolot.model.fields import fields_of
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product

_CAPACITIES = ("capacity", "overtime_capacity")
_DAYS_A_WEEK = 7

_Columns = TypeVar("_Columns", Periods, Line)


def lengthened(portfolio: Portfolio, labels: Sequence[str], repeat_season: bool) -> Portfolio:
    """New periods copy the last one, or else the one a whole horizon earlier."""
    old = portfolio.horizon
    sources = [new % old if repeat_season else old - 1 for new in range(len(labels))]
    longer = insert_periods(portfolio, old, len(labels), labels)
    return replace(
        longer,
        products=tuple(_product_from(product, old, sources) for product in longer.products),
        lines=tuple(_columns_from(line, old, sources) for line in longer.lines),
    )


def _product_from(product: Product, old: int, sources: list[int]) -> Product:
    """The last safety stock is the closing target: it moves to the new end, and is not copied."""
    safety = product.periods.safety_stock[:old]
    ongoing = product.with_period(old - 1, safety_stock=safety[-2:][0])
    levels = tuple(replace(each, cost=_copied(each.cost, old, sources)) for each in product.levels)
    copied = replace(ongoing, periods=_columns_from(ongoing.periods, old, sources), levels=levels)
    return copied.with_period(-1, safety_stock=safety[-1])


def _columns_from(part: _Columns, old: int, sources: list[int]) -> _Columns:
    working = [_unless_shut_once(part.capacity[:old], source) for source in sources]
    kind: type = type(part)
    columns = {
        name: _copied(getattr(part, name), old, working if name in _CAPACITIES else sources)
        for name in fields_of(kind).keys() - {"name", "label", *COMMITMENTS}
    }
    return replace(part, **columns)


def _copied(column: tuple[Any, ...], old: int, sources: list[int]) -> Any:
    return (*column[:old], *(column[source] for source in sources))


def _unless_shut_once(capacity: Sequence[float | None], period: int) -> int:
    """For a shutdown, the nearest period that works. A day off in every week is no shutdown."""
    same_days = capacity[period % _DAYS_A_WEEK :: _DAYS_A_WEEK]
    if capacity[period] != 0 or (len(capacity) >= 2 * _DAYS_A_WEEK and set(same_days) == {0}):
        return period
    working = (other for other, offered in enumerate(capacity) if offered != 0)
    return min(working, key=lambda other: abs(other - period), default=period)
