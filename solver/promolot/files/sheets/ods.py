"""OpenDocument spreadsheets, as LibreOffice saves them."""

import re
from collections.abc import Iterator
from datetime import datetime
from xml.etree.ElementTree import Element

from promolot.files.sheets.archive import Archive, attributes
from promolot.files.sheets.cells import (
    Content,
    Fault,
    Labelled,
    Merge,
    Percent,
    Sheet,
    Uncalculated,
)
from promolot.files.sheets.limits import MAX_CELLS, too_large
from promolot.model.ceilings import MAX_TEXT_LENGTH

CONTENT = "content.xml"
MANIFEST = "META-INF/manifest.xml"

_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_NUMBERED_FAULT = re.compile(r"[^\W\d]+: ?5\d\d")  # Err:502, in any language
_LABEL = re.compile(r"0\d+|.*[^\W\d].*")


def read_ods(archive: Archive) -> list[Sheet]:
    sheets, hidden_styles = [], set()
    sheet, row, cells_left = Sheet(""), 0, MAX_CELLS
    merges: list[Merge] = []
    for element in archive.elements(archive.read(CONTENT), "style", "table", "table-row"):
        entry = attributes(element)
        if element.tag == "style":
            if any(attributes(part).get("display") == "false" for part in element):
                hidden_styles.add(entry.get("name"))
        elif element.tag == "table":
            sheet.name = entry.get("name", "")
            sheet.hidden = entry.get("style-name") in hidden_styles
            sheet.merge(merges)
            sheets.append(sheet)
            sheet, row, merges = Sheet(""), 0, []
        else:
            rows = range(row, row + max(1, int(entry.get("number-rows-repeated", 1))))
            for columns, content, (height, width) in _runs(element):
                cells_left -= len(rows) * len(columns)
                if cells_left < 0:
                    raise too_large()
                for each in rows:
                    for column in columns:
                        sheet.put(each, column, content)
                        if height > 1 or width > 1:
                            spanned = range(each, each + height), range(column, column + width)
                            merges.append(Merge(*spanned))
            row = rows.stop
    return sheets


def _runs(line: Element) -> Iterator[tuple[range, Content, tuple[int, int]]]:
    """Equal neighbours are stored once, with a count. Last come the rows and columns merged."""
    column = 0
    for cell in line:
        entry = attributes(cell)
        columns = range(column, column + max(1, int(entry.get("number-columns-repeated", 1))))
        if (content := _content(cell, entry)) is not None:
            height, width = entry.get("number-rows-spanned"), entry.get("number-columns-spanned")
            yield columns, content, (int(height or 1), int(width or 1))
        column = columns.stop


def _content(cell: Element, entry: dict[str, str]) -> Content:
    paragraphs = cell.findall("p")
    text = "\n".join(map(_text, paragraphs))
    if cell.get(_CALC_TYPE) == "error":
        return Fault(text)
    if "formula" in entry and (Fault.spelt(text) or _NUMBERED_FAULT.fullmatch(text)):
        return Fault(text)  # other programs store an error as 0, and only show what it is
    match entry.get("value-type"):
        case "float" if _LABEL.fullmatch(text) and float(entry["value"]).is_integer():
            return Labelled.of(float(entry["value"]), text.strip())
        case "float" | "currency":
            return float(entry["value"])
        case "percentage":
            return Percent.of_fraction(float(entry["value"]))
        case "date":
            return datetime.fromisoformat(entry["date-value"]).replace(tzinfo=None)
        case "boolean":
            return entry["boolean-value"] == "true"
        case None if "formula" in entry and not paragraphs:
            return Uncalculated()
    return text or entry.get("string-value") or None


def _text(element: Element) -> str:
    match element.tag:
        case "s":
            return " " * min(int(attributes(element).get("c", 1)), MAX_TEXT_LENGTH)
        case "tab":
            return "\t"
        case "line-break":
            return "\n"
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
