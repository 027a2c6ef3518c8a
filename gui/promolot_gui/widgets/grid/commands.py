"""What the Edit menu does to a table's selected cells."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QGuiApplication, QKeySequence

from promolot.editing.sheets.sheet import (
    Cell,
    Cells,
    EditableSheet,
    Growth,
    cleared,
    filled,
    scaled,
)
from promolot.model.checks import repeated
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, quote
from promolot.model.names import find_named
from promolot.model.text import mark, tr
from promolot_gui.look.numbers import value_text
from promolot_gui.widgets import clipboard
from promolot_gui.widgets.clipboard import Block, Copied
from promolot_gui.widgets.form_dialog import ask_value
from promolot_gui.widgets.grid import commands, pasting
from promolot_gui.widgets.grid.model import Fault
from promolot_gui.widgets.grid.pasting import check_room
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.grid.wording import by_period

_PERCENTAGE = Field(
    mark("Change in percent"),
    mark("10 adds a tenth to each selected number, and -10 takes a tenth off."),
    mark("percent"),
    Kind.NUMBER,
    default=10.0,
    minimum=-100,
    maximum=1e6,
)
_Standard = QKeySequence.StandardKey


def copy(grid: Grid) -> bool:
    sheet, cells = grid.sheet, grid.selected_cells()
    rows = sorted({cell.row for cell in cells})
    columns = sorted({cell.column for cell in cells})
    if len(cells) != len(rows) * len(columns):
        grid.show_fault(Fault(tr("Only cells that line up in rows and columns can be copied.")))
        return False

    def copied(cell: Cell) -> Value:
        value = sheet.value(cell)
        return by_period() if isinstance(value, tuple) else value

    if values := [[copied(Cell(row, column)) for column in columns] for row in rows]:
        QGuiApplication.clipboard().setMimeData(clipboard.to_mime(values))
    return True


def cut(grid: Grid) -> None:
    if copy(grid):
        grid.put(tr("Cut"), lambda: cleared(grid.sheet, grid.selected_cells()))


def clear(grid: Grid) -> None:
    grid.put(tr("Clear"), lambda: cleared(grid.sheet, grid.selected_cells()))


def fill_down(grid: Grid) -> None:
    grid.put(tr("Fill down"), lambda: filled(grid.sheet, grid.selected_cells()))


def fill_right(grid: Grid) -> None:
    if grid.sheet.is_one_input:
        cells = filled(grid.sheet, grid.selected_cells(), right=True)
        grid.put(tr("Fill right"), lambda: cells)
    else:
        grid.show_fault(Fault(tr("These columns hold different inputs, so none fills another.")))


def change_by_percentage(grid: Grid) -> None:
    sheet, cells, title = grid.sheet, grid.selected_cells(), tr("Change by a percentage")
    if not scaled(sheet, cells, 0):
        grid.show_fault(Fault(tr("First select the numbers to change.")))
    elif (percent := ask_value(grid, title, _PERCENTAGE)) is not None:
        grid.put(title, lambda: scaled(sheet, cells, percent))


def paste(grid: Grid) -> None:
    sheet, remarks = grid.sheet, list[str]()

    def pasted() -> Cells:
        block = clipboard.from_mime(QGuiApplication.clipboard().mimeData())
        selection = grid.selected_cells() or {Cell(0, 0)}
        placed = place_by_name(block, min(selection), sheet)
        if placed is None:
            placed = pasting.place(block, selection, sheet)
        else:
            remarks.append(tr("The pasted rows were matched by their names."))
        cells = pasting.read(placed, sheet)
        missing = sheet.missing(cells)
        grows = not missing or grid.may_grow(missing)
        if grows is None:
            remarks.clear()
            return {}
        remarks.extend(_doubts(placed, cells))
        return cells if grows else {cell: each for cell, each in cells.items() if sheet.holds(cell)}

    if grid.put(tr("Paste"), pasted):
        grid.remark(*remarks)


def _doubts(placed: Mapping[Cell, clipboard.Copied], cells: Cells) -> list[str]:
    doubts = []
    if any(isinstance(value, tuple) for value in cells.values()):
        doubts.append(tr("Cells that say “{text}” keep their own figures.", text=by_period()))
    if doubtful := pasting.first_ambiguous(placed, cells):
        doubt = tr(
            "“{text}” was read as {value}, as your region writes numbers. "
            "If that is wrong, undo the paste.",
            text=placed[doubtful].text.strip(),
            value=value_text(float(str(cells[doubtful]))),
        )
        doubts.append(doubt)
    return doubts


# The commands on cells, with their names and keys.


class CellCommand(NamedTuple):
    text: str
    keys: _Standard | tuple[str, ...]
    run: Callable[[Grid], object]


CELL_COMMANDS = (
    CellCommand(mark("Cu&t"), _Standard.Cut, commands.cut),
    CellCommand(mark("&Copy"), _Standard.Copy, commands.copy),
    CellCommand(mark("&Paste"), _Standard.Paste, commands.paste),
    CellCommand(mark("Cl&ear"), ("Del", "Backspace"), commands.clear),
    CellCommand(mark("&Fill down"), ("Ctrl+D",), commands.fill_down),
    CellCommand(mark("Fill rig&ht"), ("Ctrl+R",), commands.fill_right),
    CellCommand(mark("Change by a percenta&ge…"), ("Ctrl+%",), commands.change_by_percentage),
)


def give_keys(action: QAction, keys: _Standard | tuple[str, ...]) -> None:
    """Gives an action shortcuts that work only in a table that has the action."""
    action.setShortcuts(keys if isinstance(keys, _Standard) else list(map(QKeySequence, keys)))
    action.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)


def offer_commands(grid: Grid) -> None:
    """Adds the cell commands to a table in a dialog, which the Edit menu does not reach."""
    for command in CELL_COMMANDS:
        action = QAction(tr(command.text), grid)
        action.triggered.connect(lambda _=False, run=command.run: run(grid))
        give_keys(action, command.keys)
        grid.addAction(action)


# A copied block that names its rows, and perhaps its columns, lands by those names. A spreadsheet
# seldom lists the products in the order of the table. Pasted by position, its figures would go to
# the wrong products, or its names would rename them.


def place_by_name(block: Block, corner: Cell, sheet: EditableSheet) -> dict[Cell, Copied] | None:
    """The cells for a block whose rows are named.

    None for a block that names no rows. An unknown name is a new row, where one can be.
    """
    if not sheet.has_unique_rows or len(block) == len(block[0]) == 1:
        return None
    rows = {sheet.row_name(row): row for row in range(sheet.row_count)}
    columns = _titled_columns(block, rows, sheet)
    body = block if columns is None else block[1:]
    names = [row[0].text.strip() for row in body]
    found = [find_named(rows, name) for name in names]
    width = max(map(len, block))
    if columns is None:
        if not _names_rows(names, found, width, corner, sheet):
            return None
        first = corner.column if sheet.is_one_input else max(corner.column, 1)
        columns = range(first, first + width - 1)
        check_room(Cell(0, first), 1, width - 1, sheet)
    pairs = zip(names, found, strict=True)
    _refuse_repeats(name if row is None else sheet.row_name(row) for name, row in pairs)
    placed, end = {}, sheet.row_count
    for row, (label, *figures) in zip(found, body, strict=True):
        if row is None:
            if sheet.growth is not Growth.DOWN:
                raise ScenarioError(tr("No row is named {name}", name=quote(label.text.strip())))
            row, end = end, end + 1
            placed[Cell(row, 0)] = label
        placed |= {Cell(row, at): each for at, each in zip(columns, figures, strict=False)}
    return placed


def _titled_columns(
    block: Block, rows: dict[str, int], sheet: EditableSheet
) -> Sequence[int] | None:
    """Where its first row holds headings of the table."""
    corner, *titles = (cell.text for cell in block[0])
    known = {column.title: at for at, column in enumerate(sheet.columns)}
    found = [find_named(known, title) for title in titles]
    # Periods may be called 1, 2, 3, as figures are.
    is_heading = any(
        at is not None and not _is_figure(title) for title, at in zip(titles, found, strict=True)
    )
    is_heading |= bool(titles) and None not in found and not _is_figure(corner)
    if len(block) < 2 or not is_heading or find_named(rows, corner) is not None:
        return None
    if find_named(known, corner) not in ((None,) if sheet.is_one_input else (None, 0)):
        raise ScenarioError(tr("Copy the headings together with the names of the rows"))
    if None in found:
        title = quote(titles[found.index(None)].strip())
        raise ScenarioError(tr("No column in view is headed {title}", title=title))
    columns = [at for at in found if at is not None]
    _refuse_repeats(sheet.columns[at].title for at in columns)
    return columns


def _names_rows(
    names: Sequence[str],
    found: Sequence[int | None],
    width: int,
    corner: Cell,
    sheet: EditableSheet,
) -> bool:
    known = [name for name, row in zip(names, found, strict=True) if row is not None]
    if corner.column == 0 and not sheet.is_one_input:
        # A column of names of which the known ones are in their places renames the others.
        has_moved = any(row not in (None, at) for at, row in enumerate(found, corner.row))
        return has_moved or (width > 1 and bool(known))
    if sheet.field_at(corner).kind is Kind.TEXT and len(known) < len(names):
        return False
    # Product codes may look like figures, and one figure may happen to be a code.
    return width > 1 and (len(known) == len(names) or not all(map(_is_figure, known)))


def _refuse_repeats(names: Iterable[str]) -> None:
    if twice := repeated(names):
        raise ScenarioError(tr("The clipboard names {name} twice", name=quote(twice)))


def _is_figure(text: str) -> bool:
    return any(map(str.isdigit, text)) and not any(map(str.isalpha, text)) and "-" not in text[1:]
