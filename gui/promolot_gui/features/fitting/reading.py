"""Reading a history as far as the choices so far allow. It runs in the background."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from promolot.files.history.assembling import Reading, histories_from
from promolot.files.history.columns import (
    Columns,
    Headers,
    choose_columns,
    find_history,
    likeliest_sheet,
)
from promolot.files.history.reading import list_beside, read_promotion_list
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.reading import read_sheets
from promolot.files.tables.choosing import item_column
from promolot.files.tables.keys import keys_of
from promolot.files.tables.table import Key, Table
from promolot.fitting.evidence import check_enough
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.import_choices import Selection


@dataclass(frozen=True)
class Request:
    """None leaves a choice to the reader."""

    path: Path
    wants_all_items: bool
    sheets: Sequence[Sheet] = ()
    sheet: Sheet | None = None
    selection: Selection | None = None
    headers: Headers | None = None
    decimal: str | None = None
    periods_a_year: float | None = None
    promotions: Path | None = None


@dataclass
class Found:
    request: Request
    """With the choices that the reader made."""
    table: Table | None = None
    columns: Columns | None = None
    keys: Sequence[Key] = ()
    items: Sequence[str] = ()
    histories: dict[str, History] = field(default_factory=dict)
    error: ScenarioError | None = None


def read(request: Request) -> Found:
    found = Found(request)
    try:
        _read_into(found)
    except ScenarioError as error:
        for path in filter(None, (request.path, request.promotions)):
            error.place = error.place.replace(str(path), path.name)
        found.histories, found.error = {}, error
    return found


def _read_into(found: Found) -> None:
    request = found.request
    sheets = request.sheets or read_sheets(request.path)
    sheet, selection = request.sheet or likeliest_sheet(sheets), request.selection or Selection()
    found.request = replace(request, sheets=sheets, sheet=sheet)
    found.table = table = find_history(sheet, selection)
    found.columns = columns = choose_columns(table, request.headers or {})
    keys = keys_of(table, [columns.period, *columns.figures])
    items = item_column([key.column for key in keys], Selection(), None)
    found.keys = [key for key in keys if key.column is not items]
    found.items = next((key.values for key in keys if key.column is items), ())
    if request.selection is None:
        selection = Selection(all_items=request.wants_all_items and bool(found.items))
    found.request = replace(found.request, selection=selection)
    listed = read_promotion_list(request.promotions) if request.promotions else None
    if not (listed or columns.promotions):
        listed = list_beside(sheets, sheet, "")
    reading = Reading(
        selection=selection,
        decimal=request.decimal,
        periods_a_year=request.periods_a_year,
        promotions=listed,
    )
    found.histories = histories_from(table, columns, reading)
    if len(found.histories) == 1:
        check_enough(*found.histories.values())
