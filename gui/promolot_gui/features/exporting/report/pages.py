"""Setting the report's blocks on pages.

No more than a page is ever laid out in one call, since Qt holds the interpreter while it does.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QFont, QPicture, QTextDocument, QTextOption

from promolot_gui.features.exporting.report.markup import STYLE, Grid

_GAP = 14
_OVERHANG = 4  # Qt rounds the widths of columns up. This much cuts only a cell's padding
_TYPE_SIZES = (11, 10, 9, 8, 7, 6)
_MOST_ROWS = 70
_FEWEST_ROWS = 8
"""On either side of a page break."""


class Picture(NamedTuple):
    recording: QPicture
    scale: float
    height: float
    """On the page."""


@dataclass(frozen=True)
class Section:
    """Its `opening` always stays with the first rows, and a later page repeats `heading`."""

    opening: str
    grid: Grid | None = None
    heading: str = ""


Block = Section | Picture
Page = list[tuple[float, QTextDocument | Picture]]
"""Each thing on it, with its distance from the top."""


def paginate(blocks: Iterable[Block], size: QSizeF, font: QFont) -> list[Page]:
    pages = _Pages(size, font)
    for block in blocks:
        if isinstance(block, Picture):
            pages.place(block, block.height)
        elif block.grid and block.grid.rows:
            pages.place_rows(block, block.grid)
        else:
            document = pages.document(block.opening)
            pages.place(document, document.size().height())
    return pages.done


class _Pages:
    def __init__(self, size: QSizeF, font: QFont) -> None:
        self.done: list[Page] = [[]]
        self._size, self._font, self._top = size, QFont(font), 0.0
        self._font.setFeature(QFont.Tag("liga"), 0)  # or a search of the PDF misses "Profit"

    def place(self, thing: QTextDocument | Picture, height: float) -> None:
        if height > self._room:
            self._turn()
        self.done[-1].append((self._top, thing))
        self._top += height + _GAP

    def place_rows(self, section: Section, grid: Grid) -> None:
        first, count = 0, len(grid.rows)
        while first < count:
            above = section.heading if first else section.opening
            end, document = self._most_that_fit(above, grid, first, count)
            if first + 2 * _FEWEST_ROWS <= count < end + _FEWEST_ROWS and end < count:
                end, document = self._most_that_fit(above, grid, first, count - _FEWEST_ROWS)
            if self._top and end < count and min(end - first, count - end) < _FEWEST_ROWS:
                self._turn()
                continue
            self.place(document, document.size().height())
            if (first := end) < count:
                self._turn()

    def document(self, html: str) -> QTextDocument:
        """In the largest type at which no table is wider than the page."""
        document = QTextDocument()
        document.setDocumentMargin(0)
        document.setUseDesignMetrics(True)
        document.setDefaultStyleSheet(STYLE)
        document.setHtml(f"<body>{html}</body>")
        _wrap(document, QTextOption.WrapMode.WordWrap)  # never inside a number
        document.setTextWidth(self._size.width())
        for size in _TYPE_SIZES:
            self._font.setPixelSize(size)
            document.setDefaultFont(self._font)
            if document.size().width() <= self._size.width() + _OVERHANG:
                return document
        _wrap(document, QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)  # rather than cut it off
        return document

    @property
    def _room(self) -> float:
        return self._size.height() - self._top

    def _most_that_fit(
        self, above: str, grid: Grid, first: int, end: int
    ) -> tuple[int, QTextDocument]:
        """The row after the last, and at least one."""
        count = min(end - first, _MOST_ROWS)
        while True:
            document = self.document(above + grid.html(first, first + count))
            height = document.size().height()
            if height <= self._room or count == 1:
                return first + count, document
            count = max(1, count - max(1, int(count * (1 - self._room / height))))

    def _turn(self) -> None:
        if self.done[-1]:
            self.done.append([])
        self._top = 0.0


def _wrap(document: QTextDocument, mode: QTextOption.WrapMode) -> None:
    option = document.defaultTextOption()
    option.setWrapMode(mode)
    document.setDefaultTextOption(option)
