"""One fitted level on offer: whether to take it, what it costs and what it takes off the price."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from promolot.fitting.findings import ENOUGH_PROMOTIONS, signed
from promolot.fitting.fit import FittedLevel
from promolot.model.amounts import amount
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.text import mark, tr, tr_count
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text, plain_label

_WIDEST_NAME = 220


class LevelRow:
    def __init__(self, fitted: FittedLevel, old: Level | None) -> None:
        """`old` is the scenario's level of that name."""
        self.fitted = fitted
        self._old = old
        self.take = QCheckBox()
        name = self.take.fontMetrics().elidedText(
            fitted.name, Qt.TextElideMode.ElideRight, _WIDEST_NAME
        )
        self.take.setText(as_menu_text(name))
        self.take.setToolTip(as_rich_text(fitted.name))
        self.cost = Entry(
            replace(fields_of(Level)["cost"], default=None, blank=mark("enter a cost"))
        )
        self.cost.setAccessibleName(tr("Cost of {name}", name=fitted.name))
        self.cost.setFixedWidth(170)
        if old:
            self.cost.setPlaceholderText(_kept_cost(old))
        self.discount = Entry(
            replace(fields_of(Level)["discount_percent"], default=None, blank=mark("0 if none"))
        )
        self.discount.setAccessibleName(tr("Discount of {name}", name=fitted.name))
        self.discount.setFixedWidth(80)
        known = fitted.discount_percent
        self.discount.set_value(old.discount_percent if known is None and old else known)
        self.take.setChecked(fitted.has_effect and fitted.promotions >= ENOUGH_PROMOTIONS)
        for entry in (self.cost, self.discount):
            entry.setEnabled(self.take.isChecked())
            self.take.toggled.connect(entry.setEnabled)

    @property
    def lacks_cost(self) -> bool:
        return self.take.isChecked() and self._old is None and not self.cost.text().strip()

    @property
    def lacks_discount(self) -> bool:
        return self.take.isChecked() and not self.discount.text().strip()

    @staticmethod
    def headers() -> list[str]:
        return [
            tr("Promotion"),
            tr("Cost each time"),
            tr("Discount, %"),
            tr("Lift, period by period"),
            tr("Duration"),
            "",
        ]

    def widgets(self) -> list[QWidget]:
        fitted = self.fitted
        curve = plain_label(", ".join(f"{signed(each)}%" for each in fitted.curve), wrap=True)
        texts = (tr_count("{count} period", "{count} periods", fitted.duration), self._remark())
        return [self.take, self.cost, self.discount, curve, *map(plain_label, texts)]

    def _remark(self) -> str:
        if not self.fitted.has_effect:
            return tr("shows no lift")
        if self.fitted.promotions < ENOUGH_PROMOTIONS:
            return tr("too few promotions to trust")
        return tr("updates the one you have") if self._old else tr("new to the scenario")


def _kept_cost(level: Level) -> str:
    low, high = min(level.cost), max(level.cost)
    if low == high:
        return tr("keep {cost}", cost=amount(low))
    return tr("keep {low} to {high}", low=amount(low), high=amount(high))
