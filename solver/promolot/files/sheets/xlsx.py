"""Excel workbooks (xlsx, xlsm).

Read from the XML, because error cells, formulas with no value and percent formats all have to
be told from ordinary cells, and the fast libraries do not tell.
"""

import posixpath
import re
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from xml.etree.ElementTree import Element

from promolot.files.sheets.archive import Archive, attributes, elements
from promolot.files.sheets.cells import Content, Fault, Sheet, Uncalculated
from promolot.files.sheets.formats import Shown, formatted, shown_as
from promolot.files.sheets.limits import MAX_COLUMNS

WORKBOOK = "xl/workbook.xml"

_ESCAPE = re.compile("_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
_TRUE = ("1", "true")


@dataclass(frozen=True)
class _Book:
    strings: list[str]
    styles: dict[str, Shown]
    counts_from_1904: bool
    awaits_calculation: bool


def read_xlsx(archive: Archive) -> list[Sheet]:
    targets, parts = {}, {}
    for link in elements(archive.read("xl/_rels/workbook.xml.rels"), "Relationship"):
        target = posixpath.normpath(posixpath.join("/xl", link.attrib["Target"])).lstrip("/")
        kind = link.attrib["Type"].rpartition("/")[2]
        parts[kind] = target
        if kind == "worksheet":
            targets[link.attrib["Id"]] = target
    settings: dict[str, str] = {}
    listed = []
    for element in elements(archive.read(WORKBOOK), "workbookPr", "calcPr", "sheet"):
        if element.tag == "sheet":
            listed.append(attributes(element))
        else:
            settings |= element.attrib
    # Everything is unpacked before anything is parsed, so that a huge file is refused at once.
    grids = [(each, archive.read(targets[each["id"]])) for each in listed if each["id"] in targets]
    strings, styles = (
        archive.read(parts[kind]) if parts.get(kind, "") in archive else b"<none/>"
        for kind in ("sharedStrings", "styles")
    )
    book = _Book(
        strings=[_text(entry) for entry in elements(strings, "si")],
        styles=_styles(styles),
        counts_from_1904=settings.get("date1904") in _TRUE,
        awaits_calculation=settings.get("fullCalcOnLoad") in _TRUE,
    )
    return [_sheet(entry, xml, book) for entry, xml in grids]


def _styles(xml: bytes) -> dict[str, Shown]:
    codes, styles = {}, {}
    for group in elements(xml, "numFmts", "cellXfs"):
        for index, entry in enumerate(group):
            format_id = int(entry.get("numFmtId", 0))
            if group.tag == "numFmts":
                codes[format_id] = entry.get("formatCode")
            else:
                styles[str(index)] = shown_as(format_id, codes.get(format_id))
    return styles


def _sheet(entry: dict[str, str], xml: bytes, book: _Book) -> Sheet:
    sheet = Sheet(_unescaped(entry["name"]), hidden=entry.get("state", "visible") != "visible")
    row = -1
    for line in elements(xml, "row"):
        row, column = int(line.get("r", row + 2)) - 1, -1
        for cell in line:
            address = cell.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            if len(cell):
                sheet.put(row, column, _content(cell, book))
    return sheet


def _content(cell: Element, book: _Book) -> Content:
    kind, value = cell.get("t", "n"), cell.findtext("v")
    if cell.find("f") is not None:
        # Programs that cannot calculate store nothing, or a 0 and a request to recalculate.
        is_missing = value is None or (not value and kind != "str")
        if is_missing or (book.awaits_calculation and value in ("0", "")):
            return Uncalculated()
    if kind == "inlineStr":
        return "".join(map(_text, cell.iterfind("is")))
    if not value:
        return None
    match kind:
        case "s":
            return book.strings[int(value)]
        case "str":
            return _unescaped(value)
        case "b":
            return value in _TRUE
        case "e":
            return Fault(value)
        case "d":
            return datetime.fromisoformat(value).replace(tzinfo=None) if "-" in value else value
    shown = book.styles.get(cell.get("s", "0"), Shown.NUMBER)
    return formatted(float(value), shown, book.counts_from_1904)


def _text(string: Element) -> str:
    """Plain or in formatted runs, but without its phonetic guide."""
    runs = string.findall("t") or string.findall("r/t")
    return _unescaped("".join(run.text or "" for run in runs))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)


@lru_cache(MAX_COLUMNS)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("not a cell address")
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters[::-1])) - 1
