"""The manual's window: a search box, the list of pages, and a page."""

from pathlib import Path

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QUrl
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QWidget,
)

from promolot.model.text import tr
from promolot_gui.features.help.page_view import PageView
from promolot_gui.features.help.pages import read_pages
from promolot_gui.widgets.plain_text import plain_label

_Key = QKeySequence.StandardKey


class ManualWindow(QWidget):
    def __init__(self, folder: Path, parent: QWidget | None = None) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(tr("Promolot manual"))
        self._pages = read_pages(folder)
        self.search = QLineEdit(placeholderText=tr("Search the manual"), clearButtonEnabled=True)
        self.search.setAccessibleName(tr("Search the manual"))
        self.contents = QListWidget()
        self.contents.setWordWrap(True)
        self.contents.setSpacing(3)
        self.contents.setAccessibleName(tr("Pages"))
        self.contents.addItems([page.title for page in self._pages])
        self.view = PageView(folder)
        self.notice = plain_label(wrap=True)
        self.notice.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._lay_out()

        self.contents.currentRowChanged.connect(self._open_row)
        self.search.textChanged.connect(self._list_matches)
        self.search.returnPressed.connect(self._next_match)
        self.view.sourceChanged.connect(self._mark_page)
        self.view.link_refused.connect(self._show_address)
        QShortcut(_Key.Find, self, self.search.setFocus)
        QShortcut(_Key.Close, self, self.close)
        QShortcut(_Key.Cancel, self, self.close)

    def bring_up(self) -> None:
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.show()
        self.raise_()
        self.activateWindow()
        if self.view.source().isEmpty():  # only now is it known how wide an image may be
            self.contents.setCurrentRow(0)

    def _lay_out(self) -> None:
        top = QHBoxLayout()
        for text, key, go, is_possible in (
            (tr("Back"), _Key.Back, self.view.backward, self.view.backwardAvailable),
            (tr("Forward"), _Key.Forward, self.view.forward, self.view.forwardAvailable),
        ):
            button = QPushButton(text)
            button.setEnabled(False)
            button.setShortcut(key)
            button.clicked.connect(go)
            is_possible.connect(button.setEnabled)
            top.addWidget(button)
        top.addWidget(self.notice, 1)
        grid = QGridLayout(self)
        grid.addWidget(self.search, 0, 0)
        grid.addWidget(self.contents, 1, 0)
        grid.addLayout(top, 0, 1)
        grid.addWidget(self.view, 1, 1)
        grid.setColumnStretch(1, 1)
        self.resize(self.screen().availableSize().boundedTo(QSize(1200, 860)) * 0.9)

    def _open_row(self, row: int) -> None:
        if row >= 0:
            self.view.follow(QUrl(self._pages[row].file))
            self._find()

    def _mark_page(self, url: QUrl) -> None:
        self.notice.clear()
        files = [page.file for page in self._pages]
        with QSignalBlocker(self.contents):
            self.contents.setCurrentRow(files.index(url.path()) if url.path() in files else -1)

    def _matching_rows(self) -> list[int]:
        return [row for row, page in enumerate(self._pages) if page.mentions(self.search.text())]

    def _list_matches(self) -> None:
        rows = self._matching_rows()
        for row in range(len(self._pages)):
            self.contents.setRowHidden(row, row not in rows)
        if rows and self.contents.currentRow() not in rows:
            self.contents.setCurrentRow(rows[0])
        self.notice.setText("" if rows else tr("No page mentions that."))
        self._find_from_top()

    def _next_match(self) -> None:
        rows = self._matching_rows()
        if rows and self.search.text().strip() and not self._find():
            later = [row for row in rows if row > self.contents.currentRow()]
            self.contents.setCurrentRow((later or rows)[0])
            self._find_from_top()

    def _find_from_top(self) -> None:
        self.view.moveCursor(QTextCursor.MoveOperation.Start)
        self._find()

    def _find(self) -> bool:
        return self.view.find(" ".join(self.search.text().split()))

    def _show_address(self, address: str) -> None:
        self.notice.setText(tr("This link leads outside the manual: {address}", address=address))
