"""The numbers in full that a spreadsheet puts on the clipboard, beside the text that it shows."""

import re
from xml.etree import ElementTree

from PySide6.QtCore import QMimeData

from promolot.model.ceilings import MAX_FILE_BYTES

Stored = dict[tuple[int, int], float]
"""By row and column."""

_EXCEL_FORMAT = "XML Spreadsheet"
"""Qt wraps the name: application/x-qt-windows-mime;value="XML Spreadsheet"."""
_SS = "{urn:schemas-microsoft-com:office:spreadsheet}"
_CELL = re.compile(r"<td\b[^<>]*>")
_IN_TAG = re.compile(r'(?:sdval|x:num)="(-?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?)"')


def stored_numbers(mime: QMimeData, widths: list[int]) -> Stored:
    """None unless they line up with the text, whose rows have these numbers of cells."""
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
