"""`promolot import`: make a scenario from a table, or put a table's columns into one."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable

from promolot.cli import exit_codes
from promolot.cli.table_options import (
    DECIMAL_MARKS,
    add_table_options,
    check_scenario_output,
    hinting_at_options,
)
from promolot.cli.terminal import print_note
from promolot.cli.text_table import format_table, printable
from promolot.files.importing.building import Imported
from promolot.files.importing.names import LEVEL_COST, period_vocabulary
from promolot.files.opening import import_table, open_scenario
from promolot.files.scenario.file import save
from promolot.files.tables.headers import ITEM
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of, quote
from promolot.model.periods import Periods

_FIELDS = ", ".join(fields_of(Periods))


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "import",
        help="make a scenario from a CSV file or a workbook",
        description="Read a CSV, TSV, xlsx, xls or ods file, and say what was used and ignored.",
        epilog=f"FIELD is one of {_FIELDS}, item, or cost:LEVEL.",
    )
    parser.add_argument("table", metavar="TABLE", help="the file to read")
    parser.add_argument("--output", metavar="FILE", required=True, help="the scenario to write")
    parser.add_argument(
        "--into", metavar="SCENARIO", help="start from this scenario, and replace the columns found"
    )
    add_table_options(parser.add_argument)
    parser.add_argument(
        "--column",
        metavar="FIELD=HEADER",
        type=_field_and_header,
        action="append",
        default=[],
        help="take a field from the column with this header or letter; FIELD= leaves it out",
    )
    parser.add_argument("--periods", choices=("down", "across"), help="which way the periods run")
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    check_scenario_output(options.output)
    headers = dict(options.column)
    if len(headers) < len(options.column):
        raise ScenarioError("names one field twice", "--column")
    into = open_scenario(options.into, print_note) if options.into else None
    with hinting_at_options():
        imported = import_table(
            options.table,
            encoding=options.encoding,
            into=into,
            sheet=options.sheet,
            item=options.item,
            headers=headers,
            decimal=DECIMAL_MARKS.get(options.decimal),
            across=options.periods and options.periods == "across",
        )
    save(imported.scenario, options.output)
    print(_account(imported))
    print_note(f"wrote {options.output}")
    return exit_codes.SUCCESS


def _field_and_header(text: str) -> tuple[str, str]:
    name, equals, header = text.partition("=")
    field = name if name.startswith(LEVEL_COST) else period_vocabulary().meaning(name)
    if not equals or field is None:
        raise ArgumentTypeError(f"{quote(text)} is not FIELD=HEADER. The fields: {_FIELDS}, {ITEM}")
    return field, header


def _account(imported: Imported) -> str:
    rows = [("Field", "From", "Cells", "First", "Last")]
    for column, meaning in imported.meanings.items():
        first, last = (imported.values[column][end] for end in (0, -1))
        cells = f"{column.cells[0].address}:{column.cells[-1].address}"
        rows.append((meaning, column.header.text, cells, quote(first), quote(last)))
    lines = [
        imported.table.describe(),
        "",
        *format_table(rows, left=(0, 1, 2)).split("\n"),
        "",
        *imported.notes,
    ]
    return "\n".join(map(printable, lines)).rstrip()
