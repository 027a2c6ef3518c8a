import re

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocumentFragment
from PySide6.QtWidgets import QLabel

from promolot import roll_forward, solve
from promolot.analysis import solve as solving
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.amounts import amount, signed_amount
from promolot.model.monitor import Subproblem
from promolot.model.result import Method, System
from promolot_gui.features.plan.headline import Headline, Notice
from promolot_gui.features.plan.plan_tab import PlanTab
from promolot_gui.features.plan.status import StatusLine
from promolot_gui.features.plan.table_tab import TableTab
from promolot_gui.plots.legend import Legend
from tests.support.cases import level_of, scenario_of
from tests.support.editing import menu_item, turn_to


@pytest.fixture
def headline_of(wait_for_plan, qtbot):
    def settled(window):
        wait_for_plan(window)
        headline = window.findChild(Headline)
        qtbot.waitUntil(lambda: not window.workspace.rivals.is_busy)
        return headline

    return settled


def one_period(**entries):
    """A promotion earns 10 × (10 − 6) − 5 = 35 if the plant can make 20 without overtime."""
    levels = [level_of("Flyer", 10, cost=5)]
    return scenario_of(baseline=[10], price=10, unit_cost=6, levels=levels, **entries)


def test_the_headline_shows_how_the_profit_moved_and_the_spend(open_window, headline_of):
    window = open_window(one_period(rules={"budget": 8, "max_promotions": 2}))
    headline, document = headline_of(window), window.workspace.document
    assert (headline.profit_card.figure.text(), headline.profit_card.remark.text()) == ("75", "")
    assert headline.promotions_card.figure.text() == "1 of 2"
    assert headline.promotions_card.remark.text() == "5 of the 8 budget"
    document.edit(document.product.with_periods(price=9), "Edit")
    assert headline_of(window).profit_card.remark.text() == "−20 against the previous plan"
    window.workspace.planner.solve()
    assert headline_of(window).profit_card.remark.text() == "−20 against the previous plan"


def test_the_gain_is_always_over_marketing_that_counts_its_margin(
    window, small_scenario, headline_of
):
    together, on_revenue, on_margin = (solve(small_scenario, system).profit for system in System)
    assert on_revenue != on_margin
    card = headline_of(window).gain_card
    assert card.figure.text().startswith(signed_amount(together - on_margin))
    assert card.remark.text().endswith(amount(on_margin))
    window.workspace.planner.set_system(System.DECENTRALIZED)
    assert headline_of(window).gain_card.caption.text() == "Against deciding together"
    assert card.figure.text().startswith(signed_amount(on_revenue - together))


def test_a_calendar_that_could_not_be_supplied_never_reads_as_this_plans(open_window, headline_of):
    card = headline_of(open_window(one_period(capacity=15))).gain_card
    assert [each.text() for each in (card.caption, card.figure, card.remark)] == [
        "Gain over deciding apart",
        "–",
        "This plan works; one made apart would not",
    ]


def test_the_table_adds_up_and_shares_its_selection(open_window, wait_for_plan):
    window = open_window(
        scenario_of(baseline=[1000, 500], price=3, setup_cost=70, holding_cost=0.1)
    )
    wait_for_plan(window)
    tab = turn_to(window, "Table")
    assert [[tab.figures.text_at(row, column) for column in range(4)] for row in range(3)] == [
        ["W1", "1,000", "1,500", "500"],
        ["W2", "500", "0", "0"],
        ["Total", "1,500", "1,500", ""],
    ]
    amounts = [tab.profit.text_at(row, 1) for row in range(tab.profit.model().rowCount())]
    assert amounts == ["4,500", "−70", "−50", "4,380"]
    tab.figures.selectRow(1)
    assert window.findChild(PlanTab).plot.demand.selected_period == 1
    window.workspace.period_selected.emit(0)
    assert tab.figures.currentIndex().row() == 0


def test_a_hidden_tab_is_not_drawn_until_it_is_shown(window, wait_for_plan):
    wait_for_plan(window)
    assert window.findChild(TableTab).figures.model().rowCount() == 0
    assert turn_to(window, "Table").figures.model().rowCount() == 7


def test_with_no_plan_the_views_show_the_demand_and_no_old_figures(
    window, headline_of, monkeypatch
):
    def with_no_best_effort(*arguments, **options):
        """As when Stop comes before one is found."""
        return solving.solve(*arguments, **options | {"best_effort": False})

    headline_of(window)
    monkeypatch.setattr("promolot_gui.state.planner.solve", with_no_best_effort)
    document = window.workspace.document
    document.edit(document.product.with_periods(capacity=50), "Edit")
    card = headline_of(window).profit_card
    assert (card.caption.text(), card.figure.text()) == ("Profit · No plan exists", "–")
    plot = window.findChild(PlanTab).plot
    assert [series.key.title for series in plot.demand.series] == ["Base demand"]
    assert [series.key.title for series in plot.production.series] == ["Capacity"]
    assert not turn_to(window, "Table").figures.isVisible()


def test_progress_shows_the_history_of_a_short_solve(window, wait_for_plan):
    result = wait_for_plan(window)
    tab = turn_to(window, "Progress")
    assert tab.search.best.yData[-1] == result.profit
    assert tab.search.bound.yData[-1] == result.bound
    assert not tab.subgradient.isVisible()


def test_the_gap_is_drawn_in_powers_of_ten_of_a_percent(search, window, qtbot):
    tab = turn_to(window, "Progress")
    search.find()
    search.do(lambda _, monitor: monitor.tighten(monitor.best.profit * 1.001))
    qtbot.waitUntil(lambda: tab.cards[2].figure.text() == "0.1%")
    assert tab.gap.line.yData[-1] == pytest.approx(-1, abs=1e-3)


def test_the_subgradient_bound_is_never_drawn_as_a_bound_on_the_whole(search, window, qtbot):
    def work(_, monitor):
        monitor.subproblem, monitor.activity = Subproblem(90.0, (40.0, 70.0, 85.0)), "Trying W2"
        monitor.count(1200, {"Too dear": 300})

    tab = turn_to(window, "Progress")
    search.do(work)
    qtbot.waitUntil(lambda: tab.dropped.text_at(0, 0) == "Too dear")
    assert sorted(set(tab.subgradient.bound.yData)) == [40, 70, 85]
    assert tab.search.bound.yData is None
    assert [card.figure.text() for card in tab.cards[:4]] == ["–", "–", "–", "1,200"]
    assert tab.activity.text() == "Trying W2"


def test_labels_that_look_like_markup_stay_text(open_window, wait_for_plan):
    name, label = "<b>Bold</b>", "<img src=x>&amp;"
    scenario = scenario_of(label=[label], baseline=[9], pinned=[name], levels=[level_of(name, 5)])
    window = open_window(scenario)
    wait_for_plan(window)
    window.workspace.period_selected.emit(0)
    plot = window.findChild(PlanTab).plot
    assert plot.readout.text.startswith(f"{label}  ·  {name} pinned")
    table = turn_to(window, "Table").figures.model()
    tips = [plot.strip.legend.toolTip(), table.index(0, 1).data(Qt.ItemDataRole.ToolTipRole)]
    assert all(name in QTextDocumentFragment.fromHtml(tip).toPlainText() for tip in tips)
    for each in window.findChildren(QLabel):
        if name in each.text() or label in each.text():
            assert each.textFormat() is Qt.TextFormat.PlainText


def test_the_status_line_says_what_optimal_means_for_each_approach(window, wait_for_plan):
    label = window.findChild(StatusLine).label
    wait_for_plan(window)
    assert label.text().startswith("Optimal: no other plan earns more")
    window.workspace.planner.set_system(System.DECENTRALIZED_MARGIN)
    wait_for_plan(window)
    assert label.text().startswith("Optimal: no other lots serve marketing's calendar better")


def test_every_approach_and_method_is_explained_where_it_is_chosen(window):
    for title in ("Approach", "Method"):
        choices = menu_item(window, title).menu().actions()
        assert (
            len({each.toolTip() for each in choices if "<qt>" in each.toolTip()})
            == len(choices)
            > 1
        )


def test_each_term_of_the_search_is_explained_above_it(window, wait_for_plan):
    wait_for_plan(window)
    introduction = turn_to(window, "Progress").introduction.text()
    texts = [each.text() for each in window.findChildren(QLabel)]
    for legend in window.findChildren(Legend):
        texts += [legend.title, *(key.title for key in legend.keys)]
    terms = re.findall(r"\b(node|bound|gap|system|subgradient)", " ".join(texts).lower())
    assert set(terms) == {"node", "bound", "gap"}
    assert all(term in introduction for term in terms)


@pytest.mark.parametrize(
    ("baseline", "row", "readout", "profit"),
    [
        (
            [1200.4, 80.25],
            ["1,200", "1,281", "80"],
            "Demand 1,200  ·  Lot 1,281  ·  Stock 80",
            "3,832",
        ),
        ([12.4, 8], ["12.40", "20.40", "8.00"], "Demand 12.4  ·  Lot 20.4  ·  Stock 8", "51.20"),
    ],
)
def test_only_small_quantities_show_decimals(
    open_window, wait_for_plan, baseline, row, readout, profit
):
    window = open_window(scenario_of(baseline=baseline, price=3, setup_cost=10))
    wait_for_plan(window)
    window.workspace.period_selected.emit(0)
    assert window.findChild(PlanTab).plot.readout.text.endswith(readout)
    tab = turn_to(window, "Table")
    assert [tab.figures.text_at(0, column) for column in (1, 2, 3)] == row
    assert tab.profit.text_at(2, 1) == profit


def test_a_plan_is_not_set_against_one_for_other_periods(window, wait_for_plan, headline_of):
    document, plan = window.workspace.document, wait_for_plan(window).best
    document.edit(
        portfolio_of(roll_forward(as_written(document.portfolio), plan.only, 1, added=1)), "Roll"
    )
    assert headline_of(window).profit_card.remark.text() == ""
    production = window.findChild(PlanTab).plot.production
    assert [series.key.title for series in production.series] == ["Lot", "Capacity"]


def test_empty_plots_say_that_the_search_is_on(search, window, qtbot):
    stock = window.findChild(PlanTab).plot.stock
    qtbot.waitUntil(lambda: stock.findChild(QLabel).text() == "Looking for a plan…")
    window.workspace.planner.stop()
    qtbot.waitUntil(lambda: stock.findChild(QLabel).text() == "No plan to show")


@pytest.mark.parametrize("is_stopped", [True, False])
def test_a_search_that_ended_early_offers_the_way_on(search, window, wait_for_plan, is_stopped):
    planner, notice = window.workspace.planner, window.findChild(Notice)
    if is_stopped:
        planner.stop()
    else:
        planner.set_time_limit(0.01)
        planner.solve()
    wait_for_plan(window)
    assert notice.solve_button.isVisible()
    assert ("longer time limit" in notice.label.text()) is not is_stopped


def test_progress_promises_no_proof_of_the_papers_method(window, wait_for_plan):
    window.workspace.planner.set_method(Method.PAPER)
    wait_for_plan(window)
    assert "gives no upper bound" in turn_to(window, "Progress").introduction.text()
