"""Makes the Tab key follow the layout, whatever the order in which features were installed."""

from collections.abc import Sequence
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget, QWidget


def order_tabbing(window: QWidget, areas: Sequence[QWidget]) -> None:
    """Area by area, with each one's own order kept. A widget belongs to the last that holds it."""
    for tabs in areas:
        if isinstance(tabs, QTabWidget):
            # It stands in the chain for its bar, and would make Tab jump there.
            tabs.setFocusProxy(None)  # type: ignore[arg-type]
            tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    stops: list[list[QWidget]] = [[] for _ in areas]
    widget = window.nextInFocusChain()
    while widget is not None and widget is not window:
        holders = [index for index, area in enumerate(areas) if area.isAncestorOf(widget)]
        if holders and widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy():
            stops[holders[-1]].append(widget)
        widget = widget.nextInFocusChain()
    for first, second in pairwise(stop for area in stops for stop in area):
        QWidget.setTabOrder(first, second)
