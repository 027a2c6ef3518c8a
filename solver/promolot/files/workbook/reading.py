"""Reading a workbook that holds a whole scenario."""

from typing import Any

from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.limits import check_table_size
from promolot.files.tables.headers import Vocabulary
from promolot.files.tables.labels import is_total
from promolot.files.tables.leftovers import cell_notes, row_notes
from promolot.files.tables.table import Column, Table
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
from promolot.model.portfolio import AnyScenario, Portfolio
from promolot.model.product import Product
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def read_workbook(
    sheets: list[Sheet], decimal: str | None = None, usual: Vocabulary | None = None
) -> tuple[AnyScenario, list[str]]:
    """The scenario, and sentences on what was left out. Raises ScenarioError.

    `usual` knows other names that a planner may have given the columns of the Periods sheet.
    """
    book = OpenWorkbook(sheets, decimal)
    scenario = _portfolio(book) if holds_portfolio(sheets) else _scenario(book, usual)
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


def plain_table(sheet: Sheet, vocabulary: Vocabulary) -> Table:
    """Under the first row that has a known header, every row but a total."""
    rows = sorted(sheet.rows)
    header = next(
        (row for row in rows if any(vocabulary.meaning(c.text) for c in sheet.filled(row))), rows[0]
    )
    rows = [row for row in rows if row > header and not is_total(sheet.filled(row)[0].text)]
    headers = sheet.filled(header)
    check_table_size(len(rows), len(headers))
    columns = tuple(
        Column(
            cell, tuple(sheet.cell(row, cell.column) for row in rows), vocabulary.meaning(cell.text)
        )
        for cell in headers
    )
    strays = (c for row in rows for c in sheet.filled(row) if c.column not in sheet.rows[header])
    notes = row_notes(sheet, sheet.rows.keys() - {header, *rows}) + cell_notes(strays)
    return Table(sheet, columns, tuple(notes))


def level_names(sheets: list[Sheet]) -> list[str]:
    return [level.name for level in _scenario(OpenWorkbook(sheets, None), None).levels]


def read_scenario(
    sheets: list[Sheet], _: Any, __: Any, decimal: str | None
) -> tuple[Scenario, list[str]]:
    book = OpenWorkbook(sheets, decimal)
    return _scenario(book, None), book.notes
