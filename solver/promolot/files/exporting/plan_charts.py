"""The charts on the plan workbook's summary."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from promolot.files.exporting.columns import CAPACITY, QUANTITY, Table
from promolot.files.exporting.grid_sheets import LOAD_KEYS
from promolot.files.exporting.planned import Planned
from promolot.files.workbook.book import DATE, Page, label_style, printable, results, text_width
from promolot.model.fields import Value
from promolot.model.text import tr

_BLUE, _ORANGE, _GREEN = "#0072B2", "#E69F00", "#009E73"  # Okabe and Ito's
_DARK, _PALE = "#444444", "#E0E0E0"
_SIZE = {"width": 760, "height": 300}
_LETTERS_ACROSS = 90
_MOST_LINES = 3

_Cells = dict[str, Any]
"""Where a series has its name, its periods and its values."""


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
    """`totals` is the period table with its sheet. `loads` has the first row of each line."""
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
