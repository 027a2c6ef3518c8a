"""Picking one product out of a table that holds several."""

from promolot.files.sheets.cells import Cell
from promolot.files.tables.guard import plain_text
from promolot.files.tables.labels import is_total
from promolot.files.tables.table import some
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import tr


def rows_by_item(cells: list[Cell]) -> dict[str, list[int]]:
    """A blank cell belongs to the item above it, as in a pivot table or under a merged cell."""
    rows: dict[str, list[int]] = {}
    item = None
    for cell in cells:
        if not cell.is_blank:
            item = None if is_total(cell.text) else plain_text(cell)
        elif not rows:
            raise cell.error(tr("is blank, but the name of an item is needed"))
        if item is not None:
            rows.setdefault(item, []).append(cell.row)
    return rows


def choose_item(items: tuple[str, ...], wanted: str | None) -> str | None:
    """None while there is more than one to choose from."""
    if wanted is None:
        return items[0] if len(items) == 1 else None
    for same in (str, str.casefold):
        for item in items:
            if same(item) == same(wanted.strip()):
                return item
    if not items:
        raise ScenarioError(
            tr("the table has no column of items to find {name} in", name=quote(wanted))
        )
    raise ScenarioError(
        tr("no item is named {name}. There are: {names}", name=quote(wanted), names=some(items))
    )
