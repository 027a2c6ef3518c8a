"""Columns that line up on a terminal, in any script."""

import textwrap
import unicodedata
from collections.abc import Container, Iterable, Sequence

from promolot.model.amounts import needed_decimals, quantity_decimals
from promolot.model.text import number

_TEXT_WIDTH = 100


def format_table(rows: Iterable[Sequence[str]], *, left: Container[int] = (0,)) -> str:
    """Rows of equal length, headers included. Columns align right unless listed in `left`."""
    cells = [[printable(cell) for cell in row] for row in rows]
    widths = [max(map(_width, column)) for column in zip(*cells, strict=True)]
    lines = (
        "  ".join(_pad(cell, widths[column], column in left) for column, cell in enumerate(row))
        for row in cells
    )
    return "\n".join(line.rstrip() for line in lines)


def format_column(values: Sequence[float]) -> list[str]:
    """Numbers with the same places each, and none where all are whole."""
    places = needed_decimals(values)
    return [number(value, places) for value in values]


def format_summary(values: Sequence[float]) -> list[str]:
    """The same, but whole where they are large."""
    places = quantity_decimals(values)
    return [number(value, places) for value in values]


def paragraph(text: str, first_indent: str = "", indent: str = "") -> str:
    """Wrapped so that a label such as 2027-W02 stays whole."""
    return textwrap.fill(
        printable(text),
        _TEXT_WIDTH,
        initial_indent=first_indent,
        subsequent_indent=indent,
        break_on_hyphens=False,
    )


def printable(text: str) -> str:
    """Users' text without the control characters that would break a line or steer a terminal."""
    return "".join(" " if unicodedata.category(char) == "Cc" else char for char in text)


def _pad(cell: str, width: int, is_left: bool) -> str:
    padding = " " * (width - _width(cell))
    return cell + padding if is_left else padding + cell


def _width(text: str) -> int:
    """Korean letters take two columns, and accents that combine take none."""
    return sum(
        2 if unicodedata.east_asian_width(char) in "WF" else 1
        for char in text
        if not unicodedata.combining(char)
    )
