"""A workbook being written: one look for every sheet, exact numbers, and text that stays text."""

import io
from collections.abc import Sequence
from datetime import date
from typing import Any, NamedTuple

from promolot.model.fields import Value

HEADER = {
    "bold": True,
    "font_color": "#FFFFFF",
    "bg_color": "#1F3A5F",
    "valign": "vcenter",
    "text_wrap": True,
}
TEXT = {"num_format": "@", "align": "left", "indent": 1}
DATE = TEXT | {"num_format": "yyyy-mm-dd"}
MUTED = {"font_color": "#666666"}
TOTAL = {"bold": True, "top": 1}

Style = dict[str, Any]

_LAST_ROW = 2**20 - 1
_PRINTED_ACROSS = 16


class Row(NamedTuple):
    """A row of a sheet whose periods run across."""

    names: Sequence[str]
    values: Sequence[Value]
    style: Style


class _Exact(float):
    """XlsxWriter writes 16 digits, and some floats need 17."""

    def __format__(self, _: str) -> str:
        return repr(float(self)).removesuffix(".0").upper()


class Book:
    def __init__(self, title: str) -> None:
        import xlsxwriter  # slow to load, and most runs write no workbook

        self._file = io.BytesIO()
        self.workbook = xlsxwriter.Workbook(self._file, {"in_memory": True})
        self.workbook.set_properties({"title": printable(title)})
        self._formats: dict[tuple[Any, ...], Any] = {}

    def add_page(self, name: str) -> "Page":
        return Page(self, self.workbook.add_worksheet(name))

    def format(self, style: Style) -> Any:
        key = tuple(style.items())
        if key not in self._formats:
            self._formats[key] = self.workbook.add_format(style)
        return self._formats[key]

    def finish(self) -> bytes:
        self.workbook.close()
        return self._file.getvalue()


class Page:
    def __init__(self, book: Book, worksheet: Any) -> None:
        self.book, self.worksheet = book, worksheet
        self.top = 0
        """The row of the headers."""
        worksheet.set_landscape()
        worksheet.set_paper(9)  # A4
        worksheet.fit_to_pages(1, 0)
        worksheet.set_margins(left=0.5, right=0.5, top=0.6)
        worksheet.set_footer("&L&F: &A&R&P / &N")  # the file, the sheet and the page

    def write(self, row: int, column: int, value: Value, style: Style | None = None) -> None:
        look = self.book.format(style or {})
        if value is None or value == "":
            self.worksheet.write_blank(row, column, None, look)
        elif isinstance(value, bool):
            self.worksheet.write_boolean(row, column, value, look)
        elif style and style.get("num_format") == DATE["num_format"]:
            self.worksheet.write_datetime(row, column, date.fromisoformat(str(value)), look)
        elif not isinstance(value, str):
            self.worksheet.write_number(row, column, _Exact(value), look)
        elif value.startswith("<r>"):  # XlsxWriter would take the whole string for its own XML
            self.worksheet.write_rich_string(row, column, "<", "r", value[2:], look)
        else:
            self.worksheet.write_string(row, column, value, look)

    def write_preface(self, sentences: Sequence[str]) -> None:
        """Above the table that is written next."""
        for row, sentence in enumerate(sentences):
            self.write(row, 0, sentence)
        self.top = len(sentences) + 1

    def write_column(
        self, column: int, header: str, values: Sequence[Value], style: Style, tip: str = ""
    ) -> None:
        """A header and its values under it. Excel shows `tip` on the header."""
        side = TEXT if style in (TEXT, DATE) else {"align": "right"}
        self.write(self.top, column, header, HEADER | side)
        for row, value in enumerate(values, self.top + 1):
            self.write(row, column, value, style)
        words = [*header.split(), *(_as_shown(value) for value in values if value is not None)]
        width = min(40, 4 + max(8, text_width(header) // 2 + 2, *map(text_width, words)))
        self.worksheet.set_column(column, column, width, self.book.format(style))
        if tip:
            hint = {"validate": "any", "input_message": printable(tip)[:255]}
            self.worksheet.data_validation(self.top, column, self.top, column, hint)

    def write_across(
        self, titles: Sequence[str], labels: Sequence[str], rows: Sequence[Row]
    ) -> None:
        """Each row's names under the `titles`, and then its values under the periods."""
        first = len(titles)
        self.keep_headers_in_view(first)
        for column, title in enumerate(titles):
            self.write_column(column, title, [row.names[column] for row in rows], TEXT)
        heading = HEADER | label_style(labels) | {"align": "right", "indent": 0}
        for column, label in enumerate(labels, first):
            self.write(self.top, column, label, heading)
        for position, row in enumerate(rows, self.top + 1):
            for column, value in enumerate(row.values, first):
                self.write(position, column, value, row.style)
        words = [*labels, *(_as_shown(value) for row in rows for value in row.values if value)]
        width = min(24, 2 + max(7, *map(text_width, words)))
        self.worksheet.set_column(first, first + len(labels) - 1, width)
        self.worksheet.repeat_columns(0, first - 1)
        self.worksheet.fit_to_pages(-(-len(labels) // _PRINTED_ACROSS), 0)

    def offer(self, column: int, choices: Sequence[str]) -> None:
        """A list to pick from, which does not forbid typing. Excel takes none that is long."""
        if len(",".join(choices)) <= 255:
            picker = {"validate": "list", "source": list(choices), "show_error": False}
            self.worksheet.data_validation(1, column, _LAST_ROW, column, picker)

    def highlight(self, rows: range, columns: range, formula: str, style: Style) -> None:
        """Where `formula` holds, which is written for the first cell."""
        rule = {"type": "formula", "criteria": formula, "format": self.book.format(style)}
        self.worksheet.conditional_format(rows[0], columns[0], rows[-1], columns[-1], rule)

    def keep_headers_in_view(self, columns: int = 1) -> None:
        self.worksheet.set_row(self.top, 46)
        self.worksheet.freeze_panes(self.top + 1, columns)
        self.worksheet.repeat_rows(self.top)
        self.worksheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})  # periods 1, 2, 3


def label_style(labels: Sequence[Value]) -> Style:
    """Labels that are all dates are written as dates, which a spreadsheet can filter and group."""
    try:
        days = [date.fromisoformat(str(label)) for label in labels]
    except ValueError:
        return TEXT
    # Only those that are read back letter for letter. Spreadsheets disagree on the year 1900.
    is_safe = [str(day) for day in days if day.year > 1900] == list(labels)
    return DATE if is_safe else TEXT


def figures(values: Sequence[Value], most_decimals: int = 6) -> Style:
    """The style for inputs: thousands separators, and the decimals that the values need."""
    numbers = [abs(value) for value in values if isinstance(value, float) and value]
    if numbers and max(numbers) < 10.0 ** (1 - most_decimals):
        return {}  # tiny units would all show as 0
    decimals = next(
        (
            n
            for n in range(0, most_decimals, 2)
            if all(abs(round(x, n) - x) < 1e-9 for x in numbers)
        ),
        most_decimals,
    )
    return {"num_format": "#,##0." + "0" * decimals if decimals else "#,##0"}


def results(values: Sequence[Value]) -> Style:
    """The style for results, in which large figures show no decimals."""
    return {"num_format": "#,##0"} if are_large(values) else figures(values, 2)


def are_large(values: Sequence[Value]) -> bool:
    return any(abs(value) >= 1000 for value in values if isinstance(value, float))


def _as_shown(value: Value) -> str:
    return f"{value * 10:,.2f}" if isinstance(value, float) else str(value)  # room for a total


def printable(text: str) -> str:
    """Text without what XML cannot hold, which XlsxWriter escapes only in cells."""
    return "".join(filter(str.isprintable, text))


def text_width(text: str) -> int:
    return len(text) + sum(ord(letter) > 0x1100 for letter in text)
