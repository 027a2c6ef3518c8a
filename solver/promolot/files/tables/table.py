"""A table as records, whichever way it lay on its sheet. Each column has a cell for each record."""

import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from promolot.files.sheets.cells import Cell, Content, Sheet, column_letters
from promolot.files.tables.guard import plain_text
from promolot.files.tables.headers import KEYS, LABEL, simplified
from promolot.files.tables.numbers import decimal_marks, looks_numeric, read_numbers
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import listed, tr

ABSENT = Cell(-1, -1)
"""Stands where the sheet has no cell at all, as for an item that lacks a row of prices."""
ITEM_FIGURES = "figures"
"""The meaning of figures that nothing names but their item and their period."""

_SAMPLE = 200


@dataclass(frozen=True, eq=False)
class Column:
    header: Cell
    cells: tuple[Cell, ...]
    meaning: str | None
    """What the vocabulary, or for LABEL its place, says that it holds."""
    across: bool = False
    """Whether its cells lie along the sheet's rows."""
    unit: str = ""
    """One that stands beside its header or under it."""
    aside: tuple[Cell, ...] = ()
    """Its cell in each record that the table has set aside."""

    @property
    def reference(self) -> str:
        """Its letter on the sheet, or its row number."""
        return str(self.header.row + 1) if self.across else column_letters(self.header.column)

    @property
    def name(self) -> str:
        """For a message."""
        if self.across:
            place = tr("row {row}", row=self.reference)
        else:
            place = tr("column {letter}", letter=self.reference)
        title = self.unit if self.header.is_blank else self.title
        return f"{quote(title)} ({place})" if title else place

    @property
    def title(self) -> str:
        return f"{self.header.text} ({self.unit})" if self.unit else self.header.text

    @property
    def handle(self) -> str:
        """What a user would call it in a choice."""
        return self.header.text or self.reference

    @cached_property
    def words(self) -> list[str]:
        """What each cell shows. Spellings that differ in case or spacing all become the first."""
        spellings: dict[str, str] = {}
        shown = {
            cell.content: spellings.setdefault(_plainest(cell.text), cell.text)
            for cell in distinct(self.cells)
        }
        return [shown[cell.content] for cell in self.cells]

    def names(self) -> list[str]:
        """`texts`, with one spelling for each of `words`."""
        firsts: dict[str, str] = {}
        return list(map(firsts.setdefault, self.words, self.texts()))

    @cached_property
    def is_numeric(self) -> bool:
        filled = [cell for cell in self.cells if cell.content is not None]
        sample = filled[:: len(filled) // _SAMPLE + 1]
        return 2 * sum(map(looks_numeric, sample)) > len(sample)

    def texts(self) -> list[str]:
        """Empty for a blank cell. Refuses an error cell."""
        cells = {cell.content: cell for cell in reversed(self.cells)}
        plain = {content: plain_text(cell) for content, cell in cells.items()}
        return [plain[cell.content] for cell in self.cells]

    def at(self, positions: Iterable[int]) -> "Column":
        return replace(self, cells=tuple(map(self.cells.__getitem__, positions)))


class Key(NamedTuple):
    """A column that tells rows apart."""

    column: Column
    values: tuple[str, ...]

    @classmethod
    def of(cls, column: Column) -> "Key":
        return cls(column, tuple(dict.fromkeys(column.words)))


@dataclass(frozen=True, eq=False)
class Table:
    sheet: Sheet
    columns: tuple[Column, ...]
    notes: tuple[str, ...] = ()
    """Whole sentences on what was left out or assumed. Show them to the user."""
    across: bool = False
    reasons: tuple[str, ...] = ()
    """Why each record that is set aside was, as a phrase."""
    settled: tuple[Key, ...] = ()
    """The keys that rows were chosen or named by, with all the values that they had."""
    folded_in: str = ""
    """The header of the one column that held all the key figures."""

    @property
    def length(self) -> int:
        return len(self.columns[0].cells)

    def without(self, reasons: Mapping[int, str]) -> "Table":
        """With the records at these positions set aside."""
        if not reasons:
            return self
        kept = [position for position in range(self.length) if position not in reasons]
        columns = tuple(
            replace(each.at(kept), aside=each.aside + each.at(reasons).cells)
            for each in self.columns
        )
        return replace(self, columns=columns, reasons=(*self.reasons, *reasons.values()))

    def first(self, meaning: str) -> Column | None:
        return next((column for column in self.columns if column.meaning == meaning), None)

    def meaning(self, meaning: str) -> Column | None:
        """The column whose header means this. Refuses two of them."""
        found = [column for column in self.columns if column.meaning == meaning]
        if len(found) > 1:
            names = ", ".join(column.name for column in found[:8])
            raise ScenarioError(tr("{names} mean the same. Choose one of them", names=names))
        return found[0] if found else None

    def named(self, name: str) -> Column:
        return column_named(self.columns, name)

    def handle(self, column: Column) -> str:
        """A name by which `named` finds it, if possible one that holds when it moves."""
        for name in (column.header.text, column.title):
            if name and sum(name in (each.header.text, each.title) for each in self.columns) == 1:
                return name
        return column.reference

    def numbers(
        self, column: Column, decimal: str | None = None, *, percent: bool = False
    ) -> list[float | None]:
        """None for a blank. Raises ScenarioError, which names the cell."""
        return read_numbers(column.cells, decimal=decimal, likely=self.decimal, percent=percent)

    @cached_property
    def decimal(self) -> str | None:
        """The decimal mark that the table's numbers point to, if they agree."""
        figures = (column for column in self.columns if column.meaning not in (LABEL, *KEYS))
        marks = decimal_marks(cell for each in figures for cell in distinct(each.cells))
        if not marks and self.sheet.dialect and self.sheet.dialect.delimiter == ",":
            return "."  # where the comma is decimal, Excel parts values with semicolons
        return next(iter(marks)) if len(marks) == 1 else None


def column_named(columns: Sequence[Column], name: str) -> Column:
    """The one with this header or, failing that, this letter or row number."""
    name = name.strip()
    for fits in (
        lambda each: name in (each.header.text, each.title),
        lambda each: simplified(each.header.text) == simplified(name) != "",
        lambda each: each.reference == name.upper(),
        lambda each: each.across and name in {str(cell.row + 1) for cell in each.cells},
    ):
        found = list(filter(fits, columns))
        if len(found) == 1:
            return found[0]
        if found:
            names = ", ".join(column.name for column in found[:8])
            raise ScenarioError(
                tr("{names} have one header. Give the letter or number instead", names=names)
            )
    headers = some([each.handle for each in columns])
    raise ScenarioError(
        tr("no column is headed {name}. There are: {names}", name=quote(name), names=headers)
    )


def distinct(cells: Sequence[Cell]) -> Collection[Cell]:
    """The first cell with each content."""
    firsts: dict[Content, Cell] = {}
    for cell in cells:
        firsts.setdefault(cell.content, cell)
    return firsts.values()


def _plainest(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split()).rstrip(".") or text


def some(names: Sequence[str], most: int = 12) -> str:
    """The first few, quoted, for a message."""
    return listed([quote(name) for name in names[:most]], total=len(names), most=most)
