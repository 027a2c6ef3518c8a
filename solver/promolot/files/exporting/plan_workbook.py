"""The plan workbook: a summary with charts, the period table, and the inputs."""

from typing import Any

from promolot.files.exporting.plan_columns import PlanColumn, plan_columns
from promolot.files.exporting.plan_summary import key_figures, largest_lots, plan_title, provenance
from promolot.files.sheets.cells import Cell, column_letters
from promolot.files.workbook.book import HEADER, MUTED, TEXT, TOTAL, Book, Page, results
from promolot.files.workbook.inputs import add_inputs
from promolot.model.plan import PART_TITLES, Plan
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr

_SUMMARY_SHEET, _PLAN_SHEET = mark("Summary"), mark("Plan")
_BLUE, _ORANGE, _GREEN, _DARK = "#0072B2", "#E69F00", "#009E73", "#444444"  # Okabe and Ito's
_PROMOTED = {"bg_color": "#FDF0D5"}
_CHART_SIZE = {"width": 760, "height": 260}


def encode_plan_workbook(scenario: Scenario, result: Result, plan: Plan) -> bytes:
    columns = plan_columns(scenario, plan)
    if any(limit is not None for limit in scenario.periods.capacity):
        lots = tuple(largest_lots(scenario))
        columns["capacity"] = PlanColumn(tr("Capacity in units"), lots, adds_up=False)
    book = Book(scenario.name)
    summary = book.add_page(tr(_SUMMARY_SHEET))
    _write_summary(summary, scenario, result, plan)
    _write_periods(book.add_page(tr(_PLAN_SHEET)), columns, plan)
    _draw_charts(summary, columns)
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
    money += [(tr(PART_TITLES[name]), 0.0 - cost) for name, cost in plan.breakdown.costs.items()]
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


def _write_periods(page: Page, columns: dict[str, PlanColumn], plan: Plan) -> None:
    page.keep_headers_in_view()
    last = len(plan.promotion)
    for index, (name, column) in enumerate(columns.items()):
        style = TEXT if name in ("label", "promotion") else results(column.values)
        page.write_column(index, column.title, column.values, style)
        page.write(last + 1, index, tr("Total") if name == "label" else None, TOTAL | style)
        if column.total is not None:
            formula = f"=SUM({Cell(1, index).address}:{Cell(last, index).address})"
            look = page.book.format(TOTAL | style)
            page.worksheet.write_formula(last + 1, index, formula, look, column.total)
    promotion = column_letters(list(columns).index("promotion"))
    highlight = {"type": "formula", "criteria": f'=${promotion}2<>""'}
    highlight["format"] = page.book.format(_PROMOTED)
    page.worksheet.conditional_format(1, 0, last, len(columns) - 1, highlight)


def _draw_charts(page: Page, columns: dict[str, PlanColumn]) -> None:
    last = len(columns["label"].values)

    def chart_of(kind: str, name: str, look: dict[str, Any]) -> Any:
        index = list(columns).index(name)
        chart = page.book.workbook.add_chart({"type": kind})
        chart.add_series(
            look
            | {
                "name": [tr(_PLAN_SHEET), 0, index],
                "categories": [tr(_PLAN_SHEET), 1, 0, last, 0],
                "values": [tr(_PLAN_SHEET), 1, index, last, index],
            }
        )
        return chart

    panels = (
        (tr("Demand"), "demand", _ORANGE, "baseline"),
        (tr("Production"), "production", _BLUE, "capacity"),
        (tr("Stock at the end of the period"), "stock", _GREEN, None),
    )
    for position, (title, bars, colour, line) in enumerate(panels):
        chart = chart_of("column", bars, {"fill": {"color": colour}, "gap": 40})
        if line in columns:
            chart.combine(chart_of("line", line, {"line": {"color": _DARK, "width": 1.25}}))
        chart.set_title({"name": title, "name_font": {"size": 12}})
        chart.set_legend({"position": "bottom"} if line in columns else {"none": True})
        chart.set_x_axis({"text_axis": True, "interval_unit": 1 + last // 14})
        grid = {"visible": True, "line": {"color": "#E0E0E0"}}
        axis = {"name": tr("Units"), "major_gridlines": grid, "line": {"none": True}}
        chart.set_y_axis(axis | results(columns[bars].values))
        chart.set_size(_CHART_SIZE)
        offset = {"y_offset": position * (_CHART_SIZE["height"] + 8), "description": title}
        page.worksheet.insert_chart(2, 3, chart, offset)
