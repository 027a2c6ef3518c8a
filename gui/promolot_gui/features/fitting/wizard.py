"""Three steps: read a history, judge the fit, and put it into the scenario."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget, QWizard

from promolot.model.text import tr
from promolot_gui.features.fitting.apply_page import ApplyPage
from promolot_gui.features.fitting.history_page import HistoryPage
from promolot_gui.features.fitting.result_page import ResultPage
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import shut_down_jobs


class FitWizard(QWizard):
    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self.history_page = HistoryPage(wants_all_items=len(document.portfolio.products) > 1)
        self.result_page = ResultPage(document)
        self.apply_page = ApplyPage(document)
        for page in (self.history_page, self.result_page, self.apply_page):
            self.addPage(page)
        self.setWindowTitle(tr("Estimate lift from sales history"))
        self.setWizardStyle(QWizard.WizardStyle.ClassicStyle)
        self.setOption(QWizard.WizardOption.NoBackButtonOnStartPage)
        for button, text in (
            (QWizard.WizardButton.BackButton, tr("&Back")),
            (QWizard.WizardButton.NextButton, tr("&Next")),
            (QWizard.WizardButton.FinishButton, tr("&Apply")),
            (QWizard.WizardButton.CancelButton, tr("Cancel")),
        ):
            self.setButtonText(button, text)
        self.currentIdChanged.connect(self._focus_costs)
        self.resize(QSize(1100, 700).boundedTo(self.screen().availableSize() * 0.92))

    def initializePage(self, number: int) -> None:
        page = self.page(number)
        if page is self.result_page and self.history_page.histories:
            self.result_page.estimate(self.history_page.histories, self.history_page.is_long)
        elif page is self.apply_page and self.result_page.fits:
            self.apply_page.offer(self.result_page.fits)

    def done(self, result: int) -> None:
        if result == QWizard.DialogCode.Accepted:
            scenario = self.apply_page.applied()
            if scenario is None:
                return
            self._document.edit(scenario, tr("Estimate lift from history"))
        shut_down_jobs(self)
        super().done(result)

    def _focus_costs(self) -> None:
        if self.currentPage() is self.apply_page:
            self.apply_page.focus_first_cost()
