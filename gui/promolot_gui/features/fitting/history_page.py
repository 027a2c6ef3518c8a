"""The first step: the file, and which of its columns hold what."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import (
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWizardPage,
)

from promolot.files.history.columns import find_history, likeliest_sheet
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.extensions import TABLE_EXTENSIONS
from promolot.files.sheets.reading import read_sheets
from promolot.files.tables.table import Table
from promolot.fitting.evidence import check_enough
from promolot.fitting.findings import Finding, describe_history
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.text import tr
from promolot_gui.features.fitting.column_form import ColumnForm, add_row
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.features.fitting.run_form import RunForm
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.file_dialogs import choose_file, patterns
from promolot_gui.widgets.plain_text import plain_label
from promolot_resources.example_history import EXAMPLE_HISTORY

_Found = tuple[Sequence[Sheet], Sheet | None, Table | ScenarioError]
_PREVIEW_ROWS = 200


class HistoryPage(QWizardPage):
    def __init__(self) -> None:
        super().__init__()
        self.history: History | None = None
        self._sheets: Sequence[Sheet] = ()
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._show_table)
        self.choose = QPushButton(tr("Choose a &file…"), autoDefault=False)
        self.choose.clicked.connect(self._choose_file)
        self.example = QPushButton(tr("Try a generated &example"), autoDefault=False)
        self.example.clicked.connect(lambda: self.read(EXAMPLE_HISTORY))
        self.file_name = plain_label()
        self.sheet, self.item = DropDown(), DropDown()
        self.sheet.activated.connect(lambda: self._find_again(None))
        self.item.activated.connect(lambda: self._find_again(self.item.currentText()))
        self.columns = ColumnForm()
        self.columns.changed.connect(self._interpret)
        self.runs = RunForm()
        self.preview = FigureTable(tr("The history as it was read"))
        self.remarks = Remarks(tr("Notes on the history"))
        advice = tr(
            "Choose a workbook or a CSV file with headers such as Week, Sales, Promotion and "
            "Price. The promotion can be a name, a yes or no, or a yes/no column for each kind."
        )
        self.remarks.show_findings([Finding(advice)])  # a placeholder would be cut after one line
        self.setTitle(tr("1. Your sales history"))
        self._lay_out()

    @property
    def is_long(self) -> dict[str, bool]:
        return self.runs.is_long

    @property
    def histories(self) -> dict[str, History]:
        return {self.history.item or "": self.history} if self.history else {}

    def isComplete(self) -> bool:
        return self.history is not None

    def read(self, path: Path) -> None:
        self.file_name.setText(path.name)
        self._start(lambda: _read(path))

    def _choose_file(self) -> None:
        tables = tr("Tables ({patterns})", patterns=patterns(*TABLE_EXTENSIONS))
        if path := choose_file(self, tr("Open a sales history"), tables):
            self.read(path)

    def _find_again(self, item: str | None) -> None:
        sheets, sheet = self._sheets, self._sheets[self.sheet.currentIndex()]
        self._start(lambda: _find(sheets, sheet, item))

    def _start(self, find: Callable[[], _Found]) -> None:
        self._set_history(None, [Finding(tr("Reading…"))])
        self.columns.setEnabled(False)
        self._runner.start(lambda report, stop: find())

    def _show_table(self, found: _Found) -> None:
        self._sheets, sheet, table = found
        self.sheet.clear()
        self.sheet.addItems([each.name for each in self._sheets])
        self.sheet.setCurrentText(sheet.name if sheet else "")
        self._places.setRowVisible(self.sheet, len(self._sheets) > 1)
        self._places.setRowVisible(self.item, isinstance(table, Table) and len(table.items) > 1)
        if isinstance(table, ScenarioError):
            self._refuse(table)
            return
        self.item.clear()
        self.item.addItems(table.items)
        self.item.setCurrentIndex(table.items.index(table.item) if table.item else -1)
        self.columns.show_table(table)
        self.columns.setEnabled(True)
        self._table = table
        self._interpret()

    def _interpret(self) -> None:
        try:
            history = self.columns.history()
            check_enough(history)
        except ScenarioError as error:
            self._refuse(error)
            self._preview_cells(self._table)
            return
        self.runs.ask_about(history)
        self._set_history(
            history, [Finding(text) for text in (describe_history(history), *history.notes)]
        )
        rows = zip(history.label, history.sales, history.promotion, history.price, strict=True)
        self.preview.show_rows(
            [tr("Period"), tr("Sales"), tr("Promotion"), tr("Price")], list(rows)
        )

    def _preview_cells(self, table: Table) -> None:
        """The table as it is, so that the right columns can be picked."""
        texts = ([cell.text for cell in each.cells[:_PREVIEW_ROWS]] for each in table.columns)
        self.preview.show_rows(
            [each.name for each in table.columns], list(zip(*texts, strict=True))
        )

    def _refuse(self, error: ScenarioError) -> None:
        self._set_history(None, [refusal(error)])

    def _set_history(self, history: History | None, findings: Sequence[Finding]) -> None:
        self.history = history
        self.remarks.show_findings(findings)
        if history is None:
            self.preview.show_rows([], [])
            self.runs.hide()
        self.completeChanged.emit()

    def _lay_out(self) -> None:
        self.file_name.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        buttons = QHBoxLayout()
        buttons.addWidget(self.choose)
        buttons.addWidget(self.example)
        buttons.addWidget(self.file_name, 1)
        self._places = QFormLayout()
        for title, box in ((tr("S&heet"), self.sheet), (tr("&Item"), self.item)):
            add_row(self._places, title, box)
            self._places.setRowVisible(box, False)
        self.columns.setEnabled(False)
        choices = QVBoxLayout()
        choices.addLayout(self._places)
        choices.addWidget(self.columns, 1)
        choices.addWidget(self.runs)
        reading = QVBoxLayout()
        reading.addWidget(self.preview, 3)
        reading.addWidget(self.remarks, 1)
        halves = QHBoxLayout()
        halves.addLayout(choices, 1)
        halves.addLayout(reading, 2)
        page = QVBoxLayout(self)
        advice = tr(
            "A table with a row for each period: what was sold, which promotion ran and, if you "
            "have it, the price. Two years or more show the season best."
        )
        page.addWidget(plain_label(advice, wrap=True))
        page.addLayout(buttons)
        page.addLayout(halves, 1)


def _read(path: Path) -> _Found:
    try:
        sheets = read_sheets(path)
    except ScenarioError as error:
        return (), None, ScenarioError(error.cause, error.place.replace(str(path), path.name))
    return _find(sheets, likeliest_sheet(sheets), None)


def _find(sheets: Sequence[Sheet], sheet: Sheet, item: str | None) -> _Found:
    try:
        return sheets, sheet, find_history(sheet, item)
    except ScenarioError as error:
        return sheets, sheet, error
