"""The first step: the file, and how it is read."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
    QWizardPage,
)

from promolot.files.history.assembling import Reading, histories_from
from promolot.files.history.columns import (
    Columns,
    Headers,
    choose_columns,
    find_history,
    likeliest_sheet,
)
from promolot.files.history.reading import list_beside, read_promotion_list
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.reading import read_sheets
from promolot.files.tables.choosing import item_column
from promolot.files.tables.keys import keys_of
from promolot.files.tables.numbers import AmbiguousNumber
from promolot.files.tables.table import Key, Table
from promolot.fitting.ages import looks_long, runs
from promolot.fitting.evidence import check_enough
from promolot.fitting.findings import Finding, describe_history
from promolot.model.amounts import percent
from promolot.model.errors import ScenarioError
from promolot.model.history import History
from promolot.model.import_choices import Selection
from promolot.model.text import tr
from promolot.time_axis.timeline import PERIODS_A_YEAR
from promolot_gui.features.fitting.column_form import ColumnForm, add_row
from promolot_gui.features.fitting.remarks import Remarks, refusal
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.figure_table import Cell, FigureTable
from promolot_gui.widgets.file_dialogs import choose_table
from promolot_gui.widgets.focus import chain_tabbing
from promolot_gui.widgets.plain_text import as_rich_text, cut, heading_label, plain_label
from promolot_gui.widgets.selection_form import SelectionForm
from promolot_resources.example_history import EXAMPLE_HISTORY

_WIDTH = 370
_RAW_ROWS = 200
_MOST_ROWS = 6000


# Reading a history as far as the choices so far allow. It runs in the background.


@dataclass(frozen=True)
class Request:
    """The user's choices on how to read a history. None leaves a choice to the reader."""

    path: Path
    wants_all_items: bool
    sheets: Sequence[Sheet] = ()
    sheet: Sheet | None = None
    selection: Selection | None = None
    headers: Headers | None = None
    decimal: str | None = None
    periods_a_year: float | None = None
    promotions: Path | None = None


@dataclass
class Found:
    request: Request
    """With the choices that the reader made."""
    table: Table | None = None
    columns: Columns | None = None
    keys: Sequence[Key] = ()
    items: Sequence[str] = ()
    histories: dict[str, History] = field(default_factory=dict)
    error: ScenarioError | None = None


def read(request: Request) -> Found:
    found = Found(request)
    try:
        _read_into(found)
    except ScenarioError as error:
        for path in filter(None, (request.path, request.promotions)):
            error.place = error.place.replace(str(path), path.name)
        found.histories, found.error = {}, error
    return found


def _read_into(found: Found) -> None:
    request = found.request
    sheets = request.sheets or read_sheets(request.path)
    sheet, selection = request.sheet or likeliest_sheet(sheets), request.selection or Selection()
    found.request = replace(request, sheets=sheets, sheet=sheet)
    found.table = table = find_history(sheet, selection)
    found.columns = columns = choose_columns(table, request.headers or {})
    keys = keys_of(table, [columns.period, *columns.figures])
    items = item_column([key.column for key in keys], Selection(), None)
    found.keys = [key for key in keys if key.column is not items]
    found.items = next((key.values for key in keys if key.column is items), ())
    if request.selection is None:
        selection = Selection(all_items=request.wants_all_items and bool(found.items))
    found.request = replace(found.request, selection=selection)
    listed = read_promotion_list(request.promotions) if request.promotions else None
    if not (listed or columns.promotions):
        listed = list_beside(sheets, sheet, "")
    reading = Reading(
        selection=selection,
        decimal=request.decimal,
        periods_a_year=request.periods_a_year,
        promotions=listed,
    )
    found.histories = histories_from(table, columns, reading)
    if len(found.histories) == 1:
        check_enough(*found.histories.values())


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


class ChoicePanel(QScrollArea):
    """The choices that turn a table into histories."""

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


class RunForm(QWidget):
    """Asks of each level that fills consecutive periods whether that is one promotion."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        self._answers: dict[str, bool] = {}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow(heading_label(tr("Promoted periods in a row count as")))

    @property
    def is_long(self) -> dict[str, bool]:
        return {level: box.currentData() for level, box in self.boxes.items()}

    def ask_about(self, histories: Iterable[History]) -> None:
        """Answers that the user gave for these levels stay."""
        lengths = defaultdict(list)
        for run in (run for history in histories for run in runs(history)):
            lengths[run.level].append(run.length)
        for box in self.boxes.values():
            self._form.removeRow(box)
        self.boxes = {}
        for level in sorted(level for level in lengths if max(lengths[level]) > 1):
            box = DropDown([(tr("several promotions"), False), (tr("one long promotion"), True)])
            box.setCurrentIndex(self._answers.get(level, looks_long(lengths[level])))
            box.setAccessibleName(tr("Consecutive periods of {name}", name=level))
            box.activated.connect(self._remember)
            label = plain_label(cut(level, 18))
            label.setToolTip(as_rich_text(level))
            self._form.addRow(label, box)
            self.boxes[level] = box
        self.setVisible(bool(self.boxes))

    def _remember(self) -> None:
        self._answers |= self.is_long


class HistoryPreview(FigureTable):
    """The histories as they were read or, while they cannot be, the table as it is."""

    def __init__(self) -> None:
        super().__init__(tr("The history as it was read"))

    def show_found(self, found: Found) -> None:
        if found.histories:
            self._show_histories(found.histories)
            return
        columns = found.table.columns if found.table else ()
        texts = ([cell.text for cell in each.cells[:_RAW_ROWS]] for each in columns)
        self.show_rows([each.name for each in columns], list(zip(*texts, strict=True)))

    def _show_histories(self, histories: Mapping[str, History]) -> None:
        headers = [tr("Item"), tr("Period"), tr("Sales"), tr("Price"), tr("Promotion"), tr("Other")]
        rows: list[list[Cell]] = []
        for item, history in histories.items():
            for at in sorted(history.rows) if len(rows) < _MOST_ROWS else ():
                figures = (history.label[at], history.sales[at], history.price[at])
                rows.append([item, *figures, _promotion(history, at), _other(history, at)])
        used = [at for at in range(len(headers)) if any(row[at] for row in rows)]
        self.show_rows([headers[at] for at in used], [[row[at] for at in used] for row in rows])


def _promotion(history: History, period: int) -> str:
    cut = history.cut and history.cut[period]
    off = tr("{percent} off", percent=percent(cut, 0)) if cut else None
    return ", ".join(filter(None, (history.promotion[period], off, *_held(history.shares, period))))


def _other(history: History, period: int) -> str:
    states = ((tr("Shops closed"), history.closed), (tr("Out of stock"), history.out_of_stock))
    held = [name for name, periods in states if period in periods]
    return ", ".join([*held, *_held(history.events, period)])


def _held(marks: Mapping[str, tuple[float, ...]], period: int) -> list[str]:
    return [
        name if values[period] == 1 else f"{name} {percent(values[period], 0)}"
        for name, values in marks.items()
        if values[period]
    ]
