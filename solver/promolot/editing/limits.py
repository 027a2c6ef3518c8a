"""Adding and removing the limits that products share."""

from collections.abc import Collection
from dataclasses import replace

from promolot.model.limit import LIMITED_TITLES, Limit, Limited
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, tr
from promolot.time_axis.labels import unused_names


def add_limits(portfolio: Portfolio, on: Limited, most: float, count: int = 1) -> Portfolio:
    """The portfolio with new limits over all products and periods."""
    names = unused_names(tr(LIMITED_TITLES[on]), [limit.name for limit in portfolio.limits], count)
    added = (Limit(name=name, on=on, most=most) for name in names)
    return replace(portfolio, limits=(*portfolio.limits, *added))


def duplicate_limit(portfolio: Portfolio, name: str) -> Portfolio:
    names, limits = [limit.name for limit in portfolio.limits], list(portfolio.limits)
    [copy], at = unused_names(name, names, 1), names.index(name)
    limits.insert(at + 1, replace(limits[at], name=copy))
    return replace(portfolio, limits=tuple(limits))


def remove_limits(portfolio: Portfolio, names: Collection[str]) -> Portfolio:
    kept = tuple(limit for limit in portfolio.limits if limit.name not in names)
    return replace(portfolio, limits=kept)


def lost_limits_remark(before: Portfolio, after: Portfolio) -> str:
    """A limit goes with the last of its products or periods, which the user should be told."""
    kept = {limit.name for limit in after.limits}
    lost = listed([limit.name for limit in before.limits if limit.name not in kept])
    return lost and tr("With nothing left to limit, these went too: {limits}.", limits=lost)
