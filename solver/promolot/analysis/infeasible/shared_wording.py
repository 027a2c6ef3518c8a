"""Why a line has too few hours, or a warehouse too little room."""

from collections.abc import Iterator, Mapping

from promolot.analysis.infeasible.faults import (
    Crowding,
    Overload,
)
from promolot.analysis.infeasible.lots import fixed_lots
from promolot.model.amounts import amount, capacity, need_and_supply
from promolot.model.fields import quote
from promolot.model.portfolio import Portfolio
from promolot.model.text import from_to, listed, mark, number, tr

_HELD_BACK = {
    "storage_limit": mark("A storage limit keeps more from being made earlier."),
    "shelf_life": mark("Shelf life keeps more from being made earlier."),
}


def overload(portfolio: Portfolio, fault: Overload) -> Iterator[str]:
    units, labels = portfolio.units, portfolio.labels
    figures = need_and_supply(sum(fault.needs.values()), fault.available)
    needed, available, missing = units.of_capacity(figures[0]), *figures[1:]
    if fault.is_of_closest_plan:
        sentence = mark(
            "In {periods}, the plan that comes closest needs {needed} of line {line}, which has "
            "{available}: {missing} short."
        )
    elif fault.line:
        sentence = mark(
            "In {periods}, line {line} needs at least {needed} and has {available}: "
            "{missing} short."
        )
    else:
        sentence = mark(
            "In {periods}, the lots need at least {needed} and there are {available}: "
            "{missing} short."
        )
    periods, line = from_to(labels[fault.first], labels[fault.last]), quote(fault.line)
    yield tr(
        sentence, periods=periods, line=line, needed=needed, available=available, missing=missing
    )
    if fault.line:
        yield _by_product(fault.products, fault.needs)
    if fault.setup_hours:
        yield tr("Setups take {hours} of that.", hours=capacity(fault.setup_hours, units))
    run = slice(fault.first, fault.last + 1)
    if fixed := [name for name in fault.products if fixed_lots(portfolio.product(name))[run].any()]:
        yield tr("It includes fixed lots of {products}.", products=listed(fixed))
    if fault.last < fault.period:
        yield tr("What is made later arrives after {period}.", period=labels[fault.period])
    yield from (tr(_HELD_BACK[name]) for name in fault.held_back_by)
    if fault.first and not (fixed or fault.held_back_by or fault.is_of_closest_plan):
        yield tr("This is with as much as possible made earlier.")


def crowding(portfolio: Portfolio, fault: Crowding) -> str:
    most = next(limit.most for limit in portfolio.limits if limit.name == fault.limit)
    names = {"limit": quote(fault.limit), "period": portfolio.labels[fault.period]}
    if not fault.needs:
        return tr(
            "The limit {limit} of {most} leaves too little room for the stock that {products} "
            "need to get through {period}.",
            most=number(most),
            products=listed(fault.products),
            **names,
        )
    needed, available, missing = need_and_supply(sum(fault.needs.values()), most)
    text = tr(
        "At the end of {period} the stock needs a space of at least {needed}, and the limit "
        "{limit} allows {available}: {missing} short.",
        needed=needed,
        available=available,
        missing=missing,
        **names,
    )
    return f"{text} {_by_product(fault.products, fault.needs)}"


def _by_product(names: tuple[str, ...], needs: Mapping[str, float]) -> str:
    shares = [f"{name} {amount(round(needs[name], 1) or needs[name])}" for name in names]
    return tr("By product: {needs}.", needs=listed(shares, most=6))
