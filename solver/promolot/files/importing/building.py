"""From what was read of a table to a scenario, with an account of how it was made."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from promolot.files.importing.filling import carried_on, filled
from promolot.files.importing.merging import Destination, Merged, merged
from promolot.files.importing.names import field_for, meaning_title
from promolot.files.importing.reading import Reading
from promolot.files.importing.reconciliation import Reconciliation, reconcile
from promolot.files.importing.source import Source
from promolot.files.sheets.cells import Cell
from promolot.files.tables.headers import ITEM, KEYS, LABEL, UNIT
from promolot.files.tables.measures import measure_of
from promolot.files.tables.numbers import decimal_marks, possible_values, rough_value
from promolot.files.tables.table import ABSENT, ITEM_FIGURES, Column, distinct, some
from promolot.model.fields import Kind, fields_of, quote
from promolot.model.frozen_dict import FrozenDict
from promolot.model.import_choices import ImportChoices
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, listed, number, tr, tr_count
from promolot.time_axis.words import Unit

_LINE = re.compile(
    r"(?:production |packing |filling )?line(?: \[line\])?|work ?cent(?:er|re)|linie|ligne|"
    r"(?:생산 ?)?라인",
    re.IGNORECASE,
)
_DESCRIPTION = re.compile(r"descri|désign|bezeichn|kurztext|name|품명|品名|名称", re.IGNORECASE)


@dataclass(frozen=True)
class Imported:
    scenario: Portfolio
    notes: tuple[str, ...]
    """Whole sentences on all that was left out or assumed."""
    choices: ImportChoices
    """With all that was settled along the way, so that the same import asks nothing again."""
    description: str
    reading: Reading | None = None
    """None for a workbook that holds a whole scenario, as is `reconciliation`."""
    reconciliation: Reconciliation | None = None
    products: Mapping[str, int] = field(default_factory=FrozenDict)
    """For each item that was used, the position of its product."""
    periods: frozenset[int] = frozenset()
    """Those of the scenario that the table's went into."""
    is_by_position: bool = False
    """Whether nothing but their order told where its periods belong."""
    later: int = 0
    """How many of the table's periods come after the last of the scenario that it went into."""


def build(
    source: Source, reading: Reading, choices: ImportChoices, destination: Destination
) -> Imported:
    """The imported scenario, with its account. Raises ScenarioError."""
    table, records, into = reading.table, reading.records, destination.into
    if into:
        result = merged(reading, choices, destination)
    else:
        scenario, notes = created(reading, source.name, is_several=choices.is_several)
        everywhere = {at: at for at in range(len(records.labels))}
        products = {item: position for position, item in enumerate(reading.items)}
        result = Merged(scenario, everywhere, products, notes=notes)
    reconciliation = reconcile(reading, result.products, result.places, choices.decimal)
    lines = line_column(reading) if not into and choices.is_several else None
    notes = [
        *records.notes,
        *reading.notes,
        *result.notes,
        *reconciliation.notes,
        *column_notes(reading, choices.decimal, lines),
        *table.notes,
    ]
    if others := [each.name for each in source.sheets if each.name != table.sheet.name]:
        notes.append(tr("Sheets left out: {names}.", names=some(others)))
    settled = _settled(source, reading, choices, result)
    if into and into.source and into.source.is_routine:
        settled = replace(settled, is_routine=True)
    scenario = result.scenario
    if "baseline" in reading.meanings.values():
        scenario = replace(scenario, source=settled)
    return Imported(
        scenario=scenario,
        notes=tuple(notes),
        choices=settled,
        description=describe(reading),
        reading=reading,
        reconciliation=reconciliation,
        products=result.products,
        periods=frozenset(result.places.values()),
        is_by_position=result.is_by_position,
        later=result.later,
    )


def _settled(
    source: Source, reading: Reading, choices: ImportChoices, result: Merged
) -> ImportChoices:
    table, records = reading.table, reading.records
    columns = {
        name: header for name, header in choices.columns.items() if name in KEYS or not header
    }
    for column, meaning in reading.meanings.items():
        is_by_place = table.across and meaning == LABEL
        if not is_by_place and (column.meaning, meaning) != (ITEM_FIGURES, "baseline"):
            columns[meaning] = table.handle(column)
    if table.folded_in:
        columns[ITEM_FIGURES] = table.folded_in
    if records.item_column:
        columns[ITEM] = table.handle(records.item_column)
    items = tuple(filter(None, result.products))
    is_several = result.scenario.lists_products and bool(items)
    return replace(
        choices,
        source=str(source.path.absolute()),
        sheet=table.sheet.name or None,
        across=table.across,
        columns=columns,
        items=items or choices.items,
        all_items=is_several and (choices.all_items or not choices.items),
        sums=tuple(dict.fromkeys(table.handle(each) for each in records.sums)),
        group=records.group,
        dates=records.dates if records.timeline or choices.dates else None,
    )


# A new scenario or portfolio from a table.


def created(reading: Reading, name: str, *, is_several: bool) -> tuple[Portfolio, list[str]]:
    """A new portfolio, and notes. `name` is also that of an only product that has none."""
    labels = reading.records.labels
    empty, places = Periods(label=labels), {at: at for at in range(len(labels))}
    made = [
        filled(
            (Product if is_several else Scenario)(name=item or name, periods=empty),
            carried_on(figures, len(labels)),
            places,
            reading,
        )
        for item, figures in reading.items.items()
    ]
    notes = _absence_notes(reading)
    if not is_several:
        return Portfolio.of(made[0]), notes
    products: Any = tuple(made)
    portfolio = Portfolio(name=name, products=products)
    if column := line_column(reading):
        portfolio = _on_lines(portfolio, _lines_of(reading, column))
        names = some([line.name for line in portfolio.lines])
        notes.append(tr("The products are put on the lines {names}.", names=names))
    elif len(made) > 1 and "capacity" in reading.meanings.values():
        notes.append(tr("Each product has a capacity of its own. To share it, put them on a line."))
    return portfolio, notes


def line_column(reading: Reading) -> Column | None:
    """One that names a single line for each item. That of an order's lines holds numbers."""
    for column in reading.table.columns:
        is_named_so = _LINE.fullmatch(column.header.text) and not column.is_numeric
        if is_named_so and all(len(each) == 1 for each in _lines_of(reading, column)):
            return column
    return None


def _lines_of(reading: Reading, column: Column) -> list[set[str]]:
    return [
        {column.words[at] for positions in periods for at in positions}
        for periods in reading.records.items.values()
    ]


def _on_lines(portfolio: Portfolio, named: list[set[str]]) -> Portfolio:
    """A capacity on which all of a line's products agree is the line's. Else each is a ceiling."""
    shared = [column for name, column in fields_of(Line).items() if name != "name"]
    products, lines = list(portfolio.products), []
    for name in dict.fromkeys(filter(None, map(min, named))):
        members = [at for at, own in enumerate(named) if name in own]
        columns: dict[str, Any] = {}
        for column in shared:
            given = [getattr(products[at].periods, column.name) for at in members]
            if column.name != "capacity":
                columns[column.name] = tuple(map(max, zip(*given, strict=True)))
            elif len(set(given)) == 1:
                columns[column.name] = given[0]
        lines.append(Line(name=name, **columns))
        cleared = {column.name: column.default for column in shared if column.name in columns}
        for at in members:
            products[at] = replace(products[at].with_periods(**cleared), line=name)
    return replace(portfolio, products=tuple(products), lines=tuple(lines))


def _absence_notes(reading: Reading) -> list[str]:
    records, notes = reading.records, []
    if reading.period is None:
        notes.append(tr("No column names the periods, so they are numbered from 1."))
    elif len(set(records.labels)) < len(records.labels):
        notes.append(tr("Some periods have the same name. Each is a period of its own."))
    if "baseline" not in reading.meanings.values():
        notes.append(tr("No column holds the demand, so it is 0."))
    elif any(
        len(each.by_period.get("baseline", ())) < len(records.labels)
        for each in reading.items.values()
    ):
        notes.append(tr("Demand is 0 in a period for which an item has no figure."))
    return notes


# Saying what an import did with the table's columns.


def describe(reading: Reading) -> str:
    """What was read, and how, in a line."""
    records, sheet = reading.records, reading.table.sheet
    count, parts = len(records.labels), []
    if len(records.items) > 1:
        parts.append(tr_count("{count} item", "{count} items", len(records.items)))
    elif name := next(iter(records.items)):
        parts.append(tr("item {name}", name=quote(name)))
    if not reading.is_timeless:
        lengths = {
            Unit.DAY: tr_count("{count} day", "{count} days", count),
            Unit.WEEK: tr_count("{count} week", "{count} weeks", count),
            Unit.MONTH: tr_count("{count} month", "{count} months", count),
        }
        timeline = records.timeline
        length = lengths.get(timeline.unit) if timeline and timeline.step == 1 else None
        length = length or tr_count("{count} period", "{count} periods", count)
        parts.append(f"{length} ({from_to(records.labels[0], records.labels[-1])})")
    if dialect := sheet.dialect:
        marks = {",": tr("commas"), ";": tr("semicolons"), "\t": tr("tabs"), "|": tr("bars")}
        text = tr("{encoding} text with {marks}")
        parts.append(text.format(encoding=dialect.encoding, marks=marks[dialect.delimiter]))
    else:
        parts.append(tr("sheet {name}", name=quote(sheet.name)))
    return ", ".join(parts)


def column_notes(reading: Reading, decimal: str | None, also_used: Column | None) -> list[str]:
    table, records, notes = reading.table, reading.records, []
    used = {*reading.meanings, *records.used, records.item_column, also_used}
    chosen_by = {key.column.header for key in table.settled}
    unused = [
        _with_amount(reading, each)
        for each in table.columns
        if each not in used and each.meaning not in (ITEM, UNIT) and each.header not in chosen_by
    ]
    if unused:
        notes.append(tr("Ignored: {names}.", names=listed(unused)))
    if records.item_column and len(records.items) > 1 and all(map(str.isdecimal, records.items)):
        worded = (
            c for c in table.columns if _DESCRIPTION.search(c.header.text) and not c.is_numeric
        )
        if column := next(worded, None):
            note = tr("To name the products by {name}, take that column as the item.")
            notes.append(note.format(name=column.name))
    for column, meaning in reading.meanings.items():
        cells = _read_cells(reading, column) if field_for(meaning).blank == "unlimited" else []
        blanks = [cell.address for cell in cells if cell.is_blank]
        if 0 < len(blanks) < len(cells):
            note = tr("{title} is unlimited where it is blank: {cells}.")
            notes.append(note.format(title=meaning_title(meaning), cells=listed(blanks)))
        if meaning == "capacity" and measure_of(column.title).count:
            note = tr("{name} has a unit of its own, so check the capacity that one unit takes.")
            is_known = "capacity_usage" in reading.meanings.values()
            is_same = measure_of(column.title).count == measure_of(reading.main.title).count
            notes += [] if is_known or is_same else [note.format(name=column.name)]
    return [*notes, *_date_notes(reading), *([] if decimal else _decimal_notes(reading))]


def _with_amount(reading: Reading, column: Column) -> str:
    if not column.is_numeric or column.meaning in (LABEL, *KEYS):
        return column.name
    cells = set(_read_cells(reading, column))  # one beside an item is in each of its records
    amount = math.fsum(rough_value(cell, reading.table.decimal) for cell in cells)
    return tr("{name} with {amount} in all", name=column.name, amount=number(amount))


def _read_cells(reading: Reading, column: Column) -> list[Cell]:
    return [cell for cell in column.at(reading.records.moments).cells if cell is not ABSENT]


def _date_notes(reading: Reading) -> list[str]:
    records, timeline = reading.records, reading.records.timeline
    if not timeline or records.group:
        return []
    notes = []
    if timeline.is_doubtful and records.dates and timeline.start(0):
        at = min(1, len(records.labels) - 1)
        note = tr("{text} is read as {date}.")
        notes.append(note.format(text=quote(records.labels[at]), date=timeline.start(at)))
    if records.is_list and timeline.unit is Unit.DAY:
        notes.append(tr("Each day is a period. The days can also be grouped into weeks or months."))
    return notes


def _decimal_notes(reading: Reading) -> list[str]:
    """Say how a number such as 1,618 was read, where only the file's commas decided it."""
    figures = [
        column
        for column, meaning in reading.meanings.items()
        if meaning != LABEL and field_for(meaning).kind is Kind.NUMBER
    ]
    cells = [cell for column in figures for cell in distinct(_read_cells(reading, column))]
    doubtful = next((cell for cell in cells if len(possible_values(cell)) > 1), None)
    if doubtful is None or decimal_marks(cells):
        return []
    [value] = reading.table.numbers(replace(figures[0], cells=(doubtful,)), percent=True)
    note = tr(
        "{text} in cell {address} is read as {value}, and others like it in the same way.",
        text=quote(doubtful.text),
        address=doubtful.address,
        value=f"{value:.15g}",
    )
    return [note]
