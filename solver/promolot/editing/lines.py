"""Adding, renaming and removing lines. Their products follow."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import count as count_from
from itertools import islice

from promolot.model.line import Line
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, tr
from promolot.time_axis.labels import unused_names


def line_names(portfolio: Portfolio) -> list[str]:
    return [line.name for line in portfolio.lines]


def new_line_names(portfolio: Portfolio, count: int) -> list[str]:
    taken = set(line_names(portfolio))
    names = (tr("Line {number}", number=number) for number in count_from(len(taken) + 1))
    return list(islice((name for name in names if name not in taken), count))


def add_lines(portfolio: Portfolio, names: Iterable[str]) -> Portfolio:
    """The portfolio with new lines, which are unlimited and have no products."""
    return replace(portfolio, lines=(*portfolio.lines, *(Line(name=name) for name in names)))


def duplicate_line(portfolio: Portfolio, name: str) -> Portfolio:
    """The copy comes after the original, and has no products."""
    names, lines = line_names(portfolio), list(portfolio.lines)
    [copy] = unused_names(name, names, 1)
    lines.insert(names.index(name) + 1, replace(portfolio.line(name), name=copy))
    return replace(portfolio, lines=tuple(lines))


def rename_lines(portfolio: Portfolio, new_names: Mapping[str, str]) -> Portfolio:
    """All at once, so that two may swap their names."""
    return _renamed(portfolio, {old: new_names.get(old, old) for old in line_names(portfolio)})


def remove_lines(portfolio: Portfolio, names: Collection[str]) -> Portfolio:
    """Their products stay, on no line."""
    return _renamed(portfolio, {name: name for name in line_names(portfolio) if name not in names})


def freed_remark(products: Sequence[str]) -> str:
    """A remark on products that have left their line."""
    names = listed(products, most=3)
    return names and tr("Now on no line, which leaves them unlimited: {products}.", products=names)


def _renamed(portfolio: Portfolio, names: Mapping[str, str]) -> Portfolio:
    """A line that `names` leaves out is removed."""
    lines = (replace(line, name=names[line.name]) for line in portfolio.lines if line.name in names)
    products = (
        product
        if product.line is None or names.get(product.line) == product.line
        else replace(product, line=names.get(product.line))
        for product in portfolio.products
    )
    return replace(portfolio, lines=tuple(lines), products=tuple(products))
