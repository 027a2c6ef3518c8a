"""`promolot export`: write a scenario for a spreadsheet."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path

from promolot.cli import exit_codes
from promolot.cli.terminal import print_note
from promolot.files.exporting.formats import is_csv
from promolot.files.exporting.scenario import csv_warning, export_scenario
from promolot.files.opening import open_scenario
from promolot.model.errors import ScenarioError


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "export",
        help="write a scenario as a workbook or as CSV",
        description="A workbook imports back with nothing lost. CSV holds only the period table.",
    )
    parser.add_argument("file", metavar="FILE", help="a scenario file or a table")
    parser.add_argument("--output", metavar="SCENARIO.xlsx|.csv", required=True)
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    as_csv = is_csv(options.output)
    scenario = open_scenario(options.file, print_note)
    if Path(options.output).exists() and Path(options.output).samefile(options.file):
        raise ScenarioError("is the file being read, and would lose all else in it", "--output")
    export_scenario(scenario, options.output)
    print_note(f"wrote {options.output}")
    if as_csv and (warning := csv_warning(scenario)):
        print_note(warning)
    return exit_codes.SUCCESS
