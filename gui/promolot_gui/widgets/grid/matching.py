"""A copied block that names its rows, and perhaps its columns, lands by those names.

A spreadsheet seldom lists the products in the order of the table. Pasted by position, its
figures would go to the wrong products, or its names would rename them.
"""

from collections.abc import Iterable, Sequence

from promolot.editing.sheets.sheet import Cell, EditableSheet, Growth
from promolot.model.checks import repeated
from promolot.model.errors import ScenarioError
from promolot.model.fields import Kind, quote
from promolot.model.names import find_named
from promolot.model.text import tr
from promolot_gui.widgets.clipboard import Block, Copied
from promolot_gui.widgets.grid.pasting import check_room


def place_by_name(block: Block, corner: Cell, sheet: EditableSheet) -> dict[Cell, Copied] | None:
    """None for a block that names no rows. An unknown name is a new row, where one can be."""
    if not sheet.has_unique_rows or len(block) == len(block[0]) == 1:
        return None
    rows = {sheet.row_name(row): row for row in range(sheet.row_count)}
    columns = _titled_columns(block, rows, sheet)
    body = block if columns is None else block[1:]
    names = [row[0].text.strip() for row in body]
    found = [find_named(rows, name) for name in names]
    width = max(map(len, block))
    if columns is None:
        if not _names_rows(names, found, width, corner, sheet):
            return None
        first = corner.column if sheet.is_one_input else max(corner.column, 1)
        columns = range(first, first + width - 1)
        check_room(Cell(0, first), 1, width - 1, sheet)
    pairs = zip(names, found, strict=True)
    _refuse_repeats(name if row is None else sheet.row_name(row) for name, row in pairs)
    placed, end = {}, sheet.row_count
    for row, (label, *figures) in zip(found, body, strict=True):
        if row is None:
            if sheet.growth is not Growth.DOWN:
                raise ScenarioError(tr("No row is named {name}", name=quote(label.text.strip())))
            row, end = end, end + 1
            placed[Cell(row, 0)] = label
        placed |= {Cell(row, at): each for at, each in zip(columns, figures, strict=False)}
    return placed


def _titled_columns(
    block: Block, rows: dict[str, int], sheet: EditableSheet
) -> Sequence[int] | None:
    """Where its first row holds headings of the table."""
    corner, *titles = (cell.text for cell in block[0])
    known = {column.title: at for at, column in enumerate(sheet.columns)}
    found = [find_named(known, title) for title in titles]
    # Periods may be called 1, 2, 3, as figures are.
    is_heading = any(
        at is not None and not _is_figure(title) for title, at in zip(titles, found, strict=True)
    )
    is_heading |= bool(titles) and None not in found and not _is_figure(corner)
    if len(block) < 2 or not is_heading or find_named(rows, corner) is not None:
        return None
    if find_named(known, corner) not in ((None,) if sheet.is_one_input else (None, 0)):
        raise ScenarioError(tr("Copy the headings together with the names of the rows"))
    if None in found:
        title = quote(titles[found.index(None)].strip())
        raise ScenarioError(tr("No column in view is headed {title}", title=title))
    columns = [at for at in found if at is not None]
    _refuse_repeats(sheet.columns[at].title for at in columns)
    return columns


def _names_rows(
    names: Sequence[str],
    found: Sequence[int | None],
    width: int,
    corner: Cell,
    sheet: EditableSheet,
) -> bool:
    known = [name for name, row in zip(names, found, strict=True) if row is not None]
    if corner.column == 0 and not sheet.is_one_input:
        # A column of names of which the known ones are in their places renames the others.
        has_moved = any(row not in (None, at) for at, row in enumerate(found, corner.row))
        return has_moved or (width > 1 and bool(known))
    if sheet.field_at(corner).kind is Kind.TEXT and len(known) < len(names):
        return False
    # Product codes may look like figures, and one figure may happen to be a code.
    return width > 1 and (len(known) == len(names) or not all(map(_is_figure, known)))


def _refuse_repeats(names: Iterable[str]) -> None:
    if twice := repeated(names):
        raise ScenarioError(tr("The clipboard names {name} twice", name=quote(twice)))


def _is_figure(text: str) -> bool:
    return any(map(str.isdigit, text)) and not any(map(str.isalpha, text)) and "-" not in text[1:]
