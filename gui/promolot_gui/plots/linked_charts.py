"""Period charts, one above the other, that act as one."""

from collections.abc import Iterable, Sequence

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QVBoxLayout, QWidget

from promolot.model.text import number
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.period_chart import WIDEST_ROW_TITLE, PeriodChart
from promolot_gui.plots.readout import Readout

_NARROWEST_AXIS = 58


class LinkedCharts(QWidget):
    """Charts that share the zoom, the marked period, the left edge and a line of figures."""

    period_selected = Signal(int)
    is_selection_told = False
    """Something else describes the selection, so the line is left to the pointer."""

    def __init__(self, *charts: PeriodChart) -> None:
        super().__init__()
        self.charts = charts
        self.readout = Readout()
        self.chart_in_question = self._keyboard_chart = charts[0]
        """Under the pointer, or else where a period was last selected."""
        self.column = column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for chart in charts:
            column.addWidget(chart, 1)
            chart.let_shrink()
            chart.show_period_labels(chart is charts[-1])
            chart.plot.sigXRangeChanged.connect(self._share_zoom)
            chart.period_hovered.connect(self._hover)
            chart.period_selected.connect(self._select)
        column.addStretch(0)  # for what charts of few rows leave over
        column.addWidget(self.readout)

    def describe(self, period: int, *, is_hovered: bool) -> str:
        """The figures for the line beneath."""
        raise NotImplementedError

    def show_only(self, charts: Sequence[PeriodChart]) -> None:
        """The lowest of them gets the period labels."""
        for chart in self.charts:
            chart.setVisible(chart in charts)
            chart.show_period_labels(chart in charts[-1:])
        if charts and not {self.chart_in_question, self._keyboard_chart} <= set(charts):
            self.chart_in_question = self._keyboard_chart = charts[0]

    def set_axes(self, labels: Sequence[str], left_texts: Iterable[str | float]) -> None:
        """`left_texts` are the widest that the left axes will have to show."""
        texts = [
            text if isinstance(text, str) else number(text, 0 if text >= 10 else None)
            for text in left_texts
        ]
        widest = max(map(self.fontMetrics().horizontalAdvance, texts), default=0)
        width = max(min(widest, WIDEST_ROW_TITLE) + 16, _NARROWEST_AXIS)
        for chart in self.charts:
            chart.set_periods(labels)
            if (axis := chart.plot.getAxis("left")).fixedWidth != width:
                axis.setWidth(width)

    def mark_period(self, period: int | None) -> None:
        for chart in self.charts:
            chart.mark_period(period)
        self.read_out()

    def show_all_periods(self) -> None:
        self.charts[0].show_all_periods()

    def read_out(self, hovered: int | None = None) -> None:
        period = self.charts[0].selected_period if hovered is None else hovered
        text = "" if period is None else self.describe(period, is_hovered=hovered is not None)
        self.readout.show_text("" if hovered is None and self.is_selection_told else text)
        for chart in self.charts:
            chart.setAccessibleDescription(text)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(current_palette().background))

    def _share_zoom(self, _: object, periods: tuple[float, float]) -> None:
        # pyqtgraph's own link aligns by screen position, which drifts while a tab is hidden.
        for chart in self.charts:
            if tuple(chart.plot.viewRange()[0]) != tuple(periods):
                chart.plot.setXRange(*periods, padding=0)

    def _select(self, period: int) -> None:
        self.chart_in_question = self._keyboard_chart = self._signalling_chart()
        self.mark_period(period)
        self.period_selected.emit(period)

    def _signalling_chart(self) -> PeriodChart:
        return next(chart for chart in self.charts if chart is self.sender())

    def _hover(self, period: int | None) -> None:
        self.chart_in_question = (
            self._keyboard_chart if period is None else self._signalling_chart()
        )
        for chart in self.charts:
            chart.mark_hover(period)
        self.read_out(period)
