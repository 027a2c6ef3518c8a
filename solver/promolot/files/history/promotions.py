"""From the marks on an item's periods to its levels, its shares of stores and its other causes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from promolot.files.history.marks import Marks, too_many_levels
from promolot.files.history.words import Role, is_no_promotion, role_of
from promolot.model.arrays import Floats
from promolot.model.ceilings import MAX_LEVELS
from promolot.model.checks import check_value
from promolot.model.fields import fields_of
from promolot.model.history import TOGETHER
from promolot.model.level import Level
from promolot.model.text import tr

_MOST_EVENTS = 20


@dataclass(frozen=True)
class Marking:
    """What one column, or a list of promotions, says of every item's periods."""

    place: str
    title: str
    role: Role
    items: Mapping[str, Marks]
    has_names: bool
    """Whether its entries are names, rather than its header."""
    is_beside: bool = False
    """Whether it only adds to a column that is headed as the promotion."""

    @cached_property
    def is_partial(self) -> bool:
        values = (each for marks in self.items.values() for each in marks.values())
        return any((each % 1).any() for each in values)


@dataclass
class Causes:
    """Of one item's sales."""

    promotion: list[str | None]
    shares: Marks = field(default_factory=dict)
    events: Marks = field(default_factory=dict)
    closed: set[int] = field(default_factory=set)
    out_of_stock: set[int] = field(default_factory=set)


def find_causes(markings: Sequence[Marking], item: str, sales: Floats) -> Causes:
    """Levels that ran together make a level of their own, as only one can act at a time."""
    causes = Causes([None] * len(sales))
    for marking in markings:
        marks = marking.items[item]
        if marking.role is not Role.PROMOTION and len(marks) > _MOST_EVENTS:
            marks = {marking.title: np.minimum(np.sum([*marks.values()], axis=0), 1)}
        for name, values in marks.items():
            if marking.role is not Role.PROMOTION:
                _add_other(causes, name, marking.role, values, sales)
            elif marking.has_names and is_no_promotion(name):
                _add_other(causes, name, role_of(name), values, sales)
            elif marking.is_partial or marking.is_beside:
                causes.shares[name] = values
            else:
                for period in np.flatnonzero(values):
                    both = dict.fromkeys(filter(None, (causes.promotion[period], name)))
                    causes.promotion[period] = TOGETHER.join(both)
        levels = {*filter(None, causes.promotion), *causes.shares}
        if len(levels) > MAX_LEVELS:
            raise too_many_levels(len(levels), marking.place)
        for level in levels:
            check_value(fields_of(Level)["name"], level, marking.place)
    return causes


def _add_other(causes: Causes, name: str, role: Role | None, values: Floats, sales: Floats) -> None:
    """Where it holds for only some of the stores, or something was sold, it only moves sales."""
    if role in (Role.OPEN, Role.IN_STOCK):
        values, name = 1 - values, tr("Not {name}", name=name)
    whole = values == 1
    if role in (Role.STOCK_OUT, Role.IN_STOCK):
        causes.out_of_stock.update(np.flatnonzero(whole).tolist())
    elif role is not Role.HOLIDAY or (sales[whole] == 0).all():
        whole &= ~(sales > 0)
        causes.closed.update(np.flatnonzero(whole).tolist())
    else:
        whole = np.zeros_like(whole)
    if (values * ~whole).any():
        causes.events[name] = values * ~whole
