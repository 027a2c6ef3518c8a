"""From what was read of a table to a scenario, with an account of how it was made."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from promolot.files.importing.creating import created, line_column
from promolot.files.importing.merging import Destination, Merged, merged
from promolot.files.importing.notes import column_notes, describe
from promolot.files.importing.reading import Reading
from promolot.files.importing.reconciliation import Reconciliation, reconcile
from promolot.files.importing.source import Source
from promolot.files.tables.headers import ITEM, KEYS, LABEL
from promolot.files.tables.table import ITEM_FIGURES, some
from promolot.model.frozen_dict import FrozenDict
from promolot.model.import_choices import ImportChoices
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr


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
    """Raises ScenarioError."""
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
