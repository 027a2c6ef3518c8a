"""How large a table may be. Each limit is checked before the work that it bounds."""

from promolot.model.ceilings import MAX_FILE_BYTES, MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.text import number, tr

MAX_UNPACKED_BYTES = 256 * 2**20
MAX_CELLS = 4_000_000
MAX_TAGS = 4 * MAX_CELLS
MAX_ROWS = 1_048_576
MAX_COLUMNS = 16_384


def too_large() -> ScenarioError:
    return ScenarioError(
        tr(
            "the file is too large: the limits are {size} MiB and about {cells} cells. "
            "Copy the table that you need into a new file",
            size=MAX_FILE_BYTES >> 20,
            cells=number(MAX_CELLS),
        )
    )


def check_table_size(rows: int, columns: int) -> None:
    """Few filled cells, scattered, can span a great many blank ones."""
    if rows * columns > 2 * MAX_CELLS:
        raise too_large()


def too_many_periods(count: int) -> ScenarioError:
    return ScenarioError(
        tr(
            "the table has {count} periods, and the limit is {limit}",
            count=number(count),
            limit=number(MAX_PERIODS),
        )
    )
