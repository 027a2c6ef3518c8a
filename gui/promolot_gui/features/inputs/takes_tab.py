"""Who takes from whom: a row for each promotion, and a column for each product."""

from promolot.editing.sheets.levels import TakesSheet
from promolot.model.text import tr
from promolot_gui.features.inputs.sheet_tab import SheetTab
from promolot_gui.state.document import Document


class TakesTab(SheetTab):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Cannibalisation"))
        self.grid.name_rows(True)
        self.column.insertWidget(0, self.hint)

    def _make_sheet(self) -> TakesSheet:
        return TakesSheet(self.document.portfolio)

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        meaning = tr(
            "While the promotion of a row runs, the product of a column loses this percentage of "
            "its base demand. A negative one is a halo."
        )
        has_rows = self.grid.sheet.row_count > 0
        self._say_hint(meaning if has_rows else tr("First add promotions, under Promotions."))
