"""Reading a workbook that holds a whole scenario."""

from promolot.files.sheets.cells import Sheet
from promolot.files.tables.headers import Vocabulary
from promolot.files.workbook.levels_sheet import read_levels
from promolot.files.workbook.listing import OpenWorkbook
from promolot.files.workbook.periods_sheet import read_periods
from promolot.files.workbook.product_sheets import read_by_period, read_demand, read_products
from promolot.files.workbook.product_values import SINGLE_FIELDS, product_parts
from promolot.files.workbook.settings_sheet import holds_portfolio, read_settings
from promolot.files.workbook.settings_sheet import is_scenario_workbook as is_scenario_workbook
from promolot.files.workbook.shared_sheets import read_limits, read_lines, read_rivals
from promolot.model.errors import located
from promolot.model.fields import quote
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def read_workbook(
    sheets: list[Sheet], decimal: str | None = None, usual: Vocabulary | None = None
) -> tuple[Portfolio, list[str]]:
    """The scenario, and sentences on what was left out. Raises ScenarioError.

    `usual` knows other names that a planner may have given the columns of the Periods sheet.
    """
    book = OpenWorkbook(sheets, decimal)
    scenario = _portfolio(book) if holds_portfolio(sheets) else Portfolio.of(_scenario(book, usual))
    return scenario, book.notes


def _scenario(book: OpenWorkbook, usual: Vocabulary | None) -> Scenario:
    top, singles = read_settings(book, SINGLE_FIELDS.values())
    series, costs = read_periods(book, usual)
    levels = read_levels(book, {None: costs})[None]
    return Scenario(**top, **product_parts(singles, series), levels=tuple(levels))


def _portfolio(book: OpenWorkbook) -> Portfolio:
    top, _ = read_settings(book)
    labels, rows = read_demand(book)
    lines = read_lines(book, labels)
    read_by_period(book, labels, rows)
    read_products(book, rows, [line.name for line in lines])
    levels = read_rivals(book, read_levels(book, {name: own.costs for name, own in rows.items()}))
    products = []
    for name, own in rows.items():
        with located(tr("product {name}", name=quote(name))):
            parts = product_parts(own.singles, own.series)
            products.append(Product(name=name, line=own.line, levels=tuple(levels[name]), **parts))
    limits = read_limits(book, labels, rows)
    return Portfolio(**top, products=tuple(products), lines=lines, limits=limits)
