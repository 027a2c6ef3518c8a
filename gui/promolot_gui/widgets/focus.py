"""Where the keyboard goes. The Tab key follows the layout, not the order of creation."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QTabWidget, QWidget


def order_tabbing(window: QWidget, areas: Sequence[QWidget]) -> None:
    """Area by area, with each one's own order kept. A widget belongs to the last that holds it."""
    for tabs in areas:
        if isinstance(tabs, QTabWidget):
            # It stands in the chain for its bar, and would make Tab jump there.
            tabs.setFocusProxy(None)  # type: ignore[arg-type]
            tabs.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    stops: list[list[QWidget]] = [[] for _ in areas]
    for widget in tab_stops(window):
        if holders := [index for index, area in enumerate(areas) if area.isAncestorOf(widget)]:
            stops[holders[-1]].append(widget)
    chain_tabbing(stop for area in stops for stop in area)


def tab_stops(holder: QWidget) -> Iterator[QWidget]:
    """The widgets inside it at which the Tab key stops, in their present order."""
    widget = holder.nextInFocusChain()
    while widget is not None and widget is not holder:
        takes_focus = widget.focusPolicy() & Qt.FocusPolicy.TabFocus and not widget.focusProxy()
        if takes_focus and holder.isAncestorOf(widget):
            yield widget
        widget = widget.nextInFocusChain()


def chain_tabbing(stops: Iterable[QWidget]) -> None:
    for first, second in pairwise(stops):
        QWidget.setTabOrder(first, second)


def point_at(widget: QWidget) -> None:
    """Bring the widget into view, whatever tab it is on, and give it the keyboard."""
    outer = widget.parentWidget()
    while outer:
        if isinstance(outer, QTabWidget):
            pages = filter(None, map(outer.widget, range(outer.count())))
            outer.setCurrentWidget(next(each for each in pages if each.isAncestorOf(widget)))
        elif isinstance(outer, QScrollArea):
            outer.ensureWidgetVisible(widget)
        outer = outer.parentWidget()
    widget.setFocus()
