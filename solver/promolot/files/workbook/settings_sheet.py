"""The Settings sheet: a row for each single value, and the stamp that marks a whole scenario."""

from collections.abc import Iterable, Sequence
from typing import Any

from promolot.files.scenario.versions import FORMAT, VERSION
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.reading import sheet_named, sheet_place
from promolot.files.workbook.book import HEADER, MUTED, Book
from promolot.files.workbook.captions import Captions, field_caption
from promolot.files.workbook.columns import stored, style_of
from promolot.files.workbook.layout import SETTINGS_SHEET
from promolot.files.workbook.listing import OpenWorkbook, comes_twice
from promolot.files.workbook.source_sheet import read_source
from promolot.model.errors import located
from promolot.model.fields import Field, Kind, Value, fields_of, quote
from promolot.model.portfolio import Portfolio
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


def is_scenario_workbook(sheets: list[Sheet]) -> bool:
    return bool(_stamp(sheets))


def holds_portfolio(sheets: list[Sheet]) -> bool:
    return _stamp(sheets).endswith(_MANY)


def write_settings(
    book: Book, portfolio: Portfolio, own: Iterable[tuple[Field, Sequence[Value]]] = ()
) -> None:
    """`own` are the values of a single product, which has no other sheet for them."""
    page, units = book.add_page(SETTINGS_SHEET), portfolio.units
    stamp = f"{FORMAT} {VERSION}" + f" {_MANY}" * portfolio.lists_products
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
        _check_version(sheet)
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


def _check_version(sheet: Sheet) -> None:
    stamp = _stamp([sheet])
    known = [f"{FORMAT} {version}" for version in range(1, VERSION + 1)]
    if stamp.removesuffix(f" {_MANY}") not in known:
        cell = next(c for row in sheet.rows if (c := sheet.cell(row, 1)).text == stamp)
        raise cell.error(tr("this workbook is from another version of Promolot"))
