"""The workbook that holds a whole scenario, in either shape: reading it and writing it."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

from promolot.files.scenario.versions import FORMAT, VERSION
from promolot.files.scenario.writing import to_dict
from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.reading import sheet_named, sheet_place
from promolot.files.tables.guard import guarded_for_workbook, plain_text
from promolot.files.tables.headers import Vocabulary
from promolot.files.tables.labels import is_total
from promolot.files.workbook.book import HEADER, MUTED, TEXT, Book
from promolot.files.workbook.captions import (
    PERIODS_SHEET,
    SETTINGS_SHEET,
    SOURCE_SHEET,
    Captions,
    field_caption,
    is_cost_caption,
    level_in_cost_caption,
)
from promolot.files.workbook.columns import stored, style_of, write_field
from promolot.files.workbook.levels_sheet import Costs, read_levels, write_levels
from promolot.files.workbook.listing import OpenWorkbook, comes_twice
from promolot.files.workbook.portfolio_sheets import (
    read_by_period,
    read_demand,
    read_limits,
    read_lines,
    read_products,
    read_rivals,
    write_limits,
    write_lines,
    write_products,
    write_rivals,
)
from promolot.files.workbook.product_values import (
    SERIES_FIELDS,
    SINGLE_FIELDS,
    product_parts,
    series_of,
    single_values,
)
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import Field, Kind, Value, fields_of, quote
from promolot.model.import_choices import ImportChoices
from promolot.model.level import Level
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr
from promolot.model.units import Units

_STAMP = Field(
    mark("File format"),
    mark("Tells Promolot that this workbook is a whole scenario. Leave it as it is."),
    kind=Kind.TEXT,
    name="format",
)
_NAME = fields_of(Scenario)["name"]
_MANY = "products"
_ROUTINE = "is_routine"
_FLAGS = {"all_items", "across", "blank_is_zero", _ROUTINE}


def read_workbook(
    sheets: list[Sheet], decimal: str | None = None, usual: Vocabulary | None = None
) -> tuple[Portfolio, list[str]]:
    """The scenario, and sentences on what was left out. Raises ScenarioError.

    `usual` knows other names that a planner may have given the columns of the Periods sheet.
    """
    book = OpenWorkbook(sheets, decimal, _version(sheets))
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


def add_inputs(book: Book, portfolio: Portfolio) -> None:
    """Writing the sheets that hold a scenario."""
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


# The Periods sheet of a single product: a row for each period.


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


# The Settings sheet: a row for each single value, and the stamp that marks a whole scenario.


def is_scenario_workbook(sheets: list[Sheet]) -> bool:
    return bool(_stamp(sheets))


def holds_portfolio(sheets: list[Sheet]) -> bool:
    return _stamp(sheets).endswith(_MANY)


def write_settings(
    book: Book, portfolio: Portfolio, own: Iterable[tuple[Field, Sequence[Value]]] = ()
) -> None:
    """Writes the Settings sheet. `own` are a single product's values, which stand here."""
    page, units = book.add_page(SETTINGS_SHEET), portfolio.units
    version = max(to_dict(portfolio)["version"], 2)  # it has all of version 2's captions
    stamp = f"{FORMAT} {version}" + f" {_MANY}" * portfolio.lists_products
    rows = [
        (_NAME, [portfolio.name or None]),
        *((field, [getattr(units, name) or None]) for name, field in fields_of(Units).items()),
        *own,
        (_STAMP, [stamp]),
    ]
    titles = (tr("Setting"), tr("Value"), tr("Unit"), tr("Meaning"))
    for column, (title, width) in enumerate(zip(titles, (32, 30, 20, 100), strict=True)):
        page.write(0, column, title, HEADER)
        page.worksheet.set_column(column, column, width)
    for row, (field, values) in enumerate(rows, 1):
        style = style_of(field, values) | {"align": "left", "indent": 0}
        page.write(row, 0, field_caption(field), {"bold": True})
        page.write(row, 1, stored(field, values)[0], style)
        page.write(row, 2, units.named(field.unit), MUTED)
        page.write(row, 3, tr(field.help), MUTED)


def read_settings(
    book: OpenWorkbook, own: Iterable[Field] = ()
) -> tuple[dict[str, Any], dict[str, Any]]:
    """What either shape of scenario takes, and the values of the `own` Fields."""
    sheet = sheet_named(book.sheets, SETTINGS_SHEET)
    captions = Captions([_NAME, *fields_of(Units).values(), *own, _STAMP])
    values: dict[str, Any] = {}
    with located(sheet_place(sheet)):
        for row in sorted(sheet.rows)[1:]:
            title, cell = sheet.cell(row, 0), sheet.cell(row, 1)
            name = captions.name_in(title.text)
            if name in values:
                raise comes_twice(title)
            if name:
                values[name] = book.value(captions.fields[name], cell)
            elif not cell.is_blank:
                raise title.error(tr("no setting is named {name}", name=quote(title.text)))
    units = Units(**{name: values.pop(name, "") for name in fields_of(Units)})
    return {"name": values.pop(_NAME.name, ""), "units": units, "source": read_source(book)}, values


def _stamp(sheets: list[Sheet]) -> str:
    rows = (
        sheet.cell(row, 1).text
        for sheet in sheets
        if sheet.name == SETTINGS_SHEET
        for row in sorted(sheet.rows, reverse=True)
    )
    return next((text for text in rows if text.startswith(FORMAT)), "")


def _version(sheets: list[Sheet]) -> int:
    sheet = sheet_named(sheets, SETTINGS_SHEET)
    stamp = _stamp([sheet])
    for version in range(1, VERSION + 1):
        if stamp.removesuffix(f" {_MANY}") == f"{FORMAT} {version}":
            return version
    cell = next(c for row in sheet.rows if (c := sheet.cell(row, 1)).text == stamp)
    with located(sheet_place(sheet)):
        raise cell.error(tr("this workbook is from another version of Promolot"))


# The Source sheet: how the forecast was imported, with a row for each choice.


def write_source(book: Book, source: ImportChoices) -> None:
    page = book.add_page(SOURCE_SHEET)
    page.keep_headers_in_view()
    rows = list(_rows(source.to_dict() | {_ROUTINE: source.is_routine}))
    tip = tr("How the forecast was imported, so that next week's needs no choices.")
    for column, title in enumerate((tr("Import choice"), tr("Column or field"), tr("Value"))):
        values = [row[column] for row in rows]
        texts = [guarded_for_workbook(each) if isinstance(each, str) else each for each in values]
        page.write_column(column, title, texts, TEXT, tip)


def read_source(book: OpenWorkbook) -> ImportChoices | None:
    """The sheet may be left out."""
    sheet = next((each for each in book.sheets if each.name == SOURCE_SHEET), None)
    if sheet is None:
        return None
    unchosen, data = vars(ImportChoices()), dict[str, Any]()
    with located(sheet_place(sheet)):
        for row in sorted(sheet.rows)[1:]:
            name, key = sheet.cell(row, 0).text, plain_text(sheet.cell(row, 1))
            cell = sheet.cell(row, 2)
            values = [] if cell.is_blank else [plain_text(cell)]
            if name in _FLAGS:
                data[name] = _flag(cell)
            elif name == "where":
                data.setdefault(name, {}).setdefault(key, []).extend(values)
            elif isinstance(unchosen.get(name), tuple):
                data.setdefault(name, []).extend(values)
            elif isinstance(unchosen.get(name), Mapping):
                data.setdefault(name, {})[key] = "".join(values)
            else:
                data[name] = "".join(values)
        is_routine = data.pop(_ROUTINE, True)
        return replace(ImportChoices.from_dict(data), is_routine=is_routine)


def _rows(choices: Mapping[str, Any]) -> Iterator[tuple[str, str | None, Any]]:
    for name, chosen in choices.items():
        for key, values in chosen.items() if isinstance(chosen, Mapping) else [(None, chosen)]:
            for value in (values or [None]) if isinstance(values, tuple) else [values]:
                yield name, key, value


def _flag(cell: Cell) -> bool:
    if cell.text.upper() not in ("TRUE", "FALSE"):
        raise cell.error(tr("must be TRUE or FALSE"))
    return cell.text.upper() == "TRUE"
