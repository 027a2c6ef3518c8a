"""The plan workbook: a summary with charts, the plan's tables, and then the inputs."""

from promolot.files.exporting.columns import MONEY, QUANTITY, Table, amounts, figures, unused
from promolot.files.exporting.grid_sheets import PROMOTED, write_line_loads, write_product_plans
from promolot.files.exporting.lists import change_list, lot_list, product_list, promotion_list
from promolot.files.exporting.period_tables import margin_on_sales, period_totals
from promolot.files.exporting.plan_charts import draw_charts
from promolot.files.exporting.plan_summary import change_sentences
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.summary_sheet import write_summary
from promolot.files.exporting.table_sheet import write_list, write_totalled
from promolot.files.workbook.book import Book, Page
from promolot.files.workbook.writing import add_inputs
from promolot.model.changes import changes, is_agreed
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_OFTEN_UNUSED = ("lost", "overtime", "part.overtime", "part.lost_sales")


def encode_plan_workbook(planned: Planned, kept: Result | None) -> bytes:
    book, units, totals = Book(planned.portfolio.name), planned.units, _totals(planned)
    found = changes(planned.portfolio, planned.plan)
    sentences = change_sentences(planned, found, kept) if is_agreed(planned.portfolio) else []
    summary = book.add_page(tr("Summary"))
    write_summary(summary, planned, sentences)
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
