"""One fitted level on offer: whether to take it, what it costs and what it takes off the price."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple, cast

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QWidget

from promolot.fitting.apply import Choice
from promolot.fitting.findings import ENOUGH_PROMOTIONS, signed
from promolot.fitting.levels import FittedLevel
from promolot.model.amounts import amount
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.text import listed, mark, tr, tr_count
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text, plain_label

COST = replace(fields_of(Level)["cost"], default=None, blank=mark("enter a cost"))

_WIDEST_NAME = 240


class Offered(NamedTuple):
    fitted: FittedLevel
    old: Level | None
    """The product's level of that name."""
    is_suggested: bool


class LevelRow:
    """It stands for the level of one name in every item that has it."""

    def __init__(self, name: str, offered: Mapping[str, Offered], *, is_range: bool) -> None:
        self.name, self._is_range = name, is_range
        lifting = {item: each for item, each in offered.items() if each.fitted.has_effect}
        self._offered = lifting or offered
        self._levels = [each.fitted for each in self._offered.values()]
        self._olds = [each.old for each in self._offered.values() if each.old]
        self.take = QCheckBox()
        short = self.take.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, _WIDEST_NAME)
        self.take.setText(as_menu_text(short))
        self.take.setToolTip(as_rich_text(name))
        self.cost = Entry(COST)
        self.cost.setAccessibleName(tr("Cost of {name}", name=name))
        self.cost.setFixedWidth(170)
        if not self._is_new:
            self.cost.setPlaceholderText(_kept_cost(self._olds))
        self.discount = Entry(
            replace(fields_of(Level)["discount_percent"], default=None, blank=mark("0 if none"))
        )
        self.discount.setAccessibleName(tr("Discount of {name}", name=name))
        self.discount.setFixedWidth(80)
        self._discounts = set(map(_discount, self._offered.values()))
        if len(self._discounts) == 1:
            self.discount.set_value(next(iter(self._discounts)))
        elif None not in self._discounts:
            self.discount.setPlaceholderText(tr("its own"))
        is_suggested = any(each.is_suggested for each in lifting.values())
        self.take.setChecked(is_suggested and self._is_trusted)
        for entry in (self.cost, self.discount):
            entry.setEnabled(self.take.isChecked())
            self.take.toggled.connect(entry.setEnabled)

    @property
    def lacks_cost(self) -> bool:
        return self.take.isChecked() and self._is_new and not self.cost.text().strip()

    @property
    def lacks_discount(self) -> bool:
        is_blank = not self.discount.text().strip()
        return self.take.isChecked() and is_blank and None in self._discounts

    def choices(self, usual_cost: float | None) -> dict[str, Choice]:
        """By item. `usual_cost` is for a new level whose own is left blank."""
        cost, discount = (cast("float | None", each.value) for each in (self.cost, self.discount))
        return {
            item: Choice(
                fitted if discount is None else replace(fitted, discount_percent=discount),
                usual_cost if cost is None and not old else cost,
            )
            for item, (fitted, old, _) in self._offered.items()
        }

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
        durations = sorted({level.duration for level in self._levels})
        duration = tr_count("{count} period", "{count} periods", durations[0])
        texts = (duration if len(durations) == 1 else tr("its own"), self._remark())
        curve, labels = plain_label(self._lift(), wrap=True), list(map(plain_label, texts))
        if self._is_range:
            labels[-1].setToolTip(as_rich_text(listed(list(self._offered), most=30)))
        return [self.take, self.cost, self.discount, curve, *labels]

    @property
    def _is_new(self) -> bool:
        return len(self._olds) < len(self._offered)

    @property
    def _is_trusted(self) -> bool:
        """In a range, a product with few promotions has borrowed from the others."""
        return sum(level.promotions for level in self._levels) >= ENOUGH_PROMOTIONS

    def _lift(self) -> str:
        if len(self._levels) == 1:
            return ", ".join(f"{signed(each)}%" for each in self._levels[0].curve)
        firsts = sorted(level.curve[0] for level in self._levels)
        return tr("{low}% to {high}% at the start", low=signed(firsts[0]), high=signed(firsts[-1]))

    def _remark(self) -> str:
        if not self._levels[0].has_effect:
            return tr("shows no lift")
        if not self._is_trusted:
            return tr("too few promotions to trust")
        if self._is_range:
            return tr_count("for {count} product", "for {count} products", len(self._offered))
        return tr("new to the scenario") if self._is_new else tr("updates the one you have")


def _discount(offered: Offered) -> float | None:
    known = offered.fitted.discount_percent
    return offered.old.discount_percent if known is None and offered.old else known


def _kept_cost(levels: list[Level]) -> str:
    low, high = min(min(each.cost) for each in levels), max(max(each.cost) for each in levels)
    if low == high:
        return tr("keep {cost}", cost=amount(low))
    return tr("keep {low} to {high}", low=amount(low), high=amount(high))
