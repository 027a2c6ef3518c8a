"""The unit of the demand where it stands outside its header: in a title, or in a column."""

import re
import unicodedata
from dataclasses import replace

from promolot.files.importing.units import UnclearUnit, given_unit
from promolot.files.tables.headers import LABEL, UNIT
from promolot.files.tables.measures import measure_of, without_units
from promolot.files.tables.pivots import is_key_like
from promolot.files.tables.questions import RepeatedRows
from promolot.files.tables.records import Records
from promolot.files.tables.table import Column, Table, some
from promolot.model.fields import quote
from promolot.model.import_choices import ImportChoices
from promolot.model.text import tr

_LEAD = r"[(\[]|\b(?:in|en|em|w) |(?:units?|uom|einheit|unité|단위|単位|单位) ?:|(?=['’]000)"
_PHRASE = re.compile(rf"(?=(?:{_LEAD})((?:[^()\[\],;]|,\d)+))", re.IGNORECASE)


def with_outer_unit(
    demand: Column, table: Table, records: Records, choices: ImportChoices
) -> Column:
    """As if its header said so, where that makes it money or scales it."""
    if given_unit(demand, choices) is not None or _matters(demand.title):
        return demand
    unit = _in_column(table, records) or _in_title(demand, table)
    return replace(demand, unit=" ".join(filter(None, (demand.unit, unit)))) if unit else demand


def _matters(unit: str) -> bool:
    measure = measure_of(unit)
    return measure.money or measure.scale != 1


def _in_column(table: Table, records: Records) -> str:
    column = table.first(UNIT)
    if column is None or any(each.unit and each.across for each in table.columns):
        return ""  # each key figure has taken its own
    units = list(dict.fromkeys(filter(None, map(column.words.__getitem__, records.moments))))
    if len({(each.money, each.scale) for each in map(measure_of, units)}) > 1:
        cause = tr(
            "{column} has units that are not alike: {values}. Choose one",
            column=column.name,
            values=some(units),
        )
        raise RepeatedRows(cause, column.handle, units[0], may_add=False)
    return next(filter(_matters, units), "")


def _in_title(demand: Column, table: Table) -> str:
    """It is the demand's if the table has no other figures. Else money is likely a price's."""
    header = (table.first(LABEL) or demand).header.row
    rows = [table.sheet.filled(row) for row in sorted(table.sheet.rows) if row < header]
    if table.across:
        rows.append(table.sheet.filled(header)[:1])
    texts = (" ".join(cell.text for cell in row)[:400] for row in rows)
    plain = (unicodedata.normalize("NFKC", text) for text in texts)
    phrases = (phrase.strip() for text in plain for phrase in _PHRASE.findall(text))
    units = [
        phrase
        for phrase in phrases
        if _matters(phrase) and not without_units(phrase) and phrase != "1000"  # a plant's number
    ]
    if all(each is demand or is_key_like(each) for each in table.columns):
        return units[0] if units and not measure_of(demand.title).count else ""
    if scaled := [each for each in units if measure_of(each).scale != 1]:
        cause = tr("the title says {unit}, which may or may not hold for {name}")
        raise UnclearUnit(cause.format(unit=quote(scaled[0]), name=demand.name), demand)
    return ""
