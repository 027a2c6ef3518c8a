"""Blocks of cells on the clipboard, as Excel and LibreOffice put them there and take them.

The text holds what the cells show. Our HTML, like LibreOffice's, also holds each number in full,
in a form that cannot be misread.
"""

import atexit
import csv
import io
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

from PySide6.QtCore import QMimeData
from PySide6.QtGui import QGuiApplication

from promolot.model.ceilings import MAX_FILE_BYTES
from promolot.model.errors import ScenarioError
from promolot.model.fields import Value
from promolot.model.text import tr
from promolot_gui.look.numbers import is_accounting_zero, value_text
from promolot_gui.widgets.stored_numbers import stored_numbers

_AS_TEXT = ' sdnum="1033;0;@" style=\'mso-number-format:"\\@"\''  # so that =1+1 is no formula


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
    """Raises ScenarioError where there are no cells to read."""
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
