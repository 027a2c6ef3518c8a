"""The plan workbook's sheets whose periods run across: each product's plan, each line's load."""

import math
from collections.abc import Iterable, Iterator

from promolot.files.exporting.columns import (
    CAPACITY,
    PlanColumn,
    Table,
    figures,
    shares,
    unused,
    without,
)
from promolot.files.exporting.period_tables import product_periods
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.table_sheet import style_of
from promolot.files.workbook.book import Page, Row, Style
from promolot.model.text import tr
from promolot.model.utilisation import FULL_FROM, Utilisation

PROMOTED = {"bg_color": "#FDF0D5"}
LOAD_KEYS = 3
"""The columns before the first period."""

_FULL = {"bg_color": "#FBDDD5"}
_FIRST_OF_GROUP = {"top": 1, "top_color": "#B8C0CC"}
_OF_A_PRODUCT = ("promotion", "demand", "production", "stock", "lost")


def write_product_plans(page: Page, planned: Planned) -> None:
    rows = []
    for product in planned.portfolio.products:
        every = product_periods(planned, product)
        table = without({name: every[name] for name in _OF_A_PRODUCT}, *unused(every, "lost"))
        for column in table.values():
            look = _FIRST_OF_GROUP | {"align": "right", "indent": 0} if column.is_text else {}
            rows.append(_row([product.name, column.caption(planned.units)], column, look))
    page.write_across([tr("Product"), tr("Key figure")], planned.labels, rows)
    page.worksheet.autofilter(0, 0, len(rows), 1)
    page.highlight(
        range(1, len(rows) + 1), range(2, 2 + len(planned.labels)), "=ISTEXT(C2)", PROMOTED
    )


def write_line_loads(page: Page, planned: Planned) -> list[int]:
    """Returns the row of each line's load. That of its capacity is the next."""
    rows: list[Row] = []
    firsts, columns = [], range(LOAD_KEYS, LOAD_KEYS + len(planned.labels))
    for index, line in enumerate(planned.lines):
        firsts.append(len(rows) + 1)
        is_shared = index < len(planned.portfolio.lines)
        for name, column in _line_table(planned, line, is_shared=is_shared).items():
            look = _FIRST_OF_GROUP | {"bold": True} if name == "load" else {}
            rows.append(_row([line.name, column.caption(planned.units), ""], column, look))
        rows += _product_loads(planned, line) if is_shared else ()
        share = firsts[-1] + 2
        is_full = f"=AND(ISNUMBER(D{share + 1}),D{share + 1}>={FULL_FROM})"
        page.highlight(range(share, share + 1), columns, is_full, _FULL)
    page.write_across([tr("Line"), tr("Key figure"), tr("Product")], planned.labels, rows)
    page.worksheet.autofilter(0, 0, len(rows), LOAD_KEYS - 1)
    return firsts


def _line_table(planned: Planned, line: Utilisation, *, is_shared: bool) -> Table:
    table = {
        "load": figures(tr("Total load"), line.load, CAPACITY),
        "capacity": figures(tr("Capacity"), _finite(line.capacity), CAPACITY),
        "share": shares(tr("Utilisation"), _finite(line.shares)),
        "overtime": figures(tr("Overtime"), line.overtime, CAPACITY),
    }
    if is_shared and (worth := planned.result.worth) and line.name in worth.lines:
        title = tr("Estimated worth of more capacity")
        table["worth"] = figures(title, worth.lines[line.name], "money a capacity unit")
    return without(table, *unused(table, "overtime", "worth"))


def _product_loads(planned: Planned, line: Utilisation) -> Iterator[Row]:
    for product, plan in planned.each():
        if product.line == line.name:
            column = figures(tr("Load"), (load or None for load in plan.load), CAPACITY)
            yield _row([line.name, column.caption(planned.units), product.name], column)


def _row(names: list[str], column: PlanColumn, look: Style | None = None) -> Row:
    return Row(names, column.values, style_of(column) | (look or {}))


def _finite(values: Iterable[float]) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values]
