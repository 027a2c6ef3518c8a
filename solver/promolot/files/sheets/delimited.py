"""CSV and TSV files, in whichever encoding they were saved."""

import codecs
import csv
import io
import re
from collections.abc import Callable, Iterator
from itertools import islice

from promolot.files.sheets.cells import Dialect, Fault, Sheet
from promolot.files.sheets.limits import MAX_CELLS, MAX_ROWS, too_large
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import tr

_DELIMITERS = "\t;|,"  # the comma is last, since it also turns up inside numbers
_ANNOUNCEMENT = re.compile(r'"?sep=([\t;|,])"?[\t;|,]*(?:\r\n|\r|\n)', re.IGNORECASE)
_FIGURE = re.compile(r"\W*\d[\d.,\s]*\W*")
_SAMPLE_CHARACTERS = 20_000
_ROWS_A_REPORT = 500
_MARKS = (  # UTF-32's little-endian mark starts with UTF-16's
    (codecs.BOM_UTF8, "UTF-8"),
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_EVERYDAY_ROWS = {*range(0xA1, 0xAA), *range(0xB0, 0xC9)}  # signs such as ￦ and ㎏, and Hangul
_NOT_TEXT = re.compile("[\x00\ud800-\udfff]")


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


def decode(content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """From the bytes of a text file to its text.

    The text, and the name of the encoding that gave it.
    """
    encoding = encoding or _detect(content)
    try:
        text = content.decode(encoding)
    except LookupError:
        raise ScenarioError(tr("no encoding is named {name}", name=quote(encoding))) from None
    except UnicodeError:
        cause = tr("this is not text in {encoding}. Save it as CSV UTF-8", encoding=encoding)
        raise ScenarioError(cause) from None
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if _NOT_TEXT.search(text):
        raise ScenarioError(tr("this is neither a text table nor a workbook"))
    return text, encoding


def _detect(content: bytes) -> str:
    for start, encoding in _MARKS:
        if content.startswith(start):
            return encoding
    even, odd = content[0:4096:2].count(0), content[1:4096:2].count(0)
    if max(even, odd) > min(len(content), 4096) / 8:
        return "UTF-16BE" if even > odd else "UTF-16LE"
    try:
        content.decode()
    except UnicodeDecodeError:
        return "CP949" if _is_korean(content) else "Windows-1252"
    return "UTF-8"


def _is_korean(content: bytes) -> bool:
    """Western text can be valid CP949 by chance, but then it is not made of everyday Korean."""
    try:
        foreign = re.findall("[^\x00-\x7f]", content.decode("cp949"))[:1000]
    except UnicodeDecodeError:
        return False
    pairs = [letter.encode("cp949") for letter in foreign]
    everyday = sum(lead in _EVERYDAY_ROWS and trail > 0xA0 for lead, trail in pairs)
    return 2 * everyday >= len(pairs)
