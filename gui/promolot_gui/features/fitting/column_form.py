"""The choices that turn a table into a history."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFormLayout, QListWidget, QListWidgetItem, QWidget

from promolot.files.history.columns import Columns, choose_columns
from promolot.files.history.reading import history_from
from promolot.files.tables.numbers import AmbiguousNumber
from promolot.files.tables.table import Column, Table
from promolot.model.history import History
from promolot.model.text import tr
from promolot.time_axis.timeline import PERIODS_A_YEAR
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.tick_boxes import TickBoxDelegate

_CHECKED, _UNCHECKED = Qt.CheckState.Checked, Qt.CheckState.Unchecked


def add_row(form: QFormLayout, title: str, field: QWidget) -> None:
    form.addRow(title, field)
    field.setAccessibleName(title.replace("&", ""))


class ColumnForm(QWidget):
    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._table: Table | None = None
        self.period, self.sales, self.price = DropDown(), DropDown(), DropDown()
        self.promotions = QListWidget()
        self.promotions.setItemDelegate(TickBoxDelegate(self))
        self.promotions.setToolTip(
            tr("Tick one column of names, or a yes/no column for each kind of promotion.")
        )
        lengths = ((tr(name), count) for name, count in PERIODS_A_YEAR.items())
        self.length = DropDown([(tr("Automatic"), None), *lengths])
        self.decimal = DropDown([("", None), (tr("point"), "."), (tr("comma"), ",")])
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        add_row(self._form, tr("&Period"), self.period)
        add_row(self._form, tr("Period &length"), self.length)
        add_row(self._form, tr("&Sales"), self.sales)
        add_row(self._form, tr("P&rice"), self.price)
        add_row(self._form, tr("Pro&motion"), self.promotions)
        add_row(self._form, tr("&Decimal mark"), self.decimal)
        self._form.setRowVisible(self.decimal, False)
        for box in (self.period, self.length, self.sales, self.price, self.decimal):
            box.activated.connect(self.changed)
        self.promotions.itemChanged.connect(self.changed)

    def show_table(self, table: Table) -> None:
        """With the columns that its headers suggest."""
        self._table = table
        suggested = choose_columns(table, {})
        for box, chosen in (
            (self.period, suggested.period),
            (self.sales, suggested.sales),
            (self.price, suggested.price),
        ):
            box.clear()
            box.addItems([tr("(none)"), *map(_title, table.columns)])
            box.setCurrentIndex(1 + table.columns.index(chosen) if chosen else 0)
        self.promotions.clear()
        for column in table.columns:
            entry = QListWidgetItem(_title(column))
            entry.setCheckState(_CHECKED if column in suggested.promotions else _UNCHECKED)
            self.promotions.addItem(entry)
        self.decimal.setCurrentIndex(0)
        self._form.setRowVisible(self.decimal, False)

    def history(self) -> History:
        """Raises ScenarioError."""
        table = self._table
        assert table is not None
        period, sales, price = (
            (None, *table.columns)[box.currentIndex()]
            for box in (self.period, self.sales, self.price)
        )
        promotions = tuple(
            column
            for row, column in enumerate(table.columns)
            if self.promotions.item(row).checkState() is _CHECKED
        )
        columns = Columns(period, sales, price, promotions)
        try:
            return history_from(
                table, columns, self.decimal.currentData(), self.length.currentData()
            )
        except AmbiguousNumber:
            self._form.setRowVisible(self.decimal, True)
            raise


def _title(column: Column) -> str:
    return f"{column.reference}: {' '.join(column.header.text.split())}".rstrip(": ")
