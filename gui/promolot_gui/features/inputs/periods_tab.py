"""The table of everything that changes from period to period."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QMenu, QPushButton, QVBoxLayout, QWidget

from promolot.editing import structure
from promolot.editing.sheets.periods import (
    BASIC_COLUMNS,
    LABEL,
    ColumnKey,
    PeriodSheet,
    period_columns,
    used_columns,
)
from promolot.editing.sheets.sheet import Cell
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.fields import Field, Kind
from promolot.model.text import mark, tr, tr_count
from promolot_gui.features.inputs.dialogs import ask_basics, ask_labels, ask_to_add_rows
from promolot_gui.features.inputs.form import button
from promolot_gui.state.document import Document
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.form_dialog import ask_value
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text, plain_label
from promolot_gui.widgets.warning_lines import FaultLine

_ADDED_PERIODS = Field(
    mark("Periods to add"),
    mark("They go at the end, with the figures of the last period."),
    kind=Kind.WHOLE,
    default=1,
    minimum=1,
    maximum=MAX_PERIODS,
)


class PeriodsTab(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown = {LABEL}
        """Grows with use, so that a column does not vanish under the hand that clears it."""
        self.grid = Grid(document, PeriodSheet(document.scenario, self._shown), tr("Periods"))
        self.grid.may_add_rows = self._ask_to_add
        self.grid.horizontalScrollBar().valueChanged.connect(self._keep_labels_in_view)
        self.fault_line = FaultLine()
        self.grid.fault_changed.connect(self.fault_line.say)
        self.columns_menu = QMenu(self, toolTipsVisible=True)
        self.columns_menu.aboutToShow.connect(self._list_columns)
        self._count = plain_label()
        self._lay_out()
        document.replaced.connect(self._start_over)
        document.changed.connect(self._refresh)
        self._start_over()

    def show_column(self, key: ColumnKey, is_shown: bool = True) -> None:
        self._shown = self._shown | {key} if is_shown else self._shown - {key}
        self._refresh()
        if is_shown:
            column = PeriodSheet(self._document.scenario, self._shown).keys.index(key)
            point_at(self.grid)
            self.grid.go_to(Cell(max(self.grid.currentIndex().row(), 0), column))

    def mark_period(self, period: int) -> None:
        current = self.grid.currentIndex()
        if period != current.row() and 0 <= period < self.grid.sheet.row_count:
            self.grid.go_to(Cell(period, max(current.column(), 0)))

    def add_periods(self) -> None:
        count = ask_value(self, tr("Add periods"), _ADDED_PERIODS)
        scenario = self._document.scenario
        point_at(self.grid)
        if count and self.grid.attempt(
            tr("Add periods"), partial(structure.append_periods, scenario, int(count))
        ):
            self.mark_period(scenario.horizon)

    def insert_periods(self) -> None:
        rows = self._selected_rows()
        change = partial(structure.insert_periods, self._document.scenario, min(rows), len(rows))
        self.grid.attempt(tr("Insert periods"), change)

    def delete_periods(self) -> None:
        rows, column = self._selected_rows(), self.grid.currentIndex().column()
        change = partial(structure.delete_periods, self._document.scenario, rows)
        if self.grid.attempt(tr("Delete periods"), change):
            self.grid.go_to(Cell(min(min(rows), self.grid.sheet.row_count - 1), column))

    def label_periods(self) -> None:
        scenario = self._document.scenario
        if labels := ask_labels(self, scenario.horizon):
            self._document.edit(scenario.with_periods(label=labels), tr("Label the periods"))

    def enter_basics(self) -> None:
        point_at(self.grid)
        scenario = self._document.scenario
        if values := ask_basics(self, scenario.periods):
            self._document.edit(scenario.with_periods(**values), tr("Price, costs and capacity"))

    def _lay_out(self) -> None:
        columns = QPushButton(tr("&Columns"))
        columns.setToolTip(tr("Show more inputs, such as safety stock and overtime"))
        columns.setMenu(self.columns_menu)
        buttons = QHBoxLayout()
        buttons.addWidget(columns)
        buttons.addWidget(button(tr("&Add periods…"), self.add_periods))
        buttons.addWidget(button(tr("&Label by date…"), self.label_periods))
        buttons.addStretch()
        buttons.addWidget(self._count)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addLayout(buttons)
        column.addWidget(self.grid, 1)
        column.addWidget(self.fault_line)

    def _start_over(self) -> None:
        self._shown = set(BASIC_COLUMNS)
        self._refresh()
        self.grid.start_at_top()

    def _refresh(self) -> None:
        scenario = self._document.scenario
        self._shown |= used_columns(scenario)
        self.grid.show_sheet(PeriodSheet(scenario, self._shown))
        self._count.setText(tr_count("{count} period", "{count} periods", scenario.horizon))

    def _list_columns(self) -> None:
        self.columns_menu.clear()
        used = used_columns(self._document.scenario)
        for key, column in period_columns(self._document.scenario).items():
            if key == LABEL:
                continue
            action = self.columns_menu.addAction(as_menu_text(column.title))
            action.setCheckable(True)
            action.setChecked(key in self._shown)
            action.setEnabled(key not in used)
            in_use = as_rich_text(tr("In use, so it stays in view. Clear it to hide it."))
            action.setToolTip(in_use if key in used else describe(column.field))
            action.toggled.connect(partial(self.show_column, key))

    def _keep_labels_in_view(self, first_column: int) -> None:
        """Once the labels have scrolled away, they take the place of the row numbers."""
        self.grid.name_rows(first_column > 0)

    def _selected_rows(self) -> set[int]:
        point_at(self.grid)
        return {cell.row for cell in self.grid.selected_cells()} or {0}

    def _ask_to_add(self, count: int) -> bool | None:
        offer = tr_count("&Add {count} period", "&Add {count} periods", count)
        detail = tr("In the other columns, new periods take the figures of the last period.")
        return ask_to_add_rows(self, offer, detail)
