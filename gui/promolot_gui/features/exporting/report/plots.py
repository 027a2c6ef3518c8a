"""The window's plots, recorded for the report. They are widgets, so this needs the GUI thread."""

from PySide6.QtCore import Qt

from promolot.files.exporting.planned import Planned
from promolot_gui.features.exporting.images import record_plot
from promolot_gui.features.exporting.report.pages import Picture
from promolot_gui.features.exporting.report.pdf import text_area
from promolot_gui.look.palette import LIGHT, drawing_in
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.portfolio_plot import Part, PortfolioPlot
from promolot_gui.plots.shown import Shown

_SHRINK = 0.8  # the window's type is larger than the report's
_ONE_PRODUCT_HEIGHT = 520
_ROOMIER = 1.3  # than the least that shows every row, where the page allows
_MOST_LOAD_CHARTS = 6
_MOST_ROWS_OVER_LOADS = 14


def record_plots(planned: Planned) -> list[Picture]:
    """The most telling comes first."""
    shown = Shown(planned.portfolio, planned.result.best, worth=planned.result.worth)
    with drawing_in(LIGHT):
        if not planned.is_many:
            return [_record(PlanPlot(), shown)]
        pictures, lines = [], len(planned.lines)
        groups = [{Part.LOAD}, {Part.CALENDAR}, {Part.COVER, Part.LIMITS}]
        if len(planned.portfolio.products) <= _MOST_ROWS_OVER_LOADS:
            groups[:2] = [{Part.CALENDAR, Part.LOAD}]
        for parts in groups:
            charts = lines if Part.LOAD in parts and 0 < lines <= _MOST_LOAD_CHARTS else 1
            plot = PortfolioPlot(load_charts=charts)
            plot.show_parts(parts)
            pictures.append(_record(plot, shown))
        return pictures


def _record(plot: PlanPlot | PortfolioPlot, shown: Shown) -> Picture:
    """As wide as the page, and in smaller type if it would be higher."""
    area = text_area()
    plot.readout.hide()
    plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    plot.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
    plot.show_plan(shown)
    plot.setFixedSize(round(area.width() / _SHRINK), _ONE_PRODUCT_HEIGHT)
    plot.show()
    height = _ONE_PRODUCT_HEIGHT
    if isinstance(plot, PortfolioPlot):
        if plot.lines.isVisible():  # too many to draw each
            shares = [line.share or 0.0 for line in shown.lines]
            plot.lines.select_row(shares.index(max(shares)))
        least = plot.full_height()
        height = max(least, int(min(_ROOMIER * least, area.height() / _SHRINK)))
    scale = min(_SHRINK, area.height() / height)
    plot.setFixedSize(round(area.width() / scale), height)
    picture = Picture(record_plot(plot), scale, height * scale)
    plot.hide()
    plot.deleteLater()
    return picture
