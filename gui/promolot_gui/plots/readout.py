"""The line under a plan that gives one period's figures."""

import numpy as np
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from promolot.model.plan import Plan
from promolot.model.scenario import Scenario
from promolot.model.text import tr
from promolot_gui.look.amounts import amount
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.plan_series import largest_lot


def describe_period(scenario: Scenario, plan: Plan | None, period: int) -> str:
    periods = scenario.periods
    parts = [periods.label[period]]
    if pin := periods.pinned[period]:
        parts.append(tr("{level} pinned", level=pin))
    elif plan and (level := plan.promotion[period]):
        parts.append(tr("{level} starts", level=level))
    if periods.closed[period]:
        parts.append(tr("Closed"))
    if plan is None:
        parts.append(tr("Base demand {units}", units=amount(periods.baseline[period])))
    else:
        parts.append(tr("Demand {units}", units=amount(plan.demand[period])))
        if plan.lost[period]:
            parts.append(tr("Lost {units}", units=amount(plan.lost[period])))
        if periods.fixed_production[period] is None:
            parts.append(tr("Lot {units}", units=amount(plan.production[period])))
        if plan.overtime[period]:
            parts.append(tr("Overtime {units}", units=amount(plan.overtime[period])))
    if (fixed := periods.fixed_production[period]) is not None:
        parts.append(tr("Fixed lot {units}", units=amount(fixed)))
    if (capacity := periods.capacity[period]) is not None:
        units = float(largest_lot(scenario, np.array(capacity)))
        if units == capacity:
            parts.append(tr("Capacity {units}", units=amount(capacity)))
        else:
            text = tr(
                "Capacity {capacity} ({units} units)",
                capacity=amount(capacity),
                units=amount(units),
            )
            parts.append(text)
    if plan:
        parts.append(tr("Stock {units}", units=amount(plan.stock[period])))
    return "  ·  ".join(parts)


class Readout(QWidget):
    """One line that is cut to fit, so that its text never resizes the window."""

    def __init__(self) -> None:
        super().__init__()
        self.text = ""
        self.setFixedHeight(self.fontMetrics().height() + 8)

    def show_text(self, text: str) -> None:
        self.text = text
        self.setAccessibleName(text)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        palette, box = current_palette(), self.rect().adjusted(8, 0, -8, 0)
        text = self.text.replace("\n", " ") or tr("Point at a period to see its figures.")
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(palette.background))
            painter.setPen(QColor(palette.text if self.text else palette.muted))
            fitted = self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideRight, box.width())
            painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, fitted)
