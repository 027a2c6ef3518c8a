"""A row for each line, and below, its capacity period by period."""

from collections.abc import Sequence
from functools import partial

from promolot.editing import lines
from promolot.editing.sheets.across import LinesAcross
from promolot.editing.sheets.lines import LineSheet
from promolot.model.portfolio import Portfolio
from promolot.model.text import listed, tr, tr_count
from promolot_gui.features.inputs.across_tab import AcrossTab
from promolot_gui.features.inputs.dialogs import ask_to_grow
from promolot_gui.features.inputs.form import button
from promolot_gui.features.inputs.rows_tab import RowsTab
from promolot_gui.state.document import Document
from promolot_gui.widgets.plain_text import heading_label


class LinesTab(RowsTab):
    def __init__(self, document: Document) -> None:
        super().__init__(document, tr("Lines"))
        self._add_buttons(button(tr("&Add line"), self.add), *self._row_buttons)
        self.grid.may_grow = self._ask_to_grow
        self.by_period = AcrossTab(document, LinesAcross, tr("Lines by period"))
        self.by_period.column.setContentsMargins(0, 8, 0, 0)
        self.by_period.column.insertWidget(0, heading_label(tr("By period")))
        self.column.addWidget(self.by_period, 3)

    def add(self) -> None:
        portfolio = self.document.portfolio
        change = partial(lines.add_lines, portfolio, lines.new_line_names(portfolio, 1))
        self._add_row(tr("Add line"), change, len(portfolio.lines))

    def _make_sheet(self) -> LineSheet:
        return LineSheet(self.document.portfolio)

    def _follow_sheet(self) -> None:
        super()._follow_sheet()
        portfolio, hint = self.document.portfolio, ""
        used = {product.line for product in portfolio.products}
        if not portfolio.lines:
            hint = tr("Products that are made on one line share its capacity and overtime.")
        elif idle := [line.name for line in portfolio.lines if line.name not in used]:
            hint = tr(
                "Nothing is made on {lines} yet. Choose each product's line under Products.",
                lines=listed(idle, most=3),
            )
        self._say_hint(hint)
        self.by_period.setVisible(bool(portfolio.lines))

    def _duplicated(self, name: str) -> Portfolio:
        return lines.duplicate_line(self.document.portfolio, name)

    def _without(self, names: Sequence[str]) -> Portfolio:
        return lines.remove_lines(self.document.portfolio, names)

    def _what_went_too(self, before: Portfolio) -> str:
        pairs = zip(before.products, self.document.portfolio.products, strict=True)
        return lines.freed_remark([new.name for old, new in pairs if new.line != old.line])

    def _ask_to_grow(self, count: int) -> bool | None:
        return ask_to_grow(self, tr_count("&Add {count} line", "&Add {count} lines", count), "")
