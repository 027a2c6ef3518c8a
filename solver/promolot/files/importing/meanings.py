"""Which column of a table goes into which column of a scenario."""

from collections.abc import Mapping, Sequence

from promolot.files.importing.names import LEVEL_COST, meaning_title
from promolot.files.tables.across import ITEM_FIGURES
from promolot.files.tables.headers import ITEM, LABEL
from promolot.files.tables.table import Column, Table, some
from promolot.files.workbook.captions import level_in_cost_caption
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.periods import Periods
from promolot.model.text import tr

Meanings = dict[Column, str]
"""For each column in use, a field of Periods, or LEVEL_COST and a level's name."""


class UnclearMeaning(ScenarioError):
    """The user has to say what a column holds."""


def possible_meanings(levels: Sequence[str]) -> list[str]:
    return [*fields_of(Periods), *(LEVEL_COST + level for level in levels)]


def suggest_meanings(table: Table, levels: Sequence[str]) -> Meanings:
    """What the headers say. Two columns may get one meaning, which `check_meanings` refuses."""
    meanings = {}
    for column in table.columns:
        meaning = column.meaning
        if meaning == ITEM_FIGURES:
            meaning = "baseline"
        elif meaning == LEVEL_COST:
            meaning += level_in_cost_caption(column.header)
        can_pin = bool(levels) or all(cell.is_blank for cell in column.cells)
        if meaning in possible_meanings(levels) and (meaning != "pinned" or can_pin):
            meanings[column] = meaning
    return meanings


def overruled(table: Table, meanings: Meanings, headers: Mapping[str, str]) -> Meanings:
    """With each meaning given to the column under its header. An empty header leaves it out."""
    chosen: Meanings = {}
    for meaning, header in headers.items():
        if header.strip() and meaning != ITEM:
            column = table.named(header)
            if column in chosen:
                raise UnclearMeaning(tr("{name} is given two meanings", name=column.name))
            chosen[column] = meaning
    kept = {column: meaning for column, meaning in meanings.items() if meaning not in headers}
    return {column: (kept | chosen)[column] for column in table.columns if column in kept | chosen}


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
        headers = some(tuple(each.header.text or each.reference for each in table.columns))
        raise UnclearMeaning(
            tr(
                "no column is known to hold demand, a price, a cost or a capacity. "
                "Say what these mean: {headers}",
                headers=headers,
            )
        )
