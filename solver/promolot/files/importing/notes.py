"""Saying what an import did with the table's columns."""

import math
import re
from dataclasses import replace

from promolot.files.importing.names import field_for, meaning_title
from promolot.files.importing.reading import Reading
from promolot.files.sheets.cells import Cell
from promolot.files.tables.headers import ITEM, KEYS, LABEL, UNIT
from promolot.files.tables.measures import measure_of
from promolot.files.tables.numbers import decimal_marks, possible_values, rough_value
from promolot.files.tables.table import ABSENT, Column, distinct
from promolot.model.fields import Kind, quote
from promolot.model.text import from_to, listed, number, tr, tr_count
from promolot.time_axis.words import Unit

_DESCRIPTION = re.compile(r"descri|désign|bezeichn|kurztext|name|품명|品名|名称", re.IGNORECASE)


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
