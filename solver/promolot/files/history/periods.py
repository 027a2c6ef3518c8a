"""Placing a history's rows in time, whatever their order and whatever is missing."""

from dataclasses import dataclass
from itertools import pairwise

from promolot.files.sheets.cells import Cell
from promolot.files.tables.table import Column
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import listed, number, tr
from promolot.time_axis.timeline import read_timeline


@dataclass(frozen=True)
class Placing:
    """A label and a period for each row."""

    labels: list[str]
    periods: list[int]
    periods_a_year: float | None
    notes: list[str]


def place_rows(column: Column | None, count: int) -> Placing:
    if count > MAX_PERIODS:
        cause = tr("has {count} entries, and the limit is {limit}", count=count, limit=MAX_PERIODS)
        raise ScenarioError(cause)
    labels = column.texts() if column else [str(row + 1) for row in range(count)]
    timeline = read_timeline(labels) if column else None
    if column is None or timeline is None:
        note = tr("The periods have no dates or numbers, so each row is taken to follow the last.")
        return Placing(labels, list(range(count)), None, [note])
    periods = _with_blanks_placed(column, timeline.periods)
    _refuse_repeats(column, periods)
    _refuse_long_gap(column, periods)
    notes = []
    if blanks := [cell.address for cell in column.cells if cell.is_blank]:
        notes.append(
            tr("Blank periods placed beside their neighbours: {cells}.", cells=listed(blanks))
        )
    in_order = sorted(zip(periods, labels, strict=True))
    gaps = [
        tr("{count} after {period}", count=number(later - earlier - 1), period=label)
        for (earlier, label), (later, _) in pairwise(in_order)
        if later - earlier > 1
    ]
    if gaps:
        notes.append(tr("Periods missing from the table: {gaps}.", gaps=listed(gaps)))
    return Placing(labels, periods, timeline.periods_a_year, notes)


def _with_blanks_placed(column: Column, periods: tuple[int | None, ...]) -> list[int]:
    known = [(row, period) for row, period in enumerate(periods) if period is not None]
    direction = 1 if known[0][1] <= known[-1][1] else -1
    last_row, last_period = known[0]
    placed = []
    for row, (cell, period) in enumerate(zip(column.cells, periods, strict=True)):
        if period is not None:
            last_row, last_period = row, period
        elif not cell.is_blank:
            cause = tr(
                "{value} is not a period like {example}",
                value=quote(cell.text),
                example=quote(column.cells[last_row].text),
            )
            raise cell.error(cause)
        placed.append(last_period + direction * (row - last_row))
    first = min(placed)
    return [period - first for period in placed]


def _refuse_repeats(column: Column, periods: list[int]) -> None:
    seen: dict[int, Cell] = {}
    for cell, period in zip(column.cells, periods, strict=True):
        if period in seen:
            blank = cell if cell.is_blank else seen[period]
            if blank.is_blank:
                raise blank.error(tr("is blank, and no period is missing here"))
            cause = tr(
                "{value} is the same period as cell {address}. A history needs one row a period, "
                "for one product",
                value=quote(cell.text),
                address=seen[period].address,
            )
            raise cell.error(cause)
        seen[period] = cell


def _refuse_long_gap(column: Column, periods: list[int]) -> None:
    """Such a gap is most likely a mistyped year."""
    if max(periods) < min(MAX_PERIODS, 3 * len(periods)):
        return
    middle = sorted(periods)[len(periods) // 2]
    cell = column.cells[max(range(len(periods)), key=lambda row: abs(periods[row] - middle))]
    raise cell.error(tr("{value} lies far from the other periods", value=quote(cell.text)))
