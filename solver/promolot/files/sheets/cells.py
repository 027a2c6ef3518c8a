"""A sheet, held sparsely so that a stray cell far away costs nothing."""

from dataclasses import dataclass, field
from datetime import datetime, time
from typing import NamedTuple

from promolot.model.errors import ScenarioError
from promolot.model.text import tr


@dataclass(frozen=True)
class Fault:
    """An error value such as #REF!."""

    code: str


@dataclass(frozen=True)
class Uncalculated:
    """A formula that was saved without its value."""


@dataclass(frozen=True)
class Percent:
    """A number that the sheet shows with a percent sign: 5 for 5%."""

    value: float

    @classmethod
    def of_fraction(cls, fraction: float) -> "Percent":
        return cls(float(f"{fraction * 100:.15g}"))


Content = str | float | bool | datetime | Percent | Fault | Uncalculated | None


class Cell(NamedTuple):
    """`row` and `column` count from 0."""

    row: int
    column: int
    content: Content = None

    @property
    def address(self) -> str:
        return f"{column_letters(self.column)}{self.row + 1}"

    @property
    def is_blank(self) -> bool:
        return self.content is None

    @property
    def text(self) -> str:
        """What the cell shows, without the space around it. A date is in ISO form."""
        if isinstance(self.content, str):
            return self.content.strip().strip("\u200b\ufeff")
        match self.content:
            case bool(flag):
                return str(flag).upper()
            case float(value):
                return f"{value:.15g}"
            case datetime() as moment if moment.time() == time():
                return moment.date().isoformat()
            case datetime() as moment:
                return moment.isoformat(" ", "minutes")
            case Percent(value):
                return f"{value:.15g}%"
            case Fault(code):
                return code
            case Uncalculated():
                return "=…"
        return ""

    def error(self, cause: str) -> "CellError":
        return CellError(cause, self)

    def require_value(self) -> None:
        """Refuse an error value, and a formula that has no value."""
        if isinstance(self.content, Fault):
            cause = tr("holds the error {code}. Mend it in the spreadsheet", code=self.content.code)
            raise self.error(cause)
        if isinstance(self.content, Uncalculated):
            raise self.error(
                tr(
                    "holds a formula with no stored value. Open the workbook in a spreadsheet "
                    "program, recalculate it and save it"
                )
            )


class CellError(ScenarioError):
    """A fault in one cell, which a preview can point at."""

    def __init__(self, cause: str, cell: Cell) -> None:
        super().__init__(cause, tr("cell {address}", address=cell.address))
        self.cell = cell


@dataclass(frozen=True)
class Dialect:
    """How a text file was read."""

    encoding: str
    delimiter: str
    widths: list[int]
    """The number of values on each line, blank ones included."""


@dataclass
class Sheet:
    name: str
    """Empty for a text file."""
    rows: dict[int, dict[int, Content]] = field(default_factory=dict)
    """By row, then by column. Only filled cells are there."""
    hidden: bool = False
    dialect: Dialect | None = None

    def put(self, row: int, column: int, content: Content) -> None:
        if content is not None and not (isinstance(content, str) and not content.strip()):
            self.rows.setdefault(row, {})[column] = content

    def cell(self, row: int, column: int) -> Cell:
        return Cell(row, column, self.rows.get(row, {}).get(column))

    def filled(self, row: int) -> list[Cell]:
        """The filled cells of a row, from left to right."""
        return [Cell(row, *entry) for entry in sorted(self.rows.get(row, {}).items())]


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before > 0 else "") + chr(ord("A") + last)
