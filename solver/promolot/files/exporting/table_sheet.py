"""One of a plan's tables as a sheet."""

from promolot.files.exporting.columns import Holds, PlanColumn, Table, length_of
from promolot.files.sheets.cells import Cell
from promolot.files.workbook.book import TEXT, TOTAL, Page, Style, label_style, results
from promolot.model.text import tr
from promolot.model.units import Units

PERCENT = {"num_format": "0%"}


def write_list(page: Page, table: Table, units: Units) -> None:
    """With filters and no total, so that it can be sorted, or read by another program."""
    _write_columns(page, table, units)
    page.worksheet.autofilter(page.top, 0, page.top + length_of(table), len(table) - 1)


def write_totalled(page: Page, table: Table, units: Units) -> None:
    _write_columns(page, table, units)
    first, last = page.top + 1, page.top + length_of(table)
    for index, column in enumerate(table.values()):
        style = TOTAL | (TEXT if column.is_text else style_of(column))
        page.write(last + 1, index, column.total if index else tr("Total"), style)
        if column.holds is Holds.AMOUNTS:
            formula = f"=SUM({Cell(first, index).address}:{Cell(last, index).address})"
            look = page.book.format(style)
            page.worksheet.write_formula(last + 1, index, formula, look, column.total)


def style_of(column: PlanColumn) -> Style:
    match column.holds:
        case Holds.WORDS:
            return TEXT
        case Holds.PERIODS:
            return label_style(column.values)
        case Holds.SHARES:
            return PERCENT
    return results(column.values)


def _write_columns(page: Page, table: Table, units: Units) -> None:
    page.keep_headers_in_view()
    for index, column in enumerate(table.values()):
        page.write_column(index, column.caption(units), column.values, style_of(column))
