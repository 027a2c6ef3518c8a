"""Blocks of cells on the clipboard, as Excel and LibreOffice put them there and take them.

The text holds what the cells show. Our HTML, like LibreOffice's, also holds each number in full,
in a form that cannot be misread."""

import atexit
import csv
import io
import re
from collections.abc import Sequence
from html import escape
from typing import NamedTuple
from xml.etree import ElementTree

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from promolot.model.ceilings import MAX_FILE_BYTES
from promolot.model.errors import ScenarioError
from promolot.model.fields import Value
from promolot.model.text import tr
from promolot_gui.look.numbers import is_accounting_zero, value_text

_AS_TEXT = ' sdnum="1033;0;@" style=\'mso-number-format:"\\@"\''  # so that =1+1 is no formula
Stored = dict[tuple[int, int], float]
"""By row and column."""
_EXCEL_FORMAT = "XML Spreadsheet"
"""Qt wraps the name: application/x-qt-windows-mime;value="XML Spreadsheet"."""
_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_CELL = re.compile(r"<td\b[^<>]*>")
_IN_TAG = re.compile(r'(?:sdval|x:num)="(-?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?)"')


class Copied(NamedTuple):
    text: str
    stored: float | None = None
    """The number behind the text, where the other program gave it."""


Block = list[list[Copied]]


def to_mime(rows: Sequence[Sequence[Value]], *, defuse_formulas: bool = False) -> QMimeData:
    """The HTML always keeps text as text. Defusing also guards the plain text, but alters it."""
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n")
    for row in rows:
        if list(row) in ([None], [""]):
            text.write("\n")  # the writer would put a pair of quotes
        else:
            writer.writerow(map(_defused if defuse_formulas else value_text, row))
    table = "".join(f"<tr>{''.join(map(_html_cell, row))}</tr>" for row in rows)
    mime = QMimeData()
    mime.setText(text.getvalue())
    mime.setHtml(
        '<html><head><meta http-equiv="content-type" content="text/html; charset=utf-8"></head>'
        f"<body><table>{table}</table></body></html>"
    )
    return mime


def from_mime(mime: QMimeData | None) -> Block:
    """The cells on the clipboard. Raises ScenarioError where there are none."""
    text = mime.text().rstrip("\0") if mime else ""
    if not mime or not text:
        raise ScenarioError(tr("The clipboard holds no cells"))
    if len(text) > MAX_FILE_BYTES:
        raise ScenarioError(tr("The clipboard holds too much"))
    rows = _split(text)
    stored = stored_numbers(mime, list(map(len, rows)))
    return [
        [
            Copied(cell, 0.0 if is_accounting_zero(cell) else stored.get((row, column)))
            for column, cell in enumerate(cells)
        ]
        for row, cells in enumerate(rows)
    ]


@atexit.register
def _let_go_of_clipboard() -> None:
    """With no screen, Qt frees what was copied only after Python has gone, and crashes."""
    if QGuiApplication.instance() and QGuiApplication.platformName() == "offscreen":
        QGuiApplication.clipboard().clear()


def _split(text: str) -> list[list[str]]:
    try:
        rows = list(csv.reader(io.StringIO(text, newline=""), delimiter="\t", strict=True))
    except csv.Error:  # a quotation mark that is only part of a cell's text
        rows = [line.split("\t") for line in text.splitlines()]
    return [row or [""] for row in rows]


def _defused(value: Value) -> str:
    is_formula = isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@"))
    return "'" * is_formula + value_text(value)


def _html_cell(value: Value) -> str:
    text = escape(value_text(value))
    if value is None or isinstance(value, bool | str):
        return f"<td{_AS_TEXT if text else ''}>{text}</td>"
    return f'<td sdval="{value!r}" sdnum="1033;" x:num="{value!r}">{text}</td>'


# The numbers in full that a spreadsheet puts on the clipboard, beside the text that it shows.


def stored_numbers(mime: QMimeData, widths: list[int]) -> Stored:
    """The unrounded numbers that a spreadsheet copied beside its text.

    None unless they line up with the text, whose rows have these numbers of cells.
    """
    for name in (each for each in mime.formats() if _EXCEL_FORMAT in each):
        if stored := _from_excel(bytes(mime.data(name).data()), widths):
            return stored
    return _from_html(mime.html(), widths)


def _from_html(html: str, widths: list[int]) -> Stored:
    """By pattern, since a real parser takes a second over a large table."""
    rows = [_CELL.findall(row) for row in re.split(r"<tr\b", html)[1:]]
    if list(map(len, rows)) != widths:  # merged cells, or not a spreadsheet
        return {}
    return {
        # It has the locale's decimal sign, but never groups of digits.
        (row, column): float(found[1].replace(",", "."))
        for row, tags in enumerate(rows)
        for column, found in enumerate(map(_IN_TAG.search, tags))
        if found
    }


def _from_excel(content: bytes, widths: list[int]) -> Stored:
    if len(content) > MAX_FILE_BYTES or b"<!DOCTYPE" in content:
        return {}
    try:
        table = ElementTree.fromstring(content.partition(b"\0")[0]).find(f".//{_SS}Table")
        if table is None:
            return {}
        size = [int(table.get(f"{_SS}Expanded{each}Count", 0)) for each in ("Row", "Column")]
        # Rows that a filter hides may be in one and not in the other.
        return _numbers_in(table) if size == [len(widths), max(widths)] else {}
    except (ElementTree.ParseError, ValueError, LookupError):
        return {}


def _numbers_in(table: ElementTree.Element) -> Stored:
    """Excel leaves out empty rows and cells, and gives the next one's position, from 1."""
    stored, row = {}, 0
    for cells in table.iterfind(f"{_SS}Row"):
        row, column = int(cells.get(f"{_SS}Index", row + 1)), 0
        for cell in cells.iterfind(f"{_SS}Cell"):
            column, data = int(cell.get(f"{_SS}Index", column + 1)), cell.find(f"{_SS}Data")
            if data is not None and data.get(f"{_SS}Type") == "Number":
                stored[row - 1, column - 1] = float(data.text or "")
            column += int(cell.get(f"{_SS}MergeAcross", 0))
        row += int(cells.get(f"{_SS}Span", 0))
    return stored
