"""Reading a scenario workbook. Its layout is known, so nothing is guessed."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from promolot.files.scenario.versions import FORMAT, VERSION
from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.limits import check_table_size
from promolot.files.sheets.reading import sheet_named, sheet_place
from promolot.files.tables.headers import Vocabulary
from promolot.files.tables.labels import is_total
from promolot.files.tables.leftovers import cell_notes, row_notes
from promolot.files.tables.table import Column, Table
from promolot.files.tables.values import read_values
from promolot.files.workbook.layout import (
    FORMAT_FIELD,
    LEVEL_FIELDS,
    LEVELS_SHEET,
    SETTING_FIELDS,
    SETTINGS_SHEET,
)
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import Field, fields_of, quote
from promolot.model.level import CurveLift, DecayLift, Level, Lift, LiftUnit
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_AGE_HEADER = re.compile(r"(?:lift at age|.*\[curve\]) *(\d{1,4})", re.IGNORECASE)


def is_scenario_workbook(sheets: list[Sheet]) -> bool:
    return any(
        sheet.cell(row, 1).text.startswith(FORMAT)
        for sheet in sheets
        if sheet.name == SETTINGS_SHEET
        for row in sheet.rows
    )


def plain_table(sheet: Sheet, vocabulary: Vocabulary) -> Table:
    """Under the first row that has a known header, every row but a total."""
    rows = sorted(sheet.rows)
    header = next(
        (row for row in rows if any(vocabulary.meaning(c.text) for c in sheet.filled(row))), rows[0]
    )
    rows = [row for row in rows if row > header and not is_total(sheet.filled(row)[0].text)]
    headers = sheet.filled(header)
    check_table_size(len(rows), len(headers))
    columns = tuple(
        Column(
            cell, tuple(sheet.cell(row, cell.column) for row in rows), vocabulary.meaning(cell.text)
        )
        for cell in headers
    )
    strays = (c for row in rows for c in sheet.filled(row) if c.column not in sheet.rows[header])
    notes = row_notes(sheet, sheet.rows.keys() - {header, *rows}) + cell_notes(strays)
    return Table(sheet, columns, tuple(notes))


def level_names(sheets: list[Sheet]) -> list[str]:
    table = _levels_table(sheets)
    with located(sheet_place(table.sheet)):
        return _required(table, "name").texts()


def read_scenario(
    sheets: list[Sheet], periods: Periods, costs: Mapping[str, Any], decimal: str | None
) -> tuple[Scenario, list[str]]:
    """The scenario with these periods and these levels' costs by period, and notes."""
    table = _levels_table(sheets)
    with located(sheet_place(table.sheet)):
        levels = tuple(_level(table, index, costs, decimal) for index in range(table.length))
    unknown = [
        column.header
        for column in table.columns
        if column.meaning not in LEVEL_FIELDS and not _AGE_HEADER.fullmatch(column.header.text)
    ]
    notes = [f"{LEVELS_SHEET}: {note}" for note in (*table.notes, *cell_notes(unknown))]
    sheet = sheet_named(sheets, SETTINGS_SHEET)
    with located(sheet_place(sheet)):
        settings = _settings(sheet, decimal)

    def of(part: type) -> dict[str, Any]:
        return {name: settings[name] for name in fields_of(part) if name in settings}

    running = Running(settings["level"], settings.get("age", 1)) if "level" in settings else None
    plant, rules = Plant(**of(Plant)), Rules(**of(Rules), running=running)
    return Scenario(**of(Scenario), periods=periods, plant=plant, levels=levels, rules=rules), notes


def _vocabulary(fields: Mapping[str, Field]) -> Vocabulary:
    return Vocabulary({name: [field.title] for name, field in fields.items()})


def _levels_table(sheets: list[Sheet]) -> Table:
    return plain_table(sheet_named(sheets, LEVELS_SHEET), _vocabulary(LEVEL_FIELDS))


def _required(table: Table, name: str) -> Column:
    if column := table.meaning(name):
        return column
    raise ScenarioError(tr("no column is headed {name}", name=quote(LEVEL_FIELDS[name].title)))


def _level(table: Table, index: int, costs: Mapping[str, Any], decimal: str | None) -> Level:
    cells = {name: _required(table, name).cells[index] for name in LEVEL_FIELDS}

    def value(name: str) -> Any:
        return read_values(LEVEL_FIELDS[name], [cells[name]], decimal)[0]

    name = value("name")
    if name in costs and not cells["cost"].is_blank:
        raise cells["cost"].error(tr("the cost is also given period by period. Clear one of them"))
    unit = value("unit").casefold().replace("%", "percent")
    if unit not in list(LiftUnit):
        raise cells["unit"].error(
            tr('must be "units" or "percent", not {value}', value=quote(unit))
        )
    lift = _lift(LiftUnit(unit), cells["peak"], cells["decay"], _curve(table, index), decimal)
    given = {key: value(key) for key in ("discount_percent", "duration") if not cells[key].is_blank}
    return Level(name=name, cost=costs.get(name) or value("cost"), lift=lift, **given)


def _curve(table: Table, index: int) -> list[Cell]:
    """The cells from age 0 to the last that is filled."""
    cells: list[Cell] = []
    for column in table.columns:
        if found := _AGE_HEADER.fullmatch(column.header.text):
            if int(found[1]) != len(cells):
                raise column.header.error(tr("age {age} must come next", age=len(cells)))
            cells.append(column.cells[index])
    while cells and cells[-1].is_blank:
        cells.pop()
    return cells


def _lift(unit: LiftUnit, peak: Cell, decay: Cell, curve: list[Cell], decimal: str | None) -> Lift:
    def amounts(field: Field, cells: list[Cell]) -> Any:
        return read_values(replace(field, unit=unit.value), cells, decimal)

    if peak.is_blank and decay.is_blank:
        return CurveLift(unit, amounts(fields_of(CurveLift)["curve"], curve))
    if curve:
        raise curve[-1].error(tr("a level has either a peak and a decay, or a lift by age"))
    rate: Any = read_values(LEVEL_FIELDS["decay"], [decay], decimal)[0]
    return DecayLift(unit, amounts(LEVEL_FIELDS["peak"], [peak])[0], rate)


def _settings(sheet: Sheet, decimal: str | None) -> dict[str, Any]:
    vocabulary = _vocabulary(SETTING_FIELDS | {FORMAT_FIELD.name: FORMAT_FIELD})
    cells: dict[str, Cell] = {}
    for row in sorted(sheet.rows)[1:]:
        title, cell = sheet.cell(row, 0), sheet.cell(row, 1)
        name = vocabulary.meaning(title.text) or ""
        if name in cells:
            raise title.error(tr("{name} comes twice", name=quote(title.text)))
        if name in SETTING_FIELDS or name == FORMAT_FIELD.name:
            cells[name] = cell
        elif not cell.is_blank:
            raise title.error(tr("no setting is named {name}", name=quote(title.text)))
    version = cells.pop(FORMAT_FIELD.name, None)
    if version and version.text not in (f"{FORMAT} 1", f"{FORMAT} {VERSION}"):
        raise version.error(tr("this workbook is from another version of Promolot"))
    if "level" not in cells or cells["level"].is_blank:
        cells = {name: cell for name, cell in cells.items() if name not in fields_of(Running)}
    return {
        name: read_values(SETTING_FIELDS[name], [cell], decimal)[0] for name, cell in cells.items()
    }
