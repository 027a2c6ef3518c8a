"""How the search is going, or how it went."""

from collections.abc import Callable

from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QVBoxLayout

from promolot.model.amounts import amount, percent
from promolot.model.monitor import Progress
from promolot.model.result import Method, relative_gap
from promolot.model.text import number, tr
from promolot_gui.features.plan.card import NO_FIGURE, Card
from promolot_gui.features.plan.progress_charts import GapChart, SearchChart, SubgradientChart
from promolot_gui.features.plan.status import duration, state_in_words
from promolot_gui.features.plan.veil import Veil
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import FittedLabel, plain_label


class ProgressTab(PlannerView):
    def __init__(self, planner: Planner) -> None:
        super().__init__(planner)
        self.cards = [Card(1.15, has_remark=False) for _ in range(5)]
        self.introduction = plain_label(wrap=True)
        self.activity = FittedLabel()
        self.search, self.gap, self.subgradient = SearchChart(), GapChart(), SubgradientChart()
        self.dropped = FigureTable(tr("Nodes dropped, by reason"))
        for chart in (self.search, self.gap, self.subgradient):
            chart.let_shrink()
            chart.setMinimumHeight(130)
        figures, below = QHBoxLayout(), QHBoxLayout()
        for card in self.cards:
            figures.addWidget(card, 1)
        below.addWidget(self.dropped, 4)
        below.addWidget(self.gap, 5)
        below.addWidget(self.subgradient, 5)
        column = QVBoxLayout(self)
        column.addWidget(self.introduction)
        column.addLayout(figures)
        column.addWidget(self.activity)
        column.addWidget(self.search, 5)
        column.addLayout(below, 3)
        self.subgradient.hide()
        self.veil = Veil(self)

    def refresh(self) -> None:
        planner, record = self.planner, self.planner.record
        latest = record.latest if record else None
        self.veil.setVisible(planner.is_stale and not planner.is_solving)
        self.introduction.setText(_introduction(planner.method))
        self._show_figures(latest)
        activity = tr(latest.activity) if latest and planner.is_solving else ""
        self.activity.show_text(activity or state_in_words(planner))
        self.search.show_record(record)
        dropped = latest.dropped if latest else {}
        rows = [(tr(reason), count) for reason, count in dropped.items()]
        self.dropped.show_rows(
            [tr("Why nodes were dropped"), tr("Nodes")], rows or [(tr("None was dropped"), 0)]
        )
        self.dropped.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        subproblem = record.subproblem if record else None
        self.gap.setVisible(subproblem is None)
        self.subgradient.setVisible(subproblem is not None)
        if subproblem:
            self.subgradient.show_subproblem(subproblem)
        else:
            self.gap.show_record(record)

    def _show_figures(self, latest: Progress | None) -> None:
        profit, bound = (latest.profit, latest.bound) if latest else (None, None)
        nodes, seconds = (latest.nodes, latest.seconds) if latest else (None, None)
        gap = None if profit is None or bound is None else relative_gap(profit, bound)
        figures: tuple[tuple[str, float | None, Callable[[float], str], str], ...] = (
            (tr("Best plan"), profit, amount, tr("The profit of the best valid plan so far.")),
            (tr("Upper bound"), bound, amount, tr("It is proven that no plan earns more.")),
            (tr("Gap"), gap, percent, tr("The most that a better plan could still add.")),
            (tr("Nodes explored"), nodes, number, tr("A node is a plan for some periods only.")),
            (tr("Time"), seconds, duration, tr("Since the search began.")),
        )
        for card, (caption, value, as_text, explanation) in zip(self.cards, figures, strict=True):
            figure = NO_FIGURE if value is None else as_text(value)
            card.show_figure(caption, figure, explanation=explanation)


def _introduction(method: Method) -> str:
    if method is Method.PAPER:
        return tr(
            "The paper's method settles one period at a time. For each it explores partial plans "
            "of the lots, called nodes. It gives no upper bound on the profit."
        )
    return tr(
        "The search explores partial plans, called nodes, and lowers a bound that no plan's profit "
        "can pass. When the gap between the best plan and that bound closes, the plan is "
        "proven best."
    )
