"""Refusals that a choice gets past. The command line names its option, the window its control."""

from promolot.files.sheets.cells import CellError
from promolot.model.errors import ScenarioError


class SeveralItems(ScenarioError):
    """The user has to choose a product."""


class RepeatedRows(ScenarioError):
    """The user has to choose among the rows of one period, or have them added up."""

    def __init__(
        self, cause: str, column: str, value: str | None, place: str = "", *, may_add: bool = True
    ) -> None:
        """`value` is one that could be kept. None where adding up is the only way."""
        super().__init__(cause, place)
        self.column, self.value, self.may_add = column, value, may_add


class UnclearTime(ScenarioError):
    """The labels cannot be placed in time, but could be taken as names."""


class UnclearDates(ScenarioError):
    """The user has to say whether the day or the month comes first."""


class BlankFigure(CellError):
    """The user has to say that a blank is 0."""
