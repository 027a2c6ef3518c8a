"""One level's lift: a curve, or a peak and a decay, beside its plot."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QSizePolicy,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from promolot.editing.levels import as_curve, as_decay, change_level, visible_ages
from promolot.editing.products import with_products
from promolot.editing.sheets.levels import CurveSheet, LevelRow
from promolot.fitting.dips import periods_to_pass
from promolot.model.fields import fields_of
from promolot.model.level import CurveLift, DecayLift, Lift, LiftUnit
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.features.inputs.form import BoundEntry, button, choice_box
from promolot_gui.look.colours import level_colours
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.axes import PeriodAxis
from promolot_gui.plots.chart import Chart
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.series import Series
from promolot_gui.state.document import Document
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.plain_text import as_menu_text, cut, plain_label
from promolot_gui.widgets.warning_lines import WarningBar

_UNITS = (LiftUnit.PERCENT, LiftUnit.UNITS)
_FEWEST_AGES = 4


class LiftPreview(Chart):
    """A plot of one level's lift, with those of the others that share its unit beside it."""

    def __init__(self) -> None:
        axis = PeriodAxis()
        super().__init__(tr("Lift"), bottom_axis=axis)
        self.series: list[Series] = []
        self._axis = axis
        self._subject: tuple[LevelRow, Portfolio] | None = None
        self.set_axis_title("bottom", tr("Periods after the start"))
        self.restyled.connect(self._draw)

    def show_level(self, row: LevelRow, portfolio: Portfolio) -> None:
        self._subject = row, portfolio
        self._draw()

    def _draw(self) -> None:
        if not self._subject:
            return
        (product, _, chosen), portfolio = self._subject
        colours = level_colours(portfolio)
        lift, palette = product.levels[chosen].lift, current_palette()
        ages = max(visible_ages(lift, product.horizon) + 1, _FEWEST_AGES)
        self.series = [
            Series(
                Key(level.name, colours[level.name], Mark.FILL if index == chosen else Mark.LINE),
                level.lift.by_age(ages),
            )
            for index, level in enumerate(product.levels)
            if level.lift.unit is lift.unit
        ]
        self.series.sort(key=lambda series: not series.is_bars)
        self.set_title(tr("Lift, %") if lift.unit is LiftUnit.PERCENT else tr("Lift, units"))
        self.set_keys([series.key for series in self.series])
        self._axis.set_labels([str(age) for age in range(ages)])
        self.plot.clear()
        for series in self.series:
            if series.periods:
                self.plot.addItem(series.item())
        self.plot.addItem(pg.InfiniteLine(0, angle=0, pen=palette.muted))
        values = np.concatenate([[0.0], *(series.values for series in self.series)])
        low, high = float(values.min()), float(values.max())
        self.plot.setXRange(-0.5, ages - 0.5, padding=0)
        self.plot.setYRange(low, high if high > low else 1.0, padding=0.06)


class LiftEditor(QGroupBox):
    fault_changed = Signal(str)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._row: LevelRow | None = None
        shapes = [tr("A value for each period"), tr("A peak that fades")]
        self.shape = choice_box(tr("Shape of the lift"), shapes, self._change_shape)
        units = [tr("in percent of base demand"), tr("in units")]
        self.unit = choice_box(tr("Unit of the lift"), units, self._change_unit)
        self.curve = Grid(document, CurveSheet(document.portfolio, None), tr("Lift curve"))
        self.curve.name_rows(True)
        self.curve.horizontalHeader().setStretchLastSection(True)
        self.entries = {
            name: BoundEntry(document, field, partial(self._with_lift_value, name))
            for name, field in fields_of(DecayLift).items()
        }
        self.curve.fault_changed.connect(self.fault_changed)
        for entry in self.entries.values():
            entry.fault_changed.connect(self.fault_changed)
        self.advice = WarningBar()
        self.gap_button = button(tr("Set the &gap"), self._widen_gaps)
        self.gap_button.setToolTip(tr("For every product on show whose dips could be dodged"))
        self.advice.row.addWidget(self.gap_button)
        self._body = QHBoxLayout()
        self._pages = QStackedWidget()
        self._lay_out()
        document.scenario_changed.connect(self._drop_typing)

    def show_level(self, row: LevelRow | None) -> None:
        self._row = row
        product = row.product if row else self._document.product
        self.curve.show_sheet(CurveSheet(self._document.portfolio, row))
        self.setVisible(row is not None)
        lift = row.level.lift if row else None
        for name, entry in self.entries.items():
            entry.set_value(getattr(lift, name, 0.0))
        if row and lift:
            name = row.full_name if self._document.shows_all else row.level.name
            name = self.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, 250)
            self.setTitle(as_menu_text(tr("Extra demand from {level}", level=name)))
            self.shape.setCurrentIndex(isinstance(lift, DecayLift))
            self._pages.setCurrentIndex(isinstance(lift, DecayLift))
            self.unit.setItemText(1, tr("in {units}", units=cut(product.units.named("units"), 24)))
            self.unit.setCurrentIndex(_UNITS.index(lift.unit))
            self.advice.label.setText(advice := _advice(row))
            self.advice.setVisible(bool(advice))
            self.gap_button.setVisible(periods_to_pass(row.level) > product.rules.min_gap)
            self._draw_preview()

    @cached_property
    def preview(self) -> LiftPreview:
        """Not built before it is needed, since each chart delays the start of the program."""
        preview = LiftPreview()
        # Beside wrapped advice, the height that a chart asks for would be taken from the levels.
        preview.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Ignored)
        self._body.addWidget(preview, 1)
        return preview

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._draw_preview()

    def _drop_typing(self) -> None:
        """Out of view, the level on show may be an old one, which nothing must be put into."""
        for entry in self.entries.values():
            entry.set_value(entry.value)

    def _draw_preview(self) -> None:
        if self.isVisible() and self._row:
            self.preview.show_level(self._row, self._document.portfolio)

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
        column.addWidget(self.advice)

    def _with_lift(self, change: Callable[[Lift], Lift]) -> Product:
        assert self._row
        product, _, position = self._row
        return change_level(product, position, lift=change(self._row.level.lift))

    def _with_lift_value(self, name: str, value: Any) -> Product:
        return self._with_lift(lambda lift: replace(lift, **{name: value}))

    def _widen_gaps(self) -> None:
        document = self._document
        widened = {
            at: product.with_rules(min_gap=needed)
            for at, product in enumerate(document.portfolio.products)
            if document.chosen in (None, product.name)
            and (needed := max([0, *map(periods_to_pass, product.levels)])) > product.rules.min_gap
        }
        point_at(self.curve)  # the button is about to go
        self.curve.attempt(tr("Set the gap"), partial(with_products, document.portfolio, widened))

    def _change_shape(self, decays: int) -> None:
        change = as_decay if decays else partial(as_curve, horizon=self._document.portfolio.horizon)
        self.curve.attempt(tr("Shape of the lift"), partial(self._with_lift, change))

    def _change_unit(self, position: int) -> None:
        change = partial(self._with_lift_value, "unit", _UNITS[position])
        if not self.curve.attempt(tr("Unit of the lift"), change):
            self.unit.setCurrentIndex(1 - position)


def _advice(row: LevelRow) -> str:
    lift = row.level.lift
    if isinstance(lift, CurveLift) and not lift.curve:
        return tr("It brings no extra demand yet. Type the lift of its first period beside Start.")
    needed = periods_to_pass(row.level)
    if needed <= row.product.rules.min_gap:
        return ""
    return tr(
        "A plan can dodge this dip by starting the next promotion on top of it. To prevent that, "
        "set the product's gap between promotions to {count}.",
        count=needed,
    )
