"""The one exception that bad input raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class ScenarioError(ValueError):
    """Input that cannot be used. The message names the place and the cause."""

    def __init__(self, cause: str, place: str = "") -> None:
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.place = place

    def within(self, outer: str) -> "ScenarioError":
        """The same fault, seen from further out."""
        return ScenarioError(self.cause, f"{outer}, {self.place}" if self.place else outer)


@contextmanager
def located(place: str) -> Iterator[None]:
    """Put `place` in front of the place of any ScenarioError, which keeps its type."""
    try:
        yield
    except ScenarioError as error:
        if place:
            outer = error.within(place)
            error.place, error.args = outer.place, outer.args
        raise
