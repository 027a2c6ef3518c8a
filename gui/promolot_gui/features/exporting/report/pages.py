"""Setting the report's blocks on pages.

No more than a page is ever laid out in one call, since Qt holds the interpreter while it does."""

import html
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from PySide6.QtCore import QSizeF
from PySide6.QtGui import QFont, QPicture, QTextDocument, QTextOption

from promolot.files.exporting.tables import Holds, PlanColumn, Table
from promolot.model.amounts import percent, quantity_decimals
from promolot.model.text import tr, typeset
from promolot.model.units import Units
from promolot_gui.look.palette import LIGHT
from promolot_gui.widgets.plain_text import cut

_GAP = 14
_OVERHANG = 4  # Qt rounds the widths of columns up. This much cuts only a cell's padding
_TYPE_SIZES = (11, 10, 9, 8, 7, 6)
_MOST_ROWS = 70
_FEWEST_ROWS = 8
"""On either side of a page break."""
STYLE = f"""
body {{ color: {LIGHT.text}; }}
td, th {{ padding: 2px 5px; }}
th {{ background: #1f3a5f; color: white; vertical-align: bottom; }}
.title {{ font-size: 22px; font-weight: bold; margin: 0; }}
.heading {{ font-size: 14px; font-weight: bold; margin: 0; }}
.lead {{ font-size: 12px; margin: 5px 0 0 0; }}
.muted {{ color: {LIGHT.muted}; }}
.remark {{ color: {LIGHT.muted}; margin: 2px 0 0 0; }}
.figure {{ font-size: xx-large; font-weight: bold; }}
.tile {{ background: #f0f3f6; padding: 7px 9px; }}
.stripe {{ background: #f5f6f7; }}
.marked {{ background: {LIGHT.warning_background}; }}
.total {{ background: #e4e8ec; font-weight: bold; }}
"""
_UNBROKEN = ' style="white-space: nowrap"'  # Qt would sooner break 2027-W01 than a header
_LONGEST_UNBROKEN = 26


# The look of the report, in the HTML that Qt can set. All text is escaped on its way in.


@dataclass(frozen=True)
class Grid:
    """A table as text, any run of whose rows can be set under its headers."""

    headers: Sequence[str]
    is_text: Sequence[bool]
    rows: Sequence[Sequence[str]]
    looks: dict[int, str] = field(default_factory=dict)

    @classmethod
    def of(
        cls, table: Table, units: Units, *, totalled: bool = False, marked: Collection[int] = ()
    ) -> "Grid":
        columns = list(table.values())
        *rows, total = zip(*(_cells(column) for column in columns), strict=True)
        looks = dict.fromkeys(marked, "marked")
        if rows and totalled:
            looks[len(rows)] = "total"
            rows.append((tr("Total"), *total[1:]))
        return cls([c.caption(units) for c in columns], [c.is_text for c in columns], rows, looks)

    def html(self, first: int = 0, end: int | None = None) -> str:
        body = "".join(
            self._line(row, "td", self.looks.get(index, "stripe" if index % 2 else ""))
            for index, row in enumerate(self.rows[first:end], first)
        )
        head = self._line(self.headers, "th", "")
        return f'<table width="100%" cellspacing="0" style="margin-top: 4px">{head}{body}</table>'

    def _line(self, cells: Sequence[str], tag: str, look: str) -> str:
        parts = (
            f'<{tag} class="{look}" align="{"left" if is_text else "right"}"'
            f"{_UNBROKEN * (tag == 'td' and len(cell) <= _LONGEST_UNBROKEN)}>"
            f"{escaped(cell)}</{tag}>"
            for cell, is_text in zip(cells, self.is_text, strict=True)
        )
        return f"<tr>{''.join(parts)}</tr>"


def paragraph(text: str, look: str) -> str:
    return f'<p class="{look}">{escaped(text)}</p>'


def escaped(text: str, longest: int = 700) -> str:
    return html.escape(cut(text, longest))


def _cells(column: PlanColumn) -> list[str]:
    """With the total last. Figures have the same places all down a column."""
    values = [*column.values, column.total]
    if column.is_text:
        return [str(each or "") for each in values]
    numbers = [each if isinstance(each, float) else None for each in values]
    if column.holds is Holds.SHARES:
        return ["" if each is None else percent(each, 0) for each in numbers]
    places = quantity_decimals([each for each in numbers if each])
    return ["" if each is None else typeset(each, places) for each in numbers]


class Picture(NamedTuple):
    recording: QPicture
    scale: float
    height: float
    """On the page."""


@dataclass(frozen=True)
class Section:
    """A part of the report.

    Its `opening` always stays with the first rows, and a later page repeats `heading`.
    """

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
