"""The inputs that hold for the whole horizon: the name, the plant and marketing's rules."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QScrollArea, QVBoxLayout, QWidget

from promolot.model.fields import fields_of
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.features.inputs.form import BoundEntry, add_row, choice_box
from promolot_gui.state.document import Document
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.plain_text import heading_label
from promolot_gui.widgets.warning_lines import FaultLine


class PlantTab(QWidget):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.entries: dict[str, BoundEntry] = {}
        self.fault_line = FaultLine()
        level = fields_of(Running)["level"]
        self.running = choice_box(tr(level.title), [], self._change_running)
        self.running.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        page = QWidget()
        self._form = QFormLayout(page)
        self._add_entries(Scenario, replace)
        self._add_heading(tr("Plant"))
        self._add_entries(Plant, Scenario.with_plant)
        self._add_heading(tr("Promotion rules"))
        self._add_entries(Rules, Scenario.with_rules)
        self.running.setToolTip(describe(level))
        add_row(self._form, level, self.running)
        self._add_entries(Running, _with_running, skip="level")
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setWidget(page)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addWidget(scroller, 1)
        column.addWidget(self.fault_line)
        document.changed.connect(self._refresh)
        document.replaced.connect(self._drop_typing)
        self._refresh()

    def _add_heading(self, text: str) -> None:
        heading = heading_label(text)
        heading.setContentsMargins(0, 12, 0, 0)
        self._form.addRow(heading)

    def _add_entries(self, part: type, change: Callable[..., Scenario], skip: str = "") -> None:
        def changed(name: str, value: Any) -> Scenario:
            return change(self._document.scenario, **{name: value})

        for name, field in fields_of(part).items():
            if name != skip:
                entry = BoundEntry(self._document, field, partial(changed, name))
                entry.fault_changed.connect(self.fault_line.say)
                add_row(self._form, field, entry)
                self.entries[name] = entry

    def _refresh(self) -> None:
        scenario = self._document.scenario
        running = scenario.rules.running
        values = vars(scenario) | vars(scenario.plant) | vars(scenario.rules)
        values["age"] = running.age if running else 1
        for name, entry in self.entries.items():
            if entry.value != values[name]:  # else refused text stays, for the user to mend
                entry.set_value(values[name])
        self.entries["age"].setEnabled(running is not None)
        if not running:
            self.entries["age"].set_value(1)
        self.running.clear()
        self.running.addItems([tr("none"), *(level.name for level in scenario.levels)])
        self.running.setCurrentIndex(scenario.level_index(running.level) + 1 if running else 0)

    def _drop_typing(self) -> None:
        for entry in self.entries.values():
            entry.set_value(entry.value)

    def _change_running(self, position: int) -> None:
        scenario = self._document.scenario
        age = scenario.rules.running.age if scenario.rules.running else 1
        running = Running(scenario.levels[position - 1].name, age) if position else None
        self._document.edit(scenario.with_rules(running=running), self.running.accessibleName())


def _with_running(scenario: Scenario, **values: Any) -> Scenario:
    running = scenario.rules.running
    return scenario.with_rules(running=running and replace(running, **values))
