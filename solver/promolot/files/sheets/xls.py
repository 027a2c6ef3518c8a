"""Excel 97–2003 workbooks."""

import io
import struct
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import xlrd
from xlrd import XLRDError as XLRDError
from xlrd.compdoc import CompDoc

from promolot.files.sheets.cells import Content, Fault, Merge, Sheet, Uncalculated
from promolot.files.sheets.formats import NumberFormat, formatted, shown_as
from promolot.files.sheets.limits import MAX_CELLS, too_large

_FORMULA, _START, _END = 0x0006, 0x0809, 0x000A
_ASKS_FOR_CALCULATION = 0b11
_ROWS_A_REPORT = 500


class _Formula(NamedTuple):
    row: int
    column: int
    result: bytes
    flags: int

    @property
    def may_be_uncalculated(self) -> bool:
        """Programs that cannot calculate store an empty text, or a 0 and a request to."""
        if self.result == bytes(8):
            return bool(self.flags & _ASKS_FOR_CALCULATION)
        return self.result[0] == 3 and self.result.endswith(b"\xff\xff")


def read_xls(content: bytes, progress: Callable[[float], object]) -> list[Sheet]:
    _refuse_loops(content)
    sheets, cells_left = [], MAX_CELLS
    with xlrd.open_workbook(
        file_contents=content,
        logfile=io.StringIO(),
        formatting_info=True,
        on_demand=True,
        ragged_rows=True,
    ) as book:
        codes = {key: entry.format_str for key, entry in book.format_map.items()}
        styles = [shown_as(xf.format_key, codes.get(xf.format_key)) for xf in book.xf_list]
        uncalculated = _uncalculated(book)
        for index, grid in enumerate(book):
            cells_left -= sum(map(grid.row_len, range(grid.nrows)))
            if cells_left < 0:
                raise too_large()
            sheet = Sheet(grid.name, hidden=bool(grid.visibility))
            for row in range(grid.nrows):
                if row % _ROWS_A_REPORT == 0:
                    progress((index + row / grid.nrows) / book.nsheets)
                for column, cell in enumerate(grid.row(row)):
                    sheet.put(row, column, _content(cell, styles, bool(book.datemode)))
            for formula in uncalculated[index]:
                sheet.put(formula.row, formula.column, Uncalculated())
            sheet.merge(Merge(range(a, b), range(c, d)) for a, b, c, d in grid.merged_cells)
            sheets.append(sheet)
    return sheets


def _uncalculated(book: Any) -> list[list[_Formula]]:
    """For each sheet. One formula with a value shows that the others' 0 or "" is meant."""
    formulas = [list(_formulas(book.mem, start)) for start in book._sh_abs_posn]
    if all(formula.may_be_uncalculated for sheet in formulas for formula in sheet):
        return formulas
    return [[] for _ in formulas]


def _formulas(stream: bytes, position: int) -> Iterator[_Formula]:
    """Of the sheet that starts here. xlrd does not tell a formula from a typed value."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<HH", stream, position)
        depth += (kind == _START) - (kind == _END)  # a chart has its own start and end
        if depth <= 0:
            return
        if kind == _FORMULA:
            yield _Formula(*struct.unpack_from("<HH2x8sH", stream, position + 4))
        position += 4 + size


def _refuse_loops(content: bytes) -> None:
    """xlrd follows a small stream's chain of sectors for ever if damage has closed it."""
    container = CompDoc(content, logfile=io.StringIO())
    for entry in container.dirlist:
        is_small = entry.tot_size < container.min_size_std_stream
        if is_small and entry.name.lower() in ("workbook", "book"):
            sector, seen = entry.first_SID, set()
            while sector >= 0:
                if sector in seen:
                    raise ValueError("a chain of sectors loops")
                seen.add(sector)
                sector = container.SSAT[sector]


def _content(cell: Any, styles: list[NumberFormat], counts_from_1904: bool) -> Content:
    match cell.ctype:
        case xlrd.XL_CELL_TEXT:
            return str(cell.value)
        case xlrd.XL_CELL_NUMBER | xlrd.XL_CELL_DATE:
            return formatted(float(cell.value), styles[cell.xf_index], counts_from_1904)
        case xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        case xlrd.XL_CELL_ERROR:
            return Fault(xlrd.error_text_from_code[cell.value])
    return None
