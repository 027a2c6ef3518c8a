"""Writing the sheets that hold a scenario."""

from promolot.files.workbook.book import Book
from promolot.files.workbook.levels_sheet import write_levels
from promolot.files.workbook.periods_sheet import write_periods
from promolot.files.workbook.product_sheets import write_products
from promolot.files.workbook.product_values import single_values
from promolot.files.workbook.settings_sheet import write_settings
from promolot.files.workbook.shared_sheets import write_limits, write_lines, write_rivals
from promolot.files.workbook.source_sheet import write_source
from promolot.model.portfolio import AnyScenario, Portfolio


def add_inputs(book: Book, scenario: AnyScenario) -> None:
    if isinstance(scenario, Portfolio):
        for write in (write_products, write_levels, write_rivals, write_lines, write_limits):
            write(book, scenario)
        write_settings(book, scenario)
    else:
        write_periods(book, scenario)
        write_levels(book, scenario)
        write_settings(book, scenario, single_values([scenario]))
    if scenario.source:
        write_source(book, scenario.source)
