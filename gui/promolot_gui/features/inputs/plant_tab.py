"""One product's inputs that hold for the whole horizon: the plant and marketing's rules."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QComboBox, QFormLayout, QHBoxLayout, QScrollArea, QVBoxLayout, QWidget

from promolot.editing.products import rename_products, with_name
from promolot.editing.sheets.sheet import ColumnKey
from promolot.editing.speed import SPEED, speed_of, usage_of
from promolot.model.checks import check_name
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Rules, Running
from promolot.model.scenario import IDENTIFIERS, Scenario
from promolot.model.text import tr
from promolot_gui.features.inputs.form import BoundEntry, BoundTick, add_row, button, choice_box
from promolot_gui.state.document import Document
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.plain_text import heading_label
from promolot_gui.widgets.warning_lines import FaultLine

_RARER = (
    *("lot_multiple", "lead_time", "shelf_life", "safety_stock_penalty", "space"),
    *("waste_cost", "value_stock", *IDENTIFIERS),
)
"""Out of sight until they are used or asked for."""


class PlantTab(QWidget):
    input_wanted = Signal(ColumnKey)
    cover_wanted = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.entries: dict[str, BoundEntry] = {}
        self.ticks: dict[str, BoundTick] = {}
        self._rows: dict[str, int] = {}
        self._revealed: set[str] = set()
        self.fault_line = FaultLine()
        self.more = button(tr("&More: pallets, lead time, shelf life"), self._reveal_all)
        self.running = choice_box(tr(fields_of(Running)["level"].title), [], self._change_running)
        self.running.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        page = QWidget()
        self._form = QFormLayout(page)
        self._fill_form()
        scroller = QScrollArea(widgetResizable=True)
        scroller.setFrameShape(QScrollArea.Shape.NoFrame)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setWidget(page)
        column = QVBoxLayout(self)
        column.setContentsMargins(4, 4, 4, 4)
        column.addWidget(scroller, 1)
        column.addWidget(self.fault_line)
        document.scenario_changed.connect(self._refresh)
        document.replaced.connect(self._start_over)
        self._refresh()

    def _fill_form(self) -> None:
        self._add_entries([fields_of(Scenario)["name"]], self._named)
        self._add_entries([replace(fields_of(Product)["name"], name="product")], self._renamed)
        self._add_entries([fields_of(Product)[name] for name in IDENTIFIERS], replace)
        self._add_heading(tr("Plant"))
        self._add_entries([SPEED], _with_speed)
        plant = [field for name, field in fields_of(Plant).items() if name != "capacity_usage"]
        self._add_entries(plant, Product.with_plant)
        receipts = partial(self.input_wanted.emit, ColumnKey("receipts"))
        self._add_buttons("more", self.more)
        self._add_buttons(
            "by period",
            button(tr("Scheduled &receipts"), receipts),
            button(tr("&Safety stock as cover…"), self.cover_wanted.emit),
        )
        self._add_heading(tr("Promotion rules"))
        self._add_entries(fields_of(Rules).values(), Product.with_rules)
        level, age = fields_of(Running).values()
        self.running.setToolTip(describe(level))
        add_row(self._form, level, self.running)
        self._add_entries([age], _with_running)

    def _add_heading(self, text: str) -> None:
        heading = heading_label(text)
        heading.setContentsMargins(0, 12, 0, 0)
        self._form.addRow(heading)

    def _add_buttons(self, name: str, *buttons: QWidget) -> None:
        self._rows[name], line = self._form.rowCount(), QHBoxLayout()
        for each in buttons:
            line.addWidget(each)
        line.addStretch()
        self._form.addRow(line)

    def _add_entries(
        self, fields: Iterable[Field], change: Callable[..., Portfolio | Product]
    ) -> None:
        def changed(name: str, value: Any) -> Portfolio | Product:
            return change(self._document.product, **{name: value})

        for field in fields:
            self._rows[field.name], edit = self._form.rowCount(), partial(changed, field.name)
            if field.kind is Kind.FLAG:
                tick = self.ticks[field.name] = BoundTick(self._document, field, edit)
                add_row(self._form, field, tick)
            else:
                entry = self.entries[field.name] = BoundEntry(self._document, field, edit)
                entry.fault_changed.connect(self.fault_line.say)
                add_row(self._form, field, entry)

    def _refresh(self) -> None:
        scenario = self._document.product
        running = scenario.rules.running
        values = vars(scenario) | vars(scenario.plant) | vars(scenario.rules)
        values |= {"product": scenario.name, SPEED.name: speed_of(scenario.plant.capacity_usage)}
        values |= {"name": self._document.portfolio.name, "age": running.age if running else 1}
        for name, entry in self.entries.items():
            entry.show_units(scenario.units)
            if entry.value != values[name]:  # else refused text stays, for the user to mend
                entry.set_value(values[name])
        for name, tick in self.ticks.items():
            tick.setChecked(values[name])
        self.entries["age"].setEnabled(running is not None)
        if not running:
            self.entries["age"].set_value(1)
        self.running.clear()
        self.running.addItems([tr("none"), *(level.name for level in scenario.levels)])
        self.running.setCurrentIndex(scenario.level_index(running.level) + 1 if running else 0)
        fields = fields_of(Plant) | fields_of(Product)
        self._revealed |= {name for name in _RARER if values[name] != fields[name].default}
        self._show_rows()

    def _show_rows(self) -> None:
        is_one_of_many = not self._document.portfolio.is_single
        shown = {name: name in self._revealed for name in (*_RARER, "by period")}
        shown["space"] &= is_one_of_many
        shown |= {"name": not is_one_of_many, "product": is_one_of_many}
        shown["more"] = not shown["by period"]
        for name, is_shown in shown.items():
            if is_shown != self._form.isRowVisible(self._rows[name]):
                self._form.setRowVisible(self._rows[name], is_shown)

    def _reveal_all(self) -> None:
        self._revealed |= {*_RARER, "by period"}
        self._show_rows()
        self.entries[_RARER[0]].setFocus()

    def _start_over(self) -> None:
        self._revealed.clear()
        for entry in self.entries.values():
            entry.set_value(entry.value)

    def _named(self, _: Product, name: str) -> Portfolio:
        return with_name(self._document.portfolio, name)

    def _renamed(self, old: Product, product: str) -> Portfolio:
        check_name(product)
        return rename_products(self._document.portfolio, {old.name: product})

    def _change_running(self, position: int) -> None:
        scenario = self._document.product
        age = scenario.rules.running.age if scenario.rules.running else 1
        running = Running(scenario.levels[position - 1].name, age) if position else None
        self._document.edit(scenario.with_rules(running=running), self.running.accessibleName())


def _with_speed(scenario: Product, speed: float) -> Product:
    return scenario.with_plant(capacity_usage=usage_of(speed))


def _with_running(scenario: Product, **values: Any) -> Product:
    running = scenario.rules.running
    return scenario.with_rules(running=running and replace(running, **values))
