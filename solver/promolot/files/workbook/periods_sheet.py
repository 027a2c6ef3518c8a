"""The Periods sheet of a single product: a row for each period."""

from typing import Any

from promolot.files.tables.headers import Vocabulary
from promolot.files.tables.labels import is_total
from promolot.files.workbook.book import Book
from promolot.files.workbook.captions import Captions, is_cost_caption, level_in_cost_caption
from promolot.files.workbook.columns import write_field
from promolot.files.workbook.layout import PERIODS_SHEET
from promolot.files.workbook.levels_sheet import Costs
from promolot.files.workbook.listing import OpenWorkbook, comes_twice
from promolot.files.workbook.product_values import SERIES_FIELDS, series_of
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of, quote
from promolot.model.level import Level
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def write_periods(book: Book, scenario: Scenario) -> None:
    page = book.add_page(PERIODS_SHEET)
    page.keep_headers_in_view()
    for column, each in enumerate(series_of(scenario, scenario.units)):
        write_field(page, column, each.field, each.values, scenario.units, each.caption)


def read_periods(book: OpenWorkbook, usual: Vocabulary | None) -> tuple[dict[str, Any], Costs]:
    """Each column by its Field's name, and the promotions' costs."""
    captions = Captions(SERIES_FIELDS.values(), usual)
    with book.listing(PERIODS_SHEET, captions, total=is_total) as listing:
        for name in ("label", "baseline"):
            if name not in listing.columns:
                title = SERIES_FIELDS[name].title
                raise ScenarioError(tr("no column is headed {name}", name=quote(title)))
        series = {
            name: book.values(SERIES_FIELDS[name], listing.down(column))
            for name, column in listing.columns.items()
        }
        costs: Costs = {}
        for header in listing.claim(is_cost_caption):
            if (level := level_in_cost_caption(header)) in costs:
                raise comes_twice(header)
            costs[level] = book.values(fields_of(Level)["cost"], listing.down(header.column))
    return series, costs
