"""Period charts, one above the other, that act as one."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout, QWidget

from promolot.model.text import number
from promolot_gui.explore.pages import let_shrink
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.readout import Readout

_WIDEST_AXIS = 130


class LinkedCharts(QWidget):
    """They share the zoom, the marked period, the left edge and a line of figures beneath."""

    is_selection_told = False
    """Something else describes the selection, so the line is left to the pointer."""

    def __init__(self, *charts: PeriodChart) -> None:
        super().__init__()
        self.charts = charts
        self.readout = Readout()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for chart in charts:
            column.addWidget(chart, 1)
            let_shrink(chart.view)
            chart.plot.getAxis("bottom").setStyle(showValues=chart is charts[-1])
            chart.plot.sigXRangeChanged.connect(self._share_zoom)
            chart.period_hovered.connect(self._hover)
            chart.period_selected.connect(self.mark_period)
        column.addWidget(self.readout)

    def describe(self, period: int, *, is_hovered: bool) -> str:
        """The figures for the line beneath."""
        raise NotImplementedError

    def set_axes(self, labels: Sequence[str], left_texts: Iterable[str | float]) -> None:
        """`left_texts` are the widest that the left axes will have to show."""
        texts = [text if isinstance(text, str) else number(text) for text in left_texts]
        widest = max(map(self.fontMetrics().horizontalAdvance, texts), default=0)
        for chart in self.charts:
            chart.set_periods(labels)
            chart.plot.getAxis("left").setWidth(max(min(widest, _WIDEST_AXIS) + 14, 50))

    def mark_period(self, period: int | None) -> None:
        for chart in self.charts:
            chart.mark_period(period)
        self.read_out()

    def read_out(self, hovered: int | None = None) -> None:
        period = self.charts[0].selected_period if hovered is None else hovered
        text = "" if period is None else self.describe(period, is_hovered=hovered is not None)
        self.readout.show_text("" if hovered is None and self.is_selection_told else text)
        for chart in self.charts:
            chart.setAccessibleDescription(text)

    def _share_zoom(self, _: object, periods: tuple[float, float]) -> None:
        for chart in self.charts:
            if tuple(chart.plot.viewRange()[0]) != tuple(periods):
                chart.plot.setXRange(*periods, padding=0)

    def _hover(self, period: int | None) -> None:
        for chart in self.charts:
            chart.mark_hover(period)
        self.read_out(period)


def title_rows(chart: PeriodChart, titles: Sequence[str]) -> None:
    """Row n lies at y = −n."""
    metrics, axis = chart.fontMetrics(), chart.plot.getAxis("left")
    lines = (" ".join(title.split()) for title in titles)
    fitted = [metrics.elidedText(line, Qt.TextElideMode.ElideRight, _WIDEST_AXIS) for line in lines]
    axis.setTicks([[(-row, title) for row, title in enumerate(fitted)]])
    axis.setStyle(tickLength=0)
    chart.plot.showGrid(y=False)
    chart.plot.setYRange(0.5 - len(titles), 0.5, padding=0)
