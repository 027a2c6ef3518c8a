"""Writing the values of a Field: down a column under its caption, or across the periods."""

from collections.abc import Sequence
from typing import NamedTuple

from promolot.files.tables.guard import guarded_for_workbook
from promolot.files.workbook.book import TEXT, Page, Row, Style, figures, label_style, results
from promolot.files.workbook.captions import field_caption, guarded_name, titled
from promolot.model.fields import Field, Kind, Value
from promolot.model.text import tr
from promolot.model.units import Units


class Series(NamedTuple):
    """A value for each period."""

    caption: str
    field: Field
    values: Sequence[Value]

    @property
    def is_used(self) -> bool:
        return any(value != self.field.default for value in self.values)


def write_field(
    page: Page, column: int, field: Field, values: Sequence[Value], units: Units, header: str = ""
) -> None:
    tip = titled(tr(field.help), units.named(field.unit))
    header = header or field_caption(field, units)
    page.write_column(column, header, stored(field, values), style_of(field, values), tip)


def write_series(
    page: Page,
    keys: Sequence[Field],
    labels: Sequence[str],
    rows: Sequence[tuple[str, Series]],
) -> None:
    """A row for each name and series. Its caption has a column if there are two `keys`."""
    page.write_across(
        [field_caption(key) for key in keys],
        [guarded_for_workbook(label) for label in labels],
        [
            Row(
                [guarded_name(name), each.caption][: len(keys)],
                stored(each.field, each.values),
                style_of(each.field, each.values),
            )
            for name, each in rows
        ],
    )


def stored(field: Field, values: Sequence[Value]) -> list[Value]:
    guard = guarded_for_workbook if field.name == "label" else guarded_name
    return [guard(value) if isinstance(value, str) else value for value in values]


def style_of(field: Field, values: Sequence[Value]) -> Style:
    """Small whole numbers are left General, which shows any fraction that is typed in later."""
    if field.kind is Kind.TEXT:
        return label_style(values) if field.name == "label" else TEXT
    is_whole = all(value == int(value) for value in values if isinstance(value, float))
    is_small = all(abs(value) < 1000 for value in values if isinstance(value, float))
    if is_whole and is_small:
        return {"align": "right"}
    return {"align": "right"} | (results(values) if field.name == "speed" else figures(values))
