"""A portfolio's sheets: Demand, Products and By period, then Takes from, Lines and Limits."""

import dataclasses
import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from promolot.files.scenario.versions import NEW_IN_VERSION_3
from promolot.files.sheets.cells import Cell
from promolot.files.tables.guard import guarded_for_workbook, plain_text
from promolot.files.workbook.book import DATE, TEXT, Book, label_style
from promolot.files.workbook.captions import (
    BY_PERIOD_SHEET,
    DEMAND_SHEET,
    KEY_FIGURE,
    LIMITS_SHEET,
    LINES_SHEET,
    PRODUCT,
    PRODUCTS_SHEET,
    RIVALS_SHEET,
    Captions,
    caption,
    field_caption,
    is_cost_caption,
    level_in_cost_caption,
    pointer_to,
    text_field,
)
from promolot.files.workbook.columns import Series, write_field, write_series
from promolot.files.workbook.levels_sheet import Costs
from promolot.files.workbook.listing import OpenWorkbook, comes_twice
from promolot.files.workbook.product_values import (
    SERIES_FIELDS,
    SINGLE_FIELDS,
    series_of,
    single_values,
)
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import Field, Value, fields_of, quote
from promolot.model.level import TAKEN_PERCENT, Level
from promolot.model.limit import LIMITED_TITLES, Limit
from promolot.model.line import Line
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
        *("capacity", "overtime_capacity", "overtime_cost", "backlog_cost"),
    )
}
_RIVAL_FIELDS = (
    PRODUCT,
    text_field("level", mark("Promotion"), mark("One of that product's promotion levels.")),
    text_field("rival", TAKEN_PERCENT.title, mark("The product that loses demand to it.")),
    replace(TAKEN_PERCENT, title=mark("Share"), name="share", required=True),
)
_LINE_NAME = fields_of(Line)["name"]
_LINE_SERIES = {name: field for name, field in fields_of(Line).items() if field is not _LINE_NAME}
_ON = text_field("on", mark("Applies to"), mark("What is limited."))
_KINDS = [Field(title, "", name=kind.value) for kind, title in LIMITED_TITLES.items()]
_ENDS = ("first", "last")
_LIMIT_FIELDS = {"name": fields_of(Limit)["name"], "on": _ON} | fields_of(Limit)
_MEMBER = replace(PRODUCT, help=mark("The products that it covers, one to a cell. None is all."))
_MEMBER_HEADER = re.compile(r"(?:product|.*\[product\]) *\d+", re.IGNORECASE)
_LEAST_MEMBERS = 4


@dataclass
class ProductRows:
    """What the three sheets say of one product."""

    series: dict[str, Any]
    singles: dict[str, Any] = dataclasses.field(default_factory=dict)
    costs: Costs = dataclasses.field(default_factory=dict)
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
            if name not in NEW_IN_VERSION_3 or any(each.field.name == name for _, each in every)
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


# The sheets of what products share: Takes from, Lines and Limits.


def write_rivals(book: Book, portfolio: Portfolio) -> None:
    page = book.add_page(RIVALS_SHEET)
    page.keep_headers_in_view()
    rows: list[tuple[Value, ...]] = [
        (product.name, level.name, rival, share)
        for product in portfolio.products
        for level in product.levels
        for rival, share in level.takes_from.items()
    ]
    for column, field in enumerate(_RIVAL_FIELDS):
        write_field(page, column, field, [row[column] for row in rows], portfolio.units)


def read_rivals(book: OpenWorkbook, levels: Mapping[str, list[Level]]) -> dict[str, list[Level]]:
    """Each product's levels, with what they take."""
    takes: dict[str, dict[str, dict[str, float]]] = {
        product: {level.name: {} for level in own} for product, own in levels.items()
    }
    with book.listing(RIVALS_SHEET, Captions(_RIVAL_FIELDS)) as listing:
        for row in listing.rows:
            own = takes[listing.product(row, takes)]
            taken = own[listing.reference(row, "level", own, mark("no level is named {name}"))]
            if (rival := listing.product(row, takes, "rival")) in taken:
                raise comes_twice(listing.cell(row, "rival"))
            taken[rival] = listing.value(row, "share")
    return {
        product: [replace(level, takes_from=takes[product][level.name]) for level in own]
        for product, own in levels.items()
    }


def write_lines(book: Book, portfolio: Portfolio) -> None:
    page = book.add_page(LINES_SHEET)
    rows = [
        (line.name, Series(field_caption(field, portfolio.units), field, getattr(line, name)))
        for line in portfolio.lines
        for name, field in _LINE_SERIES.items()
    ]
    write_series(page, [_LINE_NAME, KEY_FIGURE], portfolio.labels, rows)
    page.offer(1, [field_caption(field) for field in _LINE_SERIES.values()])


def read_lines(book: OpenWorkbook, labels: list[str]) -> tuple[Line, ...]:
    captions = Captions(_LINE_SERIES.values())
    lines: dict[str, dict[str, Any]] = {}
    with book.listing(LINES_SHEET, Captions([_LINE_NAME, KEY_FIGURE]), keys=2) as listing:
        headers = listing.same_periods(labels)
        for row in listing.rows:
            columns = lines.setdefault(listing.value(row, _LINE_NAME.name), {})
            field = captions.field_in(cell := listing.cell(row, KEY_FIGURE.name))
            if field.name in columns:
                raise comes_twice(cell)
            columns[field.name] = book.values(field, listing.across(row, headers))
        return tuple(Line(name=name, **columns) for name, columns in lines.items())


def write_limits(book: Book, portfolio: Portfolio) -> None:
    page, limits, units = book.add_page(LIMITS_SHEET), portfolio.limits, portfolio.units
    page.keep_headers_in_view()
    kinds = {kind.name: field_caption(kind) for kind in _KINDS}
    for column, (name, field) in enumerate(_LIMIT_FIELDS.items()):
        values = [getattr(limit, name) for limit in limits]
        if name in _ENDS:
            periods = [_period_text(portfolio.labels, position) for position in values]
            style = DATE if label_style(list(filter(None, periods))) == DATE else TEXT
            tip = tr(
                "The name of a period, or # and its position. Blank is {end}.",
                end=tr(field.blank or ""),
            )
            page.write_column(column, field_caption(field), periods, style, tip)
        else:
            write_field(
                page, column, field, [kinds[v] for v in values] if field is _ON else values, units
            )
    page.offer(list(_LIMIT_FIELDS).index(_ON.name), list(kinds.values()))
    members = [limit.products or () for limit in limits]
    for index in range(max([_LEAST_MEMBERS, *map(len, members)])):
        header = f"{caption(PRODUCT.title, PRODUCT.name)} {index + 1}"
        names = [each[index] if index < len(each) else None for each in members]
        write_field(page, len(_LIMIT_FIELDS) + index, _MEMBER, names, units, header)


def read_limits(
    book: OpenWorkbook, labels: list[str], products: Collection[str]
) -> tuple[Limit, ...]:
    limits = []
    with book.listing(LIMITS_SHEET, Captions(_LIMIT_FIELDS.values())) as listing:
        members = listing.claim(_MEMBER_HEADER.fullmatch)
        for row in listing.rows:
            values = {
                name: _position(labels, listing.cell(row, name))
                if name in _ENDS
                else listing.value(row, name)
                for name in fields_of(Limit)
            }
            values["on"] = Captions(_KINDS).field_in(listing.cell(row, _ON.name)).name
            cells = [cell for cell in listing.across(row, members) if not cell.is_blank]
            names = tuple(book.product_in(cell, products) for cell in cells)
            with located(tr("row {row}", row=row + 1)):
                limits.append(Limit(**values, products=names or None))
    return tuple(limits)


def _period_text(labels: Sequence[str], position: int | None) -> str | None:
    if position is None:
        return None
    label = labels[position - 1]
    return guarded_for_workbook(label) if labels.count(label) == 1 else f"#{position}"


def _position(labels: list[str], cell: Cell) -> Any:
    if cell.is_blank:
        return None
    if counted := re.fullmatch(r"#(\d{1,6})", cell.text):
        return int(counted[1])
    label = plain_text(cell)
    if labels.count(label) != 1:
        cause = tr(
            "{name} is not the name of exactly one period. Give that, or # and its position",
            name=quote(label),
        )
        raise cell.error(cause)
    return labels.index(label) + 1
