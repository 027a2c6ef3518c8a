"""Says that a plan could dodge the dip after a promotion, and offers the rules that stop it."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QVBoxLayout, QWidget

from promolot.fitting.dips import (
    longest_dip,
    periods_to_pass,
    with_end_closed_for_dips,
    with_gap_for_dips,
)
from promolot.model.product import Product
from promolot.model.text import listed, tr, tr_count
from promolot_gui.widgets.plain_text import plain_label


class DipChoice(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.explanation = plain_label(wrap=True)
        self.gap, self.end = QCheckBox(), QCheckBox()
        self.gap.setChecked(True)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 6, 0, 0)
        column.setSpacing(2)
        for widget in (self.explanation, self.gap, self.end):
            column.addWidget(widget)

    def offer(self, products: Sequence[Product]) -> None:
        """For products with their new levels. A rule that they already have is not offered."""
        count = max(map(longest_dip, products))
        lacks_gap = any(with_gap_for_dips(each) != each for each in products)
        is_end_open = count < products[0].horizon and any(
            with_end_closed_for_dips(each) != each for each in products
        )
        dipping = (
            level.name for each in products for level in each.levels if periods_to_pass(level)
        )
        names = listed(list(dict.fromkeys(dipping)), most=4)
        self.explanation.setText(
            tr(
                "Sales dip after {names}. A plan can dodge a dip, and so overstate its profit, by "
                "starting the next promotion on top of it or by promoting just before the end.",
                names=names,
            )
            if lacks_gap
            else tr(
                "Sales dip after {names}. Your quiet gap lets the dip pass, but a plan can still "
                "dodge it, and so overstate its profit, by promoting just before the end.",
                names=names,
            )
        )
        self.gap.setText(
            tr_count(
                "Keep a &quiet gap of {count} period after every promotion",
                "Keep a &quiet gap of {count} periods after every promotion",
                count,
            )
        )
        self.end.setText(
            tr_count(
                "&Close the last {count} period to promotions",
                "&Close the last {count} periods to promotions",
                count,
            )
        )
        self.gap.setVisible(lacks_gap)
        self.end.setVisible(is_end_open)
        self.setVisible(lacks_gap or is_end_open)

    def applied_to(self, product: Product) -> Product:
        for box, rule in ((self.gap, with_gap_for_dips), (self.end, with_end_closed_for_dips)):
            if box.isChecked() and not box.isHidden():
                product = rule(product)
        return product
