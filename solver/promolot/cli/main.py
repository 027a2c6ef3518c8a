"""The `promolot` command."""

import errno
import io
import os
import sys
from argparse import ArgumentParser
from collections.abc import Sequence

from promolot.cli import exit_codes
from promolot.cli.commands import (
    agree,
    compare,
    examples,
    export,
    fit,
    import_table,
    next_week,
    solve,
    what_if,
)
from promolot.cli.terminal import print_note
from promolot.exact.method import is_compiled
from promolot.files.disk import explain_os_error
from promolot.model.errors import ScenarioError
from promolot.version import VERSION

_SOLVING_COMMANDS = ("solve", "compare", "what-if", "agree", "next-week")


def main(arguments: Sequence[str] | None = None) -> int:
    _survive_any_console_encoding()
    options = _parser().parse_args(arguments)
    if options.command in _SOLVING_COMMANDS and not is_compiled():
        print_note("the solver is not compiled, so it is slow: install a C compiler and reinstall")
    try:
        exit_code: int = options.run(options)
        sys.stdout.flush()
    except ScenarioError as error:
        print_note(str(error))
        return exit_codes.BAD_INPUT
    except OSError as error:
        if _is_closed_pipe(error):
            _discard_output()
            return exit_codes.BROKEN_PIPE
        place = f"{error.filename}: " if error.filename else ""
        print_note(place + explain_os_error(error))
        return exit_codes.BAD_INPUT
    except KeyboardInterrupt:
        print_note("interrupted")
        return exit_codes.INTERRUPTED
    return exit_code


def _parser() -> ArgumentParser:
    parser = ArgumentParser(
        prog="promolot",
        description="Plan promotions and production together.",
        epilog="To try it: promolot examples seasonal --output tea.promolot, "
        "then promolot solve tea.promolot",
    )
    solver = "compiled" if is_compiled() else "not compiled"
    parser.add_argument("--version", action="version", version=f"promolot {VERSION} ({solver})")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for command in (solve, compare, what_if, agree, next_week, import_table, export, fit, examples):
        command.add_to(commands.add_parser)
    return parser


def _survive_any_console_encoding() -> None:
    """A pipe or a file gets UTF-8, as from the standalone program, unless the user chose."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            is_chosen = stream.isatty() or "PYTHONIOENCODING" in os.environ
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="backslashreplace")


def _is_closed_pipe(error: OSError) -> bool:
    """Windows calls a write to one an invalid argument. A fault with a file has its name."""
    is_windows_way = error.errno == errno.EINVAL and error.filename is None
    return isinstance(error, BrokenPipeError) or is_windows_way


def _discard_output() -> None:
    """Otherwise Python flushes again on its way out, and complains of the same fault."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
