"""The kinds of promotion on offer, and the lift of the one that is selected."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QVBoxLayout, QWidget

from promolot.editing import levels as level_edits
from promolot.editing.sheets.levels import LevelSheet
from promolot.editing.sheets.sheet import Cell
from promolot.model.level import Level
from promolot.model.text import tr, tr_count
from promolot_gui.features.inputs.dialogs import ask_to_add_rows
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.lift_editor import LiftEditor
from promolot_gui.state.document import Document
from promolot_gui.widgets.grid.model import Fault
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.plain_text import plain_label
from promolot_gui.widgets.warning_lines import FaultLine


class PromotionsTab(QWidget):
    cost_by_period_wanted = Signal(str)
    """With the name of the level."""

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.grid = Grid(document, LevelSheet(document.scenario), tr("Kinds of promotion"))
        self.grid.cells.marks_levels = True
        self.grid.may_add_rows = self._ask_to_add
        self.grid.verticalHeader().hide()
        self.grid.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        self.lift = LiftEditor(document)
        self.fault_line = FaultLine()
        for grid in (self.grid, self.lift.curve):
            grid.fault_changed.connect(self.fault_line.say)
        for entry in self.lift.entries.values():
            entry.fault_changed.connect(self.fault_line.say)
        self.add_button = button(tr("&Add promotion"), self.add_level)
        self._level_buttons = [
            button(tr("&Duplicate"), self.duplicate_level),
            button(tr("&Remove"), self.remove_level),
            button(tr("&Cost by period"), self._ask_for_cost_column),
        ]
        self._no_levels = plain_label(
            tr(
                "Add each kind of promotion that you could run, such as a display or a flyer, "
                "with its cost and the extra demand that it brings. If you have past sales, "
                "“Estimate lift from sales history” in the File menu works out that demand."
            ),
            wrap=True,
        )
        self._lay_out()
        self.grid.row_chosen.connect(self.lift.show_level)
        document.changed.connect(self._refresh)
        self._refresh()

    def add_level(self, like: Level | None = None) -> None:
        scenario = self._document.scenario
        if self.grid.attempt(tr("Add promotion"), partial(level_edits.add_level, scenario, like)):
            self.grid.go_to(Cell(len(scenario.levels), 0))
            self.grid.setFocus()

    def duplicate_level(self) -> None:
        self.add_level(self._level)

    def remove_level(self) -> None:
        scenario, name = self._document.scenario, self._level.name
        self._document.edit(
            level_edits.remove_level(scenario, scenario.level_index(name)), tr("Remove promotion")
        )
        after = self._document.scenario
        if (after.periods.pinned, after.rules) != (scenario.periods.pinned, scenario.rules):
            remark = tr(
                "“{level}” was pinned or already running, and that went with it. "
                "Undo brings it all back.",
                level=name,
            )
            self.grid.show_fault(Fault(remark))

    @property
    def _level(self) -> Level:
        return self._document.scenario.levels[self.grid.currentIndex().row()]

    def _lay_out(self) -> None:
        buttons = QHBoxLayout()
        buttons.addWidget(self.add_button)
        for each in self._level_buttons:
            buttons.addWidget(each)
        buttons.addStretch()
        self._no_levels.setAlignment(Qt.AlignmentFlag.AlignTop)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addLayout(buttons)
        column.addWidget(self.grid, 2)
        column.addWidget(self._no_levels, 3)
        column.addWidget(self.lift, 3)
        column.addWidget(self.fault_line)

    def _refresh(self) -> None:
        levels = self._document.scenario.levels
        self.grid.show_sheet(LevelSheet(self._document.scenario))
        if levels and not self.grid.currentIndex().isValid():
            self.grid.start_at_top()
        self.lift.show_level(self.grid.currentIndex().row() if levels else None)
        self._no_levels.setVisible(not levels)
        for each in self._level_buttons:
            each.setEnabled(bool(levels))

    def _ask_for_cost_column(self) -> None:
        self.cost_by_period_wanted.emit(self._level.name)

    def _ask_to_add(self, count: int) -> bool | None:
        offer = tr_count("&Add {count} promotion", "&Add {count} promotions", count)
        return ask_to_add_rows(self, offer, tr("Check the lift of each new promotion afterwards."))
