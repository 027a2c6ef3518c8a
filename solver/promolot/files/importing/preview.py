"""An import, step by step, so that a user who is making up their mind sees how far it got."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from promolot.editing.products import product_names
from promolot.files.importing.building import Imported, build
from promolot.files.importing.meanings import (
    Meanings,
    check_meanings,
    meanings_for,
    possible_meanings,
)
from promolot.files.importing.merging import Destination
from promolot.files.importing.names import period_vocabulary
from promolot.files.importing.reading import read_figures
from promolot.files.importing.source import Source
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.reading import sheet_place
from promolot.files.tables.choosing import item_column
from promolot.files.tables.headers import ITEM
from promolot.files.tables.keys import key_columns, keys_of
from promolot.files.tables.subtotals import named_totals
from promolot.files.tables.table import Column, Key, Table
from promolot.files.workbook.scenario import read_workbook
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import fields_of
from promolot.model.import_choices import AS_NAMES, ImportChoices
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import tr

Progress = Callable[[float], object]
"""Is told the share that is done. It may raise Halted to end the import."""

_READ, _FOUND = 0.4, 0.6


@dataclass
class Preview:
    """Filled as far as the import got. It ends with either `imported` or `error`."""

    source: Source | None = None
    sheet: Sheet | None = None
    table: Table | None = None
    offered: list[str] = field(default_factory=list)
    """The meanings that a column can be given."""
    meanings: Meanings = field(default_factory=dict)
    keys: list[Key] = field(default_factory=list)
    """The columns that tell rows apart, other than that of the items."""
    items: dict[str, str] = field(default_factory=dict)
    """Those to choose from, each with what the table says about it."""
    item_column: Column | None = None
    imported: Imported | None = None
    error: ScenarioError | None = None


def preview_import(
    file: Path | Source,
    choices: ImportChoices,
    destination: Destination,
    progress: Progress = lambda _: None,
) -> Preview:
    """An import as far as it gets.

    Pass the `source` of an earlier preview to spare reading the file again.
    """
    preview = Preview()
    try:
        source = preview.source = (
            file if isinstance(file, Source) else read(file, choices, progress)
        )
        sheet = choices.sheet or source.likely_sheets()[0].name or None
        run_import(source, replace(choices, sheet=sheet), destination, progress, preview)
    except ScenarioError as error:
        preview.error = error
    if preview.table:
        _find_keys(preview, preview.table, choices, destination.into)
    return preview


def _find_keys(
    preview: Preview, table: Table, choices: ImportChoices, into: Portfolio | None
) -> None:
    columns = key_columns(table, preview.meanings)
    free = [each for each in columns if table.handle(each) not in choices.sums]
    items = preview.item_column = item_column(free, choices, choices.columns.get(ITEM))
    preview.keys = [key for key in keys_of(table, preview.meanings) if key.column is not items]
    if items is None:
        preview.items = dict.fromkeys(
            product_names(into) if into and into.lists_products else (), ""
        )
        return
    others = next((c.words for c in columns if c.meaning == ITEM and c is not items), None)
    sums = named_totals(set(items.words))
    pairs = zip(items.words, others or [""] * table.length, strict=True)
    preview.items = {name: other for name, other in pairs if name and name not in sums}


def read(path: str | Path, choices: ImportChoices, progress: Progress) -> Source:
    return Source.read(path, choices.encoding, lambda share: progress(_READ * share))


def run_import(
    source: Source,
    choices: ImportChoices,
    destination: Destination,
    progress: Progress = lambda _: None,
    preview: Preview | None = None,
) -> Imported:
    """Imports a table. Raises ScenarioError. `preview` is given each step's outcome."""
    preview = preview or Preview()
    preview.sheet = sheet = source.sheet(choices.sheet)
    if source.holds_scenario(sheet):
        choices = replace(choices, dates=choices.dates or (None if destination.into else AS_NAMES))
        if destination.into is None:
            scenario, notes = read_workbook(source.sheets, choices.decimal, period_vocabulary())
            if scenario.lists_products or not (choices.columns or choices.ignored):
                description = tr("a whole scenario, as Promolot exports it")
                preview.imported = Imported(scenario, tuple(notes), choices, description)
                return preview.imported
            destination = Destination(into=scenario.with_each(_without_figures))
    into = destination.into
    products = into.products if into else ()
    levels = list(dict.fromkeys(level.name for product in products for level in product.levels))
    preview.offered = possible_meanings(levels)
    with located(sheet_place(sheet)):
        preview.table = table = source.table(sheet, choices)
        progress(_FOUND)
        preview.meanings = meanings = meanings_for(table, levels, choices)
        check_meanings(table, meanings)
        reading = read_figures(
            table, meanings, choices, into, lambda share: progress(_FOUND + (1 - _FOUND) * share)
        )
        preview.imported = build(source, reading, choices, destination)
    return preview.imported


def _without_figures(product: Product) -> Product:
    _, *columns = fields_of(Periods).values()
    return product.with_periods(**{column.name: column.default for column in columns})
