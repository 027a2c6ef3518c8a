"""The dialog that shows the costs of falling short, with a proposal for each that is blank."""

from PySide6.QtWidgets import QWidget

from promolot.editing.forgiving import forgiving
from promolot.editing.sheets.products import ShortfallSheet
from promolot.editing.sheets.sheet import Cell
from promolot.model.text import tr
from promolot_gui.state.document import Document
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.grid.commands import offer_commands
from promolot_gui.widgets.grid.live import LiveGrid

_MOST_ROWS_IN_VIEW = 12


class ForgivingDialog(FormDialog):
    """Edits a copy, which becomes one edit of the document."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        explanation = tr(
            "With these costs, a plan that cannot serve everything uses safety stock first, then "
            "delivers late, and only then loses sales. Stock that would expire is written off.\n\n"
            "Costs that were blank are proposed from each product's margin and costs, and follow "
            "them until you type your own. Clear a cost to keep that rule firm."
        )
        super().__init__(tr("Allow shortages and waste"), explanation, {}, parent)
        self._document = document
        self._copy = Document(forgiving(document.portfolio), self)
        self.grid = LiveGrid(
            self._copy, lambda: ShortfallSheet(self._copy.portfolio), self.windowTitle()
        )
        self.grid.fault_changed.connect(self.fault_line.say)
        offer_commands(self.grid)
        self.grid.verticalHeader().hide()
        self.form.addRow(self.grid)
        self._show_whole_table()
        self.grid.go_to(Cell(0, 1))

    def accept(self) -> None:
        if self.grid.finish_typing():
            self._document.edit(self._copy.portfolio, self.windowTitle())
            super().accept()

    def _show_whole_table(self) -> None:
        across, down = self.grid.horizontalHeader(), self.grid.verticalHeader()
        across.setStretchLastSection(True)
        rows = min(down.count(), _MOST_ROWS_IN_VIEW) * down.defaultSectionSize()
        width = across.length() + self.grid.verticalScrollBar().sizeHint().width()
        self.grid.setMinimumSize(width + 4, rows + across.sizeHint().height() + 4)
