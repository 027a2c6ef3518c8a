"""Writing the sheets that hold a scenario."""

from promolot.files.workbook.book import Book
from promolot.files.workbook.levels_sheet import write_levels
from promolot.files.workbook.periods_sheet import write_periods
from promolot.files.workbook.product_sheets import write_products
from promolot.files.workbook.product_values import single_values
from promolot.files.workbook.settings_sheet import write_settings
from promolot.files.workbook.shared_sheets import write_limits, write_lines, write_rivals
from promolot.files.workbook.source_sheet import write_source
from promolot.model.portfolio import Portfolio


def add_inputs(book: Book, portfolio: Portfolio) -> None:
    if portfolio.lists_products:
        for write in (write_products, write_levels, write_rivals, write_lines, write_limits):
            write(book, portfolio)
        write_settings(book, portfolio)
    else:
        write_periods(book, portfolio.products[0])
        write_levels(book, portfolio)
        write_settings(book, portfolio, single_values(portfolio.products))
    if portfolio.source:
        write_source(book, portfolio.source)
