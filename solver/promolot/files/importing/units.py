"""A unit in a header is honoured or questioned, never dropped."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from promolot.files.importing.names import field_for, meaning_title
from promolot.files.tables.measures import Measure, measure_of, unknown_units
from promolot.files.tables.table import Column
from promolot.model.errors import ScenarioError
from promolot.model.fields import Kind, quote
from promolot.model.import_choices import ImportChoices
from promolot.model.text import number, tr
from promolot.model.units import Units
from promolot.time_axis.timeline import Timeline
from promolot.time_axis.words import Unit

COVERS = ("safety_stock", "storage_limit")
"""May be given as a length of time: so many days of the demand that follows."""

_A_YEAR = {Unit.DAY: 364.0, Unit.WEEK: 52.0, Unit.MONTH: 12.0, Unit.QUARTER: 4.0, Unit.YEAR: 1.0}
_RATES = ("holding_cost", "baseline", "capacity", "overtime_capacity")
_LENGTHS = ("lead_time", "shelf_life")
_TIME_COUNTS = ("hours", "minutes", "shifts")


class UnclearUnit(ScenarioError):
    """The user has to say what a column is counted in."""

    def __init__(self, cause: str, column: Column) -> None:
        super().__init__(cause)
        self.column = column.handle


@dataclass(frozen=True)
class Conversion:
    factor: float = 1.0
    is_cover: bool = False
    """Then the product of figure and factor is a number of periods."""
    of_unit_cost: bool = False
    """Then it is a share of the unit cost."""
    note: str = ""


def given_unit(column: Column, choices: ImportChoices) -> str | None:
    names = (column.header.text, column.title, column.reference)
    return next((choices.units[name] for name in names if name in choices.units), None)


def measure_for(column: Column, choices: ImportChoices) -> Measure:
    """A column's unit: by the user's word, the header, or a currency sign in the cells."""
    if (unit := given_unit(column, choices)) is not None:
        return measure_of(unit)
    measure = measure_of(column.title)
    first = next((cell for cell in column.cells if not cell.is_blank), None)
    if first and not measure.currency and (sign := measure_of(first.text).currency):
        return replace(measure, money=True, currency=sign)
    return measure


def conversions(
    meanings: Mapping[Column, str], choices: ImportChoices, timeline: Timeline | None, units: Units
) -> dict[Column, Conversion]:
    """How to bring each column into the scenario's `units`. Raises UnclearUnit."""
    numeric = {
        column: meaning
        for column, meaning in meanings.items()
        if field_for(meaning).kind in (Kind.NUMBER, Kind.WHOLE)
    }
    measures = {
        column: Measure() if ":" in meaning else measure_for(column, choices)
        for column, meaning in numeric.items()
    }
    _refuse_mixed(numeric, measures, units)
    _refuse_unknown_cover(numeric, measures, choices, units)
    for column, meaning in numeric.items():  # the scenario may itself count in thousands
        if measures[column].scale == measure_of(units.named(field_for(meaning).unit)).scale:
            measures[column] = replace(measures[column], scale=1.0)
    a_year = _periods_a_year(timeline)
    return {
        column: _conversion(column, meaning, measures[column], a_year, choices)
        for column, meaning in numeric.items()
    }


def _conversion(
    column: Column, meaning: str, measure: Measure, a_year: float | None, choices: ImportChoices
) -> Conversion:
    words = {"name": column.name, "title": meaning_title(meaning)}
    is_given = meaning in choices.columns
    found = Conversion(measure.scale)
    if measure.money and "money" not in field_for(meaning).unit and meaning != "lot_multiple":
        if not is_given:
            raise UnclearUnit(tr("{name} is money, but {title} is a quantity", **words), column)
        found = replace(found, note=tr("{name} is taken as a quantity, not money.", **words))
    if measure.is_cumulative and not is_given:
        raise UnclearUnit(tr("{name} is a running total, but {title} is not", **words), column)
    if measure.percent:
        if meaning != "holding_cost" or not measure.time:
            raise UnclearUnit(tr("{name} is a percentage, but {title} is not", **words), column)
        found = replace(found, factor=0.01, of_unit_cost=True)
    if measure.time:
        found = _over_time(found, column, meaning, measure.time, a_year)
    elif meaning in _LENGTHS and not is_given and column.handle not in choices.units:
        return Conversion(
            0.0, note=tr("{name} is left out, as it names no days or weeks.", **words)
        )
    if found.is_cover:
        note = tr("{name} is read as cover: that much of the demand that follows.", **words)
    elif found.of_unit_cost:
        note = tr("{name} is read as a share of the unit cost, for one period.", **words)
    elif found.factor != 1:
        sentence = tr("{name} is multiplied by {factor}.", factor=number(found.factor), **words)
        if found.factor < 1:
            sentence = tr(
                "{name} is divided by {factor}.", factor=number(1 / found.factor), **words
            )
        note = sentence
    else:
        return found
    return replace(found, note=note)


def _over_time(
    found: Conversion, column: Column, meaning: str, time: Unit, a_year: float | None
) -> Conversion:
    words = {"name": column.name, "title": meaning_title(meaning)}
    if a_year is None and meaning in _RATES and time is not Unit.YEAR:
        return replace(found, note=tr("{name} is taken to be for one period.", **words))
    if a_year is None:
        cause = tr("{name} has a unit of time, but the periods have no known length", **words)
        raise UnclearUnit(cause, column)
    periods = a_year / _A_YEAR[time]
    if meaning in (*COVERS, *_LENGTHS):
        return replace(found, factor=periods, is_cover=meaning in COVERS)
    is_daily = time is Unit.DAY and a_year > _A_YEAR[Unit.WEEK]
    if meaning == "holding_cost" and not is_daily:
        return replace(found, factor=found.factor / periods)
    if periods == 1 or is_daily:
        return found
    cause = tr("{name} is for another length of time than one period", **words)
    raise UnclearUnit(cause, column)  # how many days are worked, or how sales spread, is unknown


def _periods_a_year(timeline: Timeline | None) -> float | None:
    """As planners count: 52 weeks."""
    if not timeline or not timeline.periods_a_year:
        return None
    if timeline.unit in (Unit.DAY, Unit.WEEK):
        return 52 * (len(timeline.weekdays) if timeline.unit is Unit.DAY else 1) / timeline.step
    return timeline.periods_a_year


def _refuse_unknown_cover(
    meanings: Mapping[Column, str],
    measures: Mapping[Column, Measure],
    choices: ImportChoices,
    units: Units,
) -> None:
    """A word that the demand does not share may be days in another language."""
    titles = (column.title for column, meaning in meanings.items() if meaning == "baseline")
    shared = unknown_units(" ".join((f"({units.quantity})", *titles)))
    for column, meaning in meanings.items():
        is_open = meaning in COVERS and meaning not in choices.columns and not measures[column].time
        if is_open and given_unit(column, choices) is None and unknown_units(column.title) - shared:
            cause = tr("{name} may be a quantity or a length of time", name=column.name)
            raise UnclearUnit(cause, column)


def _refuse_mixed(
    meanings: Mapping[Column, str], measures: Mapping[Column, Measure], units: Units
) -> None:
    """Cases beside pallets, or dollars beside euros. Only capacity may be in other units."""
    firsts = {
        "count": (measure_of(units.quantity).count, quote(units.quantity)),
        "currency": (measure_of(units.money).currency, quote(units.money)),
    }
    for column, measure in measures.items():
        unit = field_for(meanings[column]).unit
        is_counted = unit in ("units", "money a unit") and measure.count not in _TIME_COUNTS
        if unit == "units" and measure.count in _TIME_COUNTS:
            cause = tr("{name} is a time, but {title} is a quantity")
            title = meaning_title(meanings[column])
            raise UnclearUnit(cause.format(name=column.name, title=title), column)
        own = {"count": is_counted and measure.count, "currency": measure.currency}
        for kind, name in own.items():
            first, other = firsts[kind]
            if name and first and name != first:
                cause = tr("{name} is in another unit than {other}", name=column.name, other=other)
                raise UnclearUnit(cause, column)
            if name and not first:
                firsts[kind] = (name, column.name)
