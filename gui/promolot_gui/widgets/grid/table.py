"""A sheet on show: its headings, totals and column widths."""

from PySide6.QtCore import QEvent, QSignalBlocker, Qt
from PySide6.QtWidgets import QHeaderView

from promolot.editing.sheets.sheet import Cell, EditableSheet
from promolot.model.text import tr
from promolot_gui.widgets.grid.column_fit import fitting_widths, heading
from promolot_gui.widgets.grid.headers import NotedHeader
from promolot_gui.widgets.grid.model import GridModel
from promolot_gui.widgets.grid.navigation import NavigableTable
from promolot_gui.widgets.grid.wording import column_notes, row_notes
from promolot_gui.widgets.plain_text import plain_label


class SheetTable(NavigableTable):
    def __init__(self, sheet: EditableSheet) -> None:
        self._corner = plain_label(tr("Total"))
        super().__init__()
        self.cells = GridModel(sheet, self)
        self.top = NotedHeader(Qt.Orientation.Horizontal, self)
        self.side = NotedHeader(Qt.Orientation.Vertical, self)
        self.setHorizontalHeader(self.top)
        self.setVerticalHeader(self.side)
        self.setModel(self.cells)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(self.ScrollMode.ScrollPerItem)
        self.side.setDefaultSectionSize(self.fontMetrics().height() + 7)
        self.side.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self._corner.setParent(self)
        self._corner.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom)
        self._corner.setContentsMargins(0, 0, 4, 2)
        self._corner.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    @property
    def sheet(self) -> EditableSheet:
        return self.cells.sheet

    def show_sheet(self, sheet: EditableSheet) -> None:
        headings = [heading(column.title) for column in sheet.columns]
        is_same_input = sheet.keys[0] == self.cells.sheet.keys[0]
        keeps_widths = is_same_input and headings == self.cells.headings  # the user's, if wider
        self.top.show_notes(column_notes(sheet))
        self.side.show_notes(row_notes(sheet))
        self._corner.setVisible(sheet.totals is not None)
        self.cells.show_sheet(sheet, headings)
        self._fit_columns(only_wider=keeps_widths)
        self.updateGeometries()

    def start_at_top(self) -> None:
        """For another scenario: the cursor goes home, and the columns fit afresh."""
        with QSignalBlocker(self):
            self.go_to(Cell(0, 0))
        self._fit_columns(only_wider=False)

    def name_rows(self, by_name: bool) -> None:
        """Beside the table, in place of their numbers."""
        if by_name != self.cells.names_rows:
            self.cells.names_rows = by_name
            if rows := self.cells.rowCount():
                self.cells.headerDataChanged.emit(Qt.Orientation.Vertical, 0, rows - 1)
            self.updateGeometries()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self.cells.looks.clear()
        super().changeEvent(event)

    def updateGeometries(self) -> None:
        super().updateGeometries()
        frame, view = self.frameWidth(), self.viewport().geometry()
        self._corner.setGeometry(frame, frame, view.left() - frame, view.top() - frame)

    def _fit_columns(self, *, only_wider: bool) -> None:
        cells = self.cells
        widths = fitting_widths(cells.sheet, cells.decimals, self.top.notes, self.fontMetrics())
        for position, width in enumerate(widths):
            width += 20 * (position == 0 and cells.colour_of_row is not None)
            if not only_wider or width > self.columnWidth(position):
                self.setColumnWidth(position, width)
