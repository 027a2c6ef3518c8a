"""A row for each limit, with its products and periods by name."""

import csv
from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from promolot.editing.limits import add_limits
from promolot.editing.products import product_names
from promolot.editing.sheets.sheet import (
    Cell,
    Cells,
    CellValue,
    ColumnKey,
    EditableSheet,
    column_of,
)
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, fields_of, quote
from promolot.model.limit import LIMITED_TITLES, Limit, Limited
from promolot.model.names import find_named
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, mark, tr

LIMITED_MEANINGS = {
    Limited.SPEND: mark("The costs of the promotions that start in its periods, added up."),
    Limited.STARTS: mark("How many promotions start in its periods."),
    Limited.RUNNING: mark("How many products are on promotion in any one of its periods."),
    Limited.STOCK: mark("The space that stock takes at the end of any one of its periods."),
}
_FIELDS = fields_of(Limit)
_ON = Field(
    mark("Kind"),
    mark("What it limits: a budget, a count of promotions, a retailer's slots or a warehouse."),
    kind=Kind.TEXT,
    default="",
    name="on",
)
_PRODUCTS = Field(
    mark("Products"),
    mark("The products that share it, with commas between them. Blank is all of them."),
    kind=Kind.TEXT,
    default=None,
    blank=mark("all"),
    name="products",
)
_FIRST = replace(_FIELDS["first"], kind=Kind.TEXT, help=mark("Its first period."))
_LAST = replace(_FIELDS["last"], kind=Kind.TEXT, help=mark("Its last period."))


class LimitSheet(EditableSheet):
    has_unique_rows = True

    def __init__(self, portfolio: Portfolio) -> None:
        self._portfolio, limits = portfolio, portfolio.limits
        self._kinds = {tr(title): kind for kind, title in LIMITED_TITLES.items()}
        periods = list(self._positions)
        columns = [
            column_of(_FIELDS["name"], (limit.name for limit in limits)),
            column_of(_ON, (tr(LIMITED_TITLES[limit.on]) for limit in limits)),
            column_of(_FIELDS["most"], (limit.most for limit in limits)),
            column_of(_FIRST, (limit.first and periods[limit.first - 1] for limit in limits)),
            column_of(_LAST, (limit.last and periods[limit.last - 1] for limit in limits)),
            column_of(_PRODUCTS, (products_text(limit.products) for limit in limits)),
        ]
        super().__init__(portfolio, columns, [column.key for column in columns])

    def choices(self, cell: Cell) -> Sequence[str] | None:
        name = self.field_at(cell).name
        if name == _ON.name:
            return list(self._kinds)
        return list(self._positions) if name in (_FIRST.name, _LAST.name) else None

    def with_unit(self, cell: Cell, figure: str) -> str:
        is_money = self._portfolio.limits[cell.row].on is Limited.SPEND
        return self._portfolio.units.of_money(figure) if is_money else figure

    @cached_property
    def _positions(self) -> dict[str, int]:
        """By label, or where labels do not tell the periods apart, by position and label."""
        labels: Sequence[str] = self._portfolio.labels
        if len({label.strip() for label in labels} - {""}) < len(labels):
            labels = [f"{at}: {label}".strip() for at, label in enumerate(labels, 1)]
        return {label: at for at, label in enumerate(labels, 1)}

    def _unlisted(self, cell: Cell, name: str) -> str:
        if self.field_at(cell) is _ON:
            kinds = listed(list(self._kinds))
            cause = tr("must be one of {choices}, not {value}", choices=kinds, value=quote(name))
            raise ScenarioError(cause)
        raise ScenarioError(tr("no period is labelled {name}", name=quote(name)))

    def _checked(self, cell: Cell, value: CellValue) -> Any:
        """As a Limit holds it."""
        field = self.field_at(cell)
        if field is _PRODUCTS:
            return self._products_in(str(value or ""))
        checked: Any = super()._checked(cell, value)
        if field is _ON:
            return self._kinds[checked]
        return self._positions.get(checked) if field in (_FIRST, _LAST) else checked

    def _products_in(self, text: str) -> tuple[str, ...] | None:
        known = {name: name for name in product_names(self._portfolio)}
        if only := find_named(known, text):
            return (only,)
        rows = csv.reader(text.splitlines(keepends=True), skipinitialspace=True)
        names = []
        for typed in (each for row in rows for each in row if each.strip()):
            if not (name := find_named(known, typed)):
                raise ScenarioError(tr("no product is named {name}", name=quote(typed.strip())))
            names.append(name)
        return tuple(dict.fromkeys(names)) or None

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        # Until its cells are filled in, a new row limits nothing.
        count = len(self._portfolio.products)
        portfolio = add_limits(self._portfolio, Limited.RUNNING, count, self.missing(cells))
        limits = list(portfolio.limits)
        self._new_names((limit.name for limit in limits), cells)
        for row, values in self._by_row(cells).items():
            first, last = (values.get(end, getattr(limits[row], end)) for end in ("first", "last"))
            if first and last and first > last:
                end = self.keys.index(ColumnKey("last" if "last" in values else "first"))
                raise self.error_at(Cell(row, end), tr("the limit would end before it starts"))
            limits[row] = replace(limits[row], **values)
        return replace(portfolio, limits=tuple(limits))


def products_text(names: Sequence[str] | None) -> str | None:
    """A list of names, each in quotes where a comma or a quote in it could be misread."""
    if names is None:
        return None
    return ", ".join(
        '"{}"'.format(name.replace('"', '""')) if {*name} & {*',"\r\n'} else name for name in names
    )
