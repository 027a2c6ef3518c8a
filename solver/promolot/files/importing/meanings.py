"""Which column of a table goes into which field of a scenario."""

from collections.abc import Sequence

from promolot.files.importing.names import (
    FIELDS,
    ITEM_FIELDS,
    LEVEL_COST,
    meaning_title,
)
from promolot.files.importing.units import measure_for
from promolot.files.tables.headers import ITEM, KEYS, LABEL, MEASURE, simplified
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.table import ITEM_FIGURES, Column, Table, distinct, some
from promolot.files.tables.usual_words import is_of_the_past, sounds_like_demand
from promolot.files.workbook.captions import level_in_cost_caption
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.import_choices import ImportChoices
from promolot.model.text import tr

Meanings = dict[Column, str]
"""For each column in use, one of FIELDS, or LEVEL_COST and a level's name."""

_BESIDE_AN_ITEM = dict.fromkeys(("stock", "inventory", "bestand", "재고"), "opening_stock")
_BESIDE_AN_ITEM |= {"cost": "unit_cost"}


class UnclearMeaning(ScenarioError):
    """The user has to say what a column holds."""


def possible_meanings(levels: Sequence[str]) -> list[str]:
    return [*FIELDS, *(LEVEL_COST + level for level in levels)]


def meanings_for(table: Table, levels: Sequence[str], choices: ImportChoices) -> Meanings:
    """The user's, and else the headers'. Two may be the same, which `check_meanings` refuses."""
    if unknown := choices.columns.keys() - {*KEYS, ITEM_FIGURES, *possible_meanings(levels)}:
        raise ScenarioError(tr("the scenario has no column {name}", name=quote(min(unknown))))
    chosen: Meanings = {}
    for meaning, header in choices.columns.items():
        if header.strip() and meaning not in (MEASURE, ITEM_FIGURES):
            column = table.named(header)
            if column in chosen:
                raise UnclearMeaning(tr("{name} is given two meanings", name=column.name))
            chosen[column] = meaning
    ignored = set(choices.ignored)
    free = [c for c in table.columns if c not in chosen and table.handle(c) not in ignored]
    suggested = _suggested(table, free, levels)
    if "baseline" not in choices.columns:
        demand = _demand_columns(table, free, suggested, choices)
        suggested = {c: meaning for c, meaning in suggested.items() if meaning != "baseline"}
        suggested |= dict.fromkeys(demand, "baseline")
    kept = {c: meaning for c, meaning in suggested.items() if meaning not in choices.columns}
    kept |= {column: meaning for column, meaning in chosen.items() if meaning not in KEYS}
    return {column: kept[column] for column in table.columns if column in kept}


def check_meanings(table: Table, meanings: Meanings) -> None:
    for meaning in dict.fromkeys(meanings.values()):
        rivals = [column.name for column, each in meanings.items() if each == meaning]
        if len(rivals) > 1:
            raise UnclearMeaning(
                tr(
                    "{names} could each be {title}. Choose one of them",
                    names=", ".join(rivals[:8]),
                    title=meaning_title(meaning),
                )
            )
    if not set(meanings.values()) - {LABEL}:
        raise UnclearMeaning(
            tr(
                "no column is known to hold demand, a price, a cost or a capacity. "
                "Say what these mean: {headers}",
                headers=some([each.handle for each in table.columns]),
            )
        )


def _suggested(table: Table, columns: Sequence[Column], levels: Sequence[str]) -> Meanings:
    is_by_item = table.first(ITEM) is not None and (table.across or not table.first(LABEL))
    meanings = {}
    for column in columns:
        meaning = column.meaning
        if meaning == ITEM_FIGURES:
            meaning = "baseline"
        elif meaning == LEVEL_COST:
            meaning += level_in_cost_caption(column.header)
        elif meaning is None and is_by_item and not column.across:
            meaning = _BESIDE_AN_ITEM.get(simplified(column.header.text))
        elif meaning == "baseline" and table.across and not column.across:
            continue  # last year's sales, say, beside this year's months
        if meaning == "pinned" and not levels and any(column.words):
            continue
        is_beside = meaning in ITEM_FIELDS or (table.across and not column.across)
        if is_beside and table.first(LABEL) and _holds_words(column):
            continue  # and is named as ignored, since a forecast is of use without it
        if meaning in possible_meanings(levels):
            meanings[column] = meaning
    return meanings


def _holds_words(column: Column) -> bool:
    return any(isinstance(c.content, str) and not looks_numeric(c) for c in distinct(column.cells))


def _demand_columns(
    table: Table, columns: Sequence[Column], suggested: Meanings, choices: ImportChoices
) -> list[Column]:
    """The first of these that is not money: a usual header, a likely one, the one row asked for."""
    usual = [column for column in columns if suggested.get(column) == "baseline"]
    others = [
        column
        for column in columns
        if column.meaning is None and column not in suggested and column.is_numeric
        if column.across or not table.across
    ]
    if others:  # last year's sales will do only where the table has nothing else
        usual = [column for column in usual if not is_of_the_past(column.title)]
    likely = [column for column in others if sounds_like_demand(column.header.text)]
    counted = [column for column in others if usual and measure_for(column, choices).count]
    wanted = {simplified(value) for values in choices.where.values() for value in values}
    asked = [column for column in others if column.across and simplified(column.handle) in wanted]
    for candidates in (usual, likely, counted, asked):
        if quantities := [each for each in candidates if not measure_for(each, choices).money]:
            return quantities
    return usual or likely or asked
