"""Excel workbooks (xlsx, xlsm).

Read from the XML, because error cells, formulas with no value and percent formats all have to
be told from ordinary cells, and the fast libraries do not tell.
"""

import posixpath
import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import datetime
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from promolot.files.sheets.archive import Archive, attributes
from promolot.files.sheets.cells import Content, Fault, Merge, Sheet, Uncalculated
from promolot.files.sheets.formats import NumberFormat, Shown, formatted, shown_as
from promolot.files.sheets.limits import MAX_COLUMNS

_USUAL_WORKBOOK = "xl/workbook.xml"
_ESCAPE = re.compile("_x((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})_")
_AREA = re.compile(r"([A-Z]+)(\d+):([A-Z]+)(\d+)")
_TRUE = ("1", "true")


@dataclass(frozen=True)
class _Book:
    archive: Archive
    strings: list[str]
    styles: dict[str, NumberFormat]
    counts_from_1904: bool
    awaits_calculation: bool


class _Link(NamedTuple):
    id: str
    kind: str
    part: str


def workbook_part(archive: Archive) -> str | None:
    """The path of the workbook in an archive, or None if that is another kind of file."""
    named = [link.part for link in _links(archive, "") if link.kind == "officeDocument"]
    for part in (*named, _USUAL_WORKBOOK):
        if part in archive and any(link.kind == "worksheet" for link in _links(archive, part)):
            return None if part.lower().endswith(".bin") else part
    return None


def read_xlsx(archive: Archive, workbook: str) -> list[Sheet]:
    links = _links(archive, workbook)
    targets = {link.id: link.part for link in links if link.kind == "worksheet"}
    parts = {link.kind: link.part for link in links}
    settings: dict[str, str] = {}
    listed = []
    for element in archive.elements(archive.read(workbook), "workbookPr", "calcPr", "sheet"):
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
        archive,
        strings=[_text(entry) for entry in archive.elements(strings, "si")],
        styles=_styles(archive, styles),
        counts_from_1904=settings.get("date1904") in _TRUE,
        awaits_calculation=settings.get("fullCalcOnLoad") in _TRUE,
    )
    return [_sheet(entry, xml, book) for entry, xml in grids]


def _links(archive: Archive, part: str) -> list[_Link]:
    """From a part to others. Those of "" are the archive's own."""
    folder, name = posixpath.split(part)
    listing = posixpath.join(folder, "_rels", f"{name}.rels")
    if listing not in archive:
        return []
    links = []
    for link in archive.elements(archive.read(listing), "Relationship"):
        target = posixpath.join("/", folder, link.attrib["Target"].replace("\\", "/"))
        target = posixpath.normpath(target).lstrip("/")
        kind = link.attrib["Type"].rpartition("/")[2]
        links.append(
            _Link(link.attrib["Id"], kind, target if target in archive else unquote(target))
        )
    return links


def _styles(archive: Archive, xml: bytes) -> dict[str, NumberFormat]:
    codes, styles = {}, {}
    for group in archive.elements(xml, "numFmts", "cellXfs"):
        for index, entry in enumerate(_children(group)):
            format_id = int(entry.get("numFmtId", 0))
            if group.tag == "numFmts":
                codes[format_id] = entry.get("formatCode")
            else:
                styles[str(index)] = shown_as(format_id, codes.get(format_id))
    return styles


def _children(parent: Element) -> Iterator[Element]:
    """Hancom Cell writes some twice: in its own dialect, and last in the common one."""
    for child in parent:
        if child.tag != "AlternateContent":
            yield child
        elif versions := [version for version in child if len(version)]:
            yield from _children(versions[-1])


def _sheet(entry: dict[str, str], xml: bytes, book: _Book) -> Sheet:
    """Programs that cannot calculate store a formula with nothing, or 0 and a request to.

    One formula with another value shows that they could, and that a 0 is meant.
    """
    sheet = Sheet(_unescaped(entry["name"]), hidden=entry.get("state", "visible") != "visible")
    merges, doubtful, is_calculated = [], [], not book.awaits_calculation
    row = -1
    for element in book.archive.elements(xml, "row", "mergeCell"):
        if area := _AREA.fullmatch(element.get("ref", "").replace("$", "")):
            columns = range(_column(area[1]), _column(area[3]) + 1)
            merges.append(Merge(range(int(area[2]) - 1, int(area[4])), columns))
        row, column = int(element.get("r", row + 2)) - 1, -1
        for cell in element:
            address = cell.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            if len(cell):
                value = cell.findtext("v")
                sheet.put(row, column, _content(cell, value, book))
                if not is_calculated and value is not None and cell.find("f") is not None:
                    is_calculated = value not in ("0", "")
                    doubtful.append((row, column))
    for row, column in () if is_calculated else doubtful:
        sheet.put(row, column, Uncalculated())
    sheet.merge(merges)
    return sheet


def _content(cell: Element, value: str | None, book: _Book) -> Content:
    kind = cell.get("t", "n")
    if not value and cell.find("f") is not None and (value is None or kind != "str"):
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
    """Plain, in formatted runs or both, but without its phonetic guide."""
    runs = (part for part in _children(string) if part.tag in ("t", "r"))
    return _unescaped("".join(text.text or "" for run in runs for text in run.iter("t")))


def _unescaped(text: str) -> str:
    return _ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)


@lru_cache(MAX_COLUMNS)
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError("not a cell address")
    return sum((ord(letter) - 64) * 26**power for power, letter in enumerate(letters[::-1])) - 1
