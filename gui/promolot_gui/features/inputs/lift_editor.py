"""One level's lift: a curve, or a peak and a decay, beside its plot."""

from dataclasses import replace
from functools import cached_property, partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from promolot.editing.levels import change_level
from promolot.editing.lift_shapes import as_curve, as_decay
from promolot.editing.sheets.levels import CurveSheet
from promolot.fitting.dips import periods_to_pass
from promolot.model.fields import fields_of
from promolot.model.level import DecayLift, Lift, LiftUnit
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.features.inputs.form import BoundEntry, choice_box
from promolot_gui.features.inputs.lift_preview import LiftPreview
from promolot_gui.state.document import Document
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.plain_text import as_menu_text, plain_label
from promolot_gui.widgets.warning_lines import FaultLine

_UNITS = (LiftUnit.PERCENT, LiftUnit.UNITS)


class LiftEditor(QGroupBox):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._index = 0
        shapes = [tr("A value for each period"), tr("A peak that fades")]
        self.shape = choice_box(tr("Shape of the lift"), shapes, self._change_shape)
        units = [tr("in percent of base demand"), tr("in units")]
        self.unit = choice_box(tr("Unit of the lift"), units, self._change_unit)
        self.curve = Grid(document, CurveSheet(document.scenario, None), tr("Lift curve"))
        self.curve.name_rows(True)
        self.curve.horizontalHeader().setStretchLastSection(True)
        self.entries = {
            name: BoundEntry(document, field, partial(self._with_lift_value, name))
            for name, field in fields_of(DecayLift).items()
        }
        self.dip_warning = FaultLine()
        self._body = QHBoxLayout()
        self._pages = QStackedWidget()
        self._lay_out()

    def show_level(self, index: int | None) -> None:
        scenario = self._document.scenario
        self.curve.show_sheet(CurveSheet(scenario, index))
        self.setVisible(index is not None)
        if index is not None:
            self._index = index
        lift = None if index is None else self._lift
        for name, entry in self.entries.items():
            entry.set_value(getattr(lift, name, 0.0))
        if lift:
            name = self.fontMetrics().elidedText(
                scenario.levels[self._index].name, Qt.TextElideMode.ElideRight, 250
            )
            self.setTitle(as_menu_text(tr("Extra demand from {level}", level=name)))
            self.shape.setCurrentIndex(isinstance(lift, DecayLift))
            self._pages.setCurrentIndex(isinstance(lift, DecayLift))
            self.unit.setCurrentIndex(_UNITS.index(lift.unit))
            self.dip_warning.say(_dip_warning(scenario, self._index))
            self._draw_preview()

    @cached_property
    def preview(self) -> LiftPreview:
        """Not built before it is needed, since each chart delays the start of the program."""
        preview = LiftPreview()
        self._body.addWidget(preview, 1)
        return preview

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw_preview()

    def _draw_preview(self) -> None:
        if self.isVisible() and self._index < len(self._document.scenario.levels):
            self.preview.show_level(self._document.scenario, self._index)

    @property
    def _lift(self) -> Lift:
        return self._document.scenario.levels[self._index].lift

    def _lay_out(self) -> None:
        decay = QWidget()
        page, form = QVBoxLayout(decay), QFormLayout()
        page.setContentsMargins(0, 0, 0, 0)
        page.addLayout(form)
        for entry in self.entries.values():
            form.addRow(tr(entry.field.title), entry)
        hint = plain_label(tr(self.entries["decay"].field.help), wrap=True)
        hint.setAlignment(Qt.AlignmentFlag.AlignTop)
        page.addWidget(hint, 1)
        self._pages.addWidget(self.curve)
        self._pages.addWidget(decay)
        self._pages.setFixedWidth(22 * self.fontMetrics().horizontalAdvance("0"))
        choices = QHBoxLayout()
        choices.addWidget(self.shape)
        choices.addWidget(self.unit)
        choices.addStretch()
        self._body.addWidget(self._pages)
        column = QVBoxLayout(self)
        column.addLayout(choices)
        column.addLayout(self._body, 1)
        column.addWidget(self.dip_warning)

    def _with_lift(self, lift: Lift) -> Scenario:
        return change_level(self._document.scenario, self._index, lift=lift)

    def _with_lift_value(self, name: str, value: Any) -> Scenario:
        return self._with_lift(replace(self._lift, **{name: value}))

    def _change_shape(self, decays: int) -> None:
        horizon = self._document.scenario.horizon
        lift = as_decay(self._lift) if decays else as_curve(self._lift, horizon)
        self._document.edit(self._with_lift(lift), tr("Shape of the lift"))

    def _change_unit(self, position: int) -> None:
        self._document.edit(self._with_lift_value("unit", _UNITS[position]), tr("Unit of the lift"))


def _dip_warning(scenario: Scenario, index: int) -> str:
    needed = periods_to_pass(scenario.levels[index])
    if needed <= scenario.rules.min_gap:
        return ""
    return tr(
        "A plan can dodge this dip by starting the next promotion on top of it. To prevent that, "
        "set the quiet gap to {count} under Plant and rules.",
        count=needed,
    )
