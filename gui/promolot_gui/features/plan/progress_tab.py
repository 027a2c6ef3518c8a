"""How the search is going, or how it went."""

from PySide6.QtWidgets import QHBoxLayout, QHeaderView, QVBoxLayout

from promolot.model.amounts import gap_percent, money
from promolot.model.monitor import Progress
from promolot.model.result import Method
from promolot.model.text import number, tr
from promolot.model.units import Units
from promolot.paper.citation import citation
from promolot_gui.features.plan.card import NO_FIGURE, Card
from promolot_gui.features.plan.progress_charts import GapChart, SearchChart, SubgradientChart
from promolot_gui.features.plan.status import duration, state_in_words
from promolot_gui.features.plan.veil import Veil
from promolot_gui.features.plan.view import PlannerView
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.figure_table import FigureTable
from promolot_gui.widgets.plain_text import FittedLabel, plain_label

_NODES = 3
"""The place of that card. The search for many products has no nodes to speak of."""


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
        is_of_many = bool(record and not record.portfolio.is_single)
        self.veil.setVisible(planner.is_stale and not planner.is_solving)
        self.introduction.setText(_introduction(planner.method, is_of_many=is_of_many))
        self._show_figures(latest, record.portfolio.units if record else Units())
        activity = tr(latest.activity) if latest and planner.is_solving else ""
        self.activity.show_text(activity or state_in_words(planner))
        self.search.show_record(record)
        dropped = latest.dropped if latest else {}
        rows = [(tr(reason), count) for reason, count in dropped.items()]
        self.dropped.show_rows(
            [tr("Why nodes were dropped"), tr("Nodes")], rows or [(tr("None was dropped"), 0)]
        )
        for about_nodes in (self.dropped, self.cards[_NODES]):
            about_nodes.setVisible(not is_of_many)
        self.dropped.horizontalHeader().setSectionResizeMode(0, QHeaderView.ResizeMode.Stretch)
        subproblem = record.subproblem if record else None
        self.gap.setVisible(subproblem is None)
        self.subgradient.setVisible(subproblem is not None)
        if subproblem:
            self.subgradient.show_subproblem(subproblem)
        else:
            self.gap.show_record(record)

    def _show_figures(self, latest: Progress | None, units: Units) -> None:
        profit, bound = (latest.profit, latest.bound) if latest else (None, None)
        best, most = (None if each is None else money(each, units) for each in (profit, bound))
        gap = None if profit is None or bound is None else gap_percent(profit, bound)
        nodes, time = (number(latest.nodes), duration(latest.seconds)) if latest else (None, None)
        figures = (
            (tr("Best plan"), best, tr("The profit of the best valid plan so far.")),
            (tr("Upper bound"), most, tr("It is proven that no plan earns more.")),
            (tr("Gap"), gap, tr("The most that a better plan could still add.")),
            (tr("Nodes explored"), nodes, tr("A node is a plan for some periods only.")),
            (tr("Time"), time, tr("Since the search began.")),
        )
        for card, (caption, figure, explanation) in zip(self.cards, figures, strict=True):
            card.show_figure(caption, figure or NO_FIGURE, explanation=explanation)


def _introduction(method: Method, *, is_of_many: bool) -> str:
    if method is Method.PAPER:
        return tr(
            "The method of {paper} settles one period at a time. For each, its branch and bound "
            "explores partial plans of the lots, called nodes. It gives no upper bound on the "
            "profit.",
            paper=citation(),
        )
    if is_of_many:
        return tr(
            "The search puts prices on what the products share, which gives a bound that no plan's "
            "profit can pass. It then fits the products' plans together, until the gap between "
            "the best plan and that bound closes, or more work no longer pays."
        )
    return tr(
        "The search explores partial plans, called nodes, and lowers a bound that no plan's profit "
        "can pass. When the gap between the best plan and that bound closes, the plan is "
        "proven best."
    )
