"""All that a table holds for a plan, before it is known where that goes."""

import math
import re
import unicodedata
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from promolot.editing.products import product_names
from promolot.files.importing.matching import timeline_of
from promolot.files.importing.meanings import Meanings
from promolot.files.importing.names import ITEM_FIELDS, field_for, meaning_title
from promolot.files.importing.units import COVERS, Conversion, UnclearUnit, conversions, given_unit
from promolot.files.sheets.cells import Cell, Content
from promolot.files.tables.filtering import Purpose
from promolot.files.tables.headers import CUSTOMER, ITEM, LABEL, ORDER, UNIT
from promolot.files.tables.measures import measure_of, without_units
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.period_names import unit_named
from promolot.files.tables.pivots import is_key_like
from promolot.files.tables.questions import BlankFigure, RepeatedRows
from promolot.files.tables.records import Records, arrange
from promolot.files.tables.table import ABSENT, Column, Table, distinct, some
from promolot.files.tables.values import checked, unchecked_values
from promolot.model.fields import Kind, Value, quote
from promolot.model.import_choices import AS_NAMES, ImportChoices
from promolot.model.portfolio import Portfolio, check_size
from promolot.model.text import tr
from promolot.model.units import Units
from promolot.time_axis.timeline import Timeline, read_timeline

_OWN_EXPORT = {"fixed_production", "closed", "pinned"}
"""A table with all these is one that Promolot wrote, whose periods are as they should be."""
FLOWS = ("baseline", "receipts", "fixed_production", "expiring", "orders")
"""They add up over depots and over time."""
_STOCKS = (*COVERS, "opening_stock")
_CAPACITIES = ("capacity", "overtime_capacity")
_OPENING = re.compile(r"open|initial|begin|start|anfang|inicial|기초", re.IGNORECASE)
_LEAD = r"[(\[]|\b(?:in|en|em|w) |(?:units?|uom|einheit|unité|단위|単位|单位) ?:|(?=['’]000)"
_PHRASE = re.compile(rf"(?=(?:{_LEAD})((?:[^()\[\],;]|,\d)+))", re.IGNORECASE)


@dataclass
class Figures:
    by_period: dict[str, dict[int, Any]] = field(default_factory=dict)
    """For each meaning, its value in those periods that have one."""
    once: dict[str, Any] = field(default_factory=dict)
    """What holds for the whole horizon."""


class FigureReader:
    """Each item's values: its records' cells read, converted and put together by period."""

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
        if not self._is_blank_zero and meaning not in ("receipts", "expiring", "orders"):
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


@dataclass(frozen=True, kw_only=True)
class Reading:
    table: Table
    meanings: Meanings
    period: Column | None
    records: Records
    timeline: Timeline | None
    """Of all the labels, longer periods too."""
    is_timeless: bool
    """Whether the figures are each item's for all periods, as in a price list or a count."""
    conversions: dict[str, Conversion]
    items: dict[str, Figures]
    main: Column
    """The figures that are reconciled: the demand, if there is any."""
    amount: Callable[[int], float]
    """What a record has in `main`, as it is written."""
    notes: tuple[str, ...]

    def values(self, item: str, meaning: str) -> dict[int, Value]:
        """By period. What holds for all periods stands in the first."""
        figures = self.items[item]
        if meaning == LABEL:
            return dict(enumerate(self.records.labels))
        if meaning in figures.once:
            return {0: figures.once[meaning]}
        return figures.by_period.get(meaning, {})


def read_figures(
    table: Table,
    meanings: Meanings,
    choices: ImportChoices,
    into: Portfolio | None,
    progress: Callable[[float], object],
) -> Reading:
    """Each item's figures in a table. Raises ScenarioError."""
    period = next((column for column, meaning in meanings.items() if meaning == LABEL), None)
    figures = {column: meaning for column, meaning in meanings.items() if column is not period}
    ordered = sorted(figures, key=lambda c: (figures[c] != "baseline", not c.is_numeric))
    has_items = table.first(ITEM) is not None
    is_timeless = all(meaning in ITEM_FIELDS for meaning in figures.values()) or (
        period is None and has_items and "baseline" not in figures.values()
    )
    period = None if is_timeless else period
    like = timeline_of(into.labels) if into else None
    selection = _for_destination(choices, table.first(ITEM), into)
    if is_own := _OWN_EXPORT.issubset(figures.values()) and not choices.group:
        selection = replace(selection, dates=choices.dates or AS_NAMES)
    purpose = Purpose(
        adds_up=True, like=like, is_timeless=is_timeless, item_column=choices.columns.get(ITEM)
    )
    records = arrange(table, selection, period, ordered, purpose)
    progress(0.6)
    if selection.is_several and into is None:
        check_size(len(records.items), len(records.labels))
    timeline = None
    if period and choices.dates != AS_NAMES and (records.dates != AS_NAMES or is_own):
        hint = records.timeline.unit if records.timeline else unit_named(period.header)
        timeline = read_timeline(
            records.labels, None if records.group or is_own else records.dates, hint
        )
    lengths = timeline if timeline and timeline.periods_a_year else like
    titled = {
        with_outer_unit(column, table, records, choices)
        if meaning == "baseline"
        else column: meaning
        for column, meaning in figures.items()
    }
    found = conversions(titled, choices, lengths, into.units if into else Units())
    by_column = {c: found[each] for c, each in zip(figures, titled, strict=True) if each in found}
    figures = {
        c: meaning for c, meaning in figures.items() if by_column.get(c, Conversion()).factor
    }
    reader = FigureReader(table, records, figures, by_column, choices)
    items = {}
    for done, item in enumerate(records.items, 1):
        items[item] = reader.figures(item, is_timeless=is_timeless)
        progress(0.6 + 0.4 * done / len(records.items))
    main = ordered[0]
    is_amount = main in figures and main in by_column
    return Reading(
        table=table,
        meanings={c: meaning for c, meaning in meanings.items() if c in figures or c is period},
        period=period,
        records=records,
        timeline=timeline,
        is_timeless=is_timeless,
        conversions={meanings[column]: each for column, each in by_column.items()},
        items=items,
        main=main,
        amount=lambda at: reader.amount(main, at) if is_amount else 0.0,
        notes=(*(each.note for each in by_column.values() if each.note), *reader.notes),
    )


def _for_destination(
    choices: ImportChoices, items: Column | None, into: Portfolio | None
) -> ImportChoices:
    """The scenario that the table goes into tells which items are wanted."""
    if into and into.lists_products:
        if items and not choices.items:
            return replace(choices, all_items=True)
        is_product = len(choices.items) == 1 and choices.items[0] in product_names(into)
        return replace(choices, items=()) if is_product and not items else choices
    if into and items and not (choices.items or choices.all_items) and into.name in items.words:
        return replace(choices, items=(into.name,)) if into.name else choices
    return choices


def with_outer_unit(
    demand: Column, table: Table, records: Records, choices: ImportChoices
) -> Column:
    """The unit of the demand where it stands outside its header: in a title, or in a column.

    As if its header said so, where that makes it money or scales it.
    """
    if given_unit(demand, choices) is not None or _matters(demand.title):
        return demand
    unit = _in_column(table, records) or _in_title(demand, table)
    return replace(demand, unit=" ".join(filter(None, (demand.unit, unit)))) if unit else demand


def _matters(unit: str) -> bool:
    measure = measure_of(unit)
    return measure.money or measure.scale != 1


def _in_column(table: Table, records: Records) -> str:
    column = table.first(UNIT)
    if column is None or any(each.unit and each.across for each in table.columns):
        return ""  # each key figure has taken its own
    units = list(dict.fromkeys(filter(None, map(column.words.__getitem__, records.moments))))
    if len({(each.money, each.scale) for each in map(measure_of, units)}) > 1:
        cause = tr(
            "{column} has units that are not alike: {values}. Choose one",
            column=column.name,
            values=some(units),
        )
        raise RepeatedRows(cause, column.handle, units[0], may_add=False)
    return next(filter(_matters, units), "")


def _in_title(demand: Column, table: Table) -> str:
    """It is the demand's if the table has no other figures. Else money is likely a price's."""
    header = (table.first(LABEL) or demand).header.row
    rows = [table.sheet.filled(row) for row in sorted(table.sheet.rows) if row < header]
    if table.across:
        rows.append(table.sheet.filled(header)[:1])
    texts = (" ".join(cell.text for cell in row)[:400] for row in rows)
    plain = (unicodedata.normalize("NFKC", text) for text in texts)
    phrases = (phrase.strip() for text in plain for phrase in _PHRASE.findall(text))
    units = [
        phrase
        for phrase in phrases
        if _matters(phrase) and not without_units(phrase) and phrase != "1000"  # a plant's number
    ]
    if all(each is demand or is_key_like(each) for each in table.columns):
        return units[0] if units and not measure_of(demand.title).count else ""
    if scaled := [each for each in units if measure_of(each).scale != 1]:
        cause = tr("the title says {unit}, which may or may not hold for {name}")
        raise UnclearUnit(cause.format(unit=quote(scaled[0]), name=demand.name), demand)
    return ""
