"""The base of every plot: the window's colours, plain numbers, a title and a legend."""

from collections.abc import Sequence
from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from promolot_gui.look.palette import current_palette
from promolot_gui.plots.axes import NumberAxis
from promolot_gui.plots.legend import Key, Legend
from promolot_gui.widgets.plain_text import FittedLabel, as_rich_text

RIGHT_MARGIN = 12
"""Room for a scroll bar, in every chart so that their periods line up."""


class Chart(QWidget):
    """Draw on `plot`, a pyqtgraph PlotItem, in the colours of `current_palette()`."""

    restyled = Signal()
    """The window went from light to dark or back: draw again."""

    def __init__(self, title: str, *, bottom_axis: Any = None, left_axis: Any = None) -> None:
        super().__init__()
        axes = {
            "bottom": bottom_axis or NumberAxis("bottom"),
            "left": left_axis or NumberAxis("left"),
        }
        self.legend = Legend(title)
        self.view = pg.PlotWidget(axisItems=axes, enableMenu=False)
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot = self.view.getPlotItem()
        self.plot.hideButtons()
        self.plot.setMouseEnabled(x=False, y=False)
        self.plot.layout.setContentsMargins(6, 4, RIGHT_MARGIN, 4)
        self.plot.showGrid(y=True, alpha=0.45)
        for axis in axes.values():
            axis.setZValue(-1000)  # grid lines go behind the data
            axis.setStyle(hideOverlappingLabels=False)
        self._message = FittedLabel()
        self._message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._message.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        QVBoxLayout(self.view).addWidget(self._message)
        self._message.hide()
        self.setAccessibleName(title)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.legend)
        column.addWidget(self.view, 1)
        self._restyle()

    def set_title(self, title: str) -> None:
        self.legend.title = title
        self.legend.update()
        self.setAccessibleName(title)

    def set_keys(self, keys: Sequence[Key]) -> None:
        self.legend.set_keys(keys)

    def show_message(self, text: str) -> None:
        """In the middle of a chart that has nothing to draw. Empty text removes it."""
        self._message.show_text(text, self._palette.muted)
        self._message.setVisible(bool(text))

    def set_axis_title(self, side: str, title: str) -> None:
        """`side` is "left" or "bottom"."""
        self.plot.getAxis(side).setLabel(as_rich_text(title))

    def let_shrink(self) -> None:
        """Under wrapped text, a tab would scroll rather than give a plot less than it prefers."""
        self.view.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange and current_palette() is not self._palette:
            self._restyle()
            self.restyled.emit()
        super().changeEvent(event)

    def _restyle(self) -> None:
        self._palette = palette = current_palette()
        self._message.show_text(self._message.text(), palette.muted)
        self.view.setBackground(palette.background)
        for side in ("left", "bottom"):
            self.plot.getAxis(side).setPen(palette.grid)
            self.plot.getAxis(side).setTextPen(palette.muted)
