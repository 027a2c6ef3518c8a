"""What the Edit menu does to a table's selected cells."""

from PySide6.QtGui import QGuiApplication

from promolot.editing.sheets.sheet import Cell
from promolot.model.fields import Field, Kind
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr
from promolot_gui.look.numbers import value_text
from promolot_gui.widgets import clipboard
from promolot_gui.widgets.form_dialog import ask_value
from promolot_gui.widgets.grid import pasting
from promolot_gui.widgets.grid.model import Fault
from promolot_gui.widgets.grid.view import Grid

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
    cells = grid.selected_cells()
    rows = sorted({cell.row for cell in cells})
    columns = sorted({cell.column for cell in cells})
    if len(cells) != len(rows) * len(columns):
        grid.show_fault(Fault(tr("Only cells that line up in rows and columns can be copied.")))
        return False
    values = [[grid.sheet.value(Cell(row, column)) for column in columns] for row in rows]
    if values:
        QGuiApplication.clipboard().setMimeData(clipboard.to_mime(values))
    return True


def cut(grid: Grid) -> None:
    if copy(grid):
        _clear(grid, tr("Cut"))


def clear(grid: Grid) -> None:
    _clear(grid, tr("Clear"))


def fill_down(grid: Grid) -> None:
    sheet = grid.sheet
    grid.attempt(
        tr("Fill down"), lambda: sheet.with_cells(sheet.filled_down(grid.selected_cells()))
    )


def change_by_percentage(grid: Grid) -> None:
    sheet, cells = grid.sheet, grid.selected_cells()
    if not sheet.scaled(cells, 0):
        grid.show_fault(Fault(tr("First select the numbers to change.")))
        return
    percent = ask_value(grid, tr("Change by a percentage"), _PERCENTAGE)
    if percent is not None:
        title = tr("Change by a percentage")
        grid.attempt(title, lambda: sheet.with_cells(sheet.scaled(cells, percent)))


def paste(grid: Grid) -> None:
    sheet, remark = grid.sheet, ""

    def pasted() -> Scenario:
        nonlocal remark
        block = clipboard.from_mime(QGuiApplication.clipboard().mimeData())
        placed = pasting.place(block, grid.selected_cells() or {Cell(0, 0)}, sheet)
        cells = pasting.read(placed, sheet)
        missing = max(cell.row for cell in cells) + 1 - sheet.row_count
        adds_rows = missing <= 0 or grid.may_add_rows(missing)
        if adds_rows is None:
            return sheet.scenario
        if doubtful := pasting.first_ambiguous(placed, cells):
            remark = tr(
                "“{text}” was read as {value}, as your region writes numbers. "
                "If that is wrong, undo the paste.",
                text=placed[doubtful].text.strip(),
                value=value_text(cells[doubtful]),
            )
        fitting = {cell: each for cell, each in cells.items() if cell.row < sheet.row_count}
        return sheet.with_cells(cells if adds_rows else fitting)

    if grid.attempt(tr("Paste"), pasted) and remark:
        grid.show_fault(Fault(remark))


def _clear(grid: Grid, title: str) -> None:
    sheet = grid.sheet
    grid.attempt(title, lambda: sheet.with_cells(sheet.cleared(grid.selected_cells())))
