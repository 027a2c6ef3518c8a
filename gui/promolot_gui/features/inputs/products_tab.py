"""A row for each product."""

from collections.abc import Sequence
from functools import partial

from promolot.editing import products
from promolot.editing.limits import lost_limits_remark
from promolot.editing.sheets.products import BASIC_COLUMNS, ProductSheet
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr, tr_count
from promolot_gui.features.inputs.column_choice import ColumnsButton, WantedColumns
from promolot_gui.features.inputs.dialogs import ask_to_grow
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.rows_tab import RowsTab
from promolot_gui.state.document import Document


class ProductsTab(RowsTab):
    def __init__(self, document: Document) -> None:
        self._wanted = WantedColumns()
        super().__init__(document, tr("Products"))
        tip = tr("Show more inputs, such as pallets, lead time and shelf life")
        self.columns = ColumnsButton(self.grid, self._wanted, tip)
        self._add_buttons(self.columns, button(tr("&Add product"), self.add), *self._row_buttons)
        self.grid.may_grow = self._ask_to_grow
        self.grid.side.sectionDoubleClicked.connect(self._show_product)
        self.grid.addAction(tr("&Show this product alone")).triggered.connect(
            lambda: self._show_product(self.grid.currentIndex().row())
        )

    def add(self) -> None:
        """A file of one product becomes one of two, which share its capacity as a line."""
        was_alone = self.document.portfolio.is_single
        portfolio = products.with_shared_line(self.document.portfolio)
        change = partial(products.add_products, portfolio)
        self.document.choose(None)
        if self._add_row(tr("Add product"), change, len(portfolio.products)) and was_alone:
            remark = tr(
                "The capacity is now that of “{line}”, which the products share: see Lines.",
                line=portfolio.lines[0].name,
            )
            self.grid.remark(remark)

    def take(self, portfolio: Portfolio, title: str, notes: Sequence[str]) -> None:
        """With further products at its end."""
        self.document.choose(None)
        if self._add_row(title, lambda: portfolio, len(self.document.portfolio.products)):
            self.grid.remark(*notes)

    def _make_sheet(self) -> ProductSheet:
        return ProductSheet(self.document.portfolio, self._wanted.beside(BASIC_COLUMNS))

    def _duplicated(self, name: str) -> Portfolio:
        return products.duplicate_product(self.document.portfolio, name)

    def _without(self, names: Sequence[str]) -> Portfolio:
        return products.remove_products(self.document.portfolio, names)

    def _what_went_too(self, before: Portfolio) -> str:
        return lost_limits_remark(before, self.document.portfolio)

    def _count(self) -> str:
        return tr_count(
            "{count} product", "{count} products", len(self.document.portfolio.products)
        )

    def _show_product(self, row: int) -> None:
        self.document.choose(self.document.portfolio.products[row].name)

    def _ask_to_grow(self, count: int) -> bool | None:
        offer = tr_count("&Add {count} product", "&Add {count} products", count)
        return ask_to_grow(self, offer, tr("A new product has no demand until you enter it."))
