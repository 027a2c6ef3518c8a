"""Writing a scenario for a spreadsheet."""

import os

from promolot.files.disk import write_atomically
from promolot.files.exporting.formats import encode_csv, is_csv
from promolot.files.scenario.versions import oldest_version_for
from promolot.files.tables.guard import guarded
from promolot.files.workbook.book import Book
from promolot.files.workbook.captions import KEY_FIGURE, PRODUCT, field_caption
from promolot.files.workbook.columns import Series
from promolot.files.workbook.product_values import AGREED_SERIES, series_of
from promolot.files.workbook.scenario import add_inputs
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.rules import Rules
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def export_scenario(portfolio: Portfolio, path: str | os.PathLike[str]) -> None:
    """Write a workbook that imports back with nothing lost, or the periods alone as CSV."""
    encode = encode_periods if is_csv(path) else encode_workbook
    write_atomically(path, encode(portfolio))


def encode_workbook(portfolio: Portfolio) -> bytes:
    book = Book(portfolio.name)
    add_inputs(book, portfolio)
    return book.finish()


def encode_periods(portfolio: Portfolio) -> bytes:
    """One product's periods run down. Those of several run across, in a row for each figure."""
    if not portfolio.lists_products:
        # A script may count on the columns that every scenario has had since version 1.
        columns = [
            each
            for each in _series(portfolio.products[0])
            if each.is_used or oldest_version_for({each.field.name: None}) == 1
        ]
        return encode_csv([each.caption for each in columns], [each.values for each in columns])
    rows = [
        (product.name, each.caption, *each.values)
        for product in portfolio.products
        for each in _series(product)[1:]
        if each.is_used or each.field.name == "baseline"
    ]
    headers = [field_caption(PRODUCT), field_caption(KEY_FIGURE), *map(guarded, portfolio.labels)]
    return encode_csv(headers, zip(*rows, strict=True))


def csv_warning(portfolio: Portfolio) -> str | None:
    """What a CSV file of this scenario lacks, if anything that bears on the plan."""
    parts = {
        tr("promotion levels"): any(each.levels for each in portfolio.products),
        tr("plant settings"): any(each.plant != Plant() for each in portfolio.products),
        tr("promotion rules"): any(each.rules != Rules() for each in portfolio.products),
        tr("lines"): bool(portfolio.lines),
        tr("shared limits"): bool(portfolio.limits),
    }
    if not any(parts.values()):
        return None
    return tr(
        "A CSV file holds only the period table. Left out: {parts}. A workbook holds everything.",
        parts=", ".join(part for part, is_used in parts.items() if is_used),
    )


def _series(product: Scenario) -> list[Series]:
    return [each for each in series_of(product, None) if each.field.name not in AGREED_SERIES]
