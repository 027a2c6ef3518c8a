"""One column of a table of inputs."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from promolot.model.fields import Field, Value
from promolot.model.text import tr

ByPeriod = tuple[Value, ...]
CellValue = Value | ByPeriod
"""A cell that stands for all periods holds a value for each, where they differ."""


class ColumnKey(NamedTuple):
    """The name of a field, and for a promotion's cost, that of the level."""

    field: str
    level: str | None = None


@dataclass(frozen=True)
class Column:
    key: ColumnKey
    field: Field
    title: str
    values: tuple[CellValue, ...]
    is_used: bool = True
    """It says something that can be seen nowhere else, so it cannot be hidden."""


def column_of(field: Field, values: Iterable[CellValue]) -> Column:
    """It is in use once a value is not the default."""
    cells = tuple(values)
    is_used = field.required or cells.count(field.default) < len(cells)
    return Column(ColumnKey(field.name), field, tr(field.title), cells, is_used)


def in_one_cell(values: ByPeriod) -> CellValue:
    return values[0] if values.count(values[0]) == len(values) else values


def keys_of(*fields: str) -> frozenset[ColumnKey]:
    return frozenset(map(ColumnKey, fields))
