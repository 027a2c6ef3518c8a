"""The plan workbook: a summary with charts, the plan's tables, and then the inputs."""

import math
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from promolot.files.exporting.plan_summary import (
    accounts,
    change_sentences,
    key_figures,
    promotion_doubts,
    provenance,
    service_sentences,
    total_rows,
)
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.tables import (
    CAPACITY,
    MONEY,
    QUANTITY,
    Holds,
    PlanColumn,
    Table,
    amounts,
    change_list,
    exception_list,
    figures,
    length_of,
    limit_list,
    line_list,
    lot_list,
    margin_on_sales,
    period_totals,
    product_list,
    product_periods,
    promotion_list,
    shares,
    unused,
    without,
    words,
)
from promolot.files.sheets.cells import Cell
from promolot.files.workbook.book import (
    DATE,
    HEADER,
    MUTED,
    TEXT,
    TOTAL,
    Book,
    Page,
    Row,
    Style,
    label_style,
    printable,
    results,
    text_width,
)
from promolot.files.workbook.scenario import add_inputs
from promolot.model.changes import changes, is_agreed
from promolot.model.exceptions import exceptions_text
from promolot.model.fields import Value
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot.model.units import Units
from promolot.model.utilisation import FULL_FROM, Utilisation

_OFTEN_UNUSED = ("lost", "overtime", "part.overtime", "part.lost_sales")
_WIDTH = 30
_LINE_POINTS = 15
_WRAPPED = {"num_format": "@", "text_wrap": True, "valign": "top"}
PERCENT = {"num_format": "0%"}
PROMOTED = {"bg_color": "#FDF0D5"}
LOAD_KEYS = 3
"""The columns before the first period."""
_FULL = {"bg_color": "#FBDDD5"}
_FIRST_OF_GROUP = {"top": 1, "top_color": "#B8C0CC"}
_OF_A_PRODUCT = ("promotion", "demand", "production", "stock", "lost", "backlog", "waste")
_MOST_EXCEPTIONS = 5
"""On the summary. Their own sheet has them all."""
_BLUE, _ORANGE, _GREEN = "#0072B2", "#E69F00", "#009E73"  # Okabe and Ito's
_DARK, _PALE = "#444444", "#E0E0E0"
_SIZE = {"width": 760, "height": 300}
_LETTERS_ACROSS = 90
_MOST_LINES = 3
_Cells = dict[str, Any]
"""Where a series has its name, its periods and its values."""


def encode_plan_workbook(planned: Planned, kept: Result | None) -> bytes:
    book, units, totals = Book(planned.portfolio.name), planned.units, _totals(planned)
    found = changes(planned.portfolio, planned.plan)
    sentences = change_sentences(planned, found, kept) if is_agreed(planned.portfolio) else []
    summary = book.add_page(tr("Summary"))
    write_summary(summary, planned, sentences)
    if planned.exceptions:
        write_exceptions(book.add_page(tr("Exceptions")), planned)
    periods = book.add_page(tr("Plan"))
    if planned.is_many:
        write_product_plans(periods, planned)
    if planned.promotions:
        write_totalled(book.add_page(tr("Promotion calendar")), promotion_list(planned), units)
    _add_lots(book, planned)
    loads = None
    if planned.lines:
        page = book.add_page(tr("Line load"))
        loads = page, write_line_loads(page, planned)
    if sentences:
        page = book.add_page(tr("What changed"))
        page.write_preface(sentences)
        write_list(page, change_list(planned, found), units)
    if planned.is_many:
        write_totalled(book.add_page(tr("Product totals")), product_list(planned), units)
        periods = book.add_page(tr("Period totals"))
    _write_periods(periods, planned, totals)
    draw_charts(summary, planned, (periods, totals), loads)
    add_inputs(book, planned.portfolio)
    return book.finish()


def encode_lots_workbook(planned: Planned) -> bytes:
    book = Book(planned.portfolio.name)
    _add_lots(book, planned)
    return book.finish()


def _add_lots(book: Book, planned: Planned) -> None:
    write_list(book.add_page(tr("Lots to release")), lot_list(planned), planned.units)


def _totals(planned: Planned) -> Table:
    table, first = period_totals(planned), planned.portfolio.products[0]
    if planned.lines and not planned.is_many:
        table["capacity"] = figures(tr("Capacity in units"), _largest_lots(first), QUANTITY)
    return table | {"margin": amounts(tr("Margin on sales"), margin_on_sales(planned), MONEY)}


def _largest_lots(scenario: Scenario) -> list[float | None]:
    """The most units that each period can make without overtime. None is unlimited."""
    plant = scenario.plant
    return [
        None if offered is None else max(0.0, offered - plant.setup_time) / plant.capacity_usage
        for offered in scenario.periods.capacity
    ]


def _write_periods(page: Page, planned: Planned, table: Table) -> None:
    write_totalled(page, table, planned.units)
    for name in unused(table, *_OFTEN_UNUSED):  # hidden, so that no column changes place
        index = list(table).index(name)
        page.worksheet.set_column(index, index, 12, None, {"hidden": True})
    if not planned.is_many:
        page.highlight(range(1, len(planned.labels) + 1), range(len(table)), '=$B2<>""', PROMOTED)


def write_summary(page: Page, planned: Planned, changes: list[str]) -> None:
    """The first sheet of the plan workbook, beside its charts.

    `changes` are the sentences on how the plan departs from the agreed one.
    """
    page.worksheet.hide_gridlines(2)
    page.worksheet.fit_to_pages(1, 1)
    page.worksheet.set_column(0, 1, _WIDTH)
    page.worksheet.set_column(2, 2, 3)
    page.worksheet.set_row(0, 28)
    page.write(0, 0, planned.title, {"bold": True, "font_size": 16})
    worst = [
        run.sentence(names_place=planned.is_many) for run in planned.exceptions[:_MOST_EXCEPTIONS]
    ]
    if len(planned.exceptions) > len(worst):
        worst.append(tr("The sheet “{sheet}” has them all.", sheet=tr("Exceptions")))
    heading = exceptions_text(planned.exceptions)
    row = _write_sentences(page, 2, heading, [*service_sentences(planned), *worst]) + 1
    for title, text in provenance(planned):
        page.write(row, 0, title, MUTED | {"valign": "top"})
        page.write(row, 1, text, _WRAPPED | {"align": "right"})
        row += 1
    row = _write_block(page, row + 1, accounts(planned), total_rows(planned))
    row = _write_block(page, row + 1, key_figures(planned))
    lines, limits = line_list(planned), limit_list(planned)
    for title, names, table in (
        (tr("Utilisation"), lines.get("line", words("", [tr("The line")])), lines),
        (tr("Limits used"), limits["limit"], limits),
    ):
        if length_of(table):
            block = {"what": replace(names, title=title), "value": table["share"]}
            row = _write_block(page, row + 1, block)
    if doubts := list(promotion_doubts(planned)):
        row = _write_sentences(page, row + 1, tr("At risk"), doubts)
    if changes:
        _write_sentences(page, row + 1, tr("What changed"), changes)


def _write_block(page: Page, top: int, table: Table, totals: Collection[int] = ()) -> int:
    """Like the next, it returns the row after it."""
    names, figures = table.values()
    _write_heading(page, top, names.title)
    end = top + len(names.values)
    for row, (name, value) in enumerate(zip(names.values, figures.values, strict=True), top + 1):
        look = TOTAL if row - top - 1 in totals else {}
        page.write(row, 0, name, look)
        page.write(row, 1, value, look | style_of(figures))
    return end + 1


def _write_sentences(page: Page, top: int, heading: str, sentences: list[str]) -> int:
    _write_heading(page, top, heading)
    for row, sentence in enumerate(sentences, top + 1):
        page.worksheet.merge_range(row, 0, row, 1, "", page.book.format(_WRAPPED))
        page.write(row, 0, sentence, _WRAPPED)
        # No spreadsheet fits a row to a merged cell.
        page.worksheet.set_row(row, _LINE_POINTS * math.ceil(text_width(sentence) / (2 * _WIDTH)))
    return top + 1 + len(sentences)


def _write_heading(page: Page, row: int, heading: str) -> None:
    page.write(row, 0, heading, HEADER)
    page.write(row, 1, None, HEADER)


# One of a plan's tables as a sheet.


def write_list(page: Page, table: Table, units: Units) -> None:
    """Writes a table with filters and no total, to be sorted or read by another program."""
    _write_columns(page, table, units)
    page.worksheet.autofilter(page.top, 0, page.top + length_of(table), len(table) - 1)


def write_exceptions(page: Page, planned: Planned) -> None:
    """Amounts are numbers here, with their units beside them, so that they can be sorted."""
    table, runs = exception_list(planned), planned.exceptions
    why = table.pop("why")
    table["amount"] = figures(table["amount"].title, (run.amount for run in runs))
    table |= {"unit": words(tr("Unit"), (run.unit for run in runs)), "why": why}
    write_list(page, table, planned.units)
    page.worksheet.set_column(len(table) - 1, len(table) - 1, _LETTERS_ACROSS)


def write_totalled(page: Page, table: Table, units: Units) -> None:
    _write_columns(page, table, units)
    first, last = page.top + 1, page.top + length_of(table)
    for index, column in enumerate(table.values()):
        style = TOTAL | (TEXT if column.is_text else style_of(column))
        page.write(last + 1, index, column.total if index else tr("Total"), style)
        if column.holds is Holds.AMOUNTS:
            formula = f"=SUM({Cell(first, index).address}:{Cell(last, index).address})"
            look = page.book.format(style)
            page.worksheet.write_formula(last + 1, index, formula, look, column.total)


def style_of(column: PlanColumn) -> Style:
    match column.holds:
        case Holds.WORDS:
            return TEXT
        case Holds.PERIODS:
            return label_style(column.values)
        case Holds.SHARES:
            return PERCENT
    return results(column.values)


def _write_columns(page: Page, table: Table, units: Units) -> None:
    page.keep_headers_in_view()
    for index, column in enumerate(table.values()):
        page.write_column(index, column.caption(units), column.values, style_of(column))


# The plan workbook's sheets whose periods run across: each product's plan, each line's load.


def write_product_plans(page: Page, planned: Planned) -> None:
    rows = []
    for product in planned.portfolio.products:
        every = product_periods(planned, product)
        table = {name: every[name] for name in _OF_A_PRODUCT if name in every}
        table = without(table, *unused(table, "lost", "backlog", "waste"))
        for column in table.values():
            look = _FIRST_OF_GROUP | {"align": "right", "indent": 0} if column.is_text else {}
            rows.append(_row([product.name, column.caption(planned.units)], column, look))
    page.write_across([tr("Product"), tr("Key figure")], planned.labels, rows)
    page.worksheet.autofilter(0, 0, len(rows), 1)
    page.highlight(
        range(1, len(rows) + 1), range(2, 2 + len(planned.labels)), "=ISTEXT(C2)", PROMOTED
    )


def write_line_loads(page: Page, planned: Planned) -> list[int]:
    """Writes each line's load and, below it, its capacity. Returns the rows of the loads."""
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


class _Panel(NamedTuple):
    title: str
    unit: str
    values: Sequence[Value]
    bars: Sequence[tuple[_Cells, str]]
    """Each with its colour, from back to front."""
    line: _Cells | None = None


def draw_charts(
    summary: Page,
    planned: Planned,
    totals: tuple[Page, Table],
    loads: tuple[Page, list[int]] | None,
) -> None:
    """The charts on the plan workbook's summary.

    `totals` is the period table with its sheet. `loads` has the first row of each line.
    """
    sheet, table, last = totals[0].worksheet.name, totals[1], len(planned.labels)

    def down(name: str) -> _Cells:
        index = list(table).index(name)
        return {
            "name": [sheet, 0, index],
            "categories": [sheet, 1, 0, last, 0],
            "values": [sheet, 1, index, last, index],
        }

    def panel(title: str, name: str, colour: str) -> _Panel:
        return _Panel(title, QUANTITY, table[name].values, [(down(name), colour)])

    production = panel(tr("Production"), "production", _BLUE)
    if "capacity" in table:
        production = production._replace(bars=[(down("capacity"), _PALE), *production.bars])
    lines = _line_panels(planned, *loads) if loads and planned.is_many else []
    panels = [
        panel(tr("Demand"), "demand", _ORANGE)._replace(line=down("baseline")),
        *(lines or [production]),
        panel(tr("Stock at the end of the period"), "stock", _GREEN),
    ]
    for position, each in enumerate(panels):
        offset = {
            "y_offset": position * (_SIZE["height"] + 8),
            "description": printable(each.title),
        }
        summary.worksheet.insert_chart(2, 3, _chart(summary, planned, each), offset)


def _line_panels(planned: Planned, page: Page, rows: list[int]) -> list[_Panel]:
    """Of the busiest."""
    sheet, last = page.worksheet.name, LOAD_KEYS + len(planned.labels) - 1

    def across(row: int) -> _Cells:
        return {
            "name": [sheet, row, 1],
            "categories": [sheet, 0, LOAD_KEYS, 0, last],
            "values": [sheet, row, LOAD_KEYS, row, last],
        }

    busiest = sorted(zip(planned.lines, rows, strict=True), key=lambda pair: -(pair[0].share or 0))
    return [
        _Panel(
            tr("Load of {line}", line=line.name),
            CAPACITY,
            line.load.tolist(),
            [(across(row + 1), _PALE), (across(row), _BLUE)],
        )
        for line, row in busiest[:_MOST_LINES]
    ]


def _chart(page: Page, planned: Planned, panel: _Panel) -> Any:
    chart = page.book.workbook.add_chart({"type": "column"})
    for cells, colour in panel.bars:
        chart.add_series(cells | {"fill": {"color": colour}, "gap": 40, "overlap": 100})
    if panel.line:
        line = page.book.workbook.add_chart({"type": "line"})
        line.add_series(panel.line | {"line": {"color": _DARK, "width": 1.25}})
        chart.combine(line)
    has_legend = panel.line or len(panel.bars) > 1
    chart.set_title({"name": _as_text(panel.title), "name_font": {"size": 12}})
    chart.set_legend({"position": "bottom"} if has_legend else {"none": True})
    chart.set_x_axis(_period_axis(planned.labels))
    grid = {"visible": True, "line": {"color": _PALE}}
    unit = _as_text(planned.units.named(panel.unit))
    axis = {"name": unit, "major_gridlines": grid, "line": {"none": True}, "min": 0}
    chart.set_y_axis(axis | results(panel.values))
    chart.set_size(_SIZE)
    return chart


def _as_text(title: str) -> str:
    """XlsxWriter takes a title that ends like Sheet!A1 for a reference to that cell."""
    return printable(title).replace("!", "\N{LATIN LETTER RETROFLEX CLICK}")


def _period_axis(labels: Sequence[str]) -> dict[str, Any]:
    """As many labels as fit side by side.

    LibreOffice ignores the step and slants them. Made to set them level, it prints them all.
    """
    step = math.ceil(len(labels) * (max(map(text_width, labels)) + 3) / _LETTERS_ACROSS)
    axis = {
        "text_axis": True,
        "interval_unit": step,
        "major_tick_mark": "none",
        "num_font": {"size": 8},
    }
    return axis | ({"num_format": DATE["num_format"]} if label_style(labels) == DATE else {})
