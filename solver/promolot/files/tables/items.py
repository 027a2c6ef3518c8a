"""Picking one product out of a table that holds several."""

from dataclasses import dataclass

from promolot.files.sheets.cells import Sheet
from promolot.files.tables.guard import plain_text
from promolot.files.tables.labels import is_total, totalled
from promolot.files.tables.table import some
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.names import find_named
from promolot.model.text import tr


@dataclass(frozen=True)
class Selection:
    rows: list[int]
    """The chosen item's or, for a preview while none is chosen, the first one's."""
    all_rows: set[int]
    items: tuple[str, ...] = ()
    item: str | None = None


def select_item(sheet: Sheet, rows: list[int], column: int | None, wanted: str | None) -> Selection:
    by_item = {} if column is None else _rows_by_item(sheet, rows, column)
    if not by_item:
        if wanted is not None:
            cause = tr("the table has no column of items to find {name} in", name=quote(wanted))
            raise ScenarioError(cause)
        return Selection(rows, set(rows))
    items = tuple(by_item)
    only = items[0] if len(items) == 1 else None
    item = only if wanted is None else _item_named(items, wanted)
    all_rows = {row for group in by_item.values() for row in group}
    return Selection(by_item[items[0] if item is None else item], all_rows, items, item)


def _rows_by_item(sheet: Sheet, rows: list[int], column: int) -> dict[str, list[int]]:
    """A blank cell belongs to the item above it, as in a pivot table or under a merged cell."""
    by_item: dict[str, list[int]] = {}
    item, last, seen = None, None, {""}
    for row in rows:
        cell = sheet.cell(row, column)
        if cell.is_blank and last is None:
            raise cell.error(tr("is blank, but the name of an item is needed"))
        if cell.content not in (None, last):
            # A product may be called "Fresh Total", where there is no product "Fresh".
            is_sum = is_total(cell.text) and totalled(cell.text) in seen
            item, last = None if is_sum else plain_text(cell), cell.content
            seen.add(cell.text.casefold())
        if item is not None:
            by_item.setdefault(item, []).append(row)
    return by_item


def _item_named(items: tuple[str, ...], wanted: str) -> str:
    if (found := find_named({item: item for item in items}, wanted)) is not None:
        return found
    raise ScenarioError(
        tr("no item is named {name}. There are: {names}", name=quote(wanted), names=some(items))
    )
