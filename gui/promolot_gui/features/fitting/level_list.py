"""All the levels on offer, to choose among."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from typing import cast

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QHBoxLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from promolot.fitting.apply import Choice
from promolot.fitting.fit import Fit
from promolot.fitting.lining_up import matching_level
from promolot.model.scenario import Scenario
from promolot.model.text import listed, mark, tr
from promolot_gui.features.fitting.level_row import COST, LevelRow, Offered
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.plain_text import heading_label

_TALLEST = 230
_FEW_ROWS = 3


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

    def offer(self, fits: Mapping[str, Fit], products: Mapping[str, Scenario]) -> None:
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
