"""The first step: the file, and how it is read."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QVBoxLayout, QWizardPage

from promolot.fitting.findings import Finding, describe_history
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.text import tr
from promolot_gui.features.fitting.choice_panel import ChoicePanel
from promolot_gui.features.fitting.history_preview import HistoryPreview
from promolot_gui.features.fitting.reading import Found, Request, read
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.file_dialogs import choose_table
from promolot_gui.widgets.plain_text import plain_label
from promolot_resources.example_history import EXAMPLE_HISTORY


class HistoryPage(QWizardPage):
    def __init__(self, *, wants_all_items: bool) -> None:
        super().__init__()
        self.histories: Mapping[str, History] = {}
        self._wants_all_items = wants_all_items
        self._request: Request | None = None
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._show)
        self.choose = QPushButton(tr("Choose a &file…"), autoDefault=False)
        self.choose.clicked.connect(self._choose_file)
        self.example = QPushButton(tr("Try a generated &example"), autoDefault=False)
        self.example.clicked.connect(lambda: self.read(EXAMPLE_HISTORY))
        self.add_list = QPushButton(tr("Add a list of &promotions…"), autoDefault=False)
        self.add_list.setToolTip(
            tr("A second table, with the start and the end of each promotion.")
        )
        self.add_list.clicked.connect(self._choose_list)
        self.add_list.setEnabled(False)
        self.file_name = plain_label()
        self.choices = ChoicePanel()
        self.choices.asked.connect(self._start)
        self.choices.hide()
        self.preview = HistoryPreview()
        self.remarks = Remarks(tr("Notes on the history"))
        advice = tr(
            "Choose a workbook or a CSV file with headers such as Week, Item, Sales, Price and "
            "Promotion. Prices alone will do. A promotion can be a name, a yes or no, or the "
            "share of stores that had it."
        )
        self.remarks.show_findings([Finding(advice)])  # a placeholder would be cut after one line
        self.setTitle(tr("1. Your sales history"))
        self._lay_out()

    @property
    def is_long(self) -> dict[str, bool]:
        return self.choices.runs.is_long

    def isComplete(self) -> bool:
        return bool(self.histories)

    def read(self, path: Path) -> None:
        self._start(Request(path, self._wants_all_items))

    def read_promotions(self, path: Path) -> None:
        if self._request:
            self._start(replace(self._request, promotions=path))

    def _choose_file(self) -> None:
        if path := choose_table(self, tr("Open a sales history")):
            self.read(path)

    def _choose_list(self) -> None:
        if path := choose_table(self, tr("Open a list of promotions")):
            self.read_promotions(path)

    def _start(self, request: Request) -> None:
        paths = filter(None, (request.path, request.promotions))
        self.file_name.setText(" + ".join(path.name for path in paths))
        self._set_histories({}, [Finding(tr("Reading…"))])
        self._runner.start(lambda report, stop: read(request))

    def _show(self, found: Found) -> None:
        self._request = found.request
        self.add_list.setEnabled(bool(found.table))
        self.choices.show_found(found)
        self.preview.show_found(found)
        if found.error:
            self._set_histories({}, [refusal(ScenarioError(found.error.cause, found.error.place))])
        else:
            self._set_histories(found.histories, list(map(Finding, _notes(found.histories))))

    def _set_histories(self, histories: Mapping[str, History], findings: Sequence[Finding]) -> None:
        self.histories = histories
        self.remarks.show_findings(findings)
        self.completeChanged.emit()

    def _lay_out(self) -> None:
        self.file_name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        buttons = QHBoxLayout()
        for button in (self.choose, self.add_list, self.example):
            buttons.addWidget(button)
        buttons.addWidget(self.file_name, 1)
        reading = QVBoxLayout()
        reading.addWidget(self.preview, 3)
        reading.addWidget(self.remarks, 1)
        halves = QHBoxLayout()
        halves.addWidget(self.choices)
        halves.addLayout(reading, 1)
        page = QVBoxLayout(self)
        advice = tr(
            "A table with a row for each period: what was sold, and the price or the promotion "
            "that ran. Two years or more show the season best."
        )
        page.addWidget(plain_label(advice, wrap=True))
        page.addLayout(buttons)
        page.addLayout(halves, 1)


def _notes(histories: Mapping[str, History]) -> list[str]:
    """What holds for every item comes once."""
    first = next(iter(histories.values()))
    shared = [
        note for note in first.notes if all(note in each.notes for each in histories.values())
    ]
    if len(histories) == 1:
        return [describe_history(first), *shared]
    own = (
        f"{name}: {note}"
        for name, history in histories.items()
        for note in history.notes
        if note not in shared
    )
    return [tr("{count} items, which are fitted together.", count=len(histories)), *shared, *own]
