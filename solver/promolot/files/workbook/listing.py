"""Reading the sheets of a scenario workbook. Their layout is known, so nothing is guessed."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import chain, takewhile, zip_longest
from typing import Any

from promolot.files.scenario.versions import NEW_IN_VERSION_3
from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.limits import check_table_size
from promolot.files.sheets.reading import sheet_named, sheet_place
from promolot.files.tables.guard import plain_text
from promolot.files.tables.labels import is_total
from promolot.files.tables.leftovers import cell_notes, row_notes
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.values import read_values
from promolot.files.workbook.captions import (
    DEMAND_SHEET,
    PRODUCT,
    Captions,
    is_only_a_total,
    key_in,
    pointer_to,
)
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import Field, Kind, fields_of, quote
from promolot.model.periods import Periods
from promolot.model.text import tr


@dataclass
class OpenWorkbook:
    sheets: list[Sheet]
    decimal: str | None
    version: int
    notes: list[str] = field(default_factory=list)
    """Whole sentences on what was left out."""

    @contextmanager
    def listing(
        self,
        name: str,
        captions: Captions,
        *,
        keys: int | None = None,
        total: Callable[[str], bool] = is_only_a_total,
    ) -> Iterator["Listing"]:
        """A fault inside is placed on this sheet, and what was not read of it is noted."""
        sheet = sheet_named(self.sheets, name)
        with located(sheet_place(sheet)):
            listing = Listing(self, sheet, captions, keys, total)
            yield listing
        self.notes += [f"{name}: {note}" for note in listing.leftovers()]

    def values(self, field: Field, cells: Sequence[Cell]) -> list[Any]:
        for cell in cells if field.kind is Kind.NUMBER else ():
            cell.require_unmerged()
        return read_values(field, cells, self.decimal)

    def value(self, field: Field, cell: Cell) -> Any:
        """A blank is the default, unless the Field is required."""
        if cell.is_blank and not field.required:
            return field.default
        return self.values(field, [cell])[0]

    def product_in(self, cell: Cell, known: Collection[str]) -> str:
        name: str = self.value(PRODUCT, cell)
        if name not in known:
            cause = tr(
                "product {name} has no row on sheet {sheet}",
                name=quote(name),
                sheet=quote(DEMAND_SHEET),
            )
            raise cell.error(cause)
        return name

    def value_or_series(self, field: Field, cell: Cell, series: object, sheet: str) -> Any:
        """For what has either one value here, or a `series` of them on that `sheet`."""
        is_pointer = cell.text == pointer_to(sheet)
        if series is None:
            if is_pointer:
                cause = tr(
                    "sheet {name} does not have {title}. Add it there, or type one figure here",
                    name=quote(sheet),
                    title=tr(field.title),
                )
                raise cell.error(cause)
            return self.value(field, cell)
        if not (is_pointer or cell.is_blank):
            cause = tr("is also given on sheet {name}. Clear one of them", name=quote(sheet))
            raise cell.error(cause)
        return series


class Listing:
    """Under the first row that has a known header, every row but a total."""

    def __init__(
        self,
        book: OpenWorkbook,
        sheet: Sheet,
        captions: Captions,
        keys: int | None,
        total: Callable[[str], bool],
    ) -> None:
        """With `keys`, only so many headers are captions. The rest name periods."""
        self.book, self.sheet, self._captions = book, sheet, captions
        rows = sorted(sheet.rows)
        self._header = next(
            (row for row in rows if any(captions.name_in(c.text) for c in sheet.filled(row))),
            rows[0],
        )
        self.rows = [r for r in rows if r > self._header and not total(sheet.filled(r)[0].text)]
        headers = sheet.filled(self._header)
        check_table_size(len(self.rows), len(headers))
        self.columns: dict[str, int] = {}
        for header in headers[:keys]:
            name = captions.name_in(header.text)
            is_planners_own = book.version < 3 and name in NEW_IN_VERSION_3
            if name and (key_in(header.text) or not is_planners_own):
                if name in self.columns:
                    raise comes_twice(header)
                self.columns[name] = header.column
        self._read = set(self.columns.values())
        self._others = [header for header in headers if header.column not in self._read]

    def claim(self, wanted: Callable[[str], object]) -> list[Cell]:
        """The other headers that are `wanted`, whose columns the caller then reads."""
        headers = [header for header in self._others if wanted(header.text)]
        self._read |= {header.column for header in headers}
        return headers

    def cell(self, row: int, name: str) -> Cell:
        """A column that is not there is blank, unless its Field is required."""
        if name in self.columns:
            return self.sheet.cell(row, self.columns[name])
        field = self._captions.fields[name]
        if field.required:
            raise ScenarioError(tr("no column is headed {name}", name=quote(field.title)))
        return Cell(row, 0)

    def value(self, row: int, name: str) -> Any:
        return self.book.value(self._captions.fields[name], self.cell(row, name))

    def reference(self, row: int, name: str, known: Collection[str], cause: str) -> Any:
        """The name in this cell, which must be blank or `known`. `cause` has a place for it."""
        value = self.value(row, name)
        if value is not None and value not in known:
            raise self.cell(row, name).error(tr(cause, name=quote(value)))
        return value

    def product(self, row: int, known: Collection[str], name: str = PRODUCT.name) -> str:
        return self.book.product_in(self.cell(row, name), known)

    def across(self, row: int, headers: Iterable[Cell]) -> list[Cell]:
        return [self.sheet.cell(row, header.column) for header in headers]

    def down(self, column: int) -> list[Cell]:
        return [self.sheet.cell(row, column) for row in self.rows]

    def periods(self, known: Collection[str] = ()) -> tuple[list[Cell], list[str]]:
        """The headers and labels of a sheet whose periods run across."""
        ends = (takewhile(self._holds_remarks, side) for side in (self._others, self._others[::-1]))
        remarks = {header.text for header in chain(*ends) if plain_text(header) not in known}
        headers = self.claim(lambda text: not (is_total(text) or text in remarks))
        return headers, self.book.values(fields_of(Periods)["label"], headers)

    def same_periods(self, wanted: list[str]) -> list[Cell]:
        """The headers. If the sheet has rows, they must be the periods of the Demand sheet."""
        headers, labels = self.periods(wanted)
        for header, label, other in zip_longest(headers, labels, wanted) if self.rows else ():
            if str(label).casefold() != str(other).casefold() or None in (label, other):
                cause = tr(
                    "the periods must be those of sheet {sheet}, where this one is {label}",
                    sheet=quote(DEMAND_SHEET),
                    label=quote(other),
                )
                after = Cell(self._header, max(self.sheet.rows[self._header]) + 1)
                raise (header or after).error(cause)
        return headers

    def leftovers(self) -> list[str]:
        sheet = self.sheet
        named = {header.column for header in self._others}
        strays = [header for header in self._others if header.column not in self._read]
        strays += [
            sheet.cell(row, column)
            for row in self.rows
            for column in sorted(sheet.rows[row].keys() - self._read - named)
        ]
        return row_notes(sheet, sheet.rows.keys() - {self._header, *self.rows}) + cell_notes(strays)

    def _holds_remarks(self, header: Cell) -> bool:
        """Such as a description beside the names: words, under a header with no digit."""
        cells = [cell for cell in self.down(header.column) if not cell.is_blank]
        are_words = (
            isinstance(cell.content, str) and any(map(str.isalpha, cell.text)) for cell in cells
        )
        is_figures = any(map(str.isdigit, header.text)) or any(map(looks_numeric, cells))
        return any(are_words) and not is_figures


def comes_twice(cell: Cell) -> ScenarioError:
    return cell.error(tr("{name} comes twice", name=quote(cell.text)))
