"""The Products, Lines and Limits tabs, each with a row for every named thing."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from promolot.editing import limits, lines, products
from promolot.editing.limits import lost_limits_remark
from promolot.editing.products import product_names
from promolot.editing.sheets.across import LinesAcross
from promolot.editing.sheets.limits import LIMITED_MEANINGS, LimitSheet, products_text
from promolot.editing.sheets.lines import LineSheet
from promolot.editing.sheets.products import BASIC_COLUMNS, ProductSheet
from promolot.editing.sheets.sheet import Cell
from promolot.model.fields import fields_of
from promolot.model.limit import LIMITED_TITLES, Limit, Limited
from promolot.model.portfolio import Portfolio
from promolot.model.rules import Rules
from promolot.model.text import listed, tr, tr_count
from promolot_gui.features.inputs.dialogs import ask_products, ask_to_grow
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.period_table import AcrossTab
from promolot_gui.features.inputs.sheet_tab import ColumnsButton, SheetTab, WantedColumns
from promolot_gui.state.document import Document
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.form_dialog import ask_value
from promolot_gui.widgets.plain_text import as_rich_text, cut, heading_label


class RowsTab(SheetTab):
    """A table with a row for each of some named things, which can be duplicated and removed."""

    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        self._row_buttons: list[QWidget] = [
            button(tr("&Duplicate"), self.duplicate),
            button(tr("&Remove"), self.remove),
        ]
        self._keep_names_in_view()

    def duplicate(self) -> None:
        row = self._selected_rows()[0]
        name = self.grid.sheet.row_name(row)
        self._add_row(
            tr("Duplicate {name}", name=cut(name, 40)), partial(self._duplicated, name), row + 1
        )

    def remove(self) -> None:
        names, before = (
            list(map(self.grid.sheet.row_name, self._selected_rows())),
            self.document.portfolio,
        )
        title = tr("Remove {names}", names=cut(listed(names, most=1), 40))
        if self.grid.attempt(title, partial(self._without, names)):
            current = self.grid.currentIndex()
            self.grid.go_to(Cell(current.row(), current.column()))
            self.grid.remark(self._what_went_too(before))

    @abstractmethod
    def _duplicated(self, name: str) -> Portfolio: ...

    @abstractmethod
    def _without(self, names: Sequence[str]) -> Portfolio: ...

    def _what_went_too(self, before: Portfolio) -> str:
        return ""

    def _add_row(self, title: str, change: Callable[[], Portfolio], row: int) -> bool:
        """The cursor goes to its name, ready for typing over."""
        if is_added := self.grid.attempt(title, change):
            point_at(self.grid)
            self.grid.go_to(Cell(row, 0))
        return is_added

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        for each in self._row_buttons:
            each.setEnabled(self.grid.sheet.row_count > 0)


class ProductsTab(RowsTab):
    """A row for each product."""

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


class LinesTab(RowsTab):
    """A row for each line, and below, its capacity period by period."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Lines"))
        self._add_buttons(button(tr("&Add line"), self.add), *self._row_buttons)
        self.grid.may_grow = self._ask_to_grow
        self.by_period = AcrossTab(document, LinesAcross, tr("Lines by period"))
        self.by_period.column.setContentsMargins(0, 8, 0, 0)
        self.by_period.column.insertWidget(0, heading_label(tr("By period")))
        self.column.addWidget(self.by_period, 3)

    def add(self) -> None:
        portfolio = self.document.portfolio
        change = partial(lines.add_lines, portfolio, lines.new_line_names(portfolio, 1))
        self._add_row(tr("Add line"), change, len(portfolio.lines))

    def _make_sheet(self) -> LineSheet:
        return LineSheet(self.document.portfolio)

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        portfolio, hint = self.document.portfolio, ""
        used = {product.line for product in portfolio.products}
        if not portfolio.lines:
            hint = tr("Products that are made on one line share its capacity and overtime.")
        elif idle := [line.name for line in portfolio.lines if line.name not in used]:
            hint = tr(
                "Nothing is made on {lines} yet. Choose each product's line under Products.",
                lines=listed(idle, most=3),
            )
        self._say_hint(hint)
        self.by_period.setVisible(bool(portfolio.lines))

    def _duplicated(self, name: str) -> Portfolio:
        return lines.duplicate_line(self.document.portfolio, name)

    def _without(self, names: Sequence[str]) -> Portfolio:
        return lines.remove_lines(self.document.portfolio, names)

    def _what_went_too(self, before: Portfolio) -> str:
        pairs = zip(before.products, self.document.portfolio.products, strict=True)
        return lines.freed_remark([new.name for old, new in pairs if new.line != old.line])

    def _ask_to_grow(self, count: int) -> bool | None:
        return ask_to_grow(self, tr_count("&Add {count} line", "&Add {count} lines", count), "")


class LimitsTab(RowsTab):
    """A row for each limit that products share."""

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
