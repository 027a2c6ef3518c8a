"""The factors that promotions put on sales, each a column of the regression."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from promolot.fitting.activity import Activity
from promolot.fitting.regression import Prior
from promolot.model.arrays import Floats

_BENDS = (10, 20, 30, 40)  # percent off, where the response to depth may steepen or flatten


class Cause(Enum):
    LEVEL = auto()
    """A named level: from this age to its end or, past the end, at this age."""
    FLAG = auto()
    """One of several yes/no columns, alone or together with others."""
    PROMOTED = auto()
    """Any level or price cut. Here and in the next two, an age counts from the last one."""
    DEPTH = auto()
    SHARE = auto()
    BEND = auto()
    """The depth beyond a percentage."""
    BOOST = auto()
    """Depth together with a level or a share."""
    REPEAT = auto()
    """In a promoted period, the depth of the period before: people have stocked up."""


class Term(NamedTuple):
    cause: Cause
    name: str = ""
    age: int = 0

    def column(self, activity: Activity) -> Floats:
        if self.cause is Cause.LEVEL:
            last = max(self.age, activity.durations[self.name] - 1)
            return activity.at_ages(self.name, self.age, last).astype(np.float64)
        values = self._values(activity)
        return (
            np.roll(values, self.age) * (activity.since_promoted == self.age)
            if self.age
            else values
        )

    def _values(self, activity: Activity) -> Floats:
        depth = activity.depth
        match self.cause:
            case Cause.DEPTH:
                return depth
            case Cause.SHARE | Cause.FLAG:
                return activity.extent(self.name)
            case Cause.BEND:
                beyond: Floats = np.maximum(depth + np.log1p(-int(self.name) / 100), 0)
                return beyond
            case Cause.BOOST:
                return depth * activity.extent(self.name)
            case Cause.REPEAT:
                repeated: Floats = np.append(0, depth[:-1]) * activity.is_promoted
                return repeated
        return (activity.is_named | activity.is_cut).astype(np.float64)


DEPTH = Term(Cause.DEPTH)


def standing_terms(activity: Activity) -> Iterator[tuple[Term, Prior]]:
    """The terms that stay in the model untested, where promotions differ by degree.

    They overlap too much to be tested one by one, so a level is judged by their sum. Their priors
    are wide, and only keep a short history from absurd values.
    """
    if not activity.is_graded:
        return
    level = Prior(0, 0.15) if activity.flags else Prior(0, 1)
    yield from ((Term(Cause.LEVEL, name), level) for name in activity.durations)
    yield from ((Term(Cause.FLAG, name), Prior(0, 1)) for name in activity.flags)
    yield from ((Term(Cause.SHARE, name), Prior(0.3, 1)) for name in activity.shares)
    if activity.has_depth:
        yield Term(Cause.PROMOTED), Prior(0, 0.1)
        yield DEPTH, Prior(2, 1.2)
        yield DEPTH._replace(age=1), Prior(-0.2, 0.4)
        yield Term(Cause.REPEAT), Prior(-0.2, 0.3)
        yield from ((Term(Cause.BEND, str(bend)), Prior(0, 0.4)) for bend in _BENDS)
        supports = dict.fromkeys((*(activity.flags or activity.durations), *activity.shares))
        yield from ((Term(Cause.BOOST, name), Prior(0, 0.7)) for name in supports)


def sources(activity: Activity) -> list[Term]:
    """What may have an effect later on, or on other products."""
    found = [Term(Cause.LEVEL, name) for name in activity.durations]
    found += [Term(Cause.SHARE, name) for name in activity.shares]
    return [*found, Term(Cause.PROMOTED), DEPTH] if activity.has_depth else found
