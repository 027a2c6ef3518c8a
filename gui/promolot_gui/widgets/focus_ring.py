"""Shows where the keyboard is. Qt's styles show that faintly on a tab, and not on a table."""

from PySide6.QtCore import QEvent, QObject, QRect, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QAbstractButton, QApplication, QLineEdit, QMenuBar, QTabBar, QWidget

from promolot_gui.look.palette import current_palette

_BY_KEYBOARD = Qt.WidgetAttribute.WA_KeyboardFocusChange
_WIDTH = 2


class FocusRing(QWidget):
    """Around the window's focused widget, from the Tab key until the mouse moves the focus."""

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
