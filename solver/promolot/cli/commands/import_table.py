"""`promolot import`: make a scenario from a table, or put a table's columns into one."""

from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable
from pathlib import Path

from promolot.cli import exit_codes
from promolot.cli.terminal import print_note
from promolot.cli.text_table import format_table, printable
from promolot.files.importing.building import Imported
from promolot.files.importing.meanings import UnclearMeaning
from promolot.files.importing.names import LEVEL_COST, period_vocabulary
from promolot.files.importing.source import SeveralSheets, Source
from promolot.files.opening import import_table, open_scenario
from promolot.files.scenario.file import save
from promolot.files.sheets.reading import TABLE_EXTENSIONS
from promolot.files.tables.headers import ITEM
from promolot.files.tables.numbers import AmbiguousNumber
from promolot.files.tables.table import SeveralItems
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of, quote
from promolot.model.periods import Periods

_FIELDS = ", ".join(fields_of(Periods))
_DECIMAL_MARKS = {"point": ".", "comma": ","}
_REMEDIES = {
    UnclearMeaning: "Use --column FIELD=HEADER, such as --column baseline=Forecast.",
    SeveralSheets: "Use --sheet NAME.",
    SeveralItems: "Use --item NAME.",
    AmbiguousNumber: "Use --decimal point or --decimal comma.",
}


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
    parser.add_argument("--sheet", metavar="NAME", help="the sheet, where several hold a table")
    parser.add_argument("--item", metavar="NAME", help="the product, where there are several")
    parser.add_argument(
        "--column",
        metavar="FIELD=HEADER",
        type=_field_and_header,
        action="append",
        default=[],
        help="take a field from the column with this header or letter; FIELD= leaves it out",
    )
    parser.add_argument("--decimal", choices=_DECIMAL_MARKS, help="where the table does not tell")
    parser.add_argument("--periods", choices=("down", "across"), help="which way the periods run")
    parser.add_argument("--encoding", metavar="NAME", help="of a text file, such as shift_jis")
    parser.set_defaults(run=run)


def run(options: Namespace) -> int:
    if Path(options.output).suffix.lower() in TABLE_EXTENSIONS:
        raise ScenarioError("is named like a table, but gets a scenario file", "--output")
    headers = dict(options.column)
    if len(headers) < len(options.column):
        raise ScenarioError("names one field twice", "--column")
    into = open_scenario(options.into, print_note) if options.into else None
    source = Source.read(options.table, options.encoding)
    try:
        imported = import_table(
            source,
            into=into,
            sheet=options.sheet,
            item=options.item,
            headers=headers,
            decimal=_DECIMAL_MARKS.get(options.decimal),
            across=options.periods and options.periods == "across",
        )
    except ScenarioError as error:
        remedy = _REMEDIES.get(type(error))
        cause = f"{error.cause}\n{remedy}" if remedy else error.cause
        raise ScenarioError(cause, error.place).within(options.table) from None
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
