"""The Next week and Agree dialogs, each with a figure to type for every product."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QSpinBox,
    QWidget,
)

from promolot.editing.sheets.sheet import Cell, Cells, Column, EditableSheet, Growth, column_of
from promolot.files.opening import read_stock
from promolot.model.amounts import decimals_beside
from promolot.model.changes import is_agreed
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, fields_of
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Agreed
from promolot.model.supply import opening_stock_due
from promolot.model.text import mark, tr
from promolot.weekly.agreement import agree, frozen_lots, proposed_change_cost
from promolot.weekly.moving_on import NextWeek, carried_over, is_one_year, next_week, with_counts
from promolot.weekly.owed import owed_after
from promolot.weekly.roll import ADDED, DROPPED
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import JobRunner, shut_down_jobs
from promolot_gui.state.planner import Solution
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.file_dialogs import choose_table
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.grid.commands import offer_commands
from promolot_gui.widgets.grid.view import Grid
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text, cut, plain_label
from promolot_gui.widgets.warning_lines import FaultLine

_EXPECTED = Field(
    mark("Expected stock"),
    mark("What the plan leaves, or what the forecast's table gives."),
    mark("units"),
    name="expected",
)
_EXPIRING = Field(
    mark("Expires next"),
    mark("The part of the expected stock whose last period is the coming one."),
    mark("units"),
    name="expiring",
)
_OWED = Field(
    mark("Still owed"),
    mark("What customers are waiting for. It joins the orders of the coming period."),
    mark("units"),
    name="owed",
)
_COUNTED = Field(
    mark("Counted stock"),
    mark("What is really there. It takes the place of the expected stock."),
    mark("units"),
    default=None,
    blank=mark("as expected"),
    name="counted",
)
_PERIODS = Field(
    mark("Agreed periods"),
    mark("The agreement covers this many first periods. Later ones stay free."),
    mark("periods"),
    kind=Kind.WHOLE,
    required=True,
    minimum=1,
    name="periods",
)
_FREEZE_LOTS = Field(
    mark("Also freeze the lots of the frozen periods"),
    mark("They become fixed lots, until the agreement is withdrawn or made anew."),
    kind=Kind.FLAG,
    default=False,
    name="freeze_lots",
)
_LEAST_ROWS_IN_VIEW, _MOST_ROWS_IN_VIEW = 3, 8
_PREVIEW_LINES = 4
"""Any more go among the notes, which scroll."""


class NextWeekDialog(QDialog):
    """Asks for the periods gone by, the forecast and the counts, and shows what carries over."""

    moved_on = Signal(object)
    """Next week's scenario."""

    def __init__(self, solution: Solution, parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Next week"))
        self.setMinimumWidth(self.fontMetrics().averageCharWidth() * 84)
        portfolio, self._solution = solution.portfolio, solution
        self._path = Path(portfolio.source.source) if portfolio.source else None
        self._next: NextWeek | None = None
        self.dropped = _counter(DROPPED, portfolio.horizon)
        self.added = _counter(ADDED, int(ADDED.maximum))
        self._periods = self.dropped.value(), self.added.value()
        """Gone by and new, as last worked out."""
        self.copied_from = QComboBox()
        self.copied_from.addItems(
            [tr("The last period"), tr("The first periods (the season repeats)")]
        )
        self.copied_from.setCurrentIndex(int(is_one_year(portfolio)))
        self.refreshes, self.agrees = (
            QCheckBox(),
            QCheckBox(tr("Hold next week's plan to this one")),
        )
        self.agrees.setToolTip(tr("Agrees this plan first, with the proposed cost of a change."))
        self.agrees.setChecked(not is_agreed(portfolio))
        names = [product.name for product in solution.portfolio.products]
        self.counts = FigureGrid(portfolio, _COUNTED, dict.fromkeys(names))
        self.preview, self.fault_line = plain_label(wrap=True), FaultLine()
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self._runner = JobRunner(self)
        self._lay_out()
        self._runner.finished.connect(self._show)
        self.finished.connect(lambda: shut_down_jobs(self))
        self.counts.fault_changed.connect(self._warn)
        self._name_forecast()
        self.dropped.valueChanged.connect(self._keep_horizon)
        self.added.valueChanged.connect(self._update_if_recounted)
        self.copied_from.currentIndexChanged.connect(self._update)
        self.refreshes.toggled.connect(self._update)
        self.agrees.toggled.connect(self._update)
        self.dropped.selectAll()
        self._update()

    def accept(self) -> None:
        if self._next and self.counts.finish_typing():
            figures = self.counts.figures.items()
            counted = {name: float(count) for name, count in figures if count is not None}
            self.moved_on.emit(with_counts(self._next.scenario, counted))
            super().accept()

    def _lay_out(self) -> None:
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.confirm = buttons.addButton(tr("Move on"), QDialogButtonBox.ButtonRole.AcceptRole)
        buttons.button(QDialogButtonBox.StandardButton.Cancel).setAutoDefault(False)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.choose_forecast = QPushButton(tr("Choose…"), autoDefault=False)
        self.choose_forecast.clicked.connect(self._choose_forecast)
        self.load_counts = QPushButton(tr("From a table…"), autoDefault=False)
        self.load_counts.clicked.connect(self._load_counts)
        form = QFormLayout(self)
        form.addRow(plain_label(tr("The periods gone by are taken to have gone to plan.")))
        form.addRow(tr(DROPPED.title), self.dropped)
        form.addRow(tr(ADDED.title), self.added)
        form.addRow(tr("Copy their figures from"), self.copied_from)
        form.addRow(tr("Forecast"), _beside(self.refreshes, self.choose_forecast))
        hint = plain_label(tr("Type or paste it below"))
        form.addRow(tr(_COUNTED.title), _beside(hint, self.load_counts))
        form.addRow(self.counts)
        if self.agrees.isChecked():
            form.addRow(self.agrees)
        form.addRow(self.preview)
        self.notes.setAccessibleName(tr("What was left out or assumed"))
        self.notes.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 14)
        self.notes.hide()
        form.addRow(self.notes)
        form.addRow(self.fault_line)
        form.addRow(buttons)

    def _name_forecast(self) -> None:
        path = self._path
        text = tr("Read {file}", file=cut(path.name, 36)) if path else tr("Keep it as it is")
        self.refreshes.setText(as_menu_text(text))
        self.refreshes.setToolTip(as_rich_text(str(path or "")))
        self.refreshes.setEnabled(path is not None)
        self.refreshes.setChecked(True)

    def _choose_forecast(self) -> None:
        if path := choose_table(self, tr("Choose the new forecast")):
            self._path = path
            self._name_forecast()
            self._update()

    def _load_counts(self) -> None:
        if path := choose_table(self, tr("Choose the stock count")):
            try:
                counted, notes = read_stock(self._solution.portfolio, path)
            except ScenarioError as error:
                self._warn(str(error))
            else:
                self.counts.take(counted)
                self._warn("\n".join(notes))

    def _keep_horizon(self, dropped: int) -> None:
        """As many come as go, until the planner says otherwise."""
        if self.added.value() == self._periods[0]:
            self.added.setValue(dropped)
        self._update_if_recounted()

    def _update_if_recounted(self) -> None:
        """Enter makes a spin box announce its value again, and must reach Move on."""
        if self._periods != (self.dropped.value(), self.added.value()):
            self._update()

    def _update(self) -> None:
        portfolio, plan = self._solution.portfolio, self._solution.result.best
        assert plan is not None
        agrees = self.agrees.isChecked()
        self._periods = self.dropped.value(), self.added.value()
        move_on = partial(
            next_week,
            plan=plan,
            periods=self.dropped.value(),
            added=self.added.value(),
            repeat_season=self.copied_from.currentIndex() == 1,
            forecast=self.refreshes.isChecked() and (self._path or False),
        )

        def attempt(*_: object) -> NextWeek | ScenarioError:
            try:
                return move_on(agree(portfolio, plan) if agrees else portfolio)
            except ScenarioError as error:
                return error

        self._next = None
        self.confirm.setEnabled(False)
        self.copied_from.setEnabled(self.added.value() > 0)
        self.preview.setText(tr("Working…"))
        self._runner.start(attempt)

    def _show(self, outcome: NextWeek | ScenarioError) -> None:
        if isinstance(outcome, ScenarioError):
            self.preview.clear()
            self.notes.hide()
            self.fault_line.say(tr("{fault}. Nothing was changed.", fault=outcome))
        else:
            self._next = outcome
            self.counts.show_beside(self._expected(outcome.scenario))
            carried = list(carried_over(outcome.scenario))
            self.preview.setText("\n".join(carried[:_PREVIEW_LINES]))
            notes = [note for note in outcome.notes if note not in outcome.warnings]
            notes += carried[_PREVIEW_LINES:]
            self.notes.setPlainText("\n".join(notes))
            self.notes.setVisible(bool(notes))
            self._warn("")
            self.confirm.setEnabled(True)
            self.confirm.setDefault(True)
        self._make_room()

    def _make_room(self) -> None:
        """For sentences that have appeared. Where the screen is too low, the table gives way."""
        screen, width = self.screen().availableGeometry(), self.width()
        room = screen.height() - (self.frameGeometry().height() - self.height())
        self.resize(width, min(max(self.height(), self.heightForWidth(width)), room))
        if (past := self.frameGeometry().bottom() - screen.bottom()) > 0:
            self.move(self.x(), max(self.y() - past, screen.top()))

    def _expected(self, rolled: Portfolio) -> dict[Field, list[float]]:
        """The stock, and what expires or is owed where there is any."""
        assert self._solution.result.best is not None
        owed = owed_after(self._solution.result.best, self._periods[0])
        products = [rolled.product(name) for name in self.counts.figures]
        columns = {
            _EXPECTED: [product.plant.opening_stock for product in products],
            _EXPIRING: [float(opening_stock_due(product)[0]) for product in products],
            _OWED: [owed.get(product.name, 0.0) for product in products],
        }
        return {f: _rounded(own) for f, own in columns.items() if f is _EXPECTED or any(own)}

    def _warn(self, of_counts: str) -> None:
        """What is said of the counts must not hide what is wrong with the forecast."""
        if self._next:
            self.fault_line.say("\n".join(filter(None, (*self._next.warnings, of_counts))))
        elif of_counts:
            self.fault_line.say(of_counts)
        self._make_room()


def _rounded(stocks: list[float]) -> list[float]:
    """Whole where the plan's tables would show them so."""
    return stocks if decimals_beside(max(stocks)) else [float(round(stock)) for stock in stocks]


def _counter(field: Field, most: int) -> QSpinBox:
    counter = QSpinBox(minimum=int(field.minimum), maximum=most, value=1)
    counter.setAccessibleName(tr(field.title))
    counter.setToolTip(describe(field))
    return counter


def _beside(widget: QWidget, button: QPushButton) -> QHBoxLayout:
    row = QHBoxLayout()
    row.addWidget(widget, 1)
    row.addWidget(button)
    return row


class AgreeDialog(FormDialog):
    """Asks on what terms the plan is agreed, and proposes a cost of change.

    Asks for the terms of agreeing the chosen product or all. It offers the last terms.
    """

    agreed = Signal(object)

    def __init__(self, solution: Solution, chosen: str | None, parent: QWidget) -> None:
        assert solution.result.best is not None
        portfolio, plans = solution.portfolio, solution.result.best.plans
        products = [portfolio.product(chosen)] if chosen else portfolio.products
        earlier = [product.rules.agreed for product in products if product.rules.agreed]
        terms, most = fields_of(Agreed), portfolio.horizon
        super().__init__(
            tr("Agree the plan of {product}", product=chosen) if chosen else tr("Agree this plan"),
            tr(
                "From now on a promotion changes only where that earns more than the cost of a "
                "change, and never in the frozen periods. The cost is proposed so that the noise "
                "of a forecast moves little."
            ),
            {
                replace(_PERIODS, maximum=most): most,
                replace(terms["frozen"], maximum=most): max([0, *(a.frozen for a in earlier)]),
                _FREEZE_LOTS: any(map(frozen_lots, products)),
            },
            parent,
        )
        costs = {
            each.name: each.rules.agreed.change_cost
            if each.rules.agreed
            else proposed_change_cost(each, plans[each.name])
            for each in products
        }
        self.costs = FigureGrid(solution.portfolio, terms["change_cost"], costs)
        self.costs.fault_changed.connect(self.fault_line.say)
        self.form.addRow(self.costs)
        self._solution = solution

    def accept(self) -> None:
        if not (self.costs.finish_typing() and all(e.commit() for e in self.entries.values())):
            return
        terms: dict[str, Any] = {name: entry.value for name, entry in self.entries.items()}
        if terms["frozen"] > terms["periods"]:
            self.fault_line.say(tr("Only agreed periods can be frozen."))
            return
        terms |= {"products": list(self.costs.figures), "change_cost": self.costs.figures}
        terms["freeze_lots"] = self.flags["freeze_lots"].isChecked()
        assert self._solution.result.best is not None
        self.agreed.emit(agree(self._solution.portfolio, self._solution.result.best, **terms))
        super().accept()


class FigureGrid(Grid):
    """A dialog's table with one figure to type or paste for each product.

    The portfolio only gives the units.
    """

    def __init__(self, portfolio: Portfolio, field: Field, figures: Mapping[str, Value]) -> None:
        self.figures = dict(figures)
        self._scenario, self._field = portfolio, field
        self._beside: Sequence[Column] = ()
        scratch = Document(portfolio)
        super().__init__(scratch, self._sheet(), tr(field.title))
        scratch.setParent(self)
        offer_commands(self)
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.setColumnHidden(0, len(figures) == 1)
        self.setMinimumHeight(self._height_for(_LEAST_ROWS_IN_VIEW))
        self.go_to(Cell(0, 1))

    def sizeHint(self) -> QSize:
        return QSize(super().sizeHint().width(), self._height_for(_MOST_ROWS_IN_VIEW))

    def show_beside(self, columns: Mapping[Field, Sequence[Value]]) -> None:
        """Columns that can only be read, before the figures."""
        self._beside = [column_of(field, values) for field, values in columns.items()]
        self.take({})
        if self.currentIndex().column() <= len(columns):
            self.go_to(Cell(0, len(columns) + 1))

    def take(self, figures: Mapping[str, Value]) -> None:
        self.figures |= figures
        self.show_sheet(self._sheet())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        super().keyPressEvent(event)
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            event.accept()  # it moves down the column, and must not also close the dialog

    def _height_for(self, most_rows: int) -> int:
        rows = min(len(self.figures), most_rows) * self.verticalHeader().defaultSectionSize()
        return rows + self.horizontalHeader().sizeHint().height() + 4

    def _sheet(self) -> EditableSheet:
        names = column_of(fields_of(Product)["name"], self.figures)
        figures = column_of(self._field, self.figures.values())
        return _Sheet(self._scenario, [names, *self._beside, figures], self.take)


class _Sheet(EditableSheet):
    growth = Growth.NONE
    has_unique_rows = True

    def __init__(
        self,
        portfolio: Portfolio,
        columns: Sequence[Column],
        take: Callable[[Mapping[str, Value]], None],
    ) -> None:
        super().__init__(portfolio, columns, [column.key for column in columns])
        self._take = take

    def is_locked(self, cell: Cell) -> bool:
        return cell.column < len(self.columns) - 1

    def _with_checked_cells(self, cells: Cells) -> Portfolio:
        rows = self._by_row(cells).items()
        self._take({self.row_name(row): each.popitem()[1] for row, each in rows})
        return self.portfolio
