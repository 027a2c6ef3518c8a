"""A table with one entry a period in each column, whichever way it lay on its sheet."""

from dataclasses import dataclass
from functools import cached_property

from promolot.files.sheets.cells import Cell, Sheet, column_letters
from promolot.files.tables.guard import plain_text
from promolot.files.tables.headers import ITEM, LABEL, simplified
from promolot.files.tables.numbers import decimal_marks, read_numbers
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import listed, tr, tr_count


class SeveralItems(ScenarioError):
    """The user has to choose a product."""


@dataclass(frozen=True, eq=False)
class Column:
    """Where periods run across the sheet, this is one of its rows."""

    header: Cell
    cells: tuple[Cell, ...]
    meaning: str | None
    """What the vocabulary, or for LABEL its place, says that it holds."""
    across: bool = False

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
        return place if self.header.is_blank else f"{quote(self.header.text)} ({place})"

    def texts(self) -> list[str]:
        """Empty for a blank cell. Refuses an error cell."""
        return [plain_text(cell) for cell in self.cells]


@dataclass(frozen=True, eq=False)
class Table:
    sheet: Sheet
    columns: tuple[Column, ...]
    notes: tuple[str, ...] = ()
    """Whole sentences on what was left out or assumed. Show them to the user."""
    items: tuple[str, ...] = ()
    """The products that the sheet holds, where it names any."""
    item: str | None = None
    """The one whose figures these are. None while there are several and none is chosen."""

    @property
    def length(self) -> int:
        return len(self.columns[0].cells)

    @property
    def across(self) -> bool:
        return self.columns[0].across

    def describe(self) -> str:
        """What was read, and how, in a line."""
        if self.across:
            parts = [tr_count("{count} period across", "{count} periods across", self.length)]
        else:
            parts = [tr_count("{count} period down", "{count} periods down", self.length)]
        if self.item is not None:
            parts.append(tr("item {name}", name=quote(self.item)))
        if dialect := self.sheet.dialect:
            marks = {",": tr("commas"), ";": tr("semicolons"), "\t": tr("tabs"), "|": tr("bars")}
            parts.append(
                tr(
                    "{encoding} text with {marks}",
                    encoding=dialect.encoding,
                    marks=marks[dialect.delimiter],
                )
            )
        else:
            parts.append(tr("sheet {name}", name=quote(self.sheet.name)))
        return ", ".join(parts)

    def require_item(self) -> None:
        if self.item is None and self.items:
            cause = tr("the table holds several items. Choose one: {items}", items=some(self.items))
            raise SeveralItems(cause)

    def meaning(self, meaning: str) -> Column | None:
        """The column whose header means this. Refuses two of them."""
        found = [column for column in self.columns if column.meaning == meaning]
        if len(found) > 1:
            names = ", ".join(column.name for column in found[:8])
            raise ScenarioError(tr("{names} mean the same. Choose one of them", names=names))
        return found[0] if found else None

    def named(self, name: str) -> Column:
        """The column with this header or, failing that, this letter or row number."""
        name = name.strip()
        for found in (
            [each for each in self.columns if each.header.text == name],
            [each for each in self.columns if simplified(each.header.text) == simplified(name)],
            [each for each in self.columns if each.reference == name.upper()],
        ):
            if len(found) == 1:
                return found[0]
            if found:
                names = ", ".join(column.name for column in found[:8])
                raise ScenarioError(
                    tr("{names} have one header. Give the letter or number instead", names=names)
                )
        headers = some(tuple(each.header.text or each.reference for each in self.columns))
        raise ScenarioError(
            tr("no column is headed {name}. There are: {names}", name=quote(name), names=headers)
        )

    def numbers(
        self, column: Column, decimal: str | None = None, *, percent: bool = False
    ) -> list[float | None]:
        """None for a blank. Raises ScenarioError, which names the cell."""
        return read_numbers(column.cells, decimal=decimal, likely=self.decimal, percent=percent)

    @cached_property
    def decimal(self) -> str | None:
        """The decimal mark that the table's numbers point to, if they agree."""
        figures = (column for column in self.columns if column.meaning not in (LABEL, ITEM))
        marks = decimal_marks(cell for column in figures for cell in column.cells)
        if not marks and self.sheet.dialect and self.sheet.dialect.delimiter == ",":
            return "."  # where the comma is decimal, Excel parts values with semicolons
        return next(iter(marks)) if len(marks) == 1 else None


def some(names: tuple[str, ...], most: int = 12) -> str:
    """The first few, quoted, for a message."""
    return listed([quote(name) for name in names[:most]], total=len(names), most=most)
