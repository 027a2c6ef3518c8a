"""The columns that say what a record is about, and what to do where a period comes twice."""

import re
from collections.abc import Collection, Hashable, Sequence
from operator import itemgetter

from promolot.files.sheets.cells import Cell
from promolot.files.tables.headers import (
    CUSTOMER,
    DEPOT,
    ITEM,
    KEYS,
    LABEL,
    MEASURE,
    ORDER,
    STATUS,
    UNIT,
    VERSION,
)
from promolot.files.tables.measures import measure_of
from promolot.files.tables.questions import RepeatedRows
from promolot.files.tables.table import ABSENT, Column, Key, Table, some
from promolot.model.fields import quote
from promolot.model.text import tr
from promolot.time_axis.words import folded

Clashes = list[tuple[int, int]]
"""Pairs of records that give one figure for the same item and period."""

NEVER_ADDED = (VERSION, MEASURE, UNIT)
_SAMPLE = 2000
_VOID = re.compile(r"cancel|reject|delet|void|storn|abgesagt|geloscht|annul|anulad|취소")


def key_columns(table: Table, used: Collection[Column | None]) -> list[Column]:
    """The columns of words or of a few whole numbers, such as a store's."""

    def is_key(column: Column) -> bool:
        if column.meaning in (LABEL, *KEYS) or not (column.meaning or column.is_numeric):
            return True
        codes = set(column.words)
        is_coded = all(map(str.isdecimal, codes)) and 2 * len(codes) <= table.length
        return is_coded and not column.meaning

    return [
        column
        for column in table.columns
        if column not in used and ABSENT not in column.cells and is_key(column)
        if column.meaning or not (table.across and column.across)
    ]


def keys_of(table: Table, used: Collection[Column | None]) -> list[Key]:
    """The keys that a user can choose by: those with several values, chosen or not."""
    settled = {key.column.header: key for key in table.settled}
    found = {
        each.header: Key.of(each) for each in key_columns(table, used) if each.meaning != LABEL
    }
    return [key for key in (found | settled).values() if len(key.values) > 1]


def clashes(
    positions: Sequence[int], abouts: Sequence[Sequence[Hashable]], figures: Sequence[Column]
) -> Clashes:
    """`abouts` has, for each thing that may differ between records, its value in each."""
    about = list(zip(*abouts, strict=True))
    sparse: list[Sequence[Cell] | None] = [each.cells for each in figures if each.across]
    for cells in sparse or [None]:
        firsts: dict[Hashable, int] = {}
        own = positions if cells is None else [at for at in positions if cells[at] is not ABSENT]
        pairs = ((firsts.setdefault(about[at], at), at) for at in own)
        if found := [pair for pair in pairs if pair[0] != pair[1]]:
            return found
    return []


def telling_apart(keys: Sequence[Column], found: Clashes) -> dict[Column, float]:
    """The share of the clashes in which each column differs, the best reason first."""
    sample = found[:: len(found) // _SAMPLE + 1]
    shares = {key: sum(key.words[a] != key.words[b] for a, b in sample) for key in keys}

    def rank(key: Column) -> tuple[bool, bool, bool, int]:
        is_minor = 3 * shares[key] < len(sample)
        return key.meaning not in NEVER_ADDED, is_minor, key.is_numeric, len(set(key.words))

    return {key: shares[key] / len(sample) for key in sorted(keys, key=rank) if shares[key]}


def are_parts(columns: Collection[Column]) -> list[Column]:
    """The columns whose rows are parts of one demand: depots, customers, orders."""
    if any(each.meaning in NEVER_ADDED for each in columns):
        return []
    return [each for each in columns if each.meaning in (DEPOT, CUSTOMER, ORDER)]


def repeated(
    found: Clashes, telling: Sequence[Column], period: Column, labels: Sequence[str]
) -> RepeatedRows:
    if not telling:
        first, again = (period.cells[at] for at in found[0])
        cause = tr(
            "{value} is the same period as cell {address}, and no column tells the two apart",
            value=quote(labels[found[0][1]]),
            address=first.address,
        )
        if first == again:
            cause = tr("{value} has several rows of one name", value=quote(labels[found[0][1]]))
        return RepeatedRows(cause, period.handle, None, again.error("").place)
    column = telling[0]
    values = list(dict.fromkeys(column.words[at] for pair in found for at in pair))
    cause = tr(
        "{period} has several rows, which differ in {column}: {values}. Choose one, or add them up",
        period=quote(labels[found[0][0]]),
        column=column.name,
        values=some(values),
    )
    if others := [each.handle for each in telling[1:] if each.meaning != ITEM]:
        cause += ". " + tr("They also differ in {columns}", columns=some(others, 4))
    return RepeatedRows(cause, column.handle, values[0])


def refuse_mixtures(keys: Sequence[Column], items: Collection[Sequence[int]]) -> None:
    """Cancelled lines are no demand, and cases cannot be added to pallets."""
    for key in keys:
        for positions in items if key.meaning in (STATUS, UNIT) else ():
            values = list(dict.fromkeys(itemgetter(*positions, positions[0])(key.words)))
            live = [each for each in values if not _VOID.search(folded(each))]
            if key.meaning == STATUS and live and live != values:
                cause = tr("{column} has rows that may not count: {values}. Choose those that do")
            elif key.meaning == UNIT and len({_counted(each) for each in values if each}) > 1:
                cause = tr("{column} has several units for one item: {values}. Choose one")
            else:
                continue
            filled = cause.format(column=key.name, values=some(values))
            raise RepeatedRows(filled, key.handle, live[0], may_add=False)


def _counted(unit: str) -> str:
    return measure_of(unit).count or unit.casefold()
