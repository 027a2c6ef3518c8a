"""The charts on the plan workbook's summary."""

import math
from typing import Any

from promolot.files.exporting.plan_columns import PlanColumn
from promolot.files.workbook.book import DATE, Page, label_style, results, text_width
from promolot.model.text import tr

_BLUE, _ORANGE, _GREEN = "#0072B2", "#E69F00", "#009E73"  # Okabe and Ito's
_DARK, _PALE = "#444444", "#E0E0E0"
_SIZE = {"width": 760, "height": 300}
_LETTERS_ACROSS = 90


def draw_charts(page: Page, sheet: str, columns: dict[str, PlanColumn]) -> None:
    """Of the `columns` that the sheet of this name holds."""
    labels = columns["label"].values

    def chart_of(kind: str, looks: dict[str, dict[str, Any]]) -> Any:
        chart = page.book.workbook.add_chart({"type": kind})
        for name, look in looks.items():
            index = list(columns).index(name)
            cells = {
                "name": [sheet, 0, index],
                "categories": [sheet, 1, 0, len(labels), 0],
                "values": [sheet, 1, index, len(labels), index],
            }
            chart.add_series(look | cells)
        return chart

    demand = chart_of("column", {"demand": _bars(_ORANGE)})
    demand.combine(chart_of("line", {"baseline": {"line": {"color": _DARK, "width": 1.25}}}))
    behind = {"capacity": _bars(_PALE)} if "capacity" in columns else {}
    production = chart_of("column", behind | {"production": _bars(_BLUE)})
    stock = chart_of("column", {"stock": _bars(_GREEN)})
    panels = (
        (tr("Demand"), demand, "demand", True),
        (tr("Production"), production, "production", bool(behind)),
        (tr("Stock at the end of the period"), stock, "stock", False),
    )
    for position, (title, chart, name, has_legend) in enumerate(panels):
        chart.set_title({"name": title, "name_font": {"size": 12}})
        chart.set_legend({"position": "bottom"} if has_legend else {"none": True})
        chart.set_x_axis(_period_axis(columns["label"]))
        grid = {"visible": True, "line": {"color": _PALE}}
        axis = {"name": tr("Units"), "major_gridlines": grid, "line": {"none": True}, "min": 0}
        chart.set_y_axis(axis | results(columns[name].values))
        chart.set_size(_SIZE)
        offset = {"y_offset": position * (_SIZE["height"] + 8), "description": title}
        page.worksheet.insert_chart(2, 3, chart, offset)


def _bars(colour: str) -> dict[str, Any]:
    return {"fill": {"color": colour}, "gap": 40, "overlap": 100}


def _period_axis(labels: PlanColumn) -> dict[str, Any]:
    """As many labels as fit side by side.

    LibreOffice ignores the step and slants them. Made to set them level, it prints them all.
    """
    widest = max(text_width(str(label)) for label in labels.values)
    step = math.ceil(len(labels.values) * (widest + 3) / _LETTERS_ACROSS)
    axis = {
        "text_axis": True,
        "interval_unit": step,
        "major_tick_mark": "none",
        "num_font": {"size": 8},
    }
    is_dated = label_style(labels.values) == DATE
    return axis | ({"num_format": DATE["num_format"]} if is_dated else {})
