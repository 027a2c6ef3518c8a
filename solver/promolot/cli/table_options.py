"""What the commands that read a planner's table share."""

import shlex
from argparse import ArgumentTypeError, Namespace
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from promolot.files.history.columns import UnclearColumn
from promolot.files.importing.meanings import UnclearMeaning
from promolot.files.importing.source import SeveralSheets
from promolot.files.importing.units import UnclearUnit
from promolot.files.sheets.extensions import TABLE_EXTENSIONS
from promolot.files.tables.numbers import AmbiguousNumber
from promolot.files.tables.questions import (
    BlankFigure,
    RepeatedRows,
    SeveralItems,
    UnclearDates,
    UnclearTime,
)
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.import_choices import DATE_ORDERS, GROUPS, Selection

DECIMAL_MARKS = {"point": ".", "comma": ","}

_HINTS: dict[type[ScenarioError], str] = {
    UnclearMeaning: "Use --column FIELD=HEADER, such as --column baseline=Forecast. "
    "A key figure can also be chosen with --where HEADER=VALUE.",
    UnclearColumn: "Use --column FIELD=HEADER, such as --column sales=Units.",
    SeveralSheets: "Use --sheet NAME.",
    SeveralItems: "Use --item NAME, or --all-items.",
    AmbiguousNumber: "Use --decimal point or --decimal comma.",
    BlankFigure: "Use --blank zero if a blank means 0.",
    UnclearDates: "Use --dates dmy or --dates mdy.",
    UnclearTime: "Use --dates names to take the periods as they stand, in the table's order, "
    "or --group week|month to add shorter ones up.",
}


def add_table_options(add: Callable[..., object]) -> None:
    def add_list(flag: str, metavar: str, help: str, read: Callable[[str], object] = str) -> None:
        add(flag, metavar=metavar, help=help, type=read, action="append", default=[])

    add("--sheet", metavar="NAME", help="the sheet, where several hold a table")
    add_list("--item", "NAME", "the product, where there are several; may be repeated")
    add("--all-items", action="store_true", help="make a product of each item")
    add_list("--where", "HEADER=VALUE", "keep only the rows with this value", header_and_value)
    add_list("--sum", "HEADER", "add up the rows that differ in this column, such as depots")
    add("--group", choices=GROUPS, help="add up days, orders or weeks into longer periods")
    add("--dates", choices=DATE_ORDERS, help="the order of a date's parts, or names for no time")
    add("--decimal", choices=DECIMAL_MARKS, help="where the table does not tell")
    add("--encoding", metavar="NAME", help="of a text file, such as shift_jis")


def selection_from(options: Namespace) -> Selection:
    if options.item and options.all_items:
        raise ScenarioError("cannot be used with --item", "--all-items")
    where: dict[str, tuple[str, ...]] = {}
    for header, value in options.where:
        where[header] = (*where.get(header, ()), value)
    return Selection(
        items=options.item,
        all_items=options.all_items,
        where=where,
        sums=options.sum,
        group=options.group,
        dates=options.dates,
    )


def header_and_value(text: str) -> tuple[str, str]:
    header, equals, value = text.partition("=")
    if not (equals and header.strip()):
        raise ArgumentTypeError(f"{quote(text)} needs a header, then = and a value")
    return header.strip(), value


@contextmanager
def hinting_at_options() -> Iterator[None]:
    """A refusal that an option can settle names that option."""
    try:
        yield
    except ScenarioError as error:
        if type(error) not in (*_HINTS, RepeatedRows, UnclearUnit):
            raise
        raise ScenarioError(f"{error.cause}\n{_hint(error)}", error.place) from None


def check_scenario_output(path: str) -> None:
    if Path(path).suffix.lower() in TABLE_EXTENSIONS:
        raise ScenarioError("is named like a table, but gets a scenario file", "--output")


def _hint(error: ScenarioError) -> str:
    if isinstance(error, UnclearUnit):
        as_written = _typed(f"{error.column}=")
        return (
            f"Use --unit {as_written} to take it as written, or --column FIELD=HEADER to take "
            "another column, or --column FIELD= to leave it out."
        )
    if not isinstance(error, RepeatedRows):
        return _HINTS[type(error)]
    adding = f"--sum {_typed(error.column)}"
    if error.value is None:
        return f"Use {adding} to add them up, or --dates names to make each a period."
    keeping = f"--where {_typed(f'{error.column}={error.value}')}"
    if not error.may_add:
        return f"Use {keeping}, once for each value to keep."
    return f"Use {keeping} or {adding}. If these are products, use --item NAME or --all-items."


def _typed(text: str) -> str:
    """In double quotes, which every shell knows, unless one would expand what is inside."""
    quoted = shlex.quote(text)
    return quoted if quoted == text or not set(text).isdisjoint('"$`!') else f'"{text}"'
