"""Where a copied block lands, and what its cells mean there."""

from collections.abc import Collection, Mapping

from promolot.editing.sheets.sheet import Cell, Cells, EditableSheet
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value
from promolot.model.text import number, tr
from promolot_gui.look.numbers import could_show, is_ambiguous, parse_value
from promolot_gui.widgets.clipboard import Block, Copied


def place(block: Block, selection: Collection[Cell], sheet: EditableSheet) -> dict[Cell, Copied]:
    """The block repeats over a selection that it fits evenly. Else it spreads from the corner."""
    if len(block) > MAX_PERIODS:
        cause = tr(
            "The clipboard has {count} rows, and the limit is {limit}",
            count=number(len(block)),
            limit=number(MAX_PERIODS),
        )
        raise ScenarioError(cause)
    height, width = len(block), max(map(len, block))
    if height == width == 1:
        return dict.fromkeys(sorted(selection), block[0][0])
    rows, columns = {cell.row for cell in selection}, {cell.column for cell in selection}
    top, left = min(rows), min(columns)
    if left + width > len(sheet.columns):
        cause = tr(
            "The clipboard has {count} columns, and there is room for {room} from here",
            count=width,
            room=len(sheet.columns) - left,
        )
        raise ScenarioError(cause)
    down, across = max(rows) - top + 1, max(columns) - left + 1
    is_rectangle = down * across == len(selection)
    if not is_rectangle or down % height or (across % width and across > 1):
        down, across = height, width
    return {
        Cell(top + row, left + column): block[row % height][column % width]
        for row in range(down)
        for column in range(max(across, width))
        if column % width < len(block[row % height])
    }


def read(placed: Mapping[Cell, Copied], sheet: EditableSheet) -> Cells:
    """Raises a CellError for the first cell that cannot be used."""
    cells = {}
    for cell, copied in placed.items():
        try:
            cells[cell] = _value(sheet.columns[cell.column].field, copied)
        except ScenarioError as error:
            raise sheet.error_at(cell, error.cause) from None
    return cells


def first_ambiguous(placed: Mapping[Cell, Copied], cells: Cells) -> Cell | None:
    """A number such as 1,234 that only the locale has settled, which the user should be told."""
    return next(
        (
            cell
            for cell, (text, stored) in placed.items()
            if isinstance(cells[cell], int | float) and cells[cell] != stored and is_ambiguous(text)
        ),
        None,
    )


def _value(field: Field, copied: Copied) -> Value:
    text, stored = copied
    # A date or a percentage also has a number behind it, but not the one that it shows.
    if stored is not None and field.kind in (Kind.NUMBER, Kind.WHOLE) and could_show(text, stored):
        return field.check(stored)
    return parse_value(field, text)
