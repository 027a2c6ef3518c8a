"""CSV and TSV files."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from promolot.files.sheets.cells import Dialect, Fault, Sheet
from promolot.files.sheets.encoding import decode
from promolot.files.sheets.limits import MAX_CELLS, MAX_ROWS, too_large
from promolot.model.errors import ScenarioError
from promolot.model.text import tr

_DELIMITERS = "\t;|,"  # the comma is last, since it also turns up inside numbers
_ANNOUNCEMENT = re.compile(r'"?sep=([\t;|,])"?[\t;|,]*(?:\r\n|\r|\n)', re.IGNORECASE)
_FIGURE = re.compile(r"\W*\d[\d.,\s]*\W*")
_SAMPLE_CHARACTERS = 20_000
_ROWS_A_REPORT = 500


def read_delimited(
    content: bytes, encoding: str | None, progress: Callable[[float], object]
) -> Sheet:
    text, encoding = decode(content, encoding)
    if announced := _ANNOUNCEMENT.match(text):  # Excel gives this line no row number either
        delimiter, text = announced[1], text[announced.end() :]
    else:
        delimiter = _find_delimiter(text[:_SAMPLE_CHARACTERS])
    lines = max(text.count("\n"), text.count("\r"))
    if text.count(delimiter) + lines > MAX_CELLS + min(lines, MAX_ROWS) // 2:
        raise too_large()
    widths: list[int] = []
    sheet = Sheet("", dialect=Dialect(encoding, delimiter, widths))
    try:
        for row, values in enumerate(_rows(text, delimiter, strict=True)):
            widths.append(len(values))
            if row % _ROWS_A_REPORT == 0:
                progress(row / (lines + 1))
            for column, value in enumerate(values):
                sheet.put(row, column, Fault.spelt(value) or value)
    except csv.Error:
        cause = tr("a quotation mark is not closed, or is not at the end of its value")
        raise ScenarioError(cause, tr("row {row}", row=len(widths) + 1)) from None
    return sheet


def _rows(text: str, delimiter: str, *, strict: bool) -> Iterator[list[str]]:
    source = io.StringIO(text, newline="")
    return csv.reader(source, delimiter=delimiter, skipinitialspace=True, strict=strict)


def _find_delimiter(sample: str) -> str:
    """Of those that part words, as in a header, the one that leaves the most whole numbers."""
    worded = [line for line in sample.splitlines() if re.search(r"[^\W\d]", line)] or [sample]
    candidates = [mark for mark in _DELIMITERS if any(mark in line for line in worded)]

    def score(delimiter: str) -> tuple[int, int]:
        rows = [row for row in islice(_rows(sample, delimiter, strict=False), 200) if len(row) > 1]
        values = [value for row in rows for value in row if len(value) < 40]
        return sum(len(value) for value in values if _FIGURE.fullmatch(value)), len(rows)

    return max(candidates, key=score, default="\t")
