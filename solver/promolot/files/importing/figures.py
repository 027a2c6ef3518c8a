"""Each item's values: its records' cells read, converted and put together by period."""

import math
import re
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from promolot.files.importing.meanings import Meanings
from promolot.files.importing.names import ITEM_FIELDS, field_for, meaning_title
from promolot.files.importing.units import COVERS, Conversion
from promolot.files.sheets.cells import Cell, Content
from promolot.files.tables.headers import CUSTOMER, ORDER
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.questions import BlankFigure
from promolot.files.tables.records import Records
from promolot.files.tables.table import ABSENT, Column, Table, distinct
from promolot.files.tables.values import checked, unchecked_values
from promolot.model.fields import Kind, Value, quote
from promolot.model.import_choices import ImportChoices
from promolot.model.text import tr

FLOWS = ("baseline", "receipts", "fixed_production", "expiring")
"""They add up over depots and over time."""

_STOCKS = (*COVERS, "opening_stock")
_CAPACITIES = ("capacity", "overtime_capacity")
_OPENING = re.compile(r"open|initial|begin|start|anfang|inicial|기초", re.IGNORECASE)


@dataclass
class Figures:
    by_period: dict[str, dict[int, Any]] = field(default_factory=dict)
    """For each meaning, its value in those periods that have one."""
    once: dict[str, Any] = field(default_factory=dict)
    """What holds for the whole horizon."""


class FigureReader:
    def __init__(
        self,
        table: Table,
        records: Records,
        meanings: Meanings,
        conversions: dict[Column, Conversion],
        choices: ImportChoices,
    ) -> None:
        """`meanings` are those of the figures alone."""
        self._records, self._meanings, self._conversions = records, meanings, conversions
        self._is_blank_zero, self._is_across = choices.blank_is_zero, table.across
        self._demand = next((c for c, meaning in meanings.items() if meaning == "baseline"), None)
        # Stock is repeated on each order of a depot, but each depot has its own.
        self._places = [
            each.words
            for each in records.sums
            if each in (key.column for key in records.keys)
            and each.meaning not in (CUSTOMER, ORDER)
        ]
        self._values: dict[Column, dict[Content, Any]] = {}
        for column, meaning in meanings.items():
            cells = list(distinct(column.at(records.moments).cells))
            own = field_for(meaning)
            dashes = {c.content: None for c in cells if column is self._demand and _is_dash(c)}
            cells = [cell for cell in cells if cell.content not in dashes]
            if conversions.get(column, Conversion()).of_unit_cost:
                own = replace(own, unit="percent")
            values = unchecked_values(own, cells, choices.decimal, table.decimal)
            self._values[column] = {c.content: v for c, v in zip(cells, values, strict=True)}
            self._values[column] |= dashes
        self.notes: dict[str, None] = {}

    def amount(self, column: Column, at: int) -> float:
        """As it is written."""
        return self._values[column][column.cells[at].content] or 0.0

    def figures(self, item: str, *, is_timeless: bool) -> Figures:
        found, periods = Figures(), self._records.items[item]
        for column, meaning in self._meanings.items():
            cells = column.cells
            own = {
                period: present
                for period, positions in enumerate(periods)
                if (present := [at for at in positions if cells[at] is not ABSENT])
            }
            is_beside = is_timeless or meaning in ITEM_FIELDS or self._is_across > column.across
            if is_beside and not (self._is_blank_zero and meaning == "opening_stock"):
                own = {
                    p: ats for p, ats in own.items() if any(not cells[at].is_blank for at in ats)
                }
                if not own:
                    self.notes[tr("{name} is blank for some items.", name=column.name)] = None
            values = {period: self._value(column, meaning, ats) for period, ats in own.items()}
            if values and (is_timeless or meaning in ITEM_FIELDS):
                found.once |= self._once(column, meaning, list(values.values()))
            elif values:
                found.by_period[meaning] = values
        return found

    def _once(self, column: Column, meaning: str, values: list[Value]) -> dict[str, Value]:
        if len(set(values)) > 1 and not _OPENING.search(column.header.text):
            self.notes[tr("{name} is left out where it varies over time.", name=column.name)] = None
            return {}
        return {meaning: values[0]}

    def _value(self, column: Column, meaning: str, positions: list[int]) -> Value:
        own, conversion = field_for(meaning), self._conversions.get(column)
        cells = [column.cells[at] for at in positions]
        values = [self._values[column][cell.content] for cell in cells]
        if meaning in FLOWS:
            for cell in cells:
                cell.require_unmerged()
        if None in values and own.blank is None and own.kind is not Kind.TEXT:
            values = self._without_blanks(meaning, cells, values)
        value = values[0] if len(values) == 1 else self._joined(column, positions, values)
        if conversion and conversion.factor != 1 and value is not None:
            value = float(f"{value * conversion.factor:.12g}")
            if own.kind is Kind.WHOLE:
                value = max(own.minimum, math.floor(value + 0.5))
        if value == 0 and own.minimum > 0:  # as systems write "none"
            return own.default
        return checked(own, cells[-1], value)

    def _without_blanks(self, meaning: str, cells: list[Cell], values: list[Any]) -> list[Any]:
        if meaning not in FLOWS and any(each is not None for each in values):
            return values
        if not self._is_blank_zero and meaning not in ("receipts", "expiring"):
            cause = tr("is blank, but {title} needs a number", title=meaning_title(meaning))
            if not (cell := cells[values.index(None)]).is_blank:
                cause = tr("must be a number, not {value}", value=quote(cell.text))
            raise BlankFigure(cause, cell)
        return [each or 0.0 for each in values]

    def _joined(self, column: Column, positions: list[int], values: list[Any]) -> Any:
        meaning, moments = self._meanings[column], self._records.moments
        given = {at: each for at, each in zip(positions, values, strict=True) if each is not None}
        if not given:
            return None
        if meaning in FLOWS:
            return _sum(list(given.values()))
        if meaning == "closed":
            return any(values)
        if meaning in _CAPACITIES:
            return _sum(self._one_each(column, given, moments.__getitem__))
        if meaning in _STOCKS and not self._conversions[column].is_cover:
            moment = (min if meaning == "opening_stock" else max)(map(moments.__getitem__, given))
            then = {at: value for at, value in given.items() if moments[at] == moment}
            return _sum(self._one_each(column, then, lambda at: (*(p[at] for p in self._places),)))
        if len(set(given.values())) == 1 or meaning in ("pinned", *ITEM_FIELDS):
            return self._one_each(column, given, lambda _: None)[0]
        note = tr("{name} differs among rows that are added up, and is averaged by their demand.")
        self.notes[note.format(name=column.name)] = None
        weights = [max(self.amount(self._demand, at), 0) if self._demand else 1 for at in given]
        weights = weights if any(weights) else [1] * len(given)
        return _sum([w * v / sum(weights) for w, v in zip(weights, given.values(), strict=True)])

    def _one_each(
        self, column: Column, given: dict[int, Any], about: Callable[[int], Hashable]
    ) -> list[Any]:
        """Rows about the same thing only repeat its figure, so they must agree."""
        firsts: dict[Hashable, int] = {}
        for at, value in given.items():
            if given[first := firsts.setdefault(about(at), at)] != value:
                cause = tr(
                    "{value} differs from cell {address}, though their rows are added up",
                    value=quote(column.cells[at].text),
                    address=column.cells[first].address,
                )
                raise column.cells[at].error(cause)
        return [given[at] for at in firsts.values()]


def _is_dash(cell: Cell) -> bool:
    """One that was typed, for nothing or for not known. Excel's accounting dash is a number."""
    return cell.text in ("-", "--", "–", "—") and not looks_numeric(cell)


def _sum(values: Sequence[float]) -> float:
    """0.1 and 0.2 make 0.3, as in a spreadsheet."""
    return float(f"{math.fsum(values):.15g}")
