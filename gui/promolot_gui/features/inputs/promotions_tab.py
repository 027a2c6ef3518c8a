"""The kinds of promotion of the products on show, and the lift of the one that is selected."""

from collections.abc import Callable, Collection
from functools import partial

from PySide6.QtCore import Signal

from promolot.editing import levels as level_edits
from promolot.editing.products import product_names
from promolot.editing.sheets.levels import (
    BASIC_COLUMNS,
    LevelRow,
    LevelSheet,
    TakesSheet,
    level_rows,
)
from promolot.editing.sheets.sheet import Cell, ColumnKey
from promolot.model.product import Product
from promolot.model.text import listed, tr, tr_count
from promolot_gui.features.inputs.dialogs import ask_products, ask_to_grow
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.lift_editor import LiftEditor
from promolot_gui.features.inputs.sheet_tab import ColumnsButton, SheetTab, WantedColumns
from promolot_gui.look.colours import level_names
from promolot_gui.look.palette import current_palette
from promolot_gui.state.document import Document
from promolot_gui.widgets.focus import point_at


class PromotionsTab(SheetTab):
    input_wanted = Signal(ColumnKey)

    def __init__(self, document: Document) -> None:
        self._wanted = WantedColumns()
        self._rows: list[LevelRow] = []
        self._level_names: list[str] = []
        super().__init__(document, tr("Kinds of promotion"))
        self.grid.cells.colour_of_row = self._colour_of_row
        self.grid.may_grow = self._ask_to_grow
        self.grid.name_rows(True)
        tip = tr("Show the likely range of each lift, or a cost that varies by period")
        self.columns = ColumnsButton(self.grid, self._wanted, tip)
        self.columns.list.aboutToShow.connect(self._offer_cost_by_period)
        self.add_button = button(tr("&Add promotion"), self.add_level)
        self._copy = button(tr("Copy &to…"), self.copy_levels)
        self._level_buttons = [
            button(tr("&Duplicate"), self.duplicate_level),
            button(tr("&Remove"), self.remove_levels),
            self._copy,
        ]
        self._add_buttons(self.columns, self.add_button, *self._level_buttons)
        self.lift = LiftEditor(document)
        self.lift.fault_changed.connect(self.fault_line.say)
        self.column.insertWidget(self.column.indexOf(self.fault_line), self.lift, 2)
        self.grid.row_chosen.connect(self._show_lift)

    def add_level(self) -> None:
        names, title = [self.document.product.name], tr("Add promotion")
        if self.document.shows_all:
            explanation = tr(
                "For which products? Once it is filled in, it can be copied to others."
            )
            offered = product_names(self.document.portfolio)
            ticked = [row.product.name for row in self._selected_levels()[:1]] or offered[:1]
            names = ask_products(self, title, explanation, offered, ticked)
        self._add_to(names, title, level_edits.add_level)

    def duplicate_level(self) -> None:
        row = self._selected_levels()[0]
        add = partial(level_edits.add_level, level=row.level)
        self._add_to([row.product.name], tr("Add promotion"), add)

    def copy_levels(self) -> None:
        rows, title = self._selected_levels(), tr("Copy promotions")
        levels = list({row.level.name: row.level for row in reversed(rows)}.values())[::-1]
        explanation = tr(
            "Copies {levels}, with cost, discount and lift. One of the same name is replaced.",
            levels=listed([row.full_name for row in rows if row.level in levels], most=3),
        )
        offered = product_names(self.document.portfolio)
        if names := ask_products(self, title, explanation, offered, ()):
            self._change(names, title, partial(level_edits.copy_levels, levels=levels))

    def remove_levels(self) -> None:
        rows = self._selected_levels()

        def without(product: Product) -> Product:
            for row in reversed(rows):
                if row.product.name == product.name:
                    product = level_edits.remove_level(product, row.position)
            return product

        used = [row for row in rows if level_edits.is_committed(row.product, row.level.name)]
        names = {row.product.name for row in rows}
        if self._change(names, tr("Remove promotion"), without) and used:
            remark = tr(
                "“{level}” was pinned, agreed or already running, and that went with it. "
                "Undo brings it all back.",
                level=used[0].level.name,
            )
            self.grid.remark(remark)

    def point_at_free_level(self) -> None:
        free = next(
            row for row in level_rows(self.document.portfolio) if level_edits.is_free(row.level)
        )
        if self.document.chosen not in (None, free.product.name):
            self.document.choose(free.product.name)
        point_at(self.grid)
        for at, row in enumerate(self._rows):
            if (row.product.name, row.position) == (free.product.name, free.position):
                self.grid.go_to(Cell(at, 1))

    def _make_sheet(self) -> LevelSheet:
        sheet = LevelSheet(
            self.document.portfolio, self.document.chosen, self._wanted.beside(BASIC_COLUMNS)
        )
        self._rows, self._level_names = sheet.rows, level_names(self.document.portfolio)
        return sheet

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        hint = tr(
            "Add each kind of promotion that you could run, such as a display or a flyer, "
            "with its cost and the extra demand that it brings. If you have past sales, "
            "“Estimate lift from sales history” in the File menu works out that demand."
        )
        self._say_hint("" if self._rows else hint)
        self.grid.side.setVisible(self.document.shows_all)
        self._copy.setVisible(not self.document.portfolio.is_single)
        for each in self._level_buttons:
            each.setEnabled(bool(self._rows))
        self._show_lift(self.grid.currentIndex().row())

    def _show_lift(self, row: int) -> None:
        self.lift.show_level(self._rows[row] if self._rows else None)

    def _colour_of_row(self, row: int) -> str:
        return current_palette().level(self._level_names.index(self._rows[row].level.name))

    def _selected_levels(self) -> list[LevelRow]:
        return [self._rows[row] for row in self._selected_rows()]

    def _change(
        self, names: Collection[str], title: str, change: Callable[[Product], Product]
    ) -> bool:
        def changed(product: Product) -> Product:
            return change(product) if product.name in names else product

        return self.grid.attempt(title, partial(self.document.portfolio.with_each, changed))

    def _add_to(self, names: list[str], title: str, add: Callable[[Product], Product]) -> None:
        if names and self._change(names, title, add):
            point_at(self.grid)
            own = [at for at, row in enumerate(self._rows) if row.product.name == names[0]]
            self.grid.go_to(Cell(own[-1], 0))

    def _offer_cost_by_period(self) -> None:
        for row in self._selected_levels()[:1]:
            self.columns.list.addSeparator()
            wanted = partial(self.input_wanted.emit, ColumnKey("cost", row.level.name))
            self.columns.list.addAction(tr("&Cost by period"), wanted)

    def _ask_to_grow(self, count: int) -> bool | None:
        offer = tr_count("&Add {count} promotion", "&Add {count} promotions", count)
        return ask_to_grow(self, offer, tr("Enter the lift of each new promotion afterwards."))


class TakesTab(SheetTab):
    """Who takes from whom: a row for each promotion, and a column for each product."""

    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Cannibalisation"))
        self.grid.name_rows(True)
        self.column.insertWidget(0, self.hint)

    def _make_sheet(self) -> TakesSheet:
        return TakesSheet(self.document.portfolio)

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        meaning = tr(
            "While the promotion of a row runs, the product of a column loses this percentage of "
            "its base demand. A negative one is a halo."
        )
        has_rows = self.grid.sheet.row_count > 0
        self._say_hint(meaning if has_rows else tr("First add promotions, under Promotions."))
