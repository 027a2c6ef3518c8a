"""The plan workbook: a summary with charts, the period table, the promotions and the inputs."""

from promolot.files.exporting.plan_charts import draw_charts
from promolot.files.exporting.plan_columns import PlanColumn, calendar_columns, plan_columns
from promolot.files.exporting.plan_summary import key_figures, largest_lots, plan_title, provenance
from promolot.files.sheets.cells import Cell, column_letters
from promolot.files.workbook.book import (
    HEADER,
    MUTED,
    TEXT,
    TOTAL,
    Book,
    Page,
    label_style,
    results,
)
from promolot.files.workbook.writing import add_inputs
from promolot.model.plan import PART_TITLES, Plan
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr

_SUMMARY_SHEET, _PLAN_SHEET = mark("Summary"), mark("Plan")
_PROMOTED = {"bg_color": "#FDF0D5"}
_OFTEN_UNUSED = ("lost", "overtime", "part.overtime", "part.lost_sales")


def encode_plan_workbook(scenario: Scenario, result: Result, plan: Plan) -> bytes:
    columns = plan_columns(scenario, plan)
    if any(limit is not None for limit in scenario.periods.capacity):
        lots = tuple(largest_lots(scenario))
        columns["capacity"] = PlanColumn(tr("Capacity in units"), lots, adds_up=False)
    book = Book(scenario.name)
    summary = book.add_page(tr(_SUMMARY_SHEET))
    _write_summary(summary, scenario, result, plan)
    _write_periods(book.add_page(tr(_PLAN_SHEET)), columns)
    draw_charts(summary, tr(_PLAN_SHEET), columns)
    if any(plan.promotion):
        _write_table(book.add_page(tr("Promotion calendar")), calendar_columns(scenario, plan))
    add_inputs(book, scenario)
    return book.finish()


def _write_summary(page: Page, scenario: Scenario, result: Result, plan: Plan) -> None:
    page.worksheet.hide_gridlines(2)
    page.worksheet.fit_to_pages(1, 1)
    page.worksheet.set_column(0, 1, 27)
    page.worksheet.set_column(2, 2, 3)
    page.worksheet.set_row(0, 28)
    page.write(0, 0, plan_title(scenario), {"bold": True, "font_size": 16})
    row = 2
    for title, text in provenance(scenario, result):
        page.write(row, 0, title, MUTED | {"valign": "top"})
        page.write(row, 1, text, {"num_format": "@", "text_wrap": True, "align": "right"})
        row += 1
    money = [(tr(PART_TITLES["revenue"]), plan.breakdown.revenue)]
    money += [(tr(PART_TITLES[name]), -cost) for name, cost in plan.breakdown.costs.items() if cost]
    row = _write_block(page, row + 1, tr("Revenue and costs"), money)
    page.write(row, 0, tr("Profit"), TOTAL)
    page.write(row, 1, plan.profit, TOTAL | results([value for _, value in money]))
    _write_block(page, row + 2, tr("Key figures"), key_figures(scenario, plan))


def _write_block(page: Page, top: int, heading: str, entries: list[tuple[str, float]]) -> int:
    page.write(top, 0, heading, HEADER)
    page.write(top, 1, None, HEADER)
    amounts = results([value for _, value in entries])
    for row, (title, value) in enumerate(entries, top + 1):
        page.write(row, 0, title)
        page.write(row, 1, value, amounts if isinstance(value, float) else {})
    return top + 1 + len(entries)


def _write_table(page: Page, columns: dict[str, PlanColumn]) -> None:
    page.keep_headers_in_view()
    last = len(columns["label"].values)
    for index, (name, column) in enumerate(columns.items()):
        style = TEXT if name in ("label", "promotion") else results([*column.values, column.total])
        own_style = label_style(column.values) if name == "label" else style
        page.write_column(index, column.title, column.values, own_style)
        page.write(last + 1, index, tr("Total") if name == "label" else None, TOTAL | style)
        if column.total is not None:
            formula = f"=SUM({Cell(1, index).address}:{Cell(last, index).address})"
            look = page.book.format(TOTAL | style)
            page.worksheet.write_formula(last + 1, index, formula, look, column.total)


def _write_periods(page: Page, columns: dict[str, PlanColumn]) -> None:
    _write_table(page, columns)
    for index, (name, column) in enumerate(columns.items()):
        if name in _OFTEN_UNUSED and not column.total:  # hidden, so that no column changes place
            page.worksheet.set_column(index, index, 12, None, {"hidden": True})
    promotion = column_letters(list(columns).index("promotion"))
    highlight = {"type": "formula", "criteria": f'=${promotion}2<>""'}
    highlight["format"] = page.book.format(_PROMOTED)
    last = len(columns["label"].values)
    page.worksheet.conditional_format(1, 0, last, len(columns) - 1, highlight)
