"""Reading sales histories from a file."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from promolot.files.history.assembling import Reading, histories_from
from promolot.files.history.columns import (
    FIELDS,
    Headers,
    choose_columns,
    find_history,
    likeliest_sheet,
)
from promolot.files.history.promotion_list import ListedTable, find_promotion_list
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.reading import read_sheets, sheet_named, sheet_place
from promolot.files.tables.headers import ITEM
from promolot.files.tables.numbers import check_decimal_mark
from promolot.files.tables.table import some
from promolot.model.checks import check_keys, check_range
from promolot.model.errors import ScenarioError, located
from promolot.model.history import History
from promolot.model.import_choices import Selection
from promolot.model.text import tr

_Path = str | os.PathLike[str]
_OneOrMore = Mapping[str, str | Sequence[str]]


@dataclass(frozen=True)
class HistoryFile:
    """A file, and how to read it. None leaves a choice to the reader."""

    path: _Path
    sheet: str | None = None
    headers: _OneOrMore | None = None
    periods_a_year: float | None = None
    decimal: str | None = None
    encoding: str | None = None
    promotions: _Path | None = None

    def read(self, selection: Selection) -> dict[str, History]:
        """By item. Raises ScenarioError, which names the file and the cell."""
        check_decimal_mark(self.decimal)
        if self.periods_a_year is not None:
            check_range(self.periods_a_year, "periods_a_year", 1, 366, whole=False)
        check_keys(self.headers or {}, list(FIELDS), "headers")
        headers: Headers = {FIELDS[name]: each for name, each in _as_lists(self.headers).items()}
        sheets = read_sheets(self.path, self.encoding)
        listed = read_promotion_list(self.promotions, self.encoding) if self.promotions else None
        with located(os.fspath(self.path)):
            chosen = (
                likeliest_sheet(sheets) if self.sheet is None else sheet_named(sheets, self.sheet)
            )
            with located(sheet_place(chosen)):
                table = find_history(chosen, selection, headers)
                columns = choose_columns(table, headers)
            if not (listed or columns.promotions):
                listed = list_beside(sheets, chosen, os.fspath(self.path))
            read = (chosen, listed and listed.table.sheet)
            if others := [each.name for each in sheets if not any(each is one for one in read)]:
                note = tr("Sheets left out: {names}.", names=some(others))
                table = replace(table, notes=(*table.notes, note))
        reading = Reading(
            selection=selection,
            decimal=self.decimal,
            periods_a_year=self.periods_a_year,
            item_column=next(iter(headers.get(ITEM, ())), None),
            promotions=listed,
        )
        return histories_from(table, columns, reading, _place(os.fspath(self.path), chosen))


def read_history(
    path: _Path,
    *,
    sheet: str | None = None,
    item: str | None = None,
    headers: _OneOrMore | None = None,
    periods_a_year: float | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    where: _OneOrMore | None = None,
    sums: Sequence[str] = (),
    promotions: _Path | None = None,
) -> History:
    """One item's sales history. Raises ScenarioError, which names the file and the cell."""
    file = HistoryFile(path, sheet, headers, periods_a_year, decimal, encoding, promotions)
    [history] = file.read(_selection(where, sums, items=() if item is None else (item,))).values()
    return history


def read_histories(
    path: _Path,
    *,
    sheet: str | None = None,
    headers: _OneOrMore | None = None,
    periods_a_year: float | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    where: _OneOrMore | None = None,
    sums: Sequence[str] = (),
    promotions: _Path | None = None,
) -> dict[str, History]:
    """The same for every item, by its name."""
    file = HistoryFile(path, sheet, headers, periods_a_year, decimal, encoding, promotions)
    return file.read(replace(_selection(where, sums), all_items=True))


def read_promotion_list(path: _Path, encoding: str | None = None) -> ListedTable:
    if found := list_beside(read_sheets(path, encoding), None, os.fspath(path)):
        return found
    cause = tr("a list of promotions needs columns headed Start and End, and a row under them")
    raise ScenarioError(cause, os.fspath(path))


def list_beside(sheets: Sequence[Sheet], history: Sheet | None, file: str) -> ListedTable | None:
    """The list of promotions on another of a workbook's sheets, if there is one."""
    tables = (
        find_promotion_list(each) for each in sheets if each is not history and not each.hidden
    )
    return next((ListedTable(each, _place(file, each.sheet)) for each in tables if each), None)


def _place(file: str, sheet: Sheet) -> str:
    return ", ".join(filter(None, (file, sheet_place(sheet))))


def _selection(
    where: _OneOrMore | None, sums: Sequence[str], items: tuple[str, ...] = ()
) -> Selection:
    added = (sums,) if isinstance(sums, str) else tuple(sums)
    return Selection(items=items, where=_as_lists(where), sums=added)


def _as_lists(given: _OneOrMore | None) -> dict[str, tuple[str, ...]]:
    return {
        k: (each,) if isinstance(each, str) else tuple(each) for k, each in (given or {}).items()
    }
