"""Headers that name both a period and what is counted in it, such as "Forecast Jan 2027"."""

import re
from dataclasses import replace

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.tables.headers import Vocabulary
from promolot.files.tables.labels import period_kind
from promolot.time_axis.tokens import split

_SEARCHED_ROWS = 20
_FEWEST_PERIODS = 3


def periods_apart(sheet: Sheet, vocabulary: Vocabulary) -> tuple[Sheet, dict[int, Cell]]:
    """The sheet with only the periods in such headers, and by column the rest of each."""
    for row in sorted(sheet.rows)[:_SEARCHED_ROWS]:
        parted = {cell: parts for cell in sheet.filled(row) if (parts := _parted(cell))}
        periods = {cell.column: period for cell, (period, _) in parted.items()}
        names = {cell.column: cell._replace(content=name) for cell, (_, name) in parted.items()}
        is_known = any(vocabulary.names_figures(name.text) for name in names.values())
        if is_known and len(set(periods.values())) >= _FEWEST_PERIODS:
            return replace(sheet, rows=sheet.rows | {row: sheet.rows[row] | periods}), names
    return sheet, {}


def _parted(cell: Cell) -> tuple[str, str] | None:
    parts = split(cell.text)
    rest = "".join(token for token in parts.tokens if token not in parts.other_words)
    period = re.sub(r"^[\W_]+|[\W_]+$", "", rest)
    is_period = period_kind(cell._replace(content=period)) in ("date", "week", "month", "period")
    return (period, " ".join(parts.other_words)) if parts.other_words and is_period else None
