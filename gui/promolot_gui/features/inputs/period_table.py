"""The tables that have periods, and their commands: add, delete, label and fill as cover."""

from abc import abstractmethod
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QWidget

from promolot.editing import structure
from promolot.editing.cover import days_in_a_period, with_cover
from promolot.editing.limits import lost_limits_remark
from promolot.editing.products import product_names
from promolot.editing.sheets.across import AcrossSheet
from promolot.editing.sheets.periods import PeriodSheet, basic_columns
from promolot.editing.sheets.sheet import Cell, ColumnKey, Growth
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.fields import Field, Kind
from promolot.model.portfolio import Portfolio
from promolot.model.text import mark, tr, tr_count
from promolot_gui.features.inputs.dialogs import ProductsDialog, ask_labels, ask_to_grow
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.sheet_tab import ColumnsButton, SheetTab, WantedColumns
from promolot_gui.state.document import Document
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.entry import describe, named_unit
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.form_dialog import ask_value
from promolot_gui.widgets.plain_text import plain_label

_ADDED_PERIODS = Field(
    mark("Periods to add"),
    mark("They go at the end, with the figures of the last period."),
    kind=Kind.WHOLE,
    default=1,
    minimum=1,
    maximum=MAX_PERIODS,
)
_COVER = Field(
    mark("Cover"),
    mark("How much of the base demand that follows is kept in stock at the end of each period."),
    maximum=MAX_PERIODS,
    name="cover",
)
_FIRST = ColumnKey("")


class PeriodTable(SheetTab):
    def __init__(self, document: Document, name: str) -> None:
        super().__init__(document, name)
        self.grid.may_grow = self._ask_to_grow

    @abstractmethod
    def show_input(self, key: ColumnKey) -> None:
        """Bring it into view, and give it the keyboard."""

    def mark_period(self, period: int) -> None:
        if not self.isVisible() or not 0 <= period < self.document.portfolio.horizon:
            return
        current = self.grid.currentIndex()
        here = Cell(max(current.row(), 0), max(current.column(), 0))
        if period != self._period_of(here):
            self.grid.go_to(here._replace(**{"column" if self._is_across else "row": period}))

    def add_periods(self) -> None:
        count, portfolio = (
            ask_value(self, tr("Add periods"), _ADDED_PERIODS),
            self.document.portfolio,
        )
        point_at(self.grid)
        if count and self.grid.attempt(
            tr("Add periods"), partial(structure.append_periods, portfolio, int(count))
        ):
            self.mark_period(portfolio.horizon)

    def insert_periods(self) -> None:
        periods = self._selected_periods()
        change = partial(
            structure.insert_periods, self.document.portfolio, min(periods), len(periods)
        )
        self.grid.attempt(tr("Insert periods"), change)

    def delete_periods(self) -> None:
        periods, portfolio = self._selected_periods(), self.document.portfolio
        if self.grid.attempt(
            tr("Delete periods"), partial(structure.delete_periods, portfolio, periods)
        ):
            self.mark_period(min(min(periods), self.document.portfolio.horizon - 1))
            self.grid.go_to(Cell(self.grid.currentIndex().row(), self.grid.currentIndex().column()))
            self.grid.remark(lost_limits_remark(portfolio, self.document.portfolio))

    def label_periods(self) -> None:
        portfolio = self.document.portfolio
        if labels := ask_labels(self, portfolio.horizon):
            self.document.edit(structure.label_periods(portfolio, labels), tr("Label the periods"))

    def fill_in_cover(self) -> None:
        if change := ask_cover(self, self.document):
            self.show_input(ColumnKey("safety_stock"))
            self.grid.attempt(tr("Safety stock as cover"), change)

    @property
    def _is_across(self) -> bool:
        return self.grid.sheet.growth is Growth.RIGHT

    def _period_of(self, cell: Cell) -> int:
        return cell.column if self._is_across else cell.row

    def _selected_periods(self) -> set[int]:
        point_at(self.grid)
        return set(map(self._period_of, self.grid.selected_cells())) or {0}

    def _ask_to_grow(self, count: int) -> bool | None:
        offer = tr_count("&Add {count} period", "&Add {count} periods", count)
        detail = tr("For the other inputs, new periods take the figures of the last period.")
        return ask_to_grow(self, offer, detail)


class PeriodsTab(PeriodTable):
    """One product's table of everything that changes from period to period."""

    def __init__(self, document: Document) -> None:
        self._wanted = WantedColumns()
        super().__init__(document, tr("Periods"))
        tip = tr("Show more inputs, such as safety stock and overtime")
        self.columns = ColumnsButton(self.grid, self._wanted, tip)
        self._add_buttons(
            self.columns,
            button(tr("&Add periods…"), self.add_periods),
            button(tr("&Label by date…"), self.label_periods),
        )
        self._keep_names_in_view()

    def show_input(self, key: ColumnKey) -> None:
        self.columns.show_column(key)

    def _make_sheet(self) -> PeriodSheet:
        product = self.document.product
        shown = self._wanted.beside(basic_columns(product))
        return PeriodSheet(self.document.portfolio, product, shown)

    def _count(self) -> str:
        return tr_count("{count} period", "{count} periods", self.document.portfolio.horizon)


class CoverDialog(ProductsDialog):
    """Asks for safety stock as a length of time."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        explanation = tr(
            "Each period's safety stock becomes the base demand of the time that follows it. "
            "Fill it in again when the forecast changes."
        )
        super().__init__(tr("Safety stock as cover"), explanation, {_COVER: None}, parent)
        self.unit = DropDown([(tr("periods"), 1.0)])
        if days := days_in_a_period(document.portfolio.labels):
            self.unit.insertItem(0, tr("days"), 1 / days)
            self.unit.setCurrentIndex(0)
        self.form.addRow(tr("Counted in"), self.unit)
        names = product_names(document.portfolio) if document.shows_all else [document.product.name]
        self.offer_products(names, names)
        self.form.setRowVisible(self.ticks, document.shows_all)


def ask_cover(parent: QWidget, document: Document) -> Callable[[], Portfolio] | None:
    """The change that was asked for."""
    dialog, changes = CoverDialog(parent, document), list[Callable[[], Portfolio]]()

    def take(values: dict[str, float]) -> None:
        periods = values[_COVER.name] * dialog.unit.currentData()
        changes.append(partial(with_cover, document.portfolio, dialog.ticks.ticked, periods))

    dialog.answered.connect(take)
    dialog.exec()
    return changes[0] if changes else None


class AcrossTab(PeriodTable):
    """One input of all products, or of all lines, with the periods across."""

    def __init__(self, document: Document, kind: type[AcrossSheet], name: str) -> None:
        self._kind, self._key = kind, _FIRST
        self._keys: list[ColumnKey] = []
        super().__init__(document, name)
        self.grid.name_rows(True)
        self.input = DropDown()
        self.input.setMinimumContentsLength(18)
        self.input.setAccessibleName(tr("Input on show"))
        self.input.activated.connect(lambda at: self._turn_to(self._keys[at]))
        self._unit = plain_label()
        self._add_buttons(self.input, self._unit)
        document.replaced.connect(self._start_over)

    def show_input(self, key: ColumnKey) -> None:
        self._turn_to(key)
        point_at(self.grid)

    def _make_sheet(self) -> AcrossSheet:
        return self._kind(self.document.portfolio, self._key)

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        sheet, units = self.grid.sheet, self.document.portfolio.units
        assert isinstance(sheet, AcrossSheet)
        if self._keys != list(sheet.inputs):
            self._keys = list(sheet.inputs)
            self.input.clear()
            self.input.addItems([" ".join(each.title.split()) for each in sheet.inputs.values()])
            for at, each in enumerate(sheet.inputs.values()):
                self.input.setItemData(at, describe(each.field), Qt.ItemDataRole.ToolTipRole)
        self.input.setCurrentIndex(self._keys.index(sheet.input.key))
        self.input.setToolTip(describe(sheet.input.field, units))
        self._unit.setText(named_unit(sheet.input.field, units))

    def _turn_to(self, key: ColumnKey) -> None:
        self._key = key
        self.grid.refresh()

    def _start_over(self) -> None:
        self._key = _FIRST
