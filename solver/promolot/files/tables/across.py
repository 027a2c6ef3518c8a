"""A table with a column for each period. Each of its figures becomes a record."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

from promolot.files.sheets.cells import Cell, Sheet
from promolot.files.sheets.limits import check_table_size
from promolot.files.tables.headers import CALENDAR, DEPOT, ITEM, KEYS, LABEL, MEASURE, Vocabulary
from promolot.files.tables.labels import is_total, period_kind, year_in
from promolot.files.tables.leftovers import cell_notes, refuse_split_values, row_notes, totals
from promolot.files.tables.numbers import looks_numeric, rough_value
from promolot.files.tables.pivots import filled_down, is_key_like, key_figure_column
from promolot.files.tables.subtotals import is_rounded_sum
from promolot.files.tables.table import ITEM_FIGURES, Column, Table
from promolot.files.tables.usual_words import names_other_figure
from promolot.model.errors import ScenarioError
from promolot.model.text import tr
from promolot.time_axis.timeline import read_timeline
from promolot.time_axis.tokens import split

_LONGER = {"date": ("week", "month"), "week": ("date", "month"), "month": ("date", "week")}
"""The kinds of period that a table may run on in, beside quarters and years."""


def read_across(
    sheet: Sheet, header: int, vocabulary: Vocabulary, names: dict[int, Cell], *, has_items: bool
) -> Table:
    """The table whose periods run across. `names` say what each period's column holds.

    `has_items`: the user has said that the rows are items, whatever heads them.
    """
    below = [row for row in sorted(sheet.rows) if row > header]
    periods = _periods(sheet, header, below, vocabulary)
    spanned = [cell.column for cell in periods]
    rows = [row for row in below if not sheet.rows[row].keys().isdisjoint(spanned)]
    lower = []
    while len(rows) > 1 and _is_header_too(sheet, rows[0], spanned, vocabulary):
        lower.append(rows.pop(0))
    if not rows:
        raise ScenarioError(tr("there are no figures under row {row}", row=header + 1))
    check_table_size(len(rows), len(periods))
    refuse_split_values(sheet, header, rows)
    upper = [row for row in (header - 2, header - 1) if row in sheet.rows]
    bands = _bands(sheet, [*upper, *lower], periods)
    if names:
        cells = tuple(names.get(column, Cell(header, column)) for column in spanned)
        bands.append(Column(Cell(header, 0, tr("Key figure")), cells, MEASURE, across=True))
    sides = _sides(sheet, [header, *lower, *upper[::-1]], rows, spanned, vocabulary)
    sides = outlined(sheet, sides, spanned, vocabulary)
    if not any(band.meaning == MEASURE for band in bands) or has_items:
        sides = _with_roles(sides, vocabulary, has_items=has_items)
    label = Column(sheet.cell(header, max(spanned[0] - 1, 0)), tuple(periods), LABEL, across=True)
    if label.header.column in spanned or vocabulary.meaning(label.header.text) != LABEL:
        label = replace(label, header=Cell(header, label.header.column))
    figures = tuple(sheet.cell(row, column) for row in rows for column in spanned)
    columns = (
        *(each.at(at for at in range(len(rows)) for _ in spanned) for each in filled_down(sides)),
        *(replace(each, cells=each.cells * len(rows)) for each in (label, *bands)),
        Column(Cell(rows[0], spanned[0]), figures, ITEM_FIGURES, across=True),
    )
    known = {*spanned, *(each.header.column for each in sides)}
    strays = (
        sheet.cell(row, column) for row in rows for column in sorted(sheet.rows[row].keys() - known)
    )
    used = {header, *rows, *(band.header.row for band in bands)}
    notes = row_notes(sheet, sheet.rows.keys() - used) + cell_notes(strays)
    sums = {at for at, cell in enumerate(periods) if is_total(cell.text)}
    aside = (at for at in range(len(figures)) if at % len(periods) in sums)
    return Table(sheet, columns, tuple(notes), across=True).without(dict.fromkeys(aside, totals()))


def has_subheaders(cells: Sequence[Cell]) -> bool:
    """Whether a row names the same few figures again under each period."""
    words = [cell.text for cell in cells if not looks_numeric(cell) and not period_kind(cell)]
    return len(words) == len(cells) and sum(n > 1 for n in Counter(words).values()) > 1


def _periods(sheet: Sheet, header: int, below: list[int], vocabulary: Vocabulary) -> list[Cell]:
    """With the totals among and after them."""
    headers = sheet.filled(header)
    sums = [cell for cell in headers if is_total(cell.text)]
    cells = [cell for cell in headers if cell not in sums and not vocabulary.meaning(cell.text)]
    sampled = [cell for row in below[:50] for cell in sheet.filled(row)]
    figures = {cell.column for cell in sampled if looks_numeric(cell)}
    kinds = Counter(filter(None, map(period_kind, cells)))
    if len({cell.text for cell in cells if period_kind(cell)}) > 1:
        [(usual, _)] = kinds.most_common(1)
        fitting = (usual, "summary", *_LONGER.get(usual, ()))
        alike = [cell.column for cell in cells if period_kind(cell) in fitting]
        now, first = (sheet.cell(header, alike[0] - back).text for back in (1, 0))
        if now and first.replace(" ", "").startswith(f"{now}+"):  # M before M+1
            alike.insert(0, alike[0] - 1)
        later = [cell for cell in cells if cell.column > alike[-1]]
        cells = [cell for cell in cells if alike[0] <= cell.column <= alike[-1]]  # odd names too
        while later and _follows_on(later[0], cells, vocabulary):
            cells.append(later.pop(0))
    else:
        names = [cell.column for cell in sampled if vocabulary.names_figures(cell.text)]
        start = max(min(figures, default=0), min(names, default=-1) + 1)
        cells = [cell for cell in cells if cell.column >= start]
    if not cells:
        raise ScenarioError(tr("row {row} names no periods", row=header + 1))
    found = {cell.column: cell for cell in (*cells, *(c for c in sums if c.column in figures))}
    is_split = bool(below) and has_subheaders(sheet.filled(below[0]))
    blanks = (figures | set(sheet.rows[below[0]] if is_split else ())) - sheet.rows[header].keys()
    for column in sorted(blanks):
        if is_split and column - 1 in found:
            found[column] = found[column - 1]._replace(column=column)
        elif cells[0].column < column < cells[-1].column:
            found[column] = sheet.cell(header, column)
    return [found[column] for column in sorted(found)]


def _follows_on(cell: Cell, periods: list[Cell], vocabulary: Vocabulary) -> bool:
    """Whether it is the next period with a remark, such as "Apr (est.)" after March."""
    remark = " ".join(split(cell.text).other_words)
    if cell.column != periods[-1].column + 1 or not remark:
        return False
    if vocabulary.meaning(remark) not in (None, "baseline") or names_other_figure(remark):
        return False
    timeline = read_timeline([each.text for each in (*periods[-3:], cell)])
    last, own = timeline.periods[-2:] if timeline else (None, None)
    return last is not None and own == last + 1


def _is_header_too(sheet: Sheet, row: int, spanned: list[int], vocabulary: Vocabulary) -> bool:
    """Words, dates or years under the periods, with no name or that of a time."""
    cells = [cell for cell in sheet.filled(row) if cell.column in spanned]
    names = [cell.text for cell in sheet.filled(row) if cell.column < spanned[0]]
    if any(vocabulary.meaning(name) in (LABEL, CALENDAR) for name in names):
        return True
    is_words = not any(map(looks_numeric, cells))
    if names and not is_words:
        return False
    is_headed = all(vocabulary.meaning(name) in KEYS for name in names) or has_subheaders(cells)
    return (is_words and is_headed and not any(map(vocabulary.names_figures, names))) or all(
        year_in(cell.text) for cell in cells
    )


def _bands(sheet: Sheet, rows: list[int], periods: list[Cell]) -> list[Column]:
    """The other header rows, where they give the year or tell apart columns of one period."""
    is_repeated = len({cell.text for cell in periods}) < len(periods)
    bands = []
    for row in rows:
        cells = [sheet.cell(row, period.column) for period in periods]
        for at in range(1, len(cells)):
            cells[at] = cells[at - 1] if cells[at].is_blank else cells[at]
        texts = {cell.text for cell in cells if not cell.is_blank and not is_total(cell.text)}
        is_time = bool(texts) and all(period_kind(Cell(0, 0, text)) for text in texts)
        if is_time or (is_repeated and len(texts) > 1):
            meaning = CALENDAR if is_time else MEASURE
            bands.append(Column(Cell(row, 0), tuple(cells), meaning, across=True))
    return bands


def _sides(
    sheet: Sheet, headers: list[int], rows: list[int], spanned: list[int], vocabulary: Vocabulary
) -> list[Column]:
    """The columns that are not periods. Each takes its header from the first row that has one."""
    filled = {column for row in rows for column in sheet.rows[row]}
    sides = []
    for column in sorted(filled.difference(spanned)):
        titles = [cell for row in headers if not (cell := sheet.cell(row, column)).is_blank]
        if titles or column < spanned[0]:
            is_own = titles and (titles[0].row >= headers[0] or vocabulary.meaning(titles[0].text))
            title = titles[0] if is_own else Cell(headers[0], column)
            unit = next((c.text for c in titles if c.row > title.row and not c.merged_from), "")
            meaning = vocabulary.of_column(title)
            cells = tuple(sheet.cell(row, column) for row in rows)
            sides.append(Column(title, cells, None if meaning == LABEL else meaning, unit=unit))
    return sides


def _with_roles(sides: list[Column], vocabulary: Vocabulary, *, has_items: bool) -> list[Column]:
    """Which column names the key figures and which the items, where no header says."""
    roles = {}
    candidates = [each for each in sides if not (has_items and each.meaning == ITEM)]
    if names := key_figure_column(candidates, vocabulary):
        roles[names] = MEASURE
    free = [each for each in sides if each.meaning is None and each is not names]
    first = next(filter(is_key_like, free), free[0] if free and has_items else None)
    if first and not any(each.meaning == ITEM and each is not names for each in sides):
        is_headed = not first.header.is_blank and vocabulary.meaning(first.header.text) != LABEL
        is_by_row = any(map(str.isdecimal, vocabulary.given.values()))
        comes_round = names and len(set(names.words)) < len(names.words)
        if has_items or comes_round or (is_headed and not names and not is_by_row):
            roles[first] = ITEM
        elif not names:
            roles[first] = MEASURE
    return [replace(each, meaning=roles[each]) if each in roles else each for each in sides]


def outlined(
    sheet: Sheet, sides: list[Column], spanned: Sequence[int], vocabulary: Vocabulary
) -> list[Column]:
    """A compact pivot table with periods across: items and their depots stand in one column.

    With a column for the headings, where the same names come again under each of them.
    """
    keys = list(filter(is_key_like, sides))
    if len(keys) != 1 or len(set(keys[0].words)) == len(keys[0].words):
        return sides
    [key] = keys
    summed = _under_sums(sheet, key, spanned)
    over = summed or _under_titles(sheet, key)
    pairs = {(heading.text, word) for heading, word in zip(over, key.words, strict=False)}
    if len(pairs) < len(key.words):
        return sides
    headings = set(over)
    title = over[0]._replace(content=tr("Heading {level}", level=1))
    cells = (c._replace(content=None) if c in headings else c for c in key.cells)
    is_parts = summed and not any(map(vocabulary.names_figures, key.words))
    inner = replace(key, cells=tuple(cells), meaning=DEPOT if is_parts else None)
    return [Column(title, tuple(over), ITEM), *(inner if c is key else c for c in sides)]


def _under_sums(sheet: Sheet, key: Column, spanned: Sequence[int]) -> list[Cell]:
    """Each row's heading, which is the sum of the rows up to the next. Empty if it is not so."""
    over: list[Cell] = []
    total: list[float] = []
    parts: list[float] = []
    count, is_complete = 0, True
    for cell in key.cells:
        figures = [rough_value(sheet.cell(cell.row, column), None) for column in spanned]
        if over and (is_total(cell.text) or (is_complete and not any(figures))):
            over.append(over[-1])
        elif is_complete:
            over.append(cell)
            total, parts, count, is_complete = figures, [0.0] * len(figures), 0, False
        else:
            over.append(over[-1])
            parts, count = [a + b for a, b in zip(parts, figures, strict=True)], count + 1
            pairs = zip(total, parts, strict=True)
            is_complete = all(is_rounded_sum(a, b, count) for a, b in pairs)
    return over if is_complete else []


def _under_titles(sheet: Sheet, key: Column) -> list[Cell]:
    """Each row's heading, which has no figures. Empty if the first row has none."""
    over: list[Cell] = []
    for cell in key.cells:
        above = sheet.cell(cell.row - 1, cell.column)
        if sheet.rows.get(above.row, {}).keys() == {above.column}:
            over.append(above)
        elif over:
            over.append(over[-1])
        else:
            return []
    return over
