"""Where each figure of a table went: the total that was read, and all that was left out."""

import math
from collections.abc import Collection
from dataclasses import dataclass

from promolot.files.importing.names import meaning_title
from promolot.files.importing.reading import Reading
from promolot.files.sheets.cells import Cell
from promolot.files.tables.labels import is_average
from promolot.files.tables.leftovers import totals
from promolot.files.tables.numbers import looks_numeric, rough_value
from promolot.files.tables.subtotals import is_sum
from promolot.model.fields import quote
from promolot.model.text import listed, number, tr, tr_count

_SHOWN = 4


@dataclass(frozen=True)
class LeftOut:
    reason: str
    amount: float
    cells: tuple[Cell, ...]


@dataclass(frozen=True)
class Reconciliation:
    """Amounts are as the table writes them, so that they can be checked against its own sums."""

    title: str
    read: float
    count: int
    left_out: tuple[LeftOut, ...]
    warning: str = ""

    @property
    def summary(self) -> str:
        return tr_count(
            "{title}: {amount} read from {count} cell.",
            "{title}: {amount} read from {count} cells.",
            self.count,
            title=self.title,
            amount=number(self.read),
        )

    @property
    def notes(self) -> list[str]:
        lines = [
            tr(
                "Left out: {amount} in {cells} ({reason}).",
                amount=number(each.amount),
                cells=listed([c.address for c in each.cells[:_SHOWN]], total=len(each.cells)),
                reason=each.reason,
            )
            for each in self.left_out
        ]
        return [*lines, self.warning] if self.warning else lines


def reconcile(
    reading: Reading, items: Collection[str], periods: Collection[int], decimal: str | None
) -> Reconciliation:
    """The account of a table's total. `items` and `periods` are those that found a place."""
    main, table, records = reading.main, reading.table, reading.records
    reasons, used = dict(records.left_out), []
    no_product, no_period = tr("items that are no products"), tr("periods that the scenario lacks")
    for item, by_period in records.items.items():
        for period, positions in enumerate(by_period):
            if item in items and period in periods:
                used += positions
            else:
                reasons |= dict.fromkeys(positions, no_period if item in items else no_product)
    groups: dict[str, list[Cell]] = {}
    others = ((reason, main.cells[at]) for at, reason in sorted(reasons.items()))
    for reason, cell in (*zip(table.reasons, main.aside, strict=True), *others):
        if looks_numeric(cell):
            groups.setdefault(reason, []).append(cell)
    decimal = decimal or table.decimal
    left_out = tuple(
        LeftOut(reason, math.fsum(rough_value(cell, decimal) for cell in cells), tuple(cells))
        for reason, cells in groups.items()
    )
    amounts = {main.cells[at]: reading.amount(at) for at in used if not main.cells[at].is_blank}
    read = math.fsum(amounts.values())
    meaning = reading.meanings.get(main)
    title = meaning_title(meaning) if meaning else main.handle
    warning = _disagreement(reading, read, left_out) if meaning == "baseline" else ""
    return Reconciliation(title, read, len(amounts), left_out, warning)


def _disagreement(reading: Reading, read: float, left_out: tuple[LeftOut, ...]) -> str:
    """A table's only total should be the sum of the rest."""
    total = next((each for each in left_out if each.reason == totals()), None)
    if total is None or len(total.cells) > 1:
        return ""
    [cell], sheet = total.cells, reading.table.sheet
    row = reading.period.header.row if reading.table.across and reading.period else cell.row
    rest = read + sum(each.amount for each in left_out if each is not total)
    names = [each.text for each in sheet.filled(row)]
    if any(map(is_average, names)) or is_sum(total.amount, rest, reading.table.length):
        return ""
    if reading.records.left_out or total.amount == rest:  # it may be for a part of them
        return ""
    return tr(
        "The total in cell {address} is {total}, but the figures add up to {sum}.",
        address=cell.address,
        total=quote(cell.text),
        sum=number(rest),
    )
