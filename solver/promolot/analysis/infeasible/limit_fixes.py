"""Raising a limit that products share."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from promolot.analysis.infeasible.counting import limit_use
from promolot.analysis.infeasible.fix import Fix, Trouble
from promolot.analysis.infeasible.parts import stock_limits
from promolot.analysis.infeasible.stock_fixes import ample_stock
from promolot.model.calendar import BUDGET_SLACK
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.fields import quote
from promolot.model.limit import Limit, Limited
from promolot.model.portfolio import Portfolio
from promolot.model.text import number, tr


def promotion_limit_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Just enough for the whole of the obstacle's calendars."""
    portfolio = trouble.portfolio
    for limit in (each for each in portfolio.limits if each.on is not Limited.STOCK):
        uses = limit_use(portfolio, limit, trouble.obstacle.calendars)
        needed = float(np.sum(list(uses.values()), axis=0).max())
        if limit.most * (1 + BUDGET_SLACK) < needed <= MAX_MAGNITUDE:
            yield _raise(portfolio, limit, float(f"{needed:.14g}"))


def stock_limit_fixes(trouble: Trouble) -> Iterator[Fix]:
    for limit in stock_limits(trouble.portfolio):
        if limit.covers(trouble.product.name):
            yield from _more_room(trouble, limit)


def _more_room(trouble: Trouble, limit: Limit) -> Iterator[Fix]:
    portfolio = trouble.portfolio
    ample = sum(p.plant.space * ample_stock(trouble, p) for p in portfolio.products_under(limit))
    if most := trouble.least(
        lambda most: _raise(portfolio, limit, most).portfolio, ample, limit.most
    ):
        yield _raise(portfolio, limit, most)


def _raise(portfolio: Portfolio, limit: Limit, most: float) -> Fix:
    figure = portfolio.units.of_money(number(most)) if limit.on is Limited.SPEND else number(most)
    description = tr("Raise the limit {limit} to {most}.", limit=quote(limit.name), most=figure)
    limits = (replace(each, most=most) if each is limit else each for each in portfolio.limits)
    return Fix(description, replace(portfolio, limits=tuple(limits)))
