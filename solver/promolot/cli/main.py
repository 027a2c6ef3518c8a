"""The `promolot` command."""

import sys
from argparse import ArgumentParser
from collections.abc import Sequence

from promolot.cli.commands import compare, examples, export, fit, import_table, solve, what_if
from promolot.files.atomic import explain_os_error
from promolot.model.errors import ScenarioError

BAD_INPUT = 2


def main(arguments: Sequence[str] | None = None) -> int:
    parser = ArgumentParser(prog="promolot", description="Plan promotions and production together.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in (solve, compare, what_if, import_table, export, fit, examples):
        command.add_to(commands.add_parser)
    options = parser.parse_args(arguments)
    try:
        exit_code: int = options.run(options)
    except ScenarioError as error:
        print(f"promolot: {error}", file=sys.stderr)
        return BAD_INPUT
    except OSError as error:
        print(f"promolot: {error.filename}: {explain_os_error(error)}", file=sys.stderr)
        return BAD_INPUT
    return exit_code
