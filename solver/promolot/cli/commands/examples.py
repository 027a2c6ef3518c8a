"""`promolot examples`: list the examples, or write one out."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable

from promolot.cli import exit_codes
from promolot.cli.terminal import format_table, print_note
from promolot.files.scenario.file import encode, save
from promolot.model.errors import ScenarioError
from promolot_resources.examples import EXAMPLES


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "examples",
        help="list the example scenarios, or write one out",
        description="List the example scenarios, or write one out. Their numbers are invented.",
    )
    parser.add_argument(
        "name", nargs="?", choices=list(EXAMPLES), metavar="NAME", help="one of: %(choices)s"
    )
    parser.add_argument("--output", metavar="FILE", help="save the example instead of printing it")
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    if options.name is None:
        if options.output is not None:
            raise ScenarioError(f"needs an example's name: {', '.join(EXAMPLES)}", "--output")
        rows = [(example.name, example.summary) for example in EXAMPLES.values()]
        print(format_table(rows, left=(0, 1)))
        print("\nThe numbers are invented. To save one: promolot examples NAME --output FILE")
    elif options.output is None:
        print(encode(EXAMPLES[options.name].load()).decode(), end="")
    else:
        save(EXAMPLES[options.name].load(), options.output)
        print_note(f"wrote {options.output}")
    return exit_codes.SUCCESS
