from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from promolot import solve
from promolot.analysis.compare import Approach
from promolot.analysis.solve import solve_calendar
from promolot.model.calendar import required_starts
from promolot.model.result import Status
from promolot_gui.features.compare.view import ComparisonView
from promolot_resources.examples import EXAMPLES
from tests.support.cases import level_of, scenario_of
from tests.support.editing import choose, turn_to
from tests.support.paper_scenarios import weekly_demand
from tests.support.soft_drinks import DRINKS

STATUS, PROFIT = 0, 1


def show_tab(window):
    return turn_to(window, "Compare")


@pytest.fixture
def settle(qtbot):
    def wait(view):
        qtbot.waitUntil(lambda: not view.runner.is_busy, timeout=20_000)
        return view.comparison

    return wait


@pytest.fixture
def slow_window(qtbot, open_window):
    """Its Compare tab is waiting for the paper's procedure alone."""
    window = open_window(weekly_demand(0, 80))
    view = show_tab(window)
    qtbot.waitUntil(lambda: view.comparison.pending == [Approach.PAPER], timeout=20_000)
    return window


def test_it_works_only_while_it_is_visible_and_follows_edits(window, settle):
    assert window.findChild(ComparisonView) is None
    tab, document = show_tab(window), window.workspace.document
    assert settle(tab).portfolio is document.portfolio

    document.edit(document.product.with_periods(price=12), "Edit")
    settle(tab)
    assert tab.figures.text_at(PROFIT, 5) == f"{solve(document.product).profit:,.0f}"

    window.workspace.result_tabs.setCurrentIndex(0)
    document.undo_stack.undo()
    assert not tab.runner.is_busy
    assert settle(show_tab(window)).portfolio is document.portfolio


def test_columns_appear_while_a_slow_one_works_and_stop_keeps_its_plan(slow_window, settle):
    tab = slow_window.findChild(ComparisonView)
    figures = tab.figures
    assert [figures.text_at(STATUS, column) for column in (4, 5)] == ["Working…", "Optimal"]
    choose(slow_window, "Stop")
    settle(tab)
    assert figures.text_at(STATUS, 4) == "Not proven best"
    assert "stopped" in tab.remarks.text()
    assert tab.again.isVisible()
    tab.again.click()
    assert tab.runner.is_busy


def test_leaving_the_tab_ends_its_work_and_returning_starts_it_again(slow_window, settle):
    slow_window.workspace.result_tabs.setCurrentIndex(0)
    settle(slow_window.findChild(ComparisonView))
    assert show_tab(slow_window).runner.is_busy


def test_the_chart_adds_up_to_the_gain_over_the_column_that_was_clicked(qtbot, window, settle):
    view = show_tab(window)
    comparison = settle(view)

    def assert_compared_with(rival):
        gain = comparison.plan(Approach.INTEGRATED).profit - comparison.plan(rival).profit
        assert sum(step for _, step in view.difference.bridge.steps) == pytest.approx(gain)
        assert view.difference.rival.currentText() == comparison.title(rival)

    assert_compared_with(Approach.DECENTRALIZED_MARGIN)
    cell = view.figures.visualRect(view.figures.model().index(PROFIT, 1))
    qtbot.mouseClick(view.figures.viewport(), Qt.MouseButton.LeftButton, pos=cell.center())
    assert_compared_with(Approach.NO_PROMOTION)


def test_a_calendar_that_cannot_be_supplied_is_shown_with_its_period(
    open_window, small_scenario, settle
):
    tab = show_tab(open_window(small_scenario.with_periods(capacity=140)))
    diagnosis = settle(tab).results[Approach.DECENTRALIZED].diagnosis
    assert tab.figures.text_at(STATUS, 2) == f"Fails in {diagnosis.period}"
    assert diagnosis.message in tab.remarks.text()


def test_in_a_low_window_the_tab_scrolls_and_nothing_overlaps(qtbot, open_window, settle):
    window = open_window(EXAMPLES["rules"].load())
    window.resize(1100, 560)
    view = show_tab(window)
    settle(view)
    qtbot.waitUntil(lambda: view.figures.geometry().bottom() < view.remarks.y())
    assert view.remarks.height() >= view.remarks.heightForWidth(view.remarks.width())
    assert window.workspace.result_tabs.currentWidget().verticalScrollBar().maximum() > 0


def test_after_an_error_no_old_figures_pass_for_the_answer(window, settle, monkeypatch, qtbot):
    view, document = show_tab(window), window.workspace.document
    assert settle(view).results
    monkeypatch.setattr("promolot_gui.features.compare.view.finish", lambda *_, **__: 1 / 0)
    with qtbot.captureExceptions() as raised:
        document.edit(document.product.with_periods(price=12), "Edit")
        assert not settle(view).results
    assert [kind for kind, *_ in raised] == [ZeroDivisionError]
    assert view.again.isVisible()


def test_a_portfolio_is_compared_with_the_plan_on_show(qtbot, open_window, wait_for_plan):
    window = open_window(DRINKS)
    view, result = show_tab(window), wait_for_plan(window)
    qtbot.waitUntil(
        lambda: view.comparison.results.get(Approach.INTEGRATED) is result, timeout=20_000
    )
    assert view.figures.model().columnCount() == 5
    assert (view.counts.isHidden(), view.counts.text_at(0, 0)) == (False, "Lemon")
    window.workspace.document.choose("Lemon")
    assert (view.counts.isHidden(), view.calendars.isHidden()) == (True, False)


def test_the_window_takes_a_plan_that_marketing_first_found_if_it_is_better(
    open_window, monkeypatch, qtbot
):
    def cut_short(portfolio, *_, **__):
        poor = solve_calendar(portfolio, required_starts)
        return replace(poor, status=Status.FEASIBLE, bound=1e9)

    monkeypatch.setattr("promolot_gui.state.planner.solve", cut_short)
    scenario = scenario_of(baseline=[100] * 3, price=10, levels=[level_of("Flyer", 50, cost=100)])
    workspace = open_window(scenario).workspace
    qtbot.waitUntil(lambda: bool(workspace.rivals.results))
    result, [apart] = workspace.planner.current.result, workspace.rivals.results
    assert (result.best, result.system, result.status) == (apart.best, "integrated", "feasible")
    assert (result.profit, result.bound) == (4200, 1e9)
    assert workspace.rivals.rival_headline().figure == "0"
