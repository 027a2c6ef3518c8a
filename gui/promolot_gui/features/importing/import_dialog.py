"""Shows what was understood of a table, and lets the user put it right before it is imported."""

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
    QRadioButton,
    QVBoxLayout,
    QWidget,
)

from promolot.files.importing.building import Imported
from promolot.files.importing.names import meaning_title
from promolot.files.importing.preview import Choices, Preview, preview_import
from promolot.files.tables.headers import LABEL
from promolot.files.tables.table import Column
from promolot.model.scenario import Scenario
from promolot.model.text import listed, number, tr, tr_count
from promolot_gui.features.importing.meaning_list import MeaningList
from promolot_gui.features.importing.preview_table import PreviewTable
from promolot_gui.features.importing.reading_bar import ReadingBar
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.focus import chain_tabbing
from promolot_gui.widgets.plain_text import plain_label
from promolot_gui.widgets.warning_lines import FaultLine

_MOST_COLUMNS = 300
_OUTDATED_BY: dict[str, dict[str, Any]] = {
    "encoding": {"item": None},
    "sheet": {"item": None, "across": None, "meanings": {}},
    "across": {"item": None, "meanings": {}},
}
"""The choices that lose their sense when another one changes."""


class ImportDialog(QDialog):
    def __init__(
        self,
        path: Path,
        current: Scenario,
        take: Callable[[Scenario, bool], bool],
        parent: QWidget | None = None,
    ) -> None:
        """`take` gets the result and whether it is a new scenario, and says if it was taken."""
        super().__init__(parent)
        self.preview = Preview()
        self._path, self._current, self._take = path, current, take
        self._choices = Choices()
        self._is_closed = False
        self.bar, self.meanings, self.table = ReadingBar(), MeaningList(), PreviewTable()
        self.verdict = FaultLine()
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
        self.meanings.chosen.connect(self._choose_meaning)
        self.over_open.toggled.connect(self._choose_destination)
        self.extend.clicked.connect(self._choose_to_extend)
        self._buttons.accepted.connect(self.accept)
        self._buttons.rejected.connect(self.reject)
        self._refresh()

    @property
    def is_reading(self) -> bool:
        return self._runner.is_busy

    def accept(self) -> None:
        imported = self.preview.imported
        if (
            imported
            and not self.is_reading
            and self._take(imported.scenario, self.as_new.isChecked())
        ):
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
        self.resize(QSize(980, 600).boundedTo(self.screen().availableSize() * 0.92))
        self.as_new.setChecked(True)
        self.extend.setChecked(self._choices.extend)
        self.extend.hide()
        self.notes.setAccessibleName(tr("What was left out or assumed"))
        self.notes.setFixedHeight(4 * self.fontMetrics().lineSpacing() + 14)
        self.notes.hide()
        middle, bottom, column = QHBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        middle.addWidget(self.meanings)
        middle.addWidget(self.table, 1)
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
        column.addWidget(self.verdict)
        self.verdict.say(tr("Reading…"), is_warning=False)
        column.addWidget(self.notes)
        column.addLayout(bottom)
        column.addLayout(last)
        self.import_button.setDefault(True)

    def _choose(self, name: str, value: Any) -> None:
        self._choices = replace(self._choices, **{name: value}, **_OUTDATED_BY.get(name, {}))
        if name == "encoding":
            self.preview.source = None
        self._refresh()

    def _choose_meaning(self, reference: str, meaning: str | None) -> None:
        self._choose("meanings", {**self._choices.meanings, reference: meaning})

    def _choose_destination(self, is_over_open: bool) -> None:
        self._choose("into", self._current if is_over_open else None)

    def _choose_to_extend(self, is_ticked: bool) -> None:
        self._choose("extend", is_ticked)

    def _refresh(self) -> None:
        file, choices = self.preview.source or self._path, self._choices
        self.import_button.setEnabled(False)
        self._runner.start(lambda report, stop: preview_import(file, choices))

    def _show(self, preview: Preview) -> None:
        self.preview = preview
        columns = _shown_columns(preview)
        self.bar.show_preview(preview)
        self.meanings.show_preview(preview, columns)
        self.table.show_preview(preview, columns)
        self._show_verdict(preview, len(columns))
        self.extend.setText(
            tr_count(
                "&Add the {count} later period", "&Add the {count} later periods", preview.later
            )
        )
        self.extend.setVisible(preview.later > 0)
        self.outcome.setText(_outcome(preview.imported, is_new=self.as_new.isChecked()))
        self.import_button.setEnabled(preview.imported is not None)
        boxes = (*self.bar.boxes.values(), *self.meanings.boxes.values())
        chain_tabbing((*boxes, self.table, self.notes, self.as_new, self.over_open, self.extend))

    def _show_verdict(self, preview: Preview, shown: int) -> None:
        table = preview.table
        notes = list(preview.imported.notes if preview.imported else table.notes if table else ())
        if table and shown < len(table.columns):
            notes.append(tr("Only the first {count} columns are offered.", count=number(shown)))
        self.notes.setPlainText("\n".join(notes))
        self.notes.setVisible(bool(notes))
        if preview.error:
            self.verdict.say(tr("Cannot import yet: {cause}.", cause=preview.error))
        else:
            text = tr("Read: {description}.", description=table and table.describe())
            self.verdict.say(text, is_warning=False)


def _outcome(imported: Imported | None, *, is_new: bool) -> str:
    """What the chosen destination will mean."""
    if imported is None:
        return ""
    if not is_new:
        titles = [meaning_title(each) for each in imported.meanings.values() if each != LABEL]
        return tr("Only this is replaced: {columns}. Undo takes it back.", columns=listed(titles))
    periods = imported.scenario.periods
    if any(periods.price) and any(periods.unit_cost):
        return tr("The open scenario is closed, and this one takes its place.")
    return tr(
        "You enter the price and costs next. To keep those that you have, and your promotions, "
        "import into the open scenario."
    )


def _shown_columns(preview: Preview) -> list[Column]:
    columns = preview.table.columns if preview.table else ()
    return [
        column
        for position, column in enumerate(columns)
        if position < _MOST_COLUMNS or column in preview.meanings
    ]
