"""A choice of meaning for each column of the table being imported."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QScrollArea, QWidget

from promolot.files.importing.names import meaning_title
from promolot.files.importing.preview import Preview
from promolot.files.tables.table import Column
from promolot.model.text import tr
from promolot_gui.features.importing.preview_table import column_title
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import heading_label, plain_label


class MeaningList(QScrollArea):
    chosen = Signal(str, object)
    """A column's reference, and its meaning or None."""

    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        """By the column's reference."""
        self._shape: tuple[list[str], list[str]] = ([], [])
        self.setWidgetResizable(True)
        self.setFrameShape(QScrollArea.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("What each column holds"))

    def show_preview(self, preview: Preview, columns: list[Column]) -> None:
        """The boxes stay while the columns do, so that the keyboard keeps its place."""
        shape = ([column_title(column) for column in columns], preview.offered)
        if shape != self._shape:
            self._shape = shape
            self._rebuild(columns, preview.offered)
        for column in columns:
            box = self.boxes[column.reference]
            box.setCurrentIndex(max(0, box.findData(preview.meanings.get(column))))

    def _rebuild(self, columns: list[Column], offered: list[str]) -> None:
        page = QWidget()
        form = QFormLayout(page)
        form.setContentsMargins(0, 0, 6, 0)
        if columns:
            form.addRow(heading_label(tr("In the file")), heading_label(tr("Import as")))
        self.boxes = {column.reference: self._box(column, offered) for column in columns}
        for column in columns:
            form.addRow(plain_label(column_title(column)), self.boxes[column.reference])
        self.setWidget(page)
        self.setFixedWidth(page.sizeHint().width() + self.verticalScrollBar().sizeHint().width())

    def _box(self, column: Column, offered: list[str]) -> QComboBox:
        box = DropDown([(tr("Ignore"), None), *((meaning_title(each), each) for each in offered)])
        box.setAccessibleName(tr("Meaning of {name}", name=column.name))
        box.setProperty("reference", column.reference)
        box.activated.connect(self._tell)
        return box

    def _tell(self) -> None:
        box = self.sender()
        assert isinstance(box, QComboBox)
        self.chosen.emit(box.property("reference"), box.currentData())
