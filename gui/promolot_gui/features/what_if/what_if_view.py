"""The What if tab."""

from PySide6.QtWidgets import QLabel

from promolot.analysis.what_if import WhatIfMap, what_if
from promolot.model.amounts import amount
from promolot.model.questions import CAPACITY_STEP
from promolot.model.result import Status
from promolot.model.text import number, tr
from promolot_gui.features.what_if.alternative_view import AlternativeView
from promolot_gui.features.what_if.what_if_charts import WhatIfCharts
from promolot_gui.state.document import Document
from promolot_gui.state.jobs import Job
from promolot_gui.widgets.entry import Entry
from promolot_gui.widgets.live_view import LiveView


class WhatIfView(LiveView):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.step = Entry(CAPACITY_STEP)
        self.step.setFixedWidth(100)
        self._step_label = QLabel(tr(CAPACITY_STEP.title))
        self.top_row.addWidget(self._step_label)
        self.top_row.addWidget(self.step)
        self.charts = WhatIfCharts()
        self.alternative = AlternativeView(document)
        self.column.addWidget(self.charts)
        self.column.addWidget(self.alternative, 1)
        self.step.committed.connect(self.refresh)
        self.charts.chosen.connect(self._ask)
        self.alternative.adopted.connect(self.charts.take_focus)  # the button is about to go
        document.replaced.connect(self._start_over)
        document.changed.connect(self.refresh)

    def job(self) -> Job:
        scenario, step = self._document.scenario, self.step.value
        assert step is None or isinstance(step, float)
        return lambda report, stop: what_if(
            scenario, capacity_step=step, progress=report, stop=stop
        )

    def show_waiting(self) -> None:
        self.summary.setText(tr("Finding the best plan…"))
        self.charts.show_map(self._document.scenario, None)
        self._ask()

    def show_outcome(self, outcome: WhatIfMap) -> None:
        has_plan = outcome.best.status is not Status.INFEASIBLE
        self.summary.setText(self._summarise(outcome))
        self.charts.show_map(outcome.scenario, outcome)
        self.charts.setVisible(has_plan)
        self.step.setPlaceholderText(amount(outcome.capacity_step))
        for widget in (self._step_label, self.step):
            widget.setVisible(has_plan and not self.charts.capacity.isHidden())
        self._ask()

    def _start_over(self) -> None:
        self.charts.selection = None
        self.charts.mark_period(None)
        self.step.set_value(None)

    def _ask(self) -> None:
        self.alternative.ask(self.charts.found, self.charts.selection)

    def _summarise(self, found: WhatIfMap) -> str:
        best = found.best
        if best.status is Status.INFEASIBLE:
            return tr("No plan exists, so there is none to vary.")
        if best.plan is None or best.status is not Status.OPTIMAL:
            return best.note or tr("Finding the best plan…")
        profit = amount(best.plan.profit)
        if found.is_complete:
            return tr(
                "Against the best plan when deciding together: profit {profit}.", profit=profit
            )
        done = number(len(found.answers))
        total = number(found.question_count)
        if self.was_stopped:
            return tr("Stopped with {done} of {total} answers proven.", done=done, total=total)
        return tr("{done} of {total} answers proven…", done=done, total=total)
