"""Keeping the rows that the user asked for: by the value of a key, and by item."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from promolot.files.tables.headers import ITEM
from promolot.files.tables.questions import SeveralItems
from promolot.files.tables.table import Column, Key, Table, some
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.import_choices import Selection
from promolot.model.names import find_named
from promolot.model.text import tr


def kept_where(table: Table, where: Mapping[str, Sequence[str]]) -> Table:
    reasons: dict[int, str] = {}
    keys, notes = [], list(table.notes)
    for name, wanted in where.items():
        key = Key.of(table.named(name))
        kept = {_required(key, each) for each in wanted}
        reason = tr("{column} is not {values}", column=key.column.handle, values=some(sorted(kept)))
        for at, word in enumerate(key.column.words):
            if word not in kept:
                reasons.setdefault(at, reason)
        keys.append(key)
        if others := [value for value in key.values if value not in kept]:
            note = tr("Not chosen in {column}: {values}.")
            notes.append(note.format(column=key.column.name, values=some(others)))
    if len(reasons) == table.length:
        raise ScenarioError(tr("no row has all the chosen values of {names}", names=some([*where])))
    return replace(table.without(reasons), settled=tuple(keys), notes=tuple(notes))


def item_column(keys: Sequence[Column], selection: Selection, given: str | None) -> Column | None:
    """The column of items: the one that the user spoke of, or else that tells most apart."""
    headed = [each for each in keys if each.meaning == ITEM and any(each.words)]
    if chosen := [each for each in keys if given in (each.handle, each.reference)]:
        return chosen[0]
    headed.sort(key=lambda each: -len(set(each.words)))
    for column in (*headed, *keys) if selection.items else ():
        if Names(set(column.words)).find(selection.items[0]) is not None:
            return column
    if headed or not (selection.items or selection.all_items):
        return next(iter(headed), None)
    return next((each for each in keys if all(each.words) and len(set(each.words)) > 1), None)


def chosen_items(offered: Sequence[str], selection: Selection) -> list[str]:
    """An empty name stands for the only item of a table that names none."""
    if list(offered) == [""] and selection.items:
        name = quote(selection.items[0])
        raise ScenarioError(tr("the table has no column of items to find {name} in", name=name))
    names = Names(offered)
    found: list[str] = []
    for wanted in selection.items:
        if (item := names.find(wanted)) is None:
            cause = tr("no item is named {name}. There are: {names}")
            raise ScenarioError(cause.format(name=quote(wanted), names=some(offered)))
        found.append(item)
    if not found and not selection.all_items and len(offered) > 1:
        cause = tr("the table holds several items. Choose one: {items}", items=some(offered))
        raise SeveralItems(cause)
    return list(offered if selection.all_items or not found else dict.fromkeys(found))


class Names:
    """Finds a name in any case, and a code with or without the zeros that SAP puts before it."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = {name: name for name in names}
        self._codes = {name.lstrip("0"): name for name in self._names if name.isdecimal()}

    def find(self, wanted: str) -> str | None:
        if wanted in self._names:
            return wanted
        found = find_named(self._names, wanted)
        return self._codes.get(wanted.strip().lstrip("0") or "0") if found is None else found


def _required(key: Key, wanted: str) -> str:
    if (found := Names(key.values).find(wanted)) is None:
        raise ScenarioError(
            tr(
                "no row has {value} in {column}. There are: {values}",
                value=quote(wanted),
                column=key.column.name,
                values=some(key.values),
            )
        )
    return found
