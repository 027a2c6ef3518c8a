"""What the Edit menu does to a table's selected cells."""

from collections.abc import Mapping

from PySide6.QtGui import QGuiApplication

from promolot.editing.sheets import filling
from promolot.editing.sheets.sheet import Cell, Cells
from promolot.model.fields import Field, Kind, Value
from promolot.model.text import mark, tr
from promolot_gui.look.numbers import value_text
from promolot_gui.widgets import clipboard
from promolot_gui.widgets.form_dialog import ask_value
from promolot_gui.widgets.grid import matching, pasting
from promolot_gui.widgets.grid.model import Fault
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
        grid.put(tr("Cut"), lambda: filling.cleared(grid.sheet, grid.selected_cells()))


def clear(grid: Grid) -> None:
    grid.put(tr("Clear"), lambda: filling.cleared(grid.sheet, grid.selected_cells()))


def fill_down(grid: Grid) -> None:
    grid.put(tr("Fill down"), lambda: filling.filled(grid.sheet, grid.selected_cells()))


def fill_right(grid: Grid) -> None:
    if grid.sheet.is_one_input:
        cells = filling.filled(grid.sheet, grid.selected_cells(), right=True)
        grid.put(tr("Fill right"), lambda: cells)
    else:
        grid.show_fault(Fault(tr("These columns hold different inputs, so none fills another.")))


def change_by_percentage(grid: Grid) -> None:
    sheet, cells, title = grid.sheet, grid.selected_cells(), tr("Change by a percentage")
    if not filling.scaled(sheet, cells, 0):
        grid.show_fault(Fault(tr("First select the numbers to change.")))
    elif (percent := ask_value(grid, title, _PERCENTAGE)) is not None:
        grid.put(title, lambda: filling.scaled(sheet, cells, percent))


def paste(grid: Grid) -> None:
    sheet, remarks = grid.sheet, list[str]()

    def pasted() -> Cells:
        block = clipboard.from_mime(QGuiApplication.clipboard().mimeData())
        selection = grid.selected_cells() or {Cell(0, 0)}
        placed = matching.place_by_name(block, min(selection), sheet)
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
