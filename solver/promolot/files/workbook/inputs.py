"""Writing the three sheets that hold a scenario."""

from collections.abc import Sequence
from typing import Any

from promolot.files.scenario.versions import FORMAT, VERSION
from promolot.files.tables.guard import guarded_for_workbook
from promolot.files.workbook.book import (
    HEADER,
    MUTED,
    TEXT,
    Book,
    Page,
    Style,
    figures,
    label_style,
)
from promolot.files.workbook.captions import caption, cost_caption, field_caption
from promolot.files.workbook.layout import (
    CURVE_TITLE,
    FORMAT_FIELD,
    LEVEL_FIELDS,
    LEVELS_SHEET,
    PERIODS_SHEET,
    SETTING_FIELDS,
    SETTINGS_SHEET,
)
from promolot.model.ceilings import MAX_LEVELS
from promolot.model.fields import Field, Kind, Value, fields_of
from promolot.model.level import CurveLift, Level, LiftUnit
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_LEAST_AGES = 6


def add_inputs(book: Book, scenario: Scenario) -> None:
    _write_periods(book.add_page(PERIODS_SHEET), scenario)
    _write_levels(book.add_page(LEVELS_SHEET), scenario.levels)
    _write_settings(book.add_page(SETTINGS_SHEET), scenario)


def period_columns(scenario: Scenario) -> list[tuple[str, Field, Sequence[Value]]]:
    """The header, field and values of all that changes, or may change, from period to period."""
    columns: list[tuple[str, Field, Sequence[Value]]] = [
        (field_caption(field), field, getattr(scenario.periods, name))
        for name, field in fields_of(Periods).items()
    ]
    varying = [level for level in scenario.levels if _cost_varies(level)]
    return columns + [
        (cost_caption(each.name), fields_of(Level)["cost"], each.cost) for each in varying
    ]


def _cost_varies(level: Level) -> bool:
    return len(set(level.cost)) > 1


def _write_periods(page: Page, scenario: Scenario) -> None:
    page.keep_headers_in_view()
    for column, (header, field, values) in enumerate(period_columns(scenario)):
        _write_field(page, column, header, field, values)


def _write_levels(page: Page, levels: Sequence[Level]) -> None:
    page.keep_headers_in_view()
    rows: list[dict[str, Any]] = [
        vars(level)
        | vars(level.lift)
        | {"cost": None if _cost_varies(level) else level.cost[0], "unit": level.lift.unit.value}
        for level in levels
    ]
    for column, (name, field) in enumerate(LEVEL_FIELDS.items()):
        header = caption(field.title, name, "%" if field.unit == "percent" else "")
        _write_field(page, column, header, field, [row.get(name) for row in rows])
    column = list(LEVEL_FIELDS).index("unit")
    units = {"validate": "list", "source": [unit.value for unit in LiftUnit]}
    page.worksheet.data_validation(1, column, MAX_LEVELS, column, units)
    curves = [row.get("curve", ()) for row in rows]
    for age in range(max([_LEAST_AGES, *map(len, curves)])):
        header = f"{caption(CURVE_TITLE, 'curve')} {age}"
        values = [curve[age] if age < len(curve) else None for curve in curves]
        _write_field(page, len(LEVEL_FIELDS) + age, header, fields_of(CurveLift)["curve"], values)


def _write_settings(page: Page, scenario: Scenario) -> None:
    running = scenario.rules.running
    values = {"name": scenario.name or None} | vars(scenario.plant) | vars(scenario.rules)
    values |= (vars(running) if running else {}) | {FORMAT_FIELD.name: f"{FORMAT} {VERSION}"}
    titles = (tr("Setting"), tr("Value"), tr("Unit"), tr("Meaning"))
    for column, (title, width) in enumerate(zip(titles, (30, 30, 16, 95), strict=True)):
        page.write(0, column, title, HEADER)
        page.worksheet.set_column(column, column, width)
    for row, field in enumerate((*SETTING_FIELDS.values(), FORMAT_FIELD), 1):
        value = values.get(field.name)
        page.write(row, 0, field_caption(field), {"bold": True})
        page.write(row, 1, _stored(value), _style(field, [value]) | {"align": "left", "indent": 0})
        page.write(row, 2, field.unit and tr(field.unit), MUTED)
        page.write(row, 3, tr(field.help), MUTED)


def _write_field(
    page: Page, column: int, header: str, field: Field, values: Sequence[Value]
) -> None:
    tip = f"{tr(field.help)} ({tr(field.unit)})" if field.unit else tr(field.help)
    page.write_column(column, header, list(map(_stored, values)), _style(field, values), tip)


def _stored(value: Value) -> Value:
    return guarded_for_workbook(value) if isinstance(value, str) else value


def _style(field: Field, values: Sequence[Value]) -> Style:
    """Small whole numbers are left General, which shows any fraction that is typed in later."""
    if field.kind is Kind.TEXT:
        return label_style(values) if field.name == "label" else TEXT
    is_whole = all(value == int(value) for value in values if isinstance(value, float))
    is_small = all(abs(value) < 1000 for value in values if isinstance(value, float))
    return {"align": "right"} if is_whole and is_small else figures(values)
