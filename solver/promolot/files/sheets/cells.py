"""A sheet, held sparsely so that a stray cell far away costs nothing."""

# ruff: noqa: RUF001

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from datetime import datetime, time
from typing import NamedTuple

from promolot.files.sheets.limits import MAX_CELLS, too_large
from promolot.model.errors import ScenarioError
from promolot.model.text import tr

# Spreadsheets translate their errors: #VALUE!, #WERT!, #¡VALOR!, #ЗНАЧ!
_FAULT = re.compile(
    r"#[¡¿]?[A-ZÀ-ÝĀ-ŽА-Я][A-ZÀ-ÝĀ-ŽА-Я0/. ]{1,14}[!?]|#(?:N/[ABD]|NV|Н/Д)|Err:5\d\d"
)


@dataclass(frozen=True)
class Fault:
    """An error value such as #REF!."""

    code: str

    @classmethod
    def spelt(cls, text: str) -> "Fault | None":
        """For a file that stores an error as the text that it shows."""
        return cls(text.strip()) if _FAULT.fullmatch(text.strip()) else None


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


class Labelled(float):
    """A number that its format shows as a name, such as W01 for 1. It still counts as a number."""

    __slots__ = ("label",)
    label: str

    @classmethod
    def of(cls, value: float, label: str) -> "Labelled":
        labelled = cls(value)
        labelled.label = label
        return labelled


Content = str | float | bool | datetime | Percent | Fault | Uncalculated | None


class Cell(NamedTuple):
    """One cell of a sheet. `row` and `column` count from 0."""

    row: int
    column: int
    content: Content = None
    merged_from: str | None = None
    """The address of the cell whose content this one shows, because the two are merged."""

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
            case Labelled(label=label):
                return label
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

    def require_unmerged(self) -> None:
        """Refuse an amount that is merged over several periods: it may be for each, or for all."""
        if self.merged_from:
            cause = tr(
                "is merged with cell {address}, so {value} may be meant for each or for both. "
                "Unmerge them and give each its own figure",
                address=self.merged_from,
                value=self.text,
            )
            raise self.error(cause)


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


class Merge(NamedTuple):
    rows: range
    columns: range


@dataclass
class Sheet:
    name: str
    """Empty for a text file."""
    rows: dict[int, dict[int, Content]] = field(default_factory=dict)
    """By row, then by column. Only filled cells are there, and of merged ones the first."""
    hidden: bool = False
    dialect: Dialect | None = None
    merges: list[Merge] = field(default_factory=list)
    covered: dict[tuple[int, int], Cell] = field(default_factory=dict)
    """For the row and column of each later cell of a merge, its first cell."""

    def put(self, row: int, column: int, content: Content) -> None:
        if content is not None and not (isinstance(content, str) and not content.strip()):
            self.rows.setdefault(row, {})[column] = content

    def merge(self, merges: Iterable[Merge]) -> None:
        """Call it once the sheet is filled. What reaches past the filled cells is cut off."""
        merges = [each for each in merges if each.rows and each.columns]
        if not (merges and self.rows):
            return
        height, width = max(self.rows) + 1, max(map(max, self.rows.values())) + 1
        cells_left = MAX_CELLS
        for rows, columns in merges:
            first = self.cell(rows.start, columns.start)
            if first.is_blank:
                continue
            merge = Merge(rows[: height - first.row], columns[: width - first.column])
            cells_left -= len(merge.rows) * len(merge.columns)
            if cells_left < 0:
                raise too_large()
            self.merges.append(merge)
            for row in merge.rows:
                own = self.rows.get(row, {})
                self.covered |= {(row, each): first for each in merge.columns if each not in own}

    def cell(self, row: int, column: int) -> Cell:
        """With what it shows, which may be the content of a cell that it is merged with."""
        content = self.rows.get(row, {}).get(column)
        if content is None and (first := self.covered.get((row, column))):
            return Cell(row, column, first.content, first.address)
        return Cell(row, column, content)

    def filled(self, row: int) -> list[Cell]:
        """The filled cells of a row, from left to right."""
        return [Cell(row, *entry) for entry in sorted(self.rows.get(row, {}).items())]


def column_letters(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_letters(before - 1) if before > 0 else "") + chr(ord("A") + last)
