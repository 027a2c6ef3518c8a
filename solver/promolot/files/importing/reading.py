"""All that a table holds for a plan, before it is known where that goes."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from promolot.editing.products import product_names
from promolot.files.importing.figures import FigureReader, Figures
from promolot.files.importing.matching import timeline_of
from promolot.files.importing.meanings import Meanings
from promolot.files.importing.names import ITEM_FIELDS
from promolot.files.importing.outer_units import with_outer_unit
from promolot.files.importing.units import Conversion, conversions
from promolot.files.tables.headers import ITEM, LABEL
from promolot.files.tables.period_names import unit_named
from promolot.files.tables.records import Records, arrange
from promolot.files.tables.sifting import Purpose
from promolot.files.tables.table import Column, Table
from promolot.model.fields import Value
from promolot.model.import_choices import AS_NAMES, ImportChoices
from promolot.model.portfolio import Portfolio, check_size
from promolot.model.units import Units
from promolot.time_axis.timeline import Timeline, read_timeline

_OWN_EXPORT = {"fixed_production", "closed", "pinned"}
"""A table with all these is one that Promolot wrote, whose periods are as they should be."""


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
    """Raises ScenarioError."""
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
