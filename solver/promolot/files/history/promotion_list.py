"""A second table, with a row for each promotion: its start, its end, and perhaps its item."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import NamedTuple

import numpy as np

from promolot.files.history.marks import read_names, read_shares
from promolot.files.history.words import NAMES
from promolot.files.sheets.cells import Sheet
from promolot.files.tables.choosing import Names, kept_where
from promolot.files.tables.headers import ITEM, Vocabulary, simplified
from promolot.files.tables.questions import UnclearDates
from promolot.files.tables.records import Records
from promolot.files.tables.table import Column, Table
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.import_choices import Selection
from promolot.model.text import listed, tr
from promolot.time_axis.timeline import Timeline, read_dates

_NAMES = {
    "start": "start date, date from, from, from date, begin, first day, starts, valid from, "
    "start week, first week, promo start, promotion start, von, beginn, 시작, 시작일, 시작일자",
    "end": "end date, date to, to, to date, until, last day, ends, valid to, end week, last week, "
    "promo end, promotion end, bis, ende, 종료, 종료일, 종료일자",
    "promotion": NAMES["promotion"] + ", type, kind, name",
    "discount": NAMES["discount"],
}
_SEARCHED_ROWS = 60
_LONGEST_DAYS = 1000


class ListedTable(NamedTuple):
    table: Table
    place: str


class Listed(NamedTuple):
    item: str | None
    """None for every item."""
    name: str
    periods: list[int]
    cut: float
    """NaN if it is not given."""


@dataclass(frozen=True)
class PromotionList:
    promotions: list[Listed]
    notes: list[str]


def find_promotion_list(sheet: Sheet) -> Table | None:
    """The table under the first row that names a start and an end."""
    vocabulary = Vocabulary({meaning: names.split(",") for meaning, names in _NAMES.items()})
    rows = sorted(sheet.rows)
    for index, row in enumerate(rows[:-1][:_SEARCHED_ROWS]):
        meanings = {cell: vocabulary.meaning(cell.text) for cell in sheet.filled(row)}
        if {"start", "end"} <= set(meanings.values()):
            columns = (
                Column(
                    header, tuple(sheet.cell(at, header.column) for at in rows[index + 1 :]), means
                )
                for header, means in meanings.items()
            )
            return Table(sheet, tuple(columns))
    return None


def place_promotions(
    table: Table, records: Records, selection: Selection, decimal: str | None, *, by_end: bool
) -> PromotionList:
    """The listed promotions, placed in the history's periods.

    `by_end` says that the history names each week by its last day.
    """
    headers = {simplified(column.header.text) for column in table.columns}
    table = kept_where(
        table, {k: v for k, v in selection.where.items() if simplified(k) in headers}
    )
    starts, ends = table.meaning("start"), table.meaning("end")
    assert starts is not None
    assert ends is not None
    spans, notes = _spans(starts, ends, records, by_end=by_end)
    kinds = [each for each in table.columns if each.meaning == "promotion"]
    kind = min(kinds, key=lambda each: len(set(each.words)), default=None)
    names = read_names(kind) if kind else [None] * table.length
    depths = table.meaning("discount")
    cuts = read_shares(table, depths, decimal) if depths else np.full(table.length, np.nan)
    items, item_column = _items(table, records)
    promotions = [
        Listed(item and items.get(item), name or tr("Promotion"), periods, float(cut))
        for item, name, periods, cut in zip(
            item_column.texts() if item_column else [""] * table.length,
            names,
            spans,
            cuts,
            strict=True,
        )
        if not item or item in items
    ]
    if item_column and (strangers := set(item_column.texts()) - items.keys() - {""}):
        text = tr("Promotions of items that have no sales are left out: {names}.")
        notes.append(text.format(names=listed([quote(name) for name in sorted(strangers)])))
    used = (starts, ends, kind, depths, item_column, *(each.column for each in table.settled))
    if unused := [c.name for c in table.columns if c.header not in {u.header for u in used if u}]:
        notes.append(tr("Columns of the promotions not used: {names}.", names=listed(unused)))
    return PromotionList([each._replace(item=each.item or None) for each in promotions], notes)


def _items(table: Table, records: Records) -> tuple[Mapping[str, str], Column | None]:
    """The history's name for each of the table's items. Of a code and a name, the better known."""
    columns, known = (
        [each for each in table.columns if each.meaning == ITEM],
        Names(records.offered),
    )
    if not records.offered:
        if any(len(set(filter(None, each.words))) > 1 for each in columns):
            cause = tr("holds several items, and the history names none")
            raise ScenarioError(cause, columns[0].name)
        return {}, None
    found = {
        column: {text: name for text in set(column.texts()) if text and (name := known.find(text))}
        for column in columns
    }
    best = max(found, key=lambda column: len(found[column]), default=None)
    return (found[best] if best else {}), best


def _spans(
    starts: Column, ends: Column, records: Records, *, by_end: bool
) -> tuple[list[list[int]], list[str]]:
    """The periods of each row. A blank end is the start."""
    texts = [
        (first, last or first) for first, last in zip(starts.texts(), ends.texts(), strict=True)
    ]
    timeline, notes = records.timeline, []
    days = _days(starts, texts, records.dates) if timeline and timeline.start(0) else {}
    positions = {simplified(label): at for at, label in enumerate(records.labels)}
    is_unique = len(positions) == len(records.labels)
    spans, uneven = [], []
    for (first, last), start, end in zip(texts, starts.cells, ends.cells, strict=True):
        if timeline and first in days and last in days:
            count = (days[last] - days[first]).days + 1
            if not 0 < count <= _LONGEST_DAYS:
                raise end.error(tr("must come soon after the start, {value}", value=quote(first)))
            periods, is_even = _covered(timeline, days[first] + timedelta(6 * by_end), count)
            uneven += [] if is_even else [start.address]
        else:
            for text, cell in ((first, start), (last, end)):
                if simplified(text) not in positions or not is_unique:
                    cause = tr("{value} is not a period like {example}")
                    raise cell.error(
                        cause.format(value=quote(text), example=quote(records.labels[0]))
                    )
            periods = list(range(positions[simplified(first)], positions[simplified(last)] + 1))
            if not periods:
                raise end.error(tr("must come soon after the start, {value}", value=quote(first)))
        spans.append([each for each in periods if 0 <= each < len(records.labels)])
    if uneven:
        text = tr("Promotions that fill part of a period count where they fill most: {cells}.")
        notes.append(text.format(cells=listed(uneven)))
    return spans, notes


def _days(starts: Column, spans: Sequence[tuple[str, str]], order: str | None) -> dict[str, date]:
    """Of the texts that are dates. Day and month go as in the history, unless that cannot be."""
    texts = list(dict.fromkeys(text for span in spans for text in span if re.search(r"\d", text)))
    is_dotted = any(re.fullmatch(r"\d+\.\d+\.\d+", text) for text in texts)
    readings = {
        each: {text: day for text, day in zip(texts, read_dates(texts, each), strict=True) if day}
        for each in (("dmy",) if is_dotted else ("dmy", "mdy"))
    }

    def faults(days: Mapping[str, date]) -> int:
        return sum(not (a in days and b in days and days[a] <= days[b]) for a, b in spans)

    fewest = min(map(faults, readings.values()))
    fitting = {each: days for each, days in readings.items() if faults(days) == fewest}
    days = fitting.get(order or "", next(iter(fitting.values())))
    if order not in fitting and any(each != days for each in fitting.values()):
        cause = tr("{value} may have the day or the month first, and no other date tells which")
        raise UnclearDates(cause.format(value=quote(texts[0])), starts.cells[0].error("").place)
    return days


def _covered(timeline: Timeline, first: date, count: int) -> tuple[list[int], bool]:
    """The periods of which it fills over half, or else the fullest, and whether it fills all."""
    days = [first + timedelta(each) for each in range(count)]
    filled = Counter(
        timeline.period_of(day) or 0 for day in days if day.weekday() in timeline.weekdays
    )
    length = max(1.0, 52.18 * len(timeline.weekdays) / (timeline.periods_a_year or 1))
    periods = [period for period, days_in in filled.items() if 2 * days_in > length]
    is_even = all(each >= 0.9 * length for each in filled.values())
    return periods or [period for period, _ in filled.most_common(1)], is_even
