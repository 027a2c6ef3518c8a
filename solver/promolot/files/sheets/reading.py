"""Reading any table file. Its content decides how, not its extension."""

import codecs
import csv
import io
import os
import re
from collections.abc import Callable, Iterator
from itertools import islice

from promolot.files.disk import read_content
from promolot.files.sheets import ods, xlsx
from promolot.files.sheets.archive import Archive
from promolot.files.sheets.cells import Dialect, Fault, Sheet
from promolot.files.sheets.limits import MAX_CELLS, MAX_ROWS, too_large
from promolot.model.ceilings import MAX_FILE_BYTES
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import quote
from promolot.model.monitor import Halted
from promolot.model.names import find_named
from promolot.model.text import tr

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_WEB_PAGE = re.compile(
    rb"^\s*(?:mime-version:|<(?:\?xml|!doctype|html|table|meta))|<html[\s>]|<table[\s>].*<tr[\s>]",
    re.IGNORECASE | re.DOTALL,
)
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


def read_sheets(
    path: str | os.PathLike[str],
    encoding: str | None = None,
    progress: Callable[[float], object] | None = None,
) -> list[Sheet]:
    """The sheets that hold anything: at least one. Raises ScenarioError, which names the file.

    `progress` is often told the share that is read. It may raise Halted to end the reading.
    """
    with located(os.fspath(path)):
        return parse_sheets(read_content(path), encoding, progress)


def parse_sheets(
    content: bytes, encoding: str | None = None, progress: Callable[[float], object] | None = None
) -> list[Sheet]:
    progress = progress or (lambda _: None)
    if len(content) > MAX_FILE_BYTES:
        raise too_large()
    if content.startswith((_ZIP, _COMPOUND_FILE)):
        sheets = _read_workbook(content, progress)
    else:
        _refuse_web_page(content)
        sheets = [read_delimited(content, encoding, progress)]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise ScenarioError(tr("the file is empty"))


def sheet_named(sheets: list[Sheet], name: str) -> Sheet:
    if found := find_named({sheet.name: sheet for sheet in sheets}, name):
        return found
    if sheets[0].dialect:
        raise ScenarioError(tr("a text file has no sheet {name}", name=quote(name)))
    names = ", ".join(quote(sheet.name) for sheet in sheets)
    raise ScenarioError(
        tr("no filled sheet is named {name}. There are: {names}", name=quote(name), names=names)
    )


def sheet_place(sheet: Sheet) -> str:
    return tr("sheet {name}", name=quote(sheet.name)) if sheet.name else ""


def _refuse_web_page(content: bytes) -> None:
    """Many systems' "export to Excel" is HTML under the name .xls, in any encoding."""
    if _WEB_PAGE.search(content[:8192].translate(None, b"\0\xef\xbb\xbf\xfe\xff")):
        raise ScenarioError(
            tr("this is a web page or XML. Open it in a spreadsheet program and save it as xlsx")
        )


def _read_workbook(content: bytes, progress: Callable[[float], object]) -> list[Sheet]:
    try:
        if content.startswith(_ZIP):
            return _read_archive(Archive(content, progress))
        return _read_compound_file(content, progress)
    except (ScenarioError, Halted):
        raise
    except Exception as error:  # zipfile, zlib, expat and xlrd meet damage with errors of any type
        raise ScenarioError(
            tr(
                "the workbook is damaged or cannot be read. If a spreadsheet program "
                "can open it, save it again from there"
            )
        ) from error


def _read_archive(archive: Archive) -> list[Sheet]:
    if workbook := xlsx.workbook_part(archive):
        return xlsx.read_xlsx(archive, workbook)
    if b"encryption-data" in (archive.read(ods.MANIFEST) if ods.MANIFEST in archive else b""):
        raise _locked()
    if ods.CONTENT in archive:
        return ods.read_ods(archive)
    raise _no_workbook()


def _read_compound_file(content: bytes, progress: Callable[[float], object]) -> list[Sheet]:
    from promolot.files.sheets import xls  # xlrd is slow to load and seldom needed

    if "EncryptedPackage".encode("utf-16-le") in content:
        raise _locked()
    try:
        return xls.read_xls(content, progress)
    except xls.XLRDError as error:
        if "encrypted" in str(error):
            raise _locked() from None
        if "Can't find workbook" in str(error):
            raise _no_workbook() from None
        raise


def _no_workbook() -> ScenarioError:
    return ScenarioError(tr("this is not an xlsx, xls or ods workbook. Save it as one of those"))


def _locked() -> ScenarioError:
    return ScenarioError(tr("the workbook has a password. Save a copy without one"))


# CSV and TSV files, in whichever encoding they were saved.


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
