"""Saying what an import left out or assumed."""

import re
from dataclasses import replace
from typing import Any

from promolot.files.importing.meanings import Meanings
from promolot.files.importing.names import field_for, meaning_title
from promolot.files.tables.headers import ITEM, LABEL
from promolot.files.tables.numbers import decimal_marks, possible_values
from promolot.files.tables.table import Table
from promolot.model.fields import Kind, quote
from promolot.model.text import listed, tr

_SCALE = re.compile(r"%|[(\[].*(?:000|thousand|million|\b[km]\b|천|만)", re.IGNORECASE)


def column_notes(table: Table, meanings: Meanings, decimal: str | None) -> list[str]:
    notes = []
    unused = [each.name for each in table.columns if each not in meanings and each.meaning != ITEM]
    if unused:
        notes.append(tr("Ignored: {names}.", names=listed(unused)))
    for column, meaning in meanings.items():
        if field_for(meaning).kind is Kind.NUMBER and _SCALE.search(column.header.text):
            notes.append(tr("{name} is taken as written, whatever its unit.", name=column.name))
        blanks = tuple(cell.address for cell in column.cells if cell.is_blank)
        if field_for(meaning).blank == "unlimited" and 0 < len(blanks) < table.length:
            note = tr(
                "{title} is unlimited where it is blank: {cells}.",
                title=meaning_title(meaning),
                cells=listed(blanks),
            )
            notes.append(note)
    return notes if decimal else notes + _decimal_notes(table, meanings)


def _decimal_notes(table: Table, meanings: Meanings) -> list[str]:
    """Say how a number such as 1,618 was read, where only the file's commas decided it."""
    figures = [each for each, meaning in meanings.items() if field_for(meaning).kind is Kind.NUMBER]
    cells = [cell for column in figures for cell in column.cells]
    doubtful = next((cell for cell in cells if len(possible_values(cell)) > 1), None)
    if doubtful is None or decimal_marks(cells):
        return []
    [value] = table.numbers(replace(figures[0], cells=(doubtful,)))
    note = tr(
        "{text} in cell {address} is read as {value}, and others like it in the same way.",
        text=quote(doubtful.text),
        address=doubtful.address,
        value=f"{value:.15g}",
    )
    return [note]


def absence_notes(columns: dict[str, Any]) -> list[str]:
    notes = []
    if LABEL not in columns:
        notes.append(tr("No column names the periods, so they are numbered from 1."))
    elif len(set(columns[LABEL])) < len(columns[LABEL]):
        notes.append(tr("Some periods have the same name. Each is a period of its own."))
    if "baseline" not in columns:
        notes.append(tr("No column holds the demand, so it is 0."))
    return notes
