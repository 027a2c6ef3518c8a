"""`promolot import`: make a scenario from a table, or put a table's columns into one."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterator
from operator import attrgetter

from promolot.cli import exit_codes
from promolot.cli.table_options import (
    DECIMAL_MARKS,
    add_table_options,
    check_scenario_output,
    header_and_value,
    hinting_at_options,
    selection_from,
)
from promolot.cli.terminal import format_table, print_note, printable, progress_line
from promolot.files.importing.building import Imported
from promolot.files.importing.merging import Destination
from promolot.files.importing.names import FIELDS, LEVEL_COST, period_vocabulary
from promolot.files.importing.reading import Reading
from promolot.files.opening import import_file, open_scenario
from promolot.files.scenario.file import save
from promolot.files.tables.headers import ITEM, MEASURE
from promolot.files.tables.table import ABSENT
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.import_choices import ImportChoices

_FIELDS = ", ".join([*FIELDS, ITEM, MEASURE])
_PLACE = attrgetter("row", "column")


def add_to(add_command: Callable[..., ArgumentParser]) -> None:
    parser = add_command(
        "import",
        help="make a scenario from a CSV file or a workbook",
        description="Read a CSV, TSV, xlsx, xls or ods file, and say what was used and ignored.",
        epilog=f"FIELD is one of {_FIELDS}, or cost:LEVEL.",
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
    parser.add_argument("--blank", choices=("zero",), help="read a blank figure as 0")
    parser.add_argument(
        "--unit",
        metavar="HEADER=UNIT",
        type=header_and_value,
        action="append",
        default=[],
        help='in place of the unit in a header, such as "days"; HEADER= takes it as written',
    )
    parser.add_argument(
        "--add-periods", action="store_true", help="with --into, add the table's later periods"
    )
    parser.add_argument(
        "--remember", action="store_true", help="save these choices, even if that needs version 2"
    )
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    check_scenario_output(options.output)
    headers = dict(options.column)
    if len(headers) < len(options.column):
        raise ScenarioError("names one field twice", "--column")
    into = open_scenario(options.into, print_note) if options.into else None
    choices = ImportChoices(
        **vars(selection_from(options)),
        source=options.table,
        sheet=options.sheet,
        encoding=options.encoding,
        across=options.periods and options.periods == "across",
        decimal=DECIMAL_MARKS.get(options.decimal),
        blank_is_zero=options.blank == "zero",
        columns=headers,
        units=dict(options.unit),
        is_routine=options.remember,
    )
    destination = Destination(into=into, adds_periods=options.add_periods)
    with hinting_at_options(), progress_line() as show:
        imported = import_file(choices, destination, lambda share: show(f"reading {share:.0%}"))
    save(imported.scenario, options.output)
    print(_account(imported))
    print_note(f"wrote {options.output}")
    return exit_codes.SUCCESS


def _field_and_header(text: str) -> tuple[str, str]:
    name, equals, header = text.partition("=")
    is_exact = name in FIELDS or name.startswith(LEVEL_COST)
    field = name if is_exact else period_vocabulary().meaning(name)
    if not equals or field is None:
        raise ArgumentTypeError(f"{quote(text)} is not FIELD=HEADER. The fields: {_FIELDS}")
    return field, header


def _account(imported: Imported) -> str:
    lines = [imported.description, ""]
    if imported.reading and imported.reconciliation:
        rows = [("Field", "From", "Cells", "First", "Last"), *_field_rows(imported.reading)]
        lines += [*format_table(rows, left=(0, 1, 2)).split("\n"), ""]
        lines.append(imported.reconciliation.summary)
    return "\n".join(map(printable, [*lines, *imported.notes])).rstrip()


def _field_rows(reading: Reading) -> Iterator[tuple[str, ...]]:
    """The values are those of the first item that has any."""
    for column, meaning in reading.meanings.items():
        cells = [cell for cell in column.at(reading.records.moments).cells if cell is not ABSENT]
        if values := next(filter(None, (reading.values(i, meaning) for i in reading.items)), None):
            span = f"{min(cells, key=_PLACE).address}:{max(cells, key=_PLACE).address}"
            first, last = values[min(values)], values[max(values)]
            yield meaning, column.header.text, span, quote(first), quote(last)
