"""Where a copied block lands, and what its cells mean there."""

from collections.abc import Collection, Mapping

from promolot.editing.sheets.sheet import Cell, Cells, CellValue, EditableSheet, Growth
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import Kind
from promolot.model.text import number, tr
from promolot_gui.look.numbers import could_show, is_ambiguous, parse_value
from promolot_gui.widgets.clipboard import Block, Copied
from promolot_gui.widgets.grid.wording import by_period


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
        check_room(min(selection), 1, 1, sheet)
        return dict.fromkeys(sorted(selection), block[0][0])
    rows, columns = {cell.row for cell in selection}, {cell.column for cell in selection}
    top, left = min(rows), min(columns)
    check_room(Cell(top, left), height, width, sheet)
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


def check_room(corner: Cell, height: int, width: int, sheet: EditableSheet) -> None:
    if (room := len(sheet.columns) - corner.column) < width and sheet.growth is not Growth.RIGHT:
        cause = tr(
            "The clipboard has {count} columns, and there is room for {room} from here",
            count=width,
            room=room,
        )
        raise ScenarioError(cause)
    if (room := sheet.row_count - corner.row) < height and sheet.growth is not Growth.DOWN:
        cause = tr(
            "The clipboard has {count} rows, and there is room for {room} from here",
            count=height,
            room=room,
        )
        raise ScenarioError(cause)


def read(placed: Mapping[Cell, Copied], sheet: EditableSheet) -> Cells:
    """The values of a placed block. Raises a CellError for the first cell that cannot be used."""
    cells = {}
    for cell, copied in placed.items():
        try:
            if not sheet.is_locked(cell):
                cells[cell] = _value(sheet, cell, copied)
        except ScenarioError as error:
            raise sheet.error_at(cell, error.cause) from None
    return cells


def first_ambiguous(placed: Mapping[Cell, Copied], cells: Cells) -> Cell | None:
    """A number such as 1,234 that only the locale has settled, which the user should be told."""
    return next(
        (
            cell
            for cell, (text, stored) in placed.items()
            if isinstance(value := cells.get(cell), int | float)
            and value != stored
            and is_ambiguous(text)
        ),
        None,
    )


def _value(sheet: EditableSheet, cell: Cell, copied: Copied) -> CellValue:
    (text, stored), field = copied, sheet.field_at(cell)
    if sheet.holds(cell) and isinstance(sheet.value(cell), tuple) and text.strip() == by_period():
        return sheet.value(cell)
    # A date or a percentage also has a number behind it, but not the one that it shows.
    if stored is not None and field.kind in (Kind.NUMBER, Kind.WHOLE) and could_show(text, stored):
        return field.check(stored)
    return parse_value(field, text, sheet.unit_at(cell))
