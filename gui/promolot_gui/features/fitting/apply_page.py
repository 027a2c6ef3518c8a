"""The last step: what goes into the scenario, and the costs that a history cannot give."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import cast

import numpy as np
from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QVBoxLayout,
    QWidget,
    QWizardPage,
)

from promolot.editing.products import with_products
from promolot.fitting.apply import (
    GAP,
    Applied,
    describe_start,
    find_gap,
    forecast_for,
    gap_field,
    match_items,
    mismatches,
    with_fits,
)
from promolot.fitting.dips import (
    longest_dip,
    periods_to_pass,
    with_end_closed_for_dips,
    with_gap_for_dips,
)
from promolot.fitting.findings import Finding
from promolot.fitting.fit import Fit, RangeFit
from promolot.model.errors import ScenarioError
from promolot.model.names import find_named
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import listed, tr, tr_count
from promolot_gui.features.fitting.column_form import add_row
from promolot_gui.features.fitting.level_list import LevelList
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import PeriodChart
from promolot_gui.plots.series import Series
from promolot_gui.state.document import Document
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.focus import chain_tabbing
from promolot_gui.widgets.plain_text import plain_label


class ApplyPage(QWizardPage):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document, self._portfolio = document, document.portfolio
        self._offered: RangeFit | None = None
        self._fits: Mapping[str, Fit] = {}
        self._matches: Mapping[str, int] = {}
        self._notes: list[str] = []
        self.advice = plain_label(wrap=True)
        self.product = DropDown((each.name, None) for each in document.portfolio.products)
        self.product.activated.connect(self._line_up)
        self._target = QFormLayout()
        self._target.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.FieldsStayAtSizeHint)
        add_row(self._target, tr("For the p&roduct"), self.product)
        self.levels, self.dips, self.forecast = LevelList(), DipChoice(), ForecastChoice()
        self.levels.changed.connect(self._review)
        self.forecast.changed.connect(self._review)
        self.levels.ticked.connect(self._foresee)
        self.forecast.take.toggled.connect(self._foresee)
        self.remarks = Remarks(tr("What is still needed"))
        self.setTitle(tr("3. Put it into the scenario"))
        page = QVBoxLayout(self)
        page.addWidget(self.advice)
        page.addLayout(self._target)
        page.addWidget(self.levels)
        page.addWidget(self.dips)
        page.addWidget(self.forecast, 1)
        page.addWidget(self.remarks)

    def offer(self, fits: RangeFit) -> None:
        if fits is self._offered:
            return
        self._offered, first = fits, next(iter(fits.products))
        names = {each.name: each.name for each in self._document.portfolio.products}
        self.product.setCurrentText(find_named(names, first) or self._document.product.name)
        is_asked = len(fits.products) + len(fits.left_out) == 1 and len(names) > 1
        self._target.setRowVisible(self.product, is_asked)
        self.advice.setText(_advice(fits))
        self._line_up()

    def focus_first_cost(self) -> None:
        next(iter(self._entries()), self.forecast.take).setFocus()

    def isComplete(self) -> bool:
        is_any_taken = bool(self.levels.taken) or self.forecast.take.isChecked()
        return bool(self._matches) and is_any_taken and not self.levels.lacking()

    def applied(self) -> Portfolio | None:
        """None if something typed cannot be used. The page then says what."""
        for entry in self._entries():
            if not entry.commit():
                entry.setFocus()
                return None
        try:
            changed = self._changed().scenario
            products = changed.products
            ruled = {at: self.dips.applied_to(products[at]) for at in self._matches.values()}
            return with_products(changed, ruled)
        except ScenarioError as error:
            self.remarks.show_findings([refusal(error)])
            return None

    def _line_up(self) -> None:
        assert self._offered is not None
        self._fits, self._matches = self._offered.products, {}
        if not self.product.isHidden():
            self._fits = {self.product.currentText(): next(iter(self._fits.values()))}
        try:
            self._matches = match_items(self._portfolio, self._fits)
        except ScenarioError as error:
            self.remarks.show_findings([refusal(error)])
        for widget in (self.levels, self.dips, self.forecast):
            widget.setVisible(bool(self._matches))
        if self._matches:
            products = {item: self._portfolio.products[at] for item, at in self._matches.items()}
            self.levels.offer(self._fits, products)
            self.forecast.offer([(self._fits[item], each) for item, each in products.items()])
            below = (self.dips.gap, self.dips.end, *self.forecast.controls(), self.remarks)
            chain_tabbing((self.product, *self.levels.controls(), *below))
        self._foresee()

    def _changed(self) -> Applied:
        return with_fits(
            self._portfolio, self._fits, self.levels.choices(), self.forecast.chosen_gap
        )

    def _entries(self) -> list[Entry]:
        gap = [self.forecast.gap] if self.forecast.take.isChecked() else []
        return [*self.levels.entries(), *gap]

    def _foresee(self) -> None:
        """What the ticked levels would lead to. It is too slow for every key that is typed."""
        if self._matches:
            self._notes = mismatches(self._portfolio, self._fits, self.forecast.take.isChecked())
            with suppress(ScenarioError):  # too many levels, which Apply says
                changed, notes = self._changed()
                self.dips.offer([changed.products[at] for at in self._matches.values()])
                self._notes += notes
        self._review()

    def _review(self) -> None:
        if self._matches:
            faults = [entry.fault for entry in self._entries() if entry.fault]
            warnings = [
                Finding(each, True) for each in (*faults, *self.levels.lacking(), *self._notes)
            ]
            if self.levels.taken or self.forecast.take.isChecked():
                outcome = tr("Apply changes the scenario in one step, which Undo takes back.")
            else:
                outcome = tr("Nothing is ticked, so there is nothing to apply.")
            self.remarks.show_findings(warnings or [Finding(outcome)])
            self.remarks.set_lines(max(2, min(len(warnings), 4)))
        self.completeChanged.emit()


def _advice(fits: RangeFit) -> str:
    cost = tr(
        "The cost is what you pay each time, such as the fee and the materials. Leave the price "
        "cut out of it: that is the discount, which comes off every unit sold."
    )
    if any(fit.activity.regular_price is not None for fit in fits.products.values()):
        return cost + " " + tr("The discounts shown come from the prices in your history.")
    return cost + " " + tr("Your history has no prices, so give the discount that each ran with.")


class DipChoice(QWidget):
    """Says that a plan could dodge the dip after a promotion, and offers the rules that stop it."""

    def __init__(self) -> None:
        super().__init__()
        self.explanation = plain_label(wrap=True)
        self.gap, self.end = QCheckBox(), QCheckBox()
        self.gap.setChecked(True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.setSpacing(2)
        for widget in (self.explanation, self.gap, self.end):
            column.addWidget(widget)

    def offer(self, products: Sequence[Product]) -> None:
        """For products with their new levels. A rule that they already have is not offered."""
        count = max(map(longest_dip, products))
        lacks_gap = any(with_gap_for_dips(each) != each for each in products)
        is_end_open = count < products[0].horizon and any(
            with_end_closed_for_dips(each) != each for each in products
        )
        dipping = (
            level.name for each in products for level in each.levels if periods_to_pass(level)
        )
        names = listed(list(dict.fromkeys(dipping)), most=4)
        self.explanation.setText(
            tr(
                "Sales dip after {names}. A plan can dodge a dip, and so overstate its profit, by "
                "starting the next promotion on top of it or by promoting just before the end.",
                names=names,
            )
            if lacks_gap
            else tr(
                "Sales dip after {names}. Your quiet gap lets the dip pass, but a plan can still "
                "dodge it, and so overstate its profit, by promoting just before the end.",
                names=names,
            )
        )
        self.gap.setText(
            tr_count(
                "Keep a &quiet gap of {count} period after every promotion",
                "Keep a &quiet gap of {count} periods after every promotion",
                count,
            )
        )
        self.end.setText(
            tr_count(
                "&Close the last {count} period to promotions",
                "&Close the last {count} periods to promotions",
                count,
            )
        )
        self.gap.setVisible(lacks_gap)
        self.end.setVisible(is_end_open)
        self.setVisible(lacks_gap or is_end_open)

    def applied_to(self, product: Product) -> Product:
        for box, rule in ((self.gap, with_gap_for_dips), (self.end, with_end_closed_for_dips)):
            if box.isChecked() and not box.isHidden():
                product = rule(product)
        return product


class ForecastChoice(QWidget):
    """Whether the baseline forecast replaces the scenario's base demand, with both on show."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._pairs: Sequence[tuple[Fit, Product]] = ()
        self.take = QCheckBox(tr("Also use the &forecast from this history as base demand"))
        self.gap = Entry(GAP)
        self.gap.setFixedWidth(60)
        self.gap.committed.connect(self._redraw)
        self.gap.fault_changed.connect(self.changed)
        self.start = plain_label(wrap=True)
        self.chart = PeriodChart(tr("Base demand"))
        self.chart.restyled.connect(self._redraw)
        title = QLabel(tr("&Periods between the history and the scenario"))
        title.setBuddy(self.gap)
        for widget in (title, self.gap):
            widget.setEnabled(self.take.isChecked())
            self.take.toggled.connect(widget.setEnabled)
        line = QHBoxLayout()
        line.addWidget(self.take, 1)
        line.addWidget(title)
        line.addWidget(self.gap)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.addLayout(line)
        column.addWidget(self.chart, 1)
        column.addWidget(self.start)

    def offer(self, pairs: Sequence[tuple[Fit, Product]]) -> None:
        """Each fit with its product. The chart adds them up."""
        self._pairs = pairs
        fit, product = pairs[0]
        self.gap.field = gap_field(fit.history)
        self.gap.set_value(find_gap(fit.history, product.labels) or 0)
        self.take.setChecked(not any(any(each.periods.baseline) for _, each in pairs))
        self.chart.set_title(tr("Base demand of all") if len(pairs) > 1 else tr("Base demand"))
        self.chart.set_periods(product.labels)
        self._redraw()

    @property
    def chosen_gap(self) -> int | None:
        """None if the forecast is not wanted."""
        return cast("int", self.gap.value) if self.take.isChecked() else None

    def controls(self) -> list[QWidget]:
        return [self.take, self.gap, self.chart]

    def _redraw(self) -> None:
        if not self._pairs:
            return
        palette, gap = current_palette(), cast("int", self.gap.value)
        now = np.sum([product.periods.baseline for _, product in self._pairs], axis=0)
        forecast = np.sum(
            [forecast_for(fit, each.labels, gap) for fit, each in self._pairs], axis=0
        )
        self.chart.draw(
            [
                Series(Key(tr("In the scenario now"), palette.baseline), now),
                Series(Key(tr("Forecast"), palette.accent, Mark.LINE), forecast),
            ]
        )
        self.chart.plot.setYRange(0, 1.06 * max(now.max(), forecast.max()), padding=0)
        fit, product = self._pairs[0]
        self.start.setText(describe_start(fit.history, product.labels, gap))
