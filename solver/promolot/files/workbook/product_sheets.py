"""The sheets with products down: Demand, Products, and By period for all else that varies."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from promolot.files.workbook.book import Book
from promolot.files.workbook.captions import (
    Captions,
    field_caption,
    is_cost_caption,
    level_in_cost_caption,
)
from promolot.files.workbook.columns import Series, write_field, write_series
from promolot.files.workbook.layout import (
    BY_PERIOD_SHEET,
    DEMAND_SHEET,
    KEY_FIGURE,
    PRODUCT,
    PRODUCTS_SHEET,
    pointer_to,
)
from promolot.files.workbook.levels_sheet import Costs
from promolot.files.workbook.listing import OpenWorkbook, comes_twice
from promolot.files.workbook.product_values import (
    SERIES_FIELDS,
    SINGLE_FIELDS,
    series_of,
    single_values,
)
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Value, fields_of, quote
from promolot.model.level import Level
from promolot.model.portfolio import Portfolio, check_size
from promolot.model.product import Product
from promolot.model.text import mark, tr

_LINE = fields_of(Product)["line"]
_COST = fields_of(Level)["cost"]
_VARYING = {name: f for name, f in SERIES_FIELDS.items() if name not in ("label", "baseline")}
_OFTEN_STEADY = {
    name: replace(SERIES_FIELDS[name], required=name in ("price", "unit_cost"))
    for name in (
        *("price", "unit_cost", "setup_cost", "holding_cost", "safety_stock", "storage_limit"),
        *("capacity", "overtime_capacity", "overtime_cost"),
    )
}


@dataclass
class ProductRows:
    """What the three sheets say of one product."""

    series: dict[str, Any]
    singles: dict[str, Any] = field(default_factory=dict)
    costs: Costs = field(default_factory=dict)
    line: str | None = None


def write_products(book: Book, portfolio: Portfolio) -> None:
    products, units = portfolio.products, portfolio.units
    every = [(product.name, each) for product in products for each in series_of(product, units)]
    demand = [(name, each) for name, each in every if each.field.name == "baseline"]
    write_series(book.add_page(DEMAND_SHEET), [PRODUCT], portfolio.labels, demand)
    page = book.add_page(PRODUCTS_SHEET)
    page.keep_headers_in_view()
    columns: list[tuple[Field, Sequence[Value]]] = [
        (PRODUCT, [product.name for product in products]),
        (_LINE, [product.line for product in products]),
        *(
            (steady, [_one_value(getattr(product.periods, name)) for product in products])
            for name, steady in _OFTEN_STEADY.items()
        ),
        *single_values(products),
    ]
    for column, (about, values) in enumerate(columns):
        write_field(page, column, about, values, units)
    page = book.add_page(BY_PERIOD_SHEET)
    rows = [(name, each) for name, each in every if _needs_a_row(each)]
    write_series(page, [PRODUCT, KEY_FIGURE], portfolio.labels, rows)
    page.offer(1, [field_caption(each) for each in _VARYING.values()])


def read_demand(book: OpenWorkbook) -> tuple[list[str], dict[str, ProductRows]]:
    """The labels, and the products in the order of their rows."""
    products: dict[str, ProductRows] = {}
    with book.listing(DEMAND_SHEET, Captions([PRODUCT]), keys=1) as listing:
        headers, labels = listing.periods()
        check_size(len(listing.rows), len(labels))
        for row in listing.rows:
            if (name := listing.value(row, PRODUCT.name)) in products:
                raise comes_twice(listing.cell(row, PRODUCT.name))
            demand = book.values(SERIES_FIELDS["baseline"], listing.across(row, headers))
            products[name] = ProductRows({"label": labels, "baseline": demand})
    return labels, products


def read_by_period(book: OpenWorkbook, labels: list[str], products: dict[str, ProductRows]) -> None:
    captions = Captions(_VARYING.values())
    with book.listing(BY_PERIOD_SHEET, Captions([PRODUCT, KEY_FIGURE]), keys=2) as listing:
        headers = listing.same_periods(labels)
        for row in listing.rows:
            product = products[listing.product(row, products)]
            cell = listing.cell(row, KEY_FIGURE.name)
            if is_cost_caption(cell.text):
                name, about, found = level_in_cost_caption(cell), _COST, product.costs
            else:
                about = captions.field_in(cell)
                name, found = about.name, product.series
            if name in found:
                raise comes_twice(cell)
            found[name] = book.values(about, listing.across(row, headers))


def read_products(
    book: OpenWorkbook, products: dict[str, ProductRows], lines: Collection[str]
) -> None:
    """Reads the Products sheet into `products`, after the other two sheets."""
    captions = Captions([PRODUCT, _LINE, *_OFTEN_STEADY.values(), *SINGLE_FIELDS.values()])
    with book.listing(PRODUCTS_SHEET, captions) as listing:
        for row in listing.rows:
            product = products[listing.product(row, products)]
            if product.singles:
                raise comes_twice(listing.cell(row, PRODUCT.name))
            product.line = listing.reference(row, "line", lines, mark("no line is named {name}"))
            product.singles = {name: listing.value(row, name) for name in SINGLE_FIELDS}
            for name, steady in _OFTEN_STEADY.items():
                cell, series = listing.cell(row, name), product.series.get(name)
                product.series[name] = book.value_or_series(steady, cell, series, BY_PERIOD_SHEET)
        for name, product in products.items():
            if not product.singles:
                raise ScenarioError(tr("product {name} has no row", name=quote(name)))


def _one_value(values: Sequence[Value]) -> Value:
    return values[0] if len(set(values)) == 1 else pointer_to(BY_PERIOD_SHEET)


def _needs_a_row(series: Series) -> bool:
    if series.field.name in _OFTEN_STEADY:
        return len(set(series.values)) > 1
    return series.is_used and series.field.name not in ("label", "baseline")
