"""A scenario from a table whose columns have been given their meanings."""

from dataclasses import dataclass, replace
from typing import Any

from promolot.editing.structure import insert_periods
from promolot.files.importing.matching import later_labels, match_periods
from promolot.files.importing.meanings import Meanings, check_meanings
from promolot.files.importing.names import LEVEL_COST, field_for
from promolot.files.importing.notes import absence_notes, column_notes
from promolot.files.importing.source import Source
from promolot.files.sheets.limits import too_many_periods
from promolot.files.sheets.reading import sheet_place
from promolot.files.tables.headers import LABEL
from promolot.files.tables.labels import runs_backwards
from promolot.files.tables.table import Column, Table, some
from promolot.files.tables.values import read_values
from promolot.files.workbook.reading import level_names, read_scenario
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.errors import located
from promolot.model.fields import Value, fields_of, quote
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, tr


@dataclass(frozen=True)
class Imported:
    scenario: Scenario
    table: Table
    meanings: Meanings
    values: dict[Column, list[Value]]
    """What was read from each column in use."""
    notes: tuple[str, ...]
    """Whole sentences on all that was left out or assumed."""


def known_levels(source: Source, table: Table, into: Scenario | None) -> list[str]:
    """The levels that the table's pins and costs may name."""
    if into:
        return [level.name for level in into.levels]
    return level_names(source.sheets) if source.holds_scenario(table.sheet) else []


def build(
    source: Source,
    table: Table,
    meanings: Meanings,
    into: Scenario | None = None,
    decimal: str | None = None,
    *,
    extend: bool = False,
) -> Imported:
    """A new scenario, or `into` with these columns replaced. Raises ScenarioError.

    With `extend`, the table's periods after the last of `into` are added to it.
    """
    levels = known_levels(source, table, into)
    with located(sheet_place(table.sheet)):
        table.require_item()
        check_meanings(table, meanings)
        if table.length > MAX_PERIODS:
            raise too_many_periods(table.length)
        if into is None and not source.holds_scenario(table.sheet):
            _refuse_backwards(meanings)
        values = {
            column: _read(table, column, meaning, levels, decimal)
            for column, meaning in meanings.items()
        }
    columns: dict[str, Any] = {meanings[column]: read for column, read in values.items()}
    if into:
        longer, added = _extended(into, columns, table.length) if extend else (into, [])
        scenario, notes = _merged(longer, columns, table.length)
        notes += added
    elif source.holds_scenario(table.sheet):
        periods = _periods(columns, table.length)
        scenario, notes = read_scenario(source.sheets, periods, _costs(columns), decimal)
    else:
        scenario = Scenario(name=table.item or source.name, periods=_periods(columns, table.length))
        notes = absence_notes(columns)
    others = tuple(each.name for each in source.sheets if each is not table.sheet)
    if into is None and source.holds_scenario(table.sheet):
        notes.insert(0, tr("The promotion levels and the settings come from their own sheets."))
    elif others:
        notes.append(tr("Sheets left out: {names}.", names=some(others)))
    notes = [*column_notes(table, meanings, decimal), *table.notes, *notes]
    return Imported(scenario, table, meanings, values, tuple(notes))


def _refuse_backwards(meanings: Meanings) -> None:
    for column, meaning in meanings.items():
        if meaning == LABEL and runs_backwards(column.cells):
            raise column.cells[0].error(tr("the periods run backwards. Put the earliest first"))


def _read(
    table: Table, column: Column, meaning: str, levels: list[str], decimal: str | None
) -> list[Value]:
    values = read_values(field_for(meaning), column.cells, decimal, table.decimal)
    if meaning == "pinned":
        for cell, pin in zip(column.cells, values, strict=True):
            if pin is not None and pin not in levels:
                raise cell.error(tr("no level is named {name}", name=quote(pin)))
    return values


def _periods(columns: dict[str, Any], length: int) -> Periods:
    numbered: dict[str, Any] = {LABEL: [str(period + 1) for period in range(length)]}
    return Periods(**numbered | {k: v for k, v in columns.items() if k in fields_of(Periods)})


def _costs(columns: dict[str, Any]) -> dict[str, Any]:
    return {k.removeprefix(LEVEL_COST): v for k, v in columns.items() if k.startswith(LEVEL_COST)}


def _extended(into: Scenario, columns: dict[str, Any], length: int) -> tuple[Scenario, list[str]]:
    labels = later_labels(into.periods.label, columns.get(LABEL), length)
    del labels[MAX_PERIODS - into.horizon :]
    if not labels:
        return into, []
    note = tr(
        "Added at the end: {periods}. What the table lacks is copied from {last}, so check it.",
        periods=from_to(labels[0], labels[-1]),
        last=quote(into.periods.label[-1]),
    )
    return insert_periods(into, into.horizon, len(labels), labels), [note]


def _merged(into: Scenario, columns: dict[str, Any], length: int) -> tuple[Scenario, list[str]]:
    positions, notes = match_periods(into.periods.label, columns.get(LABEL), length)

    def over(old: tuple[Any, ...], new: list[Any] | None) -> tuple[Any, ...]:
        if new is None:
            return old
        return tuple(new[positions[i]] if i in positions else each for i, each in enumerate(old))

    names = [name for name in fields_of(Periods) if name != LABEL]
    changed = {name: over(getattr(into.periods, name), columns.get(name)) for name in names}
    costs = _costs(columns)
    levels = tuple(
        replace(each, cost=over(each.cost, costs.get(each.name))) for each in into.levels
    )
    return replace(into.with_periods(**changed), levels=levels), notes
