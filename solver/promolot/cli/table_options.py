"""What the commands that read a planner's table share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from promolot.files.history.columns import UnclearColumn
from promolot.files.importing.meanings import UnclearMeaning
from promolot.files.importing.source import SeveralSheets
from promolot.files.sheets.extensions import TABLE_EXTENSIONS
from promolot.files.tables.numbers import AmbiguousNumber
from promolot.files.tables.table import SeveralItems
from promolot.model.errors import ScenarioError

DECIMAL_MARKS = {"point": ".", "comma": ","}

_HINTS: dict[type[ScenarioError], str] = {
    UnclearMeaning: "Use --column FIELD=HEADER, such as --column baseline=Forecast.",
    UnclearColumn: "Use --column FIELD=HEADER, such as --column sales=Units.",
    SeveralSheets: "Use --sheet NAME.",
    SeveralItems: "Use --item NAME.",
    AmbiguousNumber: "Use --decimal point or --decimal comma.",
}


def add_table_options(add: Callable[..., object]) -> None:
    add("--sheet", metavar="NAME", help="the sheet, where several hold a table")
    add("--item", metavar="NAME", help="the product, where there are several")
    add("--decimal", choices=DECIMAL_MARKS, help="where the table does not tell")
    add("--encoding", metavar="NAME", help="of a text file, such as shift_jis")


@contextmanager
def hinting_at_options() -> Iterator[None]:
    """A refusal that an option can settle names that option."""
    try:
        yield
    except tuple(_HINTS) as error:
        raise ScenarioError(f"{error.cause}\n{_HINTS[type(error)]}", error.place) from None


def check_scenario_output(path: str) -> None:
    if Path(path).suffix.lower() in TABLE_EXTENSIONS:
        raise ScenarioError("is named like a table, but gets a scenario file", "--output")
