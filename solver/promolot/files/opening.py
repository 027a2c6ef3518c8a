"""Opening whatever holds a scenario: a scenario file, a workbook or a text table."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path

from promolot.files.disk import read_content
from promolot.files.importing.building import Imported, build, known_levels
from promolot.files.importing.meanings import overruled, possible_meanings, suggest_meanings
from promolot.files.importing.source import Source
from promolot.files.scenario.file import EXTENSION, decode
from promolot.files.sheets.reading import parse_sheets, sheet_place
from promolot.files.tables.headers import ITEM
from promolot.files.tables.numbers import check_decimal_mark
from promolot.files.workbook.reading import is_scenario_workbook, read_workbook
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import quote
from promolot.model.portfolio import AnyScenario
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def open_scenario(
    path: str | os.PathLike[str], tell: Callable[[str], object] | None = None
) -> AnyScenario:
    """Read a scenario file or a table. Raises ScenarioError.

    `tell` is given each sentence on what was left out of a table, or assumed about it.
    """
    with located(os.fspath(path)):
        content = read_content(path)  # once, since it may be a pipe
        if is_scenario_file(content, Path(path)):
            return decode(content)
        sheets = parse_sheets(content)
        if is_scenario_workbook(sheets):
            scenario, notes = read_workbook(sheets)
        else:
            imported = import_source(Source(Path(path), sheets))
            scenario, notes = imported.scenario, list(imported.notes)
    if tell:
        for note in notes:
            tell(note)
    return scenario


def import_table(
    path: str | os.PathLike[str],
    *,
    into: Scenario | None = None,
    sheet: str | None = None,
    item: str | None = None,
    headers: Mapping[str, str] | None = None,
    across: bool | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Imported:
    """A new scenario from a table, or `into` with the table's columns. Raises ScenarioError."""
    check_decimal_mark(decimal)
    source = Source.read(path, encoding)
    with located(os.fspath(path)):
        return import_source(
            source,
            into=into,
            sheet=sheet,
            item=item,
            headers=headers,
            across=across,
            decimal=decimal,
        )


def import_source(
    source: Source,
    *,
    into: Scenario | None = None,
    sheet: str | None = None,
    item: str | None = None,
    headers: Mapping[str, str] | None = None,
    decimal: str | None = None,
    across: bool | None = None,
) -> Imported:
    """Import in one step. `headers` gives a field's column, or "" to leave the field out."""
    table = source.table(source.sheet(sheet), item, across=across, headers=headers)
    levels = known_levels(source, table, into)
    if unknown := (headers or {}).keys() - {ITEM, *possible_meanings(levels)}:
        raise ScenarioError(tr("the scenario has no column {name}", name=quote(min(unknown))))
    meanings = suggest_meanings(table, levels)
    with located(sheet_place(table.sheet)):
        meanings = overruled(table, meanings, headers or {})
    return build(source, table, meanings, into, decimal)


def is_scenario_file(content: bytes, path: Path) -> bool:
    """A damaged scenario file should be told so, not that it is a poor table."""
    start = content[:4096].translate(None, b"\0\xef\xbb\xbf\xfe\xff \t\r\n")
    if start.startswith(b"{"):
        return True
    is_named_so = path.suffix.lower() in (EXTENSION, ".json")
    first_line = content[:4096].partition(b"\n")[0]
    is_table = start.startswith((b"PK", b"\xd0\xcf")) or any(mark in first_line for mark in b",;\t")
    return is_named_so and (start.startswith(b"[") or not is_table)
