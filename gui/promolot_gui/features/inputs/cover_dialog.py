"""Asks for safety stock as a length of time."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from promolot.editing.cover import days_in_a_period, with_cover
from promolot.editing.products import product_names
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.fields import Field
from promolot.model.portfolio import Portfolio
from promolot.model.text import mark, tr
from promolot_gui.features.inputs.product_ticks import ProductsDialog
from promolot_gui.state.document import Document
from promolot_gui.widgets.drop_down import DropDown

_COVER = Field(
    mark("Cover"),
    mark("How much of the base demand that follows is kept in stock at the end of each period."),
    maximum=MAX_PERIODS,
    name="cover",
)


class CoverDialog(ProductsDialog):
    def __init__(self, parent: QWidget, document: Document) -> None:
        explanation = tr(
            "Each period's safety stock becomes the base demand of the time that follows it. "
            "Fill it in again when the forecast changes."
        )
        super().__init__(tr("Safety stock as cover"), explanation, {_COVER: None}, parent)
        self.unit = DropDown([(tr("periods"), 1.0)])
        if days := days_in_a_period(document.portfolio.labels):
            self.unit.insertItem(0, tr("days"), 1 / days)
            self.unit.setCurrentIndex(0)
        self.form.addRow(tr("Counted in"), self.unit)
        names = product_names(document.portfolio) if document.shows_all else [document.product.name]
        self.offer_products(names, names)
        self.form.setRowVisible(self.ticks, document.shows_all)


def ask_cover(parent: QWidget, document: Document) -> Callable[[], Portfolio] | None:
    """The change that was asked for."""
    dialog, changes = CoverDialog(parent, document), list[Callable[[], Portfolio]]()

    def take(values: dict[str, float]) -> None:
        periods = values[_COVER.name] * dialog.unit.currentData()
        changes.append(partial(with_cover, document.portfolio, dialog.ticks.ticked, periods))

    dialog.answered.connect(take)
    dialog.exec()
    return changes[0] if changes else None
