"""Shows what was understood of a table, and lets the user put it right before it is imported."""

import threading
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from PySide6.QtCore import QSize
from PySide6.QtWidgets import (
    QCheckBox,
    QDialog,
    QDialogButtonBox,
    QHBoxLayout,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QRadioButton,
    QTabWidget,
    QVBoxLayout,
    QWidget,
)

from promolot.editing.forgiving import forgiving
from promolot.files.importing.building import Imported
from promolot.files.importing.merging import Destination
from promolot.files.importing.names import meaning_title
from promolot.files.importing.preview import Preview, preview_import
from promolot.files.importing.units import UnclearUnit
from promolot.files.tables.headers import LABEL
from promolot.files.tables.questions import (
    BlankFigure,
    RepeatedRows,
    SeveralItems,
    UnclearDates,
    UnclearTime,
)
from promolot.files.tables.table import Column
from promolot.model.import_choices import ImportChoices, Selection
from promolot.model.monitor import Halted
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, number, tr, tr_count
from promolot_gui.features.importing.choice_panel import ChoicePanel, ReadingBar
from promolot_gui.features.importing.preview_table import PreviewTable, ResultTable
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.focus import chain_tabbing
from promolot_gui.widgets.plain_text import plain_label
from promolot_gui.widgets.warning_lines import FaultLine

_OF_THE_TABLE: dict[str, Any] = {"columns": {}, "ignored": (), "units": {}}
"""The choices that lose their sense, as does that of rows, when another table is read."""
_MOST_ITEMS_UNASKED = 100
_MOST_COLUMNS = 300


class ImportDialog(QDialog):
    def __init__(
        self,
        path: Path,
        current: Portfolio,
        take: Callable[[Portfolio, bool], bool],
        parent: QWidget | None = None,
    ) -> None:
        """`take` gets the result and whether it is a new scenario, and says if it was taken."""
        super().__init__(parent)
        self.preview = Preview()
        self._path, self._current, self._take = path, current, take
        self._choices = ImportChoices()
        self._is_closed = False
        self.bar, self.panel = ReadingBar(), ChoicePanel()
        self.tabs, self.figures, self.table = QTabWidget(), ResultTable(), PreviewTable()
        self.verdict, self.progress = FaultLine(), QProgressBar(textVisible=False)
        self.as_written = QPushButton(tr("Take it as &written"), autoDefault=False)
        self.notes = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.as_new = QRadioButton(tr("As a &new scenario"))
        self.over_open = QRadioButton(tr("Into the &open scenario"))
        self.extend = QCheckBox()
        self.outcome = plain_label(wrap=True)
        self._buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.import_button = self._buttons.addButton(
            tr("&Import"), QDialogButtonBox.ButtonRole.AcceptRole
        )
        self._lay_out()
        self._runner = JobRunner(self)
        self._runner.finished.connect(self._show)
        self._runner.busy_changed.connect(self._delete_when_idle)
        self.bar.chosen.connect(self._choose)
        self._runner.reported.connect(self._show_progress)
        self.panel.meanings.chosen.connect(self._choose_meaning)
        self.as_written.clicked.connect(self._take_as_written)
        for changed in (
            self.panel.rows.changed,
            self.panel.blank_is_zero.clicked,
            self.over_open.toggled,
            self.extend.clicked,
        ):
            changed.connect(self._refresh)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self._refresh()

    @property
    def is_reading(self) -> bool:
        return self._runner.is_busy

    def accept(self) -> None:
        imported = self.preview.imported
        if not imported or self.is_reading:
            return
        is_new = self.as_new.isChecked()
        is_made_here = is_new and imported.reading is not None  # and not a scenario's workbook
        if self._take(forgiving(imported.scenario) if is_made_here else imported.scenario, is_new):
            super().accept()

    def done(self, result: int) -> None:
        """It closes at once, even in the middle of a large file, and goes when the reading ends."""
        self._is_closed = True
        self._runner.cancel()
        super().done(result)
        self._delete_when_idle()

    def _delete_when_idle(self) -> None:
        if self._is_closed and not self.is_reading:
            self.deleteLater()

    def _lay_out(self) -> None:
        self.setWindowTitle(tr("Import {name}", name=self._path.name))
        self.resize(QSize(1060, 680).boundedTo(self.screen().availableSize() * 0.92))
        self.as_new.setChecked(True)
        self.extend.setChecked(True)
        self.tabs.addTab(self.figures, tr("Result"))
        self.tabs.addTab(self.table, tr("In the file"))
        self.progress.setAccessibleName(tr("Reading…"))
        self.progress.setMaximumWidth(160)
        for widget in (self.extend, self.as_written, self.progress):
            widget.hide()
        self.notes.setAccessibleName(tr("What was left out or assumed"))
        self.notes.setFixedHeight(6 * self.fontMetrics().lineSpacing() + 14)
        self.notes.hide()
        middle, bottom, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        right, status = QVBoxLayout(), QHBoxLayout()
        status.addWidget(self.verdict, 1)
        status.addWidget(self.as_written)
        status.addWidget(self.progress)
        right.addWidget(self.tabs, 1)
        right.addLayout(status)
        right.addWidget(self.notes)
        middle.addWidget(self.panel)
        middle.addLayout(right, 1)
        bottom.addWidget(self.as_new)
        bottom.addWidget(self.over_open)
        bottom.addWidget(self.extend)
        bottom.addStretch()
        last = QHBoxLayout()
        last.addWidget(self.outcome, 1)
        last.addWidget(self._buttons)
        column.setSpacing(10)
        column.addWidget(self.bar)
        column.addLayout(middle, 1)
        self.verdict.say(tr("Reading…"), is_warning=False)
        column.addLayout(bottom)
        column.addLayout(last)
        self.import_button.setDefault(True)

    def _choose(self, name: str, value: Any) -> None:
        self._choices = replace(self._choices, **{name: value})
        if name != "decimal":
            self._choices = replace(self._choices, **_OF_THE_TABLE)
            self.panel.rows.selection = Selection()
        if name == "sheet":
            self._choices = replace(self._choices, across=None)
        if name == "encoding":
            self.preview.source = None
        self._refresh()

    def _choose_meaning(self, column: str, meaning: str | None) -> None:
        self._choices = with_meaning(self._choices, column, meaning)
        self._refresh()

    def _take_as_written(self) -> None:
        if isinstance(error := self.preview.error, UnclearUnit):
            self._choices = replace(self._choices, units={**self._choices.units, error.column: ""})
            self._refresh()

    def _refresh(self) -> None:
        file, is_blank_zero = (
            self.preview.source or self._path,
            self.panel.blank_is_zero.isChecked(),
        )
        choices = replace(
            self._choices, **vars(self.panel.rows.selection), blank_is_zero=is_blank_zero
        )
        into = self._current if self.over_open.isChecked() else None
        destination = Destination(into=into, adds_periods=self.extend.isChecked())

        def read(report: Callable[[float], None], stop: threading.Event) -> Preview | None:
            def progress(share: float) -> None:
                if stop.is_set():
                    raise Halted
                report(share)

            try:
                preview = preview_import(file, choices, destination, progress)
                if into is None and _is_a_line_of_products(preview):
                    all_items = replace(choices, all_items=True)
                    return preview_import(preview.source or file, all_items, destination, progress)
                return preview
            except Halted:
                return None

        self.import_button.setEnabled(False)
        self._runner.start(read)

    def _show_progress(self, shares: list[float]) -> None:
        self.progress.setValue(round(100 * shares[-1]))
        self.progress.show()

    def _show(self, preview: Preview) -> None:
        was_read, self.preview = self.preview.imported is not None, preview
        imported, columns = preview.imported, shown_columns(preview)
        self.progress.hide()
        self.bar.show_preview(preview)
        self.panel.show_preview(preview, columns)
        self.table.show_preview(preview, columns)
        self.figures.show_imported(imported)
        self.tabs.setTabEnabled(0, imported is not None)
        if not (was_read and imported):
            self.tabs.setCurrentWidget(self.figures if imported else self.table)
        self.verdict.say(verdict_on(preview), is_warning=imported is None)
        self.as_written.setVisible(isinstance(preview.error, UnclearUnit))
        self.notes.setPlainText("\n".join(notes_on(preview)))
        self.notes.setVisible(bool(self.notes.toPlainText()))
        later = imported.later if imported else 0
        if imported or self.extend.isChecked():  # unticking it may be why nothing is imported
            self.extend.setText(
                tr_count("&Add the {count} later period", "&Add the {count} later periods", later)
            )
            self.extend.setVisible(later > 0)
        self.outcome.setText(outcome_of(imported, is_new=self.as_new.isChecked()))
        self.import_button.setEnabled(imported is not None)
        controls = (*self.bar.boxes.values(), *self.panel.controls, self.tabs, self.figures)
        last = (self.as_written, self.notes, self.as_new, self.over_open, self.extend)
        chain_tabbing((*controls, self.table, *last))


def _is_a_line_of_products(preview: Preview) -> bool:
    """No item is chosen, and they are few enough to plan together. Then all are the likely wish."""
    return isinstance(preview.error, SeveralItems) and len(preview.items) <= _MOST_ITEMS_UNASKED


# What the import dialog says about a preview.


def shown_columns(preview: Preview) -> list[Column]:
    columns = preview.table.columns if preview.table else ()
    return [
        column
        for position, column in enumerate(columns)
        if position < _MOST_COLUMNS or column in preview.meanings
    ]


def verdict_on(preview: Preview) -> str:
    if imported := preview.imported:
        lines = [tr("Read: {description}.", description=imported.description)]
        lines += [imported.reconciliation.summary] if imported.reconciliation else []
        return "\n".join(lines)
    ways: dict[type, str] = {
        SeveralItems: tr("Under Rows, choose one item or all of them."),
        RepeatedRows: tr("Choose under Rows."),
        BlankFigure: tr("If a blank means 0, say so under Rows."),
        UnclearDates: tr("Choose the order under Dates."),
        UnclearTime: tr("You can group the periods, or take them as only names under Dates."),
    }
    way = ways.get(type(preview.error), "")
    return f"{tr('Cannot import yet: {cause}.', cause=preview.error)} {way}".rstrip()


def notes_on(preview: Preview) -> list[str]:
    table = preview.table
    notes = list(preview.imported.notes if preview.imported else table.notes if table else ())
    if table and (shown := len(shown_columns(preview))) < len(table.columns):
        notes.append(tr("Only the first {count} columns are offered.", count=number(shown)))
    return notes


def outcome_of(imported: Imported | None, *, is_new: bool) -> str:
    """What the chosen destination will mean."""
    if imported is None:
        return ""
    if not is_new and imported.reading:
        meanings = imported.reading.meanings.values()
        titles = [meaning_title(each) for each in meanings if each != LABEL]
        return tr("Only this is replaced: {columns}. Undo takes it back.", columns=listed(titles))
    periods = imported.scenario.products[0].periods
    if any(periods.price) and any(periods.unit_cost):
        return tr("The open scenario is closed, and this one takes its place.")
    return tr(
        "You enter the price and costs next. To keep those that you have, and your promotions, "
        "import into the open scenario."
    )


def with_meaning(choices: ImportChoices, column: str, meaning: str | None) -> ImportChoices:
    """How the choices about a table's columns change when the user gives one a meaning.

    None ignores the column. The one that had this meaning loses it.
    """
    columns = {each: header for each, header in choices.columns.items() if header != column}
    ignored = tuple(each for each in choices.ignored if each != column)
    if meaning is None:
        return replace(choices, columns=columns, ignored=(*ignored, column))
    return replace(choices, columns=columns | {meaning: column}, ignored=ignored)
