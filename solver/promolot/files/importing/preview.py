"""What an import would give, for a user who is still making up their mind."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from promolot.files.importing.building import Imported, build, known_levels
from promolot.files.importing.meanings import Meanings, possible_meanings, suggest_meanings
from promolot.files.importing.source import Source
from promolot.files.sheets.cells import Sheet
from promolot.files.tables.table import Table
from promolot.model.errors import ScenarioError
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Choices:
    """None leaves a choice to the reader."""

    encoding: str | None = None
    sheet: str | None = None
    item: str | None = None
    across: bool | None = None
    decimal: str | None = None
    meanings: Mapping[str, str | None] = field(default_factory=dict)
    """By `Column.reference`, where the user overruled the header. None ignores the column."""
    into: Scenario | None = None
    extend: bool = True
    """Whether the table's `later` periods are added to `into`."""


@dataclass
class Preview:
    """Filled as far as the import got. It ends with either `imported` or `error`."""

    source: Source | None = None
    sheet: Sheet | None = None
    table: Table | None = None
    offered: list[str] = field(default_factory=list)
    """The meanings that a column can be given."""
    meanings: Meanings = field(default_factory=dict)
    later: int = 0
    """How many of the table's periods come after the last of the scenario that it goes into."""
    imported: Imported | None = None
    error: ScenarioError | None = None


def preview_import(file: Path | Source, choices: Choices) -> Preview:
    """Pass the `source` of an earlier preview to spare reading the file again."""
    preview = Preview()
    try:
        source = file if isinstance(file, Source) else Source.read(file, choices.encoding)
        preview.source = source
        sheet = source.sheet(choices.sheet) if choices.sheet else source.likely_sheets()[0]
        preview.sheet = sheet
        preview.table = table = source.table(sheet, choices.item, across=choices.across)
        levels = known_levels(source, table, choices.into)
        preview.offered = possible_meanings(levels)
        suggested = suggest_meanings(table, levels)
        for column in table.columns:
            meaning = choices.meanings.get(column.reference, suggested.get(column))
            if meaning in preview.offered:
                preview.meanings[column] = meaning
        into, meanings = choices.into, preview.meanings
        imported = build(source, table, meanings, into, choices.decimal, extend=True)
        preview.later = imported.scenario.horizon - into.horizon if into else 0
        if preview.later and not choices.extend:
            imported = build(source, table, meanings, into, choices.decimal)
        preview.imported = imported
    except ScenarioError as error:
        preview.error = error
    return preview
