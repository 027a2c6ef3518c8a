"""The second step: what the history shows, and how far to trust it."""

from collections.abc import Mapping
from itertools import count

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QStackedLayout, QVBoxLayout, QWidget, QWizardPage

from promolot.fitting.estimating import fit_histories
from promolot.fitting.findings import findings, left_out_items
from promolot.fitting.fit import Fit, RangeFit
from promolot.fitting.lining_up import matching_level
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.monitor import Halted, StopSignal
from promolot.model.names import find_named
from promolot.model.scenario import Scenario
from promolot.model.text import tr, tr_count
from promolot_gui.features.fitting.lift_tabs import LiftTabs
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.features.fitting.sales_chart import SalesChart
from promolot_gui.plots.readout import Readout
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import plain_label


class ResultPage(QWizardPage):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self.fits: RangeFit | None = None
        self._document = document
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._show)
        self.status = plain_label(wrap=True)
        self.item = DropDown()
        self.item.currentIndexChanged.connect(self._show_item)
        self._item_title = QLabel(tr("&Item"))
        self._item_title.setBuddy(self.item)
        self.item.setAccessibleName(self._item_title.text().replace("&", ""))
        self.remarks = Remarks(tr("What the history shows"))
        self.sales = SalesChart()
        self.readout = Readout()
        self.lifts = LiftTabs()
        self.sales.period_hovered.connect(self.sales.mark_hover)
        self.sales.period_hovered.connect(self._describe)
        self.sales.period_selected.connect(self._describe)
        self.setTitle(tr("2. What the history shows"))
        self._lay_out()

    def isComplete(self) -> bool:
        return self.fits is not None

    def estimate(self, histories: Mapping[str, History], is_long: Mapping[str, bool]) -> None:
        self.fits = None
        several = tr_count("Estimating {count} item…", "Estimating {count} items…", len(histories))
        self.status.setText(several if len(histories) > 1 else tr("Estimating…"))
        self._stack.setCurrentWidget(self.status)
        self._runner.start(lambda report, stop: _fit(histories, is_long, stop))

    def cleanupPage(self) -> None:
        self._runner.cancel()

    def _show(self, fits: RangeFit | ScenarioError) -> None:
        if isinstance(fits, ScenarioError):
            self.status.setText(refusal(fits).text)
            return
        self.fits = fits
        self.item.clear()
        self.item.addItems(list(fits.products))
        for widget in (self._item_title, self.item):
            widget.setVisible(len(fits.products) + len(fits.left_out) > 1)
        self._stack.setCurrentIndex(1)
        self.completeChanged.emit()

    def _show_item(self, index: int) -> None:
        if self.fits is None or index < 0:
            return
        name, fit = list(self.fits.products.items())[index]
        products = {each.name: each for each in self._document.portfolio.products}
        colours = _colours(fit, find_named(products, name) or self._document.product)
        self.remarks.show_findings([*left_out_items(self.fits), *findings(fit)])
        self.sales.show_fit(fit, colours)
        self.lifts.show_fit(fit, colours)
        self._describe(None)

    def _describe(self, period: int | None) -> None:
        shown = self.sales.selected_period if period is None else period
        self.readout.show_text(self.sales.describe(shown))

    def _lay_out(self) -> None:
        self.status.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.remarks.set_lines(4)
        meaning = tr("Lift is the extra sales that a promotion brings, in percent of base demand.")
        top = QHBoxLayout()
        top.addWidget(plain_label(meaning, wrap=True), 1)
        top.addWidget(self._item_title)
        top.addWidget(self.item)
        sales = QVBoxLayout()
        sales.setSpacing(0)
        sales.addWidget(self.sales, 1)
        sales.addWidget(self.readout)
        result = QWidget()
        column = QVBoxLayout(result)
        column.setContentsMargins(0, 0, 0, 0)
        column.addLayout(top)
        column.addWidget(self.remarks)
        column.addLayout(sales, 4)
        column.addWidget(self.lifts, 5)
        self._stack = QStackedLayout(self)
        self._stack.addWidget(self.status)
        self._stack.addWidget(result)


def _fit(
    histories: Mapping[str, History], is_long: Mapping[str, bool], stop: StopSignal
) -> RangeFit | ScenarioError | None:
    try:
        return fit_histories(histories, is_long=is_long, stop=stop)
    except ScenarioError as error:
        return error
    except Halted:  # the job was cancelled, so no one hears of this
        return None


def _colours(fit: Fit, product: Scenario) -> dict[str, int]:
    """For each level, and each kind of support, its place in the palette as in the scenario."""
    unused = count(len(product.levels))
    names = [*(each.name for each in fit.all_levels), *(each.support for each in fit.responses)]
    matches = {name: matching_level(product, name) for name in names}
    return {
        name: product.level_index(match.name) if match else next(unused)
        for name, match in matches.items()
    }
