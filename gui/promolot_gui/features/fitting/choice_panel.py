"""The choices that turn a table into histories."""

from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QFormLayout, QScrollArea, QVBoxLayout, QWidget

from promolot.files.tables.numbers import AmbiguousNumber
from promolot.model.import_choices import Selection
from promolot.model.text import tr
from promolot.time_axis.timeline import PERIODS_A_YEAR
from promolot_gui.features.fitting.column_form import ColumnForm, add_row
from promolot_gui.features.fitting.reading import Found, Request
from promolot_gui.features.fitting.run_form import RunForm
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.focus import chain_tabbing
from promolot_gui.widgets.plain_text import heading_label
from promolot_gui.widgets.selection_form import SelectionForm

_WIDTH = 370


class ChoicePanel(QScrollArea):
    asked = Signal(Request)

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self._request: Request | None = None
        self.sheet, self.columns, self.rows = DropDown(), ColumnForm(), SelectionForm()
        self.runs = RunForm()
        lengths = ((tr(name), count) for name, count in PERIODS_A_YEAR.items())
        self.length = DropDown([(tr("Automatic"), None), *lengths])
        self.decimal = DropDown([("", None), (tr("point"), "."), (tr("comma"), ",")])
        self.sheet.activated.connect(self._choose_sheet)
        for signal in (self.columns.changed, self.rows.changed):
            signal.connect(self._choose)
        for box in (self.length, self.decimal):
            box.activated.connect(self._choose)
        self._sheet_form, self._form = QFormLayout(), QFormLayout()
        add_row(self._sheet_form, tr("S&heet"), self.sheet)
        add_row(self._form, tr("Period &length"), self.length)
        add_row(self._form, tr("&Decimal mark"), self.decimal)
        page = QWidget()
        column = QVBoxLayout(page)
        column.setContentsMargins(0, 0, 6, 0)
        column.addLayout(self._sheet_form)
        for widget in (heading_label(tr("Columns")), self.columns, heading_label(tr("Rows"))):
            column.addWidget(widget)
        column.addWidget(self.rows)
        column.addLayout(self._form)
        column.addWidget(self.runs)
        column.addStretch()
        self.setWidget(page)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setFixedWidth(_WIDTH)

    def show_found(self, found: Found) -> None:
        self._request = request = found.request
        self.sheet.clear()
        self.sheet.addItems([each.name for each in request.sheets])
        self.sheet.setCurrentText(request.sheet.name if request.sheet else "")
        self._sheet_form.setRowVisible(self.sheet, len(request.sheets) > 1)
        self.rows.selection = request.selection or Selection()
        self.length.setCurrentIndex(max(0, self.length.findData(request.periods_a_year)))
        self.decimal.setCurrentIndex(max(0, self.decimal.findData(request.decimal)))
        is_asked = bool(request.decimal) or isinstance(found.error, AmbiguousNumber)
        self._form.setRowVisible(self.decimal, is_asked)
        if found.table and found.columns:
            self.columns.show_columns(found.table, found.columns)
            self.rows.show_keys(found.keys, found.items)
        self.columns.setVisible(bool(found.columns))
        self.runs.ask_about(found.histories.values())
        self.setVisible(bool(request.sheets))
        boxes = (*self.columns.boxes.values(), *self.rows.boxes, self.length, self.decimal)
        chain_tabbing((self, self.sheet, *boxes, *self.runs.boxes.values()))

    def _choose_sheet(self, index: int) -> None:
        if request := self._request:
            sheet = request.sheets[index]
            self.asked.emit(replace(request, sheet=sheet, selection=None, headers=None))

    def _choose(self) -> None:
        if self._request:
            request = replace(
                self._request,
                selection=self.rows.selection,
                headers=None if self.columns.isHidden() else self.columns.headers,
                decimal=self.decimal.currentData(),
                periods_a_year=self.length.currentData(),
            )
            self.asked.emit(request)
