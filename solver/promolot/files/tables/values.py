"""From cells to the checked values of a field."""

from collections.abc import Sequence

from promolot.files.sheets.cells import Cell
from promolot.files.tables.guard import plain_text
from promolot.files.tables.numbers import read_numbers
from promolot.files.tables.usual_words import NO, YES
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, quote
from promolot.model.text import tr

_YES, _NO = YES | {"closed"}, NO | {"open"}
_NO_LIMIT = {"unlimited", "no limit", "inf", "infinite", "infinity", "∞", "무제한", "제한 없음"}


def read_values(
    field: Field, cells: Sequence[Cell], decimal: str | None = None, likely: str | None = None
) -> list[Value]:
    """The checked values of cells.

    Raises ScenarioError, which names the cell. `read_numbers` explains the two marks.
    """
    values = unchecked_values(field, cells, decimal, likely)
    return [checked(field, cell, value) for cell, value in zip(cells, values, strict=True)]


def unchecked_values(
    field: Field, cells: Sequence[Cell], decimal: str | None, likely: str | None
) -> Sequence[Value]:
    """Values of the field's kind, with blanks and of any size: a return is negative."""
    if field.kind is Kind.TEXT:
        return [None if cell.is_blank else plain_text(cell) for cell in cells]
    if field.kind is Kind.FLAG:
        return [_flag(cell) for cell in cells]
    bare = [cell._replace(content=None) if _says_blank(field, cell) else cell for cell in cells]
    return read_numbers(bare, decimal=decimal, likely=likely, percent=field.unit == "percent")


def _says_blank(field: Field, cell: Cell) -> bool:
    if field.blank is None:
        return False
    words = _NO_LIMIT if field.blank == "unlimited" else {field.blank}
    return cell.text.casefold() in words or cell.text == tr(field.blank)


def _flag(cell: Cell) -> bool:
    word = plain_text(cell).casefold()
    if word not in _YES and word not in _NO:
        raise cell.error(tr("must be yes or no, not {value}", value=quote(cell.text)))
    return word in _YES


def checked(field: Field, cell: Cell, value: object) -> Value:
    if value is None and field.blank is None:
        if field.kind is not Kind.TEXT:
            raise cell.error(tr("is blank, but {title} needs a number", title=tr(field.title)))
        if field.required:
            raise cell.error(tr("is blank, but {title} needs a name", title=tr(field.title)))
        return field.default
    try:
        return field.check(value)
    except ScenarioError as error:
        raise cell.error(error.cause) from None
