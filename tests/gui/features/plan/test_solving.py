import pytest

from promolot import solve
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.result import Method, Status, System
from promolot.paper.options import PaperOptions
from promolot_gui.features.plan import status
from promolot_gui.features.plan.controls import PaperShortcuts
from promolot_gui.features.plan.headline import Notice
from promolot_gui.features.plan.plan_tab import PlanTab
from promolot_gui.features.plan.status import StatusLine
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_resources.examples import EXAMPLES
from tests.support.editing import menu_item
from tests.support.soft_drinks import DRINKS


def edit(window, **columns):
    document = window.workspace.document
    document.edit(document.product.with_periods(**columns), "Edit")
    return document.product


def test_the_window_opens_solved_and_follows_an_edit(window, wait_for_plan):
    first = wait_for_plan(window)
    assert (
        window.findChild(StatusLine)
        .label.text()
        .startswith("Optimal: no other plan earns more · 6 periods · ")
    )
    edited = edit(window, price=12)
    second = wait_for_plan(window)
    assert first.profit < second.profit == pytest.approx(solve(edited).profit)
    assert window.findChild(PlanTab).plot.plan == second.best.only
    assert not window.findChild(Notice).isVisible()


def test_without_solve_as_i_edit_the_plan_is_marked_stale_until_solve(window, wait_for_plan):
    first = wait_for_plan(window)
    menu_item(window, "Solve as I edit").trigger()
    edit(window, price=12)
    notice, tab = window.findChild(Notice), window.findChild(PlanTab).page
    assert not window.workspace.planner.is_solving
    assert tab.veil.isVisible()
    assert window.findChild(StatusLine).label.text() == "Out of date · 6 periods"
    assert notice.solve_button.isVisible()
    notice.solve_button.click()
    assert wait_for_plan(window).profit > first.profit
    assert not tab.veil.isVisible()
    assert not notice.isVisible()


def test_solve_as_i_edit_is_remembered_and_a_scenario_still_opens_solved(
    window, open_window, small_scenario, wait_for_plan
):
    menu_item(window, "Solve as I edit").trigger()
    second = open_window(small_scenario)
    assert not menu_item(second, "Solve as I edit").isChecked()
    other = small_scenario.with_periods(price=12)
    second.workspace.document.replace(portfolio_of(other))
    assert wait_for_plan(second).profit == pytest.approx(solve(other).profit)
    assert second.workspace.planner.previous_plan is None


def test_the_plots_follow_each_better_plan_and_stop_keeps_the_best(
    search, window, wait_for_plan, qtbot
):
    plot = window.findChild(PlanTab).plot
    search.find()
    qtbot.waitUntil(lambda: plot.plan is not None)
    search.find("Display")
    search.do(lambda _, monitor: monitor.tighten(monitor.best.profit + 250))
    qtbot.waitUntil(lambda: window.workspace.planner.record.latest.bound is not None)
    qtbot.waitUntil(lambda: plot.plan.promotion[0] == "Display")
    menu_item(window, "Stop").trigger()
    result = wait_for_plan(window)
    assert (result.status, result.best.only) == (Status.FEASIBLE, plot.plan)
    assert window.findChild(Notice).label.text() == (
        "The search was stopped before it finished. "
        "This plan is valid, and a better one earns at most 250 more."
    )
    assert window.findChild(StatusLine).label.text().startswith("No plan earns over 14.3% more")


def test_the_time_limit_ends_a_search(search, window, wait_for_plan):
    planner = window.workspace.planner
    planner.set_time_limit(0.01)
    planner.solve()
    assert wait_for_plan(window).status is Status.UNKNOWN
    assert "time limit" in window.findChild(Notice).label.text()


def test_closing_in_mid_solve_leaves_no_thread_and_starts_none(search, window, running_threads):
    assert running_threads()
    assert window.close()
    window.workspace.planner.solve()
    assert running_threads() == []


def test_stop_serves_the_jobs_that_can_be_stopped_and_no_other(window, wait_for_plan, qtbot):
    stop = menu_item(window, "Stop")
    wait_for_plan(window)
    qtbot.waitUntil(lambda: not stop.isEnabled())
    JobRunner(window).start(lambda _, closing: closing.wait())  # as an export or an autosave
    assert not stop.isEnabled()
    runner = JobRunner(window, stoppable=True)
    runner.start(lambda _, stopped: stopped.wait())
    assert stop.isEnabled()
    stop.trigger()
    qtbot.waitUntil(lambda: not stop.isEnabled())


def test_an_unusual_approach_stays_in_sight_and_a_click_ends_it(window, wait_for_plan):
    way_back = window.workspace.side_toolbar.actions()[1]
    assert not way_back.isVisible()
    menu_item(window, "Marketing first, on margin").trigger()
    assert wait_for_plan(window).system is System.DECENTRALIZED_MARGIN
    assert (way_back.isVisible(), way_back.text()) == (True, "Marketing first, on margin  ×")
    way_back.trigger()
    assert wait_for_plan(window).system is System.INTEGRATED
    assert not way_back.isVisible()


def test_the_papers_product_is_one_click_away_until_there_is_work_to_lose(window):
    button = window.findChild(PaperShortcuts).button
    button.click()
    assert window.workspace.document.portfolio == EXAMPLES["paper"].load()
    edit(window, price=12)
    assert not window.workspace.side_toolbar.actions()[-1].isVisible()


def test_the_papers_method_can_be_watched_and_does_not_outlast_its_example(window, qtbot):
    planner, tabs = window.workspace.planner, window.workspace.result_tabs
    menu_item(window, "Watch the paper's method").trigger()
    qtbot.waitUntil(lambda: planner.record.subproblem is not None)
    progress = tabs.currentWidget().content
    qtbot.waitUntil(lambda: "Seoul National University" in progress.introduction.text())
    window.workspace.document.replace(DRINKS)
    assert planner.method is Method.EXACT


def test_a_scenario_beyond_the_paper_offers_the_exact_method(window, wait_for_plan):
    edit(window, safety_stock=10)
    window.workspace.planner.set_method(Method.PAPER)
    notice = window.findChild(Notice)
    assert "Safety stock" in notice.label.text()
    assert notice.exact_button.isVisible()
    notice.exact_button.click()
    assert wait_for_plan(window).method is Method.EXACT
    assert not notice.isVisible()


def test_the_options_dialog_takes_only_what_the_paper_can_use(window):
    menu_item(window, "Options of the paper's method…").trigger()
    dialog = window.findChild(FormDialog)
    dialog.entries["rounds"].setText("0")
    dialog.accept()
    assert dialog.isVisible()
    assert "at least 1" in dialog.entries["rounds"].fault
    dialog.entries["rounds"].setText("25")
    dialog.flags["lagrangian"].click()
    dialog.accept()
    assert window.workspace.planner.paper_options == PaperOptions(rounds=25, lagrangian=False)


@pytest.mark.parametrize("compiled", [True, False])
def test_the_status_bar_says_when_the_solver_is_not_compiled(
    compiled, monkeypatch, open_window, small_scenario, wait_for_plan
):
    monkeypatch.setattr(status, "is_compiled", lambda: compiled)
    window = open_window(small_scenario)
    wait_for_plan(window)
    assert window.findChild(StatusLine).warning.isVisible() is not compiled


def test_a_failed_solve_does_not_leave_the_window_solving(search, window, qtbot):
    with qtbot.captureExceptions() as raised:
        search.do(lambda *_: 1 / 0)
        qtbot.waitUntil(lambda: bool(raised))
    assert window.findChild(StatusLine).label.text() == "Not solved · 6 periods"
    assert window.findChild(Notice).solve_button.isVisible()
