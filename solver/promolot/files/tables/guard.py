"""The apostrophe that tells a spreadsheet, and our reader, that a cell is plain text."""

from promolot.files.sheets.cells import Cell
from promolot.files.tables.labels import is_total

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def guarded(text: str) -> str:
    """Text made safe for a CSV file, from which a spreadsheet would run `=1+1`."""
    return f"'{text}" if _needs_guard(text) else text


def guarded_for_workbook(text: str) -> str:
    """A workbook's cell has a type, so a text that starts like a formula is safe as it is."""
    return f"'{text}" if _would_be_misread(text) else text


def plain_text(cell: Cell) -> str:
    """The text that either guard was given. Refuses an error cell."""
    cell.require_value()
    raw = cell.content
    if isinstance(raw, str) and raw.startswith("'") and _needs_guard(raw[1:]):
        return raw[1:]
    return cell.text


def _needs_guard(text: str) -> bool:
    return text.startswith(_FORMULA_STARTS) or _would_be_misread(text)


def _would_be_misread(text: str) -> bool:
    core = text.lstrip("'")
    if core != text and core.startswith(_FORMULA_STARTS):
        return True
    is_trimmed = Cell(0, 0, core).text != core
    return not core or is_trimmed or is_total(core) or core.startswith(("#", "Err:"))
