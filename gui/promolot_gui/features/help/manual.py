"""The manual's window: a search box, the list of pages, and a page."""

import re
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QSignalBlocker, QSize, Qt, QUrl, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QImage,
    QKeySequence,
    QShortcut,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import (
    QGridLayout,
    QHBoxLayout,
    QLineEdit,
    QListWidget,
    QPushButton,
    QTextBrowser,
    QWidget,
)

from promolot.model.text import tr
from promolot_gui.widgets.plain_text import plain_label

_Key = QKeySequence.StandardKey
_MARGIN = 18
INDEX = "README.md"
# Translucent, to suit a light and a dark window alike.
_SHADE = QColor(128, 128, 128, 36)
_RULE = QColor(128, 128, 128, 110)
_SPACE = 9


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


class PageView(QTextBrowser):
    """One page of the manual. It shows what is in the manual's folder and opens nothing else."""

    link_refused = Signal(str)
    """A link leads out of the manual, to this address."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder.resolve()
        self.setAccessibleName(tr("Page of the manual"))
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.follow)
        self.document().setDocumentMargin(_MARGIN)

    def follow(self, link: QUrl) -> None:
        is_on_this_page = link.isRelative() and not link.path()
        url = self.source().resolved(link) if is_on_this_page else link
        path = self._path_of(url)
        if path and path.suffix == ".md":
            self.setSource(url, QTextDocument.ResourceType.HtmlResource)
        else:
            self.link_refused.emit(link.toDisplayString())

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        path = self._path_of(QUrl(name))
        if path is None:
            return None
        if path.suffix == ".md":
            return typeset(path.read_text(encoding="utf-8"), self.font())
        return self._fitted(QImage(str(path)))

    def _fitted(self, image: QImage) -> QImage:
        """Qt would shrink a wide screenshot without smoothing, which garbles its text."""
        room, ratio = self.viewport().width() - 3 * _MARGIN, self.devicePixelRatioF()
        if image.width() <= room:
            return image
        fitted = image.scaledToWidth(
            round(room * ratio), Qt.TransformationMode.SmoothTransformation
        )
        fitted.setDevicePixelRatio(ratio)
        return fitted

    def _path_of(self, url: QUrl) -> Path | None:
        if not url.isRelative() or url.host():
            return None
        path = (self._folder / url.path()).resolve()
        return path if path.is_relative_to(self._folder) and path.is_file() else None


# The pages of the manual, as text.


@dataclass(frozen=True)
class Page:
    file: str
    title: str
    text: str

    def mentions(self, phrase: str) -> bool:
        return _searchable(phrase) in _searchable(self.text)


def read_pages(folder: Path) -> list[Page]:
    """The index, then the pages in the order in which it links to them, then any others."""
    texts = {path.name: path.read_text(encoding="utf-8") for path in sorted(folder.glob("*.md"))}
    linked = re.findall(r"\]\(([^)#]+)", texts.get(INDEX, ""))
    files = [file for file in dict.fromkeys([INDEX, *linked, *texts]) if file in texts]
    return [Page(file, _title(texts[file]) or file, texts[file]) for file in files]


def anchor_of(heading: str) -> str:
    """The name by which GitHub links to a heading, so that one link serves there and here."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")


def _searchable(markdown: str) -> str:
    """Much as it reads on screen: with no link targets, emphasis or line breaks."""
    return " ".join(re.sub(r"\]\([^)]*\)|[`*\[]", "", markdown).casefold().split())


def _title(text: str) -> str | None:
    heading = re.search(r"^# (.+)", text, re.MULTILINE)
    return heading[1].replace("`", "") if heading else None


def typeset(markdown: str, font: QFont) -> str:
    """Markdown as HTML that reads well. Left alone, Qt sets it cramped and with no anchors."""
    document = QTextDocument()
    document.setDefaultFont(font)
    features = QTextDocument.MarkdownFeature
    document.setMarkdown(markdown, features.MarkdownDialectGitHub | features.MarkdownNoHTML)
    block = document.begin()
    while block.isValid():
        _set_block(block)
        block = block.next()
    for frame in document.rootFrame().childFrames():
        if isinstance(frame, QTextTable):
            _set_table(frame)
    return document.toHtml()


def _set_block(block: QTextBlock) -> None:
    cursor, style = QTextCursor(block), block.blockFormat()
    if cursor.currentTable():
        return
    if style.headingLevel():
        style.setTopMargin(2 * _SPACE if block.position() else 0)
        style.setBottomMargin(_SPACE)
        _name_heading(block)
    elif _is_code(block):
        style.setBackground(_SHADE)
        style.setNonBreakableLines(False)
        style.setTopMargin(0)
        style.setBottomMargin(0 if _is_code(block.next()) else _SPACE)
    else:
        style.setTopMargin(_SPACE / 3 if block.textList() else _SPACE)
        style.setBottomMargin(_SPACE / 3 if block.textList() else _SPACE)
    cursor.setBlockFormat(style)


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeFence)


def _name_heading(block: QTextBlock) -> None:
    anchor = QTextCharFormat()
    anchor.setAnchor(True)
    anchor.setAnchorNames([anchor_of(block.text())])
    cursor = QTextCursor(block)
    cursor.movePosition(QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor)
    cursor.mergeCharFormat(anchor)


def _set_table(table: QTextTable) -> None:
    style = table.format()
    style.setBorder(1)
    style.setBorderBrush(_RULE)
    style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
    style.setBorderCollapse(True)
    style.setCellPadding(5)
    style.setTopMargin(_SPACE)
    style.setBottomMargin(_SPACE)
    table.setFormat(style)
