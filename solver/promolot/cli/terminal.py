"""What every command shares: JSON output, notes, Ctrl-C and a line of progress."""

import json
import shutil
import signal
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from promolot.cli.text_table import printable

_REDRAW_SECONDS = 0.1


def print_json(data: object) -> None:
    """In ASCII, so that it reads the same under every console encoding."""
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
