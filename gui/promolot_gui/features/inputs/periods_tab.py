"""One product's table of everything that changes from period to period."""

from promolot.editing.sheets.column import ColumnKey
from promolot.editing.sheets.periods import PeriodSheet, basic_columns
from promolot.model.text import tr, tr_count
from promolot_gui.features.inputs.column_choice import ColumnsButton, WantedColumns
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.period_table import PeriodTable
from promolot_gui.state.document import Document


class PeriodsTab(PeriodTable):
    def __init__(self, document: Document) -> None:
        self._wanted = WantedColumns()
        super().__init__(document, tr("Periods"))
        tip = tr("Show more inputs, such as safety stock and overtime")
        self.columns = ColumnsButton(self.grid, self._wanted, tip)
        self._add_buttons(
            self.columns,
            button(tr("&Add periods…"), self.add_periods),
            button(tr("&Label by date…"), self.label_periods),
        )
        self._keep_names_in_view()

    def show_input(self, key: ColumnKey) -> None:
        self.columns.show_column(key)

    def _make_sheet(self) -> PeriodSheet:
        product = self.document.product
        shown = self._wanted.beside(basic_columns(product))
        return PeriodSheet(self.document.portfolio, product, shown)

    def _count(self) -> str:
        return tr_count("{count} period", "{count} periods", self.document.portfolio.horizon)
