"""Where the keyboard goes. The Tab key follows the layout, not the order of creation."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QLineEdit,
    QMenuBar,
    QScrollArea,
    QTabBar,
    QTabWidget,
    QWidget,
)

from promolot_gui.look.palette import current_palette

_BY_KEYBOARD = Qt.WidgetAttribute.WA_KeyboardFocusChange
_WIDTH = 2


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


class FocusRing(QWidget):
    """Shows where the keyboard is. Qt's styles show that faintly on a tab, and not on a table.

    Around the window's focused widget, from the Tab key until the mouse moves the focus.
    """

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._is_wanted = False
        self.hide()
        window.installEventFilter(self)
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        application.focusChanged.connect(self._follow_focus)

    def bring_up(self) -> None:
        """For another key that moves the focus."""
        self._is_wanted = True
        self._place()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.UpdateRequest:  # whatever moves a widget also repaints it
            self._place()
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(current_palette().accent), _WIDTH))
            painter.drawRoundedRect(self.rect().adjusted(1, 1, -1, -1), 2, 2)

    def _follow_focus(self) -> None:
        if QApplication.mouseButtons():
            self._is_wanted = False
            self.window().setAttribute(_BY_KEYBOARD, False)
        elif self.window().testAttribute(_BY_KEYBOARD):  # Qt forgets this once a menu has opened
            self._is_wanted = True
        self._place()

    def _place(self) -> None:
        window, focus = self.window(), QApplication.focusWidget()
        shows_its_own = isinstance(focus, QLineEdit | QMenuBar)
        if not focus or shows_its_own or focus.window() is not window or not self._is_wanted:
            self.hide()
            return
        self.setGeometry(_area_of(focus))
        if self.isHidden():
            self.show()
            self.raise_()


def _area_of(widget: QWidget) -> QRect:
    """In the window, and without what is scrolled out of sight."""
    area = widget.tabRect(widget.currentIndex()) if isinstance(widget, QTabBar) else widget.rect()
    if isinstance(widget, QAbstractButton):  # clear of a radio button's text
        area.adjust(-_WIDTH, -_WIDTH, _WIDTH + 1, _WIDTH)
    while outer := None if widget.isWindow() else widget.parentWidget():
        area = area.translated(widget.pos()) & outer.rect()
        widget = outer
    return area
