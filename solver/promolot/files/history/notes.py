"""What a person should know about how a history was read."""

from collections.abc import Iterator, Sequence

import numpy as np

from promolot.files.history.columns import Columns
from promolot.files.history.promotions import Marking
from promolot.files.history.words import Role
from promolot.files.tables.headers import ITEM
from promolot.files.tables.measures import measure_of
from promolot.files.tables.records import Records
from promolot.files.tables.table import Table
from promolot.model.arrays import Integers
from promolot.model.history import History
from promolot.model.text import listed, mark, number, tr


def table_notes(
    table: Table,
    columns: Columns,
    records: Records,
    markings: Sequence[Marking],
    periods_a_year: float | None,
) -> Iterator[str]:
    yield from (*table.notes, *records.notes)
    if records.timeline is None:
        yield tr("The periods have no dates or numbers, so each row is taken to follow the last.")
    if periods_a_year is None:
        yield tr("The periods are taken to be weeks.")
    promoting = [each for each in markings if each.role is Role.PROMOTION]
    settled = (each.column for each in table.settled)
    used = (columns.period, records.item_column, *columns.figures, *records.used, *settled)
    headers = {each.header for each in used if each}
    unused = [each for each in table.columns if each.header not in headers and each.meaning != ITEM]
    for text, names in (
        (mark("Read as a share of stores: {names}."), [m.place for m in promoting if m.is_partial]),
        (
            mark("Taken to explain sales, and not as promotions: {names}."),
            [each.place for each in markings if each.role is not Role.PROMOTION],
        ),
        (mark("Columns not used: {names}."), [each.name for each in unused]),
    ):
        if names:
            yield tr(text, names=listed(names))
    for column in filter(None, (columns.sales, columns.price)):
        if (scale := measure_of(column.title).scale) != 1:
            yield tr(
                "{column} is multiplied by {factor}.", column=column.name, factor=number(scale)
            )
    if columns.sales and measure_of(columns.sales.title).money:
        yield tr(
            "{column} seems to hold money. Lift and base demand are then of money, not units.",
            column=columns.sales.name,
        )
    encoding = table.sheet.dialect.encoding if table.sheet.dialect else "UTF"
    names = [name for each in promoting for marks in each.items.values() for name in marks]
    if not encoding.upper().startswith("UTF") and not "".join(names).isascii():
        # A file does not say which code page it is in, and a wrong guess garbles only the names.
        yield tr(
            "The text was read as {encoding}. If the names look wrong, save the file as CSV UTF-8.",
            encoding=encoding,
        )


def item_notes(history: History, counts: Integers | None) -> Iterator[str]:
    """`counts` has the number of rows that were added up in each period."""
    rows, periods = history.rows, range(min(history.rows), max(history.rows))
    has_prices, has_row = any(history.price), set(rows)
    usual = 0 if counts is None else np.median(counts[list(rows)])
    for text, lacking in (
        (
            mark("Left out, as the sales are blank or negative: {periods}."),
            [at for at in rows if history.sales[at] is None and at not in history.closed],
        ),
        (
            mark("Periods with no price: {periods}."),
            [at for at in rows if has_prices and history.price[at] is None],
        ),
        (
            mark("Periods with no row for this item: {periods}."),
            [at for at in periods if history.label[at] and at not in has_row],
        ),
        (
            mark("Fewer rows than usual were added up for {periods}."),
            [at for at in rows if counts is not None and counts[at] < usual],
        ),
    ):
        if lacking:
            yield tr(text, periods=listed([history.label[at] for at in lacking]))
