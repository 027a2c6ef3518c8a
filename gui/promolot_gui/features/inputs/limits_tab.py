"""A row for each limit that products share."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton

from promolot.editing import limits
from promolot.editing.products import product_names
from promolot.editing.sheets.limits import LIMITED_MEANINGS, LimitSheet, products_text
from promolot.editing.sheets.sheet import Cell
from promolot.model.fields import fields_of
from promolot.model.limit import LIMITED_TITLES, Limit, Limited
from promolot.model.portfolio import Portfolio
from promolot.model.rules import Rules
from promolot.model.text import tr, tr_count
from promolot_gui.features.inputs.dialogs import ask_to_grow
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.product_ticks import ask_products
from promolot_gui.features.inputs.rows_tab import RowsTab
from promolot_gui.state.document import Document
from promolot_gui.widgets.form_dialog import ask_value
from promolot_gui.widgets.plain_text import as_rich_text


class LimitsTab(RowsTab):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Limits"))
        add = QPushButton(tr("&Add limit"))
        add.setMenu(kinds := QMenu(add, toolTipsVisible=True))
        for kind, title in LIMITED_TITLES.items():
            action = kinds.addAction(tr(title) + "…", partial(self.add, kind))
            action.setToolTip(as_rich_text(tr(LIMITED_MEANINGS[kind])))
        self._row_buttons.append(button(tr("&Choose products…"), self.choose_products))
        self._add_buttons(add, *self._row_buttons)
        self.grid.may_grow = self._ask_to_grow
        self.grid.top.setStretchLastSection(True)

    def add(self, kind: Limited) -> None:
        field = replace(fields_of(Limit)["most"], help=LIMITED_MEANINGS[kind], default=None)
        if kind is Limited.SPEND:
            field = replace(field, unit=fields_of(Rules)["budget"].unit)
        portfolio = self.document.portfolio
        if (most := ask_value(self, tr(LIMITED_TITLES[kind]), field, portfolio.units)) is not None:
            change = partial(limits.add_limits, portfolio, kind, most)
            self._add_row(tr("Add limit"), change, len(portfolio.limits))

    def choose_products(self) -> None:
        rows, portfolio = self._selected_rows(), self.document.portfolio
        names, title = product_names(portfolio), tr("Products under the limit")
        ticked = portfolio.limits[rows[0]].products or names
        explanation = tr("With all ticked, it also covers products that are added later.")
        if chosen := ask_products(self, title, explanation, names, ticked):
            text, last = (
                products_text(None if chosen == names else chosen),
                len(self.grid.sheet.columns) - 1,
            )
            self.grid.put(title, lambda: {Cell(row, last): text for row in rows})

    def _make_sheet(self) -> LimitSheet:
        return LimitSheet(self.document.portfolio)

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        hint = tr(
            "Products may share a promotion budget, a number of promotions, a retailer's slots or "
            "a warehouse. A limit can be for some of the products, and some of the periods."
        )
        self._say_hint("" if self.document.portfolio.limits else hint)

    def _duplicated(self, name: str) -> Portfolio:
        return limits.duplicate_limit(self.document.portfolio, name)

    def _without(self, names: Sequence[str]) -> Portfolio:
        return limits.remove_limits(self.document.portfolio, names)

    def _ask_to_grow(self, count: int) -> bool | None:
        return ask_to_grow(self, tr_count("&Add {count} limit", "&Add {count} limits", count), "")
