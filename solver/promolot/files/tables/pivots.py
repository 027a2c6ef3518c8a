"""Undoing what a pivot table does to records: keys said once, headings, and rows of key figures."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from promolot.files.sheets.cells import Cell
from promolot.files.sheets.limits import check_table_size
from promolot.files.tables.headers import CALENDAR, ITEM, KEYS, LABEL, MEASURE, UNIT, Vocabulary
from promolot.files.tables.labels import is_total, period_kind
from promolot.files.tables.measures import measure_of
from promolot.files.tables.table import ABSENT, ITEM_FIGURES, Column, Key, Table

_MOST_KEY_FIGURES = 200


def is_key_like(column: Column) -> bool:
    return column.meaning in (LABEL, *KEYS) or (column.meaning is None and not column.is_numeric)


def filled_down(columns: Sequence[Column]) -> list[Column]:
    """A blank key is the one above, if the keys before it are blank and one after it is not."""
    keys = [column for column in columns if is_key_like(column)]
    filled = {}
    for index, column in enumerate(keys[:-1]):
        if not _is_said_once(column):
            continue
        cells = list(column.cells)
        for at in range(1, len(cells)):
            if cells[at].content is None:
                blanks = [key.cells[at].content is None for key in keys]
                if all(blanks[:index]) and not all(blanks[index:]):
                    cells[at] = cells[at - 1]
        filled[column] = replace(column, cells=tuple(cells))
    return [filled.get(column, column) for column in columns]


def _is_said_once(column: Column) -> bool:
    """A few blank periods are a fault, and a column of one word and blanks is a flag."""
    blanks = column.words.count("")
    if not blanks or not column.words[0]:
        return False
    if column.meaning == LABEL:
        return 4 * blanks >= len(column.words)
    is_flag = len(set(column.words)) == 2 and blanks < len(column.words) - 1
    return column.meaning is not None or not is_flag


def headings(labels: Sequence[Cell]) -> list[list[Cell | None]]:
    """Where items or years head runs of periods in one column: each level's heading for each row.

    A heading's own row has None. Empty unless the periods come again under another heading.
    """
    kinds = [period_kind(cell) for cell in labels]
    usual = Counter(filter(None, kinds)).most_common(1)
    if not usual or kinds[0] == usual[0][0]:
        return []
    periods = [cell.text for cell, kind in zip(labels, kinds, strict=True) if kind == usual[0][0]]
    if len(set(periods)) in (1, len(periods)) or any(cell.is_blank for cell in labels):
        return []
    over: list[list[Cell] | None] = []
    current: list[Cell] = []
    run: list[Cell] = []
    for cell, kind in zip(labels, kinds, strict=True):
        is_heading = kind != usual[0][0] and not is_total(cell.text)
        if is_heading:
            run.append(cell)
        elif run:
            current, run = [*current[: -len(run)], *run], []
        over.append(None if is_heading else current)
    depth = min((len(each) for each in over if each), default=0)
    return [[each[-level] if each else None for each in over] for level in range(depth, 0, -1)]


def key_figure_column(columns: Sequence[Column], vocabulary: Vocabulary) -> Column | None:
    """The column that says what each row holds: by its header, or by what stands in it."""
    if headed := [column for column in columns if column.meaning == MEASURE]:
        return headed[0]

    def known(column: Column) -> int:
        names = set(column.words) - {""}
        if len(names) > _MOST_KEY_FIGURES or column.meaning == UNIT:
            return 0
        count = sum(map(vocabulary.names_figures, names))
        return count if column.meaning in (None, LABEL) or 4 * count >= len(names) else 0

    best = max(filter(is_key_like, columns), key=known, default=None)
    return best if best and known(best) else None


def stacked(table: Table) -> Table:
    """Where each item has a column of its own beside the periods, those one under the other."""
    times = [each for each in table.columns if each.meaning in (LABEL, CALENDAR)]
    items = [each for each in table.columns if each not in times]
    if not (times and items) or any(each.meaning or not each.is_numeric for each in items):
        return table
    count, first = len(items), items[0].header
    names = tuple(each.header for each in items for _ in each.cells)
    figures = tuple(cell for each in items for cell in each.cells)
    aside = tuple(cell for each in items for cell in each.aside)
    columns = (
        Column(first._replace(content="Item"), names, ITEM, True, aside=(ABSENT,) * len(aside)),
        *(replace(each, cells=each.cells * count, aside=each.aside * count) for each in times),
        Column(first._replace(content=None), figures, ITEM_FIGURES, aside=aside),
    )
    return replace(table, columns=columns, reasons=table.reasons * count)


def unfolded(table: Table, vocabulary: Vocabulary) -> Table:
    """The table with a column for each key figure, where one names them and one holds them."""
    names, units = table.first(MEASURE), table.first(UNIT)
    figures = [each for each in table.columns if not is_key_like(each)]
    values = table.first(ITEM_FIGURES) or (figures[0] if len(figures) == 1 else None)
    if names is None or values is None:
        return table
    others = [each for each in table.columns if each not in (names, values)]
    identities = [each.words for each in others if is_key_like(each) and each is not units]
    unit_words = units.words if units else [""] * table.length
    # Items may be counted in different things, but money and thousands make another key figure.
    kinds = {unit: replace(measure_of(unit), count=None) for unit in set(unit_words)}
    records: dict[tuple[object, ...], int] = {}
    firsts: list[int] = []
    found: dict[tuple[str, object], dict[int, int]] = {}
    rounds: Counter[tuple[object, ...]] = Counter()
    for at, (name, unit, *keys) in enumerate(
        zip(names.words, unit_words, *identities, strict=True)
    ):
        figure, about = (name, kinds[unit]), tuple(keys)
        rounds[figure, about] += 1
        record = records.setdefault((about, rounds[figure, about]), len(firsts))
        if record == len(firsts):
            firsts.append(at)
        found.setdefault(figure, {})[record] = at
    check_table_size(len(firsts), len(found))

    def column_of(positions: dict[int, int]) -> Column:
        first = next(iter(positions.values()))
        header = names.cells[first]._replace(row=values.cells[first].row)
        cells = [ABSENT] * len(firsts)
        for record, at in positions.items():
            cells[record] = values.cells[at]
        aside = tuple(
            cell if name.content == header.content else ABSENT
            for name, cell in zip(names.aside, values.aside, strict=True)
        )
        meaning = vocabulary.meaning(header.text)
        meaning = None if meaning in (LABEL, *KEYS) else meaning
        return Column(header, tuple(cells), meaning, True, unit_words[first], aside)

    columns = (*(each.at(firsts) for each in others), *map(column_of, found.values()))
    is_known = any(key.column.header == names.header for key in table.settled)
    settled = table.settled if is_known else (*table.settled, Key.of(names))
    return replace(table, columns=columns, settled=settled, folded_in=values.header.text)
