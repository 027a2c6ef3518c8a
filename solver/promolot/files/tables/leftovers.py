"""What lies on a sheet outside its table."""

from collections.abc import Collection, Iterable

from promolot.files.sheets.cells import Cell, Sheet
from promolot.model.fields import quote
from promolot.model.text import listed, tr

_SHOWN = 6


def totals() -> str:
    """The reason for leaving out what repeats other figures."""
    return tr("totals and subtotals")


def row_notes(sheet: Sheet, rows: Collection[int]) -> list[str]:
    if not rows:
        return []
    shown = [f"{row + 1} ({quote(sheet.filled(row)[0].text)})" for row in sorted(rows)[:_SHOWN]]
    return [tr("Rows left out: {rows}.", rows=listed(shown, total=len(rows)))]


def cell_notes(cells: Iterable[Cell]) -> list[str]:
    cells = list(cells)
    if not cells:
        return []
    shown = [f"{cell.address} ({quote(cell.text)})" for cell in cells[:_SHOWN]]
    return [tr("Stray cells left out: {cells}.", cells=listed(shown, total=len(cells)))]


def refuse_split_values(sheet: Sheet, header: int, rows: Iterable[int]) -> None:
    """An unquoted 1,618 is two values, which would shift every column after it."""
    if sheet.dialect is None or sheet.dialect.delimiter != ",":
        return
    width = sheet.dialect.widths[header]
    for row in rows:
        if max(sheet.rows.get(row, ()), default=0) >= width:
            raise sheet.cell(row, width).error(
                tr(
                    "the row has more values than there are headers. If a number "
                    "holds a comma, it must be in quotation marks"
                )
            )
