"""The side of the import dialog where rows are chosen and columns are given their meanings."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QScrollArea, QVBoxLayout, QWidget

from promolot.files.importing.preview import Preview
from promolot.files.tables.table import Column
from promolot.model.text import tr
from promolot_gui.features.importing.meaning_list import MeaningList
from promolot_gui.widgets.plain_text import heading_label
from promolot_gui.widgets.selection_form import SelectionForm


class ChoicePanel(QScrollArea):
    def __init__(self) -> None:
        super().__init__()
        self.rows, self.meanings = SelectionForm(), MeaningList()
        self.blank_is_zero = QCheckBox(tr("A &blank figure is 0"))
        self._page = QWidget()
        column = QVBoxLayout(self._page)
        column.setContentsMargins(0, 0, 6, 0)
        for widget in (heading_label(tr("Rows")), self.rows, self.blank_is_zero):
            column.addWidget(widget)
        column.addSpacing(8)
        column.addWidget(heading_label(tr("Columns")))
        column.addWidget(self.meanings)
        column.addStretch()
        self.setWidget(self._page)
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Which rows are read, and what each column holds"))
        self._fit()

    @property
    def controls(self) -> list[QWidget]:
        return [*self.rows.boxes, self.blank_is_zero, *self.meanings.boxes.values()]

    def show_preview(self, preview: Preview, columns: list[Column]) -> None:
        if preview.table:  # or the choice that led to no table could not be taken back
            settled = preview.imported.choices if preview.imported else None
            self.rows.show_keys(preview.keys, preview.items, settled)
            self.meanings.show_preview(preview, columns)
        self.setHidden(bool(preview.imported and not preview.table))
        self._fit()

    def _fit(self) -> None:
        widest = max(each.sizeHint().width() for each in (self.rows, self.meanings, self._page))
        self.setFixedWidth(widest + 6 + self.verticalScrollBar().sizeHint().width())
