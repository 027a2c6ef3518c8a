"""One input of all products, or of all lines, with the periods across."""

from PySide6.QtCore import Qt

from promolot.editing.sheets.across import AcrossSheet
from promolot.editing.sheets.sheet import ColumnKey
from promolot.model.text import tr
from promolot_gui.features.inputs.period_table import PeriodTable
from promolot_gui.state.document import Document
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.entry import describe, named_unit
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.plain_text import plain_label

_FIRST = ColumnKey("")


class AcrossTab(PeriodTable):
    def __init__(self, document: Document, kind: type[AcrossSheet], name: str) -> None:
        self._kind, self._key = kind, _FIRST
        self._keys: list[ColumnKey] = []
        super().__init__(document, name)
        self.grid.name_rows(True)
        self.input = DropDown()
        self.input.setMinimumContentsLength(18)
        self.input.setAccessibleName(tr("Input on show"))
        self.input.activated.connect(lambda at: self._turn_to(self._keys[at]))
        self._unit = plain_label()
        self._add_buttons(self.input, self._unit)
        document.replaced.connect(self._start_over)

    def show_input(self, key: ColumnKey) -> None:
        self._turn_to(key)
        point_at(self.grid)

    def _make_sheet(self) -> AcrossSheet:
        return self._kind(self.document.portfolio, self._key)

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        sheet, units = self.grid.sheet, self.document.portfolio.units
        assert isinstance(sheet, AcrossSheet)
        if self._keys != list(sheet.inputs):
            self._keys = list(sheet.inputs)
            self.input.clear()
            self.input.addItems([" ".join(each.title.split()) for each in sheet.inputs.values()])
            for at, each in enumerate(sheet.inputs.values()):
                self.input.setItemData(at, describe(each.field), Qt.ItemDataRole.ToolTipRole)
        self.input.setCurrentIndex(self._keys.index(sheet.input.key))
        self.input.setToolTip(describe(sheet.input.field, units))
        self._unit.setText(named_unit(sheet.input.field, units))

    def _turn_to(self, key: ColumnKey) -> None:
        self._key = key
        self.grid.refresh()

    def _start_over(self) -> None:
        self._key = _FIRST
