"""New values for a selection of cells: cleared, filled from a neighbour, or scaled."""

from collections.abc import Iterable
from typing import Any

from promolot.editing.sheets.column import CellValue
from promolot.editing.sheets.sheet import Cell, Cells, EditableSheet
from promolot.model.fields import Kind


def cleared(sheet: EditableSheet, cells: Iterable[Cell]) -> Cells:
    return {cell: sheet.field_at(cell).default for cell in cells}


def filled(sheet: EditableSheet, cells: Iterable[Cell], *, right: bool = False) -> Cells:
    """The first cell of each column over those below it, or of each row over those to its right.

    A cell alone takes the one before it.
    """
    runs: dict[int, list[Cell]] = {}
    for cell in sorted(cells):
        runs.setdefault(cell.row if right else cell.column, []).append(cell)
    values: dict[Cell, CellValue] = {}
    for run in runs.values():
        row, column = source = run[0]
        if len(run) == 1:
            source = Cell(row, max(column - 1, 0)) if right else Cell(max(row - 1, 0), column)
        values |= dict.fromkeys(run, sheet.value(source))
    return values


def scaled(sheet: EditableSheet, cells: Iterable[Cell], percent: float) -> Cells:
    """The numbers among these cells, changed by a percentage."""

    def changed(value: Any, kind: Kind) -> Any:
        if isinstance(value, tuple):
            return tuple(each and changed(each, kind) for each in value)
        product = float(f"{value * (100 + percent) / 100:.15g}")  # drops float noise
        return round(product) if kind is Kind.WHOLE else product

    return {
        cell: changed(sheet.value(cell), kind)
        for cell in cells
        if (kind := sheet.field_at(cell).kind) in (Kind.NUMBER, Kind.WHOLE)
        and sheet.value(cell) is not None
    }
