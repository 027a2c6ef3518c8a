"""Excel 97–2003 workbooks."""

import io
from typing import Any

import xlrd
from xlrd.compdoc import CompDoc

from promolot.files.sheets.cells import Content, Fault, Sheet
from promolot.files.sheets.formats import Shown, formatted, shown_as
from promolot.files.sheets.limits import MAX_CELLS, too_large


def read_xls(content: bytes) -> list[Sheet]:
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
        for grid in book:
            cells_left -= sum(map(grid.row_len, range(grid.nrows)))
            if cells_left < 0:
                raise too_large()
            sheet = Sheet(grid.name, hidden=bool(grid.visibility))
            for row in range(grid.nrows):
                for column, cell in enumerate(grid.row(row)):
                    sheet.put(row, column, _content(cell, styles, bool(book.datemode)))
            sheets.append(sheet)
    return sheets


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


def _content(cell: Any, styles: list[Shown], counts_from_1904: bool) -> Content:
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
