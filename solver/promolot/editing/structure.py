"""Adding, deleting and labelling periods, with all that counts them: lines, limits, agreements."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from typing import Any

from promolot.editing.forgiving import forgiving
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.limit import Limit
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio, check_size
from promolot.model.product import Product
from promolot.model.rules import Agreed
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot.time_axis.labels import continue_labels, unused_names

COMMITMENTS = ("fixed_production", "closed", "pinned", "receipts", "expiring", "orders")
"""Columns that are about one period alone, and so are not copied to a new one."""

_Column = tuple[Any, ...]
_Reshape = Callable[[str, _Column], _Column]
"""Gives a column's new values from its name and its old ones."""


def blank_scenario(horizon: int = 12) -> Portfolio:
    periods = Periods(label=tuple(continue_labels((), horizon)))
    return forgiving(Portfolio.of(Scenario(periods=periods)))


def insert_periods(
    portfolio: Portfolio, at: int, count: int, labels: Sequence[str] | None = None
) -> Portfolio:
    """New periods before period `at`, with the figures of the period before them.

    A limit or an agreement takes them in only where they fall inside it, or it has an open end.
    """
    if portfolio.horizon + count > MAX_PERIODS:
        cause = tr("A scenario can have at most {limit} periods", limit=number(MAX_PERIODS))
        raise ScenarioError(cause)
    check_size(len(portfolio.products), portfolio.horizon + count)
    new_labels = _new_labels(portfolio.labels, at, count) if labels is None else labels

    def widen(name: str, values: _Column) -> _Column:
        if name == "label":
            added: list[Any] = list(new_labels)
        elif name in COMMITMENTS:
            added = [fields_of(Periods)[name].default] * count
        elif name == "capacity":  # a shutdown, too, is about one period alone
            nearest_first = (*reversed(values[:at]), *values[at:])
            added = [next((each for each in nearest_first if each != 0), 0.0)] * count
        else:
            added = [values[max(at - 1, 0)]] * count
        return (*values[:at], *added, *values[at:])

    origins = [*range(at), *[None] * count, *range(at, portfolio.horizon)]
    return _reshaped(portfolio, widen, origins)


def append_periods(portfolio: Portfolio, count: int) -> Portfolio:
    return insert_periods(portfolio, portfolio.horizon, count)


def delete_periods(portfolio: Portfolio, periods: Collection[int]) -> Portfolio:
    """A limit goes with the last of its periods."""
    gone = set(periods)
    kept = [period for period in range(portfolio.horizon) if period not in gone]
    if not kept:
        raise ScenarioError(tr("A scenario needs at least one period"))
    return _reshaped(portfolio, lambda _, values: tuple(values[period] for period in kept), kept)


def label_periods(portfolio: Portfolio, labels: Sequence[str]) -> Portfolio:
    """One label for each period that there is."""
    return _reshaped(
        portfolio,
        lambda name, values: tuple(labels) if name == "label" else values,
        range(portfolio.horizon),
    )


def _new_labels(labels: Sequence[str], at: int, count: int) -> list[str]:
    continued = continue_labels(labels[:at], count)
    if at == len(labels) or (at > 0 and set(continued).isdisjoint(labels)):
        return continued
    return unused_names(tr("New"), labels, count)


def _reshaped(portfolio: Portfolio, reshape: _Reshape, origins: Sequence[int | None]) -> Portfolio:
    """`origins` has, for each period of the result, the one that it was. None for a new one."""
    limits = (_moved_limit(limit, origins, portfolio.horizon) for limit in portfolio.limits)
    return replace(
        portfolio,
        products=tuple(_reshaped_product(each, reshape, origins) for each in portfolio.products),
        lines=tuple(_reshaped_line(line, reshape) for line in portfolio.lines),
        limits=tuple(filter(None, limits)),
    )


def _reshaped_product(
    product: Product, reshape: _Reshape, origins: Sequence[int | None]
) -> Product:
    columns = {name: reshape(name, getattr(product.periods, name)) for name in fields_of(Periods)}
    levels = tuple(replace(level, cost=reshape("cost", level.cost)) for level in product.levels)
    rules = product.rules
    if rules.agreed:
        rules = replace(rules, agreed=_moved_agreement(rules.agreed, origins))
    return replace(product, periods=Periods(**columns), levels=levels, rules=rules)


def _reshaped_line(line: Line, reshape: _Reshape) -> Line:
    names = fields_of(Line).keys() - {"name"}
    columns: dict[str, Any] = {name: reshape(name, getattr(line, name)) for name in names}
    return replace(line, **columns)


def _moved_limit(limit: Limit, origins: Sequence[int | None], horizon: int) -> Limit | None:
    positions = _positions(range(horizon)[limit.span(horizon)], origins)
    if not positions:
        return None
    return replace(limit, first=limit.first and positions[0], last=limit.last and positions[-1])


def _moved_agreement(agreed: Agreed, origins: Sequence[int | None]) -> Agreed:
    length, frozen = (
        max(_positions(range(count), origins), default=0)
        for count in (len(agreed.starts), agreed.frozen)
    )
    starts = tuple(None if old is None else agreed.starts[old] for old in origins[:length])
    lots = tuple(None if old is None else agreed.lots[old] for old in origins[:length])
    return replace(agreed, starts=starts, frozen=frozen, lots=lots)


def _positions(periods: range, origins: Sequence[int | None]) -> list[int]:
    """Where these periods now stand, counted from 1."""
    return [at for at, old in enumerate(origins, 1) if old is not None and old in periods]
