"""The first dialog: units, price, costs and capacity, with one figure each."""

from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QComboBox, QWidget

from promolot.editing import basics
from promolot.editing.forgiving import forgiving, is_forgiving
from promolot.editing.lines import new_line_names
from promolot.editing.speed import SPEED
from promolot.model import amounts
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, fields_of
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.text import mark, tr
from promolot.model.units import Units
from promolot_gui.state.document import Document
from promolot_gui.widgets.entry import describe
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.plain_text import cut, heading_label
from promolot_gui.widgets.warning_lines import FaultLine

_FIELDS = fields_of(Periods) | fields_of(Plant) | {SPEED.name: SPEED}
_TITLES = {
    "price": mark("Selling price"),
    "unit_cost": mark("Cost of making a unit"),
    "setup_cost": mark("Setup cost of a production run"),
    "holding_cost": mark("Cost of holding a unit for a period"),
    "capacity": mark("Capacity of a period"),
    SPEED.name: SPEED.title,
    "setup_time": mark("Setup time of a production run"),
}
_ONE_LINE = Field(
    mark("All products share one line"),
    mark(
        "More lines can be added under Lines. Without one, each product has the capacity to itself."
    ),
    kind=Kind.FLAG,
    name="one_line",
)
_FORGIVES = Field(
    mark("Allow shortages and waste"),
    mark("At proposed costs, so that a surprise shows in the plan. The Edit menu shows them."),
    kind=Kind.FLAG,
    name="forgives",
)
_PLAUSIBLE_LOAD = 10
"""Base demand over capacity. Beyond it, a capacity with no unit is hardly counted in units."""


class BasicsDialog(FormDialog):
    """The first figures of the products on show. One that varies stays unless typed over."""

    def __init__(self, parent: QWidget, document: Document) -> None:
        explanation = (
            tr("Each figure goes into every product and period. Change single ones in the tables.")
            if document.shows_all
            else tr("Each figure goes into every period. Change single periods in the table.")
        )
        super().__init__(tr("Price, costs and capacity"), explanation, {}, parent)
        self._document = document
        self._subject = document.portfolio
        self._values = basics.basic_values(document.portfolio, document.chosen)
        self.capacity_unit = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.load_line = FaultLine()
        self._lay_out()
        self.capacity_unit.setMinimumContentsLength(20)
        self._before = {name: entry.value for name, entry in self.entries.items()}
        self._guess_capacity_unit()
        self.capacity_unit.currentTextChanged.connect(self._follow_units)
        self.capacity_unit.activated.connect(self._follow_figures)
        for entry in self.entries.values():
            entry.committed.connect(self._follow_figures)
        for flag in self.flags.values():
            flag.toggled.connect(self._follow_figures)
        self._follow_figures()
        first = self.entries["price" if self._before["money"] else "money"]
        first.setFocus()
        first.selectAll()

    def accept(self) -> None:
        if not self.commit():
            return
        try:
            portfolio = self._answer()
        except ScenarioError as error:
            self.fault_line.say(str(error))
            return
        if self._lacks_speed and basics.has_capacity(portfolio):
            units, speed = self._units(), self.entries[SPEED.name]
            cause = tr(
                "Speed: is needed to turn {capacity} into {quantity}",
                capacity=units.named("capacity units"),
                quantity=units.named("units"),
            )
            speed.show_fault(cause)
            speed.setFocus()
            return
        if self._is_ticked(_FORGIVES):
            portfolio = forgiving(portfolio)
        self._document.edit(portfolio, self.windowTitle())
        super().accept()

    def _lay_out(self) -> None:
        units, unit_fields = self._subject.units, fields_of(Units)
        for name in ("money", "quantity"):
            self.add(unit_fields[name], getattr(units, name))
        self.entries["money"].setPlaceholderText(tr("such as € or KRW"))
        self.entries["quantity"].setPlaceholderText(tr("such as cases"))
        self._add_figures(tr("Price and costs"), basics.PRICE_AND_COSTS)
        self._add_figures(tr("Plant"), ())
        if self._document.shows_all and basics.could_share_a_line(self._subject):
            self.add(_ONE_LINE, True)
        self.capacity_unit.addItems([tr("hours"), tr("shifts"), tr("the same unit as demand")])
        self.capacity_unit.setToolTip(describe(unit_fields["capacity"]))
        self.form.addRow(tr("Capacity is counted in"), self.capacity_unit)
        self._add_figures("", ("capacity", SPEED.name, "setup_time"))
        if basics.is_bare_forecast(self._subject) and not all(
            map(is_forgiving, self._subject.products)
        ):
            self.add(_FORGIVES, True)
        self.form.addRow(self.load_line)

    def _add_figures(self, heading: str, names: tuple[str, ...]) -> None:
        if heading:
            self.form.addRow(label := heading_label(heading))
            label.setContentsMargins(0, 8, 0, 0)
        for name in filter(self._values.__contains__, names):
            field, (first, *others) = (
                replace(_FIELDS[name], title=_TITLES[name]),
                self._values[name],
            )
            if others:
                field = replace(field, blank=mark("varies"))
            elif name == SPEED.name:
                field = replace(field, blank="")
            self.add(field, None if others else first)

    def _guess_capacity_unit(self) -> None:
        units, load = self._subject.units, basics.heaviest_base_load(self._document.portfolio)
        self.capacity_unit.setCurrentText(units.capacity)
        if self._values[SPEED.name] != {1} or units.capacity not in ("", units.quantity):
            return
        is_in_units = bool(units.capacity or (load and load.share < _PLAUSIBLE_LOAD))
        self.capacity_unit.setCurrentIndex(-1)
        self.capacity_unit.setCurrentIndex(self.capacity_unit.count() - 1 if is_in_units else 0)
        self.entries[SPEED.name].set_value(None)

    @property
    def _is_in_units(self) -> bool:
        box = self.capacity_unit
        return box.currentText() == box.itemText(box.count() - 1)

    @property
    def _lacks_speed(self) -> bool:
        is_blank = self.entries[SPEED.name].value is None and len(self._values[SPEED.name]) == 1
        return is_blank and not self._is_in_units

    def _units(self) -> Units:
        money, quantity = (str(self.entries[name].value) for name in ("money", "quantity"))
        capacity = (
            quantity if self._is_in_units else cut(self.capacity_unit.currentText().strip(), 100)
        )
        return Units(money=money, quantity=quantity, capacity=capacity)

    def _answer(self) -> Portfolio:
        subject, units = self._subject, self._units()
        values: dict[str, Any] = {
            name: entry.value
            for name, entry in self.entries.items()
            if entry.value != self._before[name]
        }
        if self._is_in_units:
            values[SPEED.name] = 1.0
        elif self._lacks_speed:  # naming the unit would make it one case an hour
            values.pop(SPEED.name, None)
            units = replace(units, capacity=subject.units.capacity)
        if self._is_ticked(_ONE_LINE):
            subject = basics.on_one_line(subject, new_line_names(subject, 1)[0])
        return replace(basics.with_basics(subject, self._document.chosen, values), units=units)

    def _is_ticked(self, flag: Field) -> bool:
        return flag.name in self.flags and self.flags[flag.name].isChecked()

    def _follow_units(self) -> None:
        self.show_units(self._units())
        self.form.setRowVisible(self.entries[SPEED.name], not self._is_in_units)

    def _follow_figures(self) -> None:
        self._follow_units()
        try:
            portfolio = self._answer()
        except ScenarioError:  # said when the dialog is accepted
            return
        load = None if self._lacks_speed else basics.heaviest_base_load(portfolio)
        is_short = load is not None and load.share > 1
        self.load_line.say(_load_text(load, portfolio) if load else "", is_warning=is_short)
        self.make_room()


def _load_text(load: basics.BaseLoad, portfolio: Portfolio) -> str:
    figures = {
        "needed": amounts.capacity(load.needed, portfolio.units),
        "share": amounts.percent(load.share, 0),
    }
    if not portfolio.is_single:
        return tr(
            "{line}: base demand takes {needed} a period before setups, {share} of the capacity.",
            line=cut(load.name, 40),
            **figures,
        )
    return tr(
        "Base demand takes {needed} a period before setups, {share} of the capacity.", **figures
    )
