"""What the planner can ask or decide by hand about one period. Each decision can be undone."""

from functools import partial

from PySide6.QtCore import QPoint, Signal
from PySide6.QtGui import QAction, QIcon, QPixmap
from PySide6.QtWidgets import QMenu, QWidget, QWidgetAction

from promolot.model.amounts import amount, quantity
from promolot.model.fields import Value, fields_of
from promolot.model.periods import Periods
from promolot.model.plan import Plan
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.features.plan.shown import plan_to_show
from promolot_gui.look.colours import level_colours
from promolot_gui.look.palette import current_palette, swatch
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.plain_text import as_menu_text, cut, plain_label

_LONGEST_NAME = 40


class PeriodMenu(QMenu):
    """The menu for the selected period. It hangs in the Plan menu and pops up on the plots."""

    questioned = Signal(int, bool)
    """The period, and whether the plan starts a promotion in it."""

    def __init__(self, document: Document, planner: Planner, parent: QWidget) -> None:
        super().__init__(tr("Selected &period"), parent)
        self._document, self._planner = document, planner
        self._period = 0
        self._row_name: str | None = None
        self.aboutToShow.connect(self._fill)

    def select(self, period: int) -> None:
        self._period = period

    def select_product(self, name: str) -> None:
        """The one that is meant while all are shown."""
        self._row_name = name

    def open_at(self, period: int, place: QPoint) -> None:
        if self._document.finish_typing():
            self.select(period)
            self.popup(place + QPoint(2, 2))

    @property
    def _product(self) -> Product:
        document = self._document
        named = (each for each in document.portfolio.products if each.name == self._row_name)
        return next(named, document.product) if document.shows_all else document.product

    def _fill(self) -> None:
        product, shows_all = self._product, self._document.shows_all
        period = min(self._period, product.horizon - 1)
        self.clear()
        heading = QWidgetAction(self)
        name, label = cut(product.name, _LONGEST_NAME), _label(product, period)
        heading.setDefaultWidget(_heading(f"{name} · {label}" if shows_all else label))
        heading.setEnabled(False)
        self.addAction(heading)
        if product.levels:
            self._add_question(period)
            self.addSeparator()
        if product.rules.agreed and period < product.rules.agreed.frozen:
            self.addAction(tr("Frozen: its promotion is as agreed")).setEnabled(False)
        else:
            self._add_promotion_items(product, period)
        self.addSeparator()
        self._add_lot_items(product, period)
        if shows_all:
            self.addSeparator()
            show = partial(self._document.choose, product.name)
            self.addAction(as_menu_text(tr("Show only {product}", product=name)), show)

    def _add_question(self, period: int) -> None:
        plan = self._plan()
        has_start = bool(plan and plan.promotion[period])
        text = tr("Why here?") if has_start else tr("Why not here?")
        action = self.addAction(text, partial(self._ask_why, period, has_start))
        action.setEnabled(plan is not None)

    def _ask_why(self, period: int, has_start: bool) -> None:
        self._document.choose(self._product.name)
        self.questioned.emit(period, has_start)

    def _add_promotion_items(self, product: Product, period: int) -> None:
        periods, label = product.periods, _label(product, period)
        colours = level_colours(self._document.portfolio)
        for level in product.levels:
            name = cut(level.name, _LONGEST_NAME)
            title = tr("Pin {level} in {period}", level=name, period=label)
            action = self._add(
                tr("Pin {level}", level=name), title, period, pinned=level.name, closed=False
            )
            action.setIcon(QIcon(QPixmap(swatch(colours[level.name]))))
            action.setEnabled(periods.pinned[period] != level.name or periods.closed[period])
        title = tr("Close {period} to promotions", period=label)
        close = self._add(tr("Close to promotions"), title, period, pinned=None, closed=True)
        close.setEnabled(not periods.closed[period] or periods.pinned[period] is not None)
        title = tr("Free {period}", period=label)
        free = self._add(tr("Free this period"), title, period, pinned=None, closed=False)
        free.setEnabled(periods.closed[period] or periods.pinned[period] is not None)
        for start, pin in enumerate(periods.pinned[:period]):
            if pin is not None and start + product.level(pin).duration > period:
                name, since = cut(pin, _LONGEST_NAME), _label(product, start)
                title = tr("Unpin {level} from {period}", level=name, period=since)
                self._add(title, title, start, pinned=None)

    def _add_lot_items(self, product: Product, period: int) -> None:
        label, fixed = _label(product, period), product.periods.fixed_production[period]
        plan = self._plan()
        planned = plan.production[period] if plan else None
        if planned is not None and fixed is None:
            units = product.units
            lot = quantity(planned, units) if units.quantity else amount(planned)
            text = tr("Fix the lot at {units}", units=lot)
            self._add(text, _fixing(label), period, fixed_production=planned)
        self.addAction(
            tr("Fix the lot at another quantity…"),
            partial(self._ask_for_lot, period, planned if fixed is None else fixed),
        )
        title = tr("Release the lot in {period}", period=label)
        release = self._add(tr("Release the lot"), title, period, fixed_production=None)
        release.setEnabled(fixed is not None)

    def _plan(self) -> Plan | None:
        shown = plan_to_show(self._document, self._planner)
        name = self._product.name if not shown.portfolio.is_single else None
        return shown.plans.get(shown.product(name).name)

    def _ask_for_lot(self, period: int, lot: float | None) -> None:
        title = _fixing(_label(self._product, period))
        field = fields_of(Periods)["fixed_production"]
        dialog = FormDialog(title, tr(field.help), {field: lot}, self.parentWidget())
        dialog.answered.connect(lambda values: self._edit(title, period, values))
        dialog.open()

    def _add(self, text: str, title: str, period: int, **values: Value) -> QAction:
        return self.addAction(as_menu_text(text), partial(self._edit, title, period, values))

    def _edit(self, title: str, period: int, values: dict[str, Value]) -> None:
        product = self._product
        if not self._document.portfolio.is_single:
            title = tr("{name}: {input}", name=cut(product.name, _LONGEST_NAME), input=title)
        self._document.edit(product.with_period(period, **values), title)


def _fixing(label: str) -> str:
    return tr("Fix the lot in {period}", period=label)


def _label(product: Product, period: int) -> str:
    return cut(product.periods.label[period], _LONGEST_NAME)


def _heading(label: str) -> QWidget:
    heading = plain_label(label)
    heading.setStyleSheet(f"color: {current_palette().text}; font-weight: bold; padding: 4px 8px")
    return heading
