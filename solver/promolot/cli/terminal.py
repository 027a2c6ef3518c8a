"""What every command prints with: JSON, notes, tables and a line of progress, and Ctrl-C."""

import json
import shutil
import signal
import sys
import textwrap
import threading
import time
import unicodedata
from collections.abc import Callable, Container, Iterable, Iterator, Sequence
from contextlib import contextmanager

from promolot.model.amounts import needed_decimals, quantity_decimals
from promolot.model.text import number

_REDRAW_SECONDS = 0.1
_TEXT_WIDTH = 100


def print_json(data: object) -> None:
    """Prints JSON in ASCII, so that it reads the same under every console encoding."""
    print(json.dumps(data, allow_nan=False))


def print_note(text: str) -> None:
    """A remark or a fault. It goes to standard error, so that the output stays clean."""
    lines = map(printable, f"promolot: {text}".split("\n"))
    print(*lines, sep="\n", file=sys.stderr)


@contextmanager
def stop_on_ctrl_c() -> Iterator[threading.Event]:
    """The first Ctrl-C sets the stop signal. A second one interrupts as usual."""
    stop = threading.Event()

    def request_stop(*_: object) -> None:
        signal.signal(signal.SIGINT, signal.default_int_handler)
        stop.set()

    previous = signal.signal(signal.SIGINT, request_stop)
    try:
        yield stop
    finally:
        signal.signal(signal.SIGINT, previous)


@contextmanager
def progress_line() -> Iterator[Callable[[str], None]]:
    """A function that rewrites one line of a terminal. Quick work and pipes see nothing of it."""
    drawn_at, drawn_width = time.monotonic(), 0
    is_terminal = sys.stderr.isatty()

    def show(text: str) -> None:
        nonlocal drawn_at, drawn_width
        if is_terminal and time.monotonic() - drawn_at >= _REDRAW_SECONDS:
            line = printable(text).ljust(drawn_width)[: shutil.get_terminal_size().columns - 1]
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
            drawn_at, drawn_width = time.monotonic(), len(line)

    try:
        yield show
    finally:
        if drawn_width:
            # Spaces, as old Windows consoles know no escape codes; two more cover an echoed ^C.
            print("\r" + " " * (drawn_width + 2), end="\r", file=sys.stderr, flush=True)


# Columns that line up on a terminal, in any script.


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
