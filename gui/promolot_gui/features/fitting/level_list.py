"""All the levels on offer, to choose among."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple, cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QHBoxLayout,
    QLabel,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from promolot.fitting.apply import Choice, matching_level
from promolot.fitting.findings import ENOUGH_PROMOTIONS, signed
from promolot.fitting.fit import Fit
from promolot.fitting.levels import FittedLevel
from promolot.model.amounts import amount
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.product import Product
from promolot.model.text import listed, mark, tr, tr_count
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text, heading_label, plain_label

_TALLEST = 230
_FEW_ROWS = 3
COST = replace(fields_of(Level)["cost"], default=None, blank=mark("enter a cost"))
_WIDEST_NAME = 240


# One fitted level on offer: whether to take it, what it costs and what it takes off the price.


class Offered(NamedTuple):
    fitted: FittedLevel
    old: Level | None
    """The product's level of that name."""
    is_suggested: bool


class LevelRow:
    """A fitted level on offer. It stands for the level of one name in every item that has it."""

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


class LevelList(QWidget):
    changed = Signal()
    """Something was typed."""
    ticked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.rows: list[LevelRow] = []
        self._area = QScrollArea(widgetResizable=True)
        self._area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.usual_cost = Entry(replace(COST, blank=mark("none")))
        self.usual_cost.setFixedWidth(170)
        self._watch(self.usual_cost)
        title = QLabel(tr("Cost of each new promotion that is &left blank"))
        title.setBuddy(self.usual_cost)
        self.usual_cost.setAccessibleName(title.text().replace("&", ""))
        self._usual = QWidget()
        line = QHBoxLayout(self._usual)
        line.addWidget(title)
        line.addWidget(self.usual_cost)
        line.addStretch()
        column = QVBoxLayout(self)
        column.addWidget(self._area)
        column.addWidget(self._usual)
        for layout in (line, column):
            layout.setContentsMargins(0, 0, 0, 0)

    def offer(self, fits: Mapping[str, Fit], products: Mapping[str, Product]) -> None:
        """`products` has that of each item. Costs that were typed for these levels stay."""
        offered: dict[str, dict[str, Offered]] = defaultdict(dict)
        for item, product in products.items():
            for level in fits[item].all_levels:
                old = matching_level(product, level.name)
                offered[level.name][item] = Offered(level, old, level in fits[item].levels)
        typed = {row.name: row.cost.value for row in self.rows}
        self.rows = [
            LevelRow(name, offered[name], is_range=len(fits) > 1)
            for name in sorted(offered, key=lambda name: -len(offered[name]))
        ]
        for row in self.rows:
            row.cost.set_value(typed.get(row.name))
            row.take.toggled.connect(self.ticked)
            self._watch(row.cost)
            self._watch(row.discount)
        self._area.setWidget(grid := _grid(self.rows))
        self._area.setFixedHeight(min(grid.sizeHint().height() + 4, _TALLEST))
        self._usual.setVisible(len(self.rows) > _FEW_ROWS)

    @property
    def taken(self) -> list[LevelRow]:
        return [row for row in self.rows if row.take.isChecked()]

    def controls(self) -> list[QWidget]:
        own = (each for row in self.rows for each in (row.take, row.cost, row.discount))
        return [self._area, *own, self.usual_cost]

    def entries(self) -> list[Entry]:
        """Those that count."""
        own = [each for row in self.taken for each in (row.cost, row.discount)]
        return own if self._usual.isHidden() else [*own, self.usual_cost]

    def choices(self) -> dict[str, list[Choice]]:
        choices = defaultdict(list)
        for row in self.taken:
            for item, choice in row.choices(cast("float | None", self.usual_cost.value)).items():
                choices[item].append(choice)
        return choices

    def lacking(self) -> list[str]:
        """What has yet to be entered, in sentences."""
        has_usual = not self._usual.isHidden() and self.usual_cost.text().strip()
        costs = [row.name for row in self.rows if row.lacks_cost and not has_usual]
        discounts = [row.name for row in self.rows if row.lacks_discount]
        asks = (
            (mark("Enter the cost of {names}."), costs),
            (mark("Enter the discount of {names}."), discounts),
        )
        return [tr(text, names=listed(names, most=4)) for text, names in asks if names]

    def _watch(self, entry: Entry) -> None:
        entry.textChanged.connect(self.changed)
        entry.fault_changed.connect(self.changed)


def _grid(rows: list[LevelRow]) -> QWidget:
    holder = QWidget()
    grid = QGridLayout(holder)
    grid.setHorizontalSpacing(12)
    headers: list[QWidget] = [heading_label(text) for text in LevelRow.headers()]
    for line, widgets in enumerate([headers, *(row.widgets() for row in rows)]):
        for column, widget in enumerate(widgets):
            grid.addWidget(widget, line, column)
    grid.setRowStretch(len(rows) + 1, 1)
    grid.setColumnStretch(3, 1)
    grid.setColumnStretch(len(headers) - 1, 1)
    return holder
