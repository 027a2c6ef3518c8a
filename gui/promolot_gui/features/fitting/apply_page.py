"""The last step: what goes into the scenario, and the costs that a history cannot give."""

from collections.abc import Mapping
from contextlib import suppress

from PySide6.QtWidgets import QFormLayout, QVBoxLayout, QWizardPage

from promolot.editing.products import with_products
from promolot.fitting.apply import Applied, with_fits
from promolot.fitting.findings import Finding
from promolot.fitting.fit import Fit, RangeFit
from promolot.fitting.lining_up import match_items, mismatches
from promolot.model.errors import ScenarioError
from promolot.model.names import find_named
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.features.fitting.column_form import add_row
from promolot_gui.features.fitting.dip_choice import DipChoice
from promolot_gui.features.fitting.forecast_choice import ForecastChoice
from promolot_gui.features.fitting.level_list import LevelList
from promolot_gui.features.fitting.remarks import Remarks, refusal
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
