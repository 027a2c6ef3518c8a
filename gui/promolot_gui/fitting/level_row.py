"""One fitted level on offer: whether to take it, and what a promotion of it costs."""

from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from promolot.analysis.fitting.findings import ENOUGH_PROMOTIONS, signed
from promolot.analysis.fitting.fit import FittedLevel
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.text import mark, number, tr
from promolot_gui.look.amounts import amount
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
        self.take.setChecked(fitted.has_effect and fitted.promotions >= ENOUGH_PROMOTIONS)
        self.cost.setEnabled(self.take.isChecked())
        self.take.toggled.connect(self.cost.setEnabled)

    @property
    def lacks_cost(self) -> bool:
        return self.take.isChecked() and self._old is None and not self.cost.text().strip()

    @staticmethod
    def headers() -> list[str]:
        return [
            tr("Level"),
            tr("Cost of a promotion"),
            tr("Lift, %"),
            tr("Duration"),
            tr("Discount"),
            "",
        ]

    def widgets(self) -> list[QWidget]:
        fitted, discount = self.fitted, self.fitted.discount_percent
        if discount is None:
            discount = self._old.discount_percent if self._old else 0
        curve = plain_label(", ".join(map(signed, fitted.curve)), wrap=True)
        texts = (number(fitted.duration), f"{number(discount)}%", self._remark())
        return [self.take, self.cost, curve, *map(plain_label, texts)]

    def _remark(self) -> str:
        if not self.fitted.has_effect:
            return tr("shows no lift")
        if self.fitted.promotions < ENOUGH_PROMOTIONS:
            return tr("too few promotions to trust")
        return tr("updates the scenario's level") if self._old else tr("a new level")


def _kept_cost(level: Level) -> str:
    low, high = min(level.cost), max(level.cost)
    if low == high:
        return tr("keep {cost}", cost=amount(low))
    return tr("keep {low} to {high}", low=amount(low), high=amount(high))
