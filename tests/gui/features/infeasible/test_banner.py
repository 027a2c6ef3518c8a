from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from promolot import remedies
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.result import Status, System
from promolot_gui.features.infeasible import feature
from promolot_gui.features.infeasible.banner import Banner
from promolot_gui.plots.plan_plot import PlanPlot
from tests.support.cases import level_of, scenario_of
from tests.support.editing import choose
from tests.support.soft_drinks import DRINKS

SHORT = scenario_of(baseline=[100] * 3, price=10, capacity=[120, 120, 30])


@pytest.fixture
def banner_of(qtbot, wait_for_plan):
    """A function that waits until a window's banner has all its remedies."""

    def wait(window):
        wait_for_plan(window)
        banner = window.findChild(Banner)
        if not banner.caption.isVisible():
            banner.find_remedies.click()
        qtbot.waitUntil(lambda: "Looking" not in banner.caption.text())
        return banner

    return wait


def test_there_is_no_banner_while_there_is_a_plan(window, wait_for_plan):
    wait_for_plan(window)
    assert not window.findChild(Banner).isVisible()


def test_an_edit_that_leaves_no_plan_shows_why_and_selects_the_period(window, banner_of):
    selected = []
    window.workspace.period_selected.connect(selected.append)
    window.workspace.result_tabs.tabBar().setFocus()
    window.workspace.document.edit(portfolio_of(SHORT), "Edit")
    banner = banner_of(window)
    assert banner.isVisible()
    assert banner.heading.text() == "No plan keeps every rule through W3"
    assert "300 units are needed and at most 270" in banner.message.text()
    assert selected[-1] == 2


def test_the_cursor_is_not_moved_from_under_someone_who_is_typing(open_window, banner_of):
    window, selected = open_window(SHORT), []
    banner = banner_of(window)
    window.workspace.period_selected.connect(selected.append)
    window.workspace.input_tabs.currentWidget().grid.setFocus()
    window.workspace.document.edit(portfolio_of(SHORT.with_period(0, capacity=130)), "Edit")
    assert "20 short" in banner_of(window).message.text()
    assert 2 not in selected
    banner.show_period.click()
    assert selected[-1] == 2


@pytest.mark.parametrize("solves_as_edited", [True, False])
def test_a_remedy_is_one_key_press_and_one_undo_step(
    qtbot, open_window, banner_of, wait_for_plan, solves_as_edited
):
    window = open_window(SHORT)
    banner, document = banner_of(window), window.workspace.document
    window.workspace.planner.set_solves_as_edited(solves_as_edited)
    row = banner.rows[0]
    assert row.button.accessibleName() == "Apply: Add 30 capacity units in W3."
    qtbot.keyClick(row.button, Qt.Key.Key_Space)
    assert wait_for_plan(window).profit == row.remedy.profit == 3000
    assert not banner.isVisible()
    document.undo_stack.undo()
    assert (as_written(document.portfolio), document.is_modified) == (SHORT, False)


def test_a_remedy_cannot_overwrite_a_later_edit(open_window, banner_of):
    window = open_window(SHORT)
    button, edited = banner_of(window).rows[0].button, SHORT.with_periods(price=11)
    window.workspace.document.edit(portfolio_of(edited), "Edit")
    button.click()
    assert as_written(window.workspace.document.portfolio) == edited


def test_deciding_together_switches_the_system_and_edits_nothing(
    open_window, banner_of, wait_for_plan
):
    flyer = level_of("Flyer", 50, cost=100)
    window = open_window(scenario_of(baseline=[100] * 3, price=10, capacity=120, levels=[flyer]))
    window.workspace.planner.set_system(System.DECENTRALIZED)
    banner = banner_of(window)
    assert banner.heading.text() == "Marketing's calendar fails in W1"
    banner.rows[0].button.click()
    result = wait_for_plan(window)
    assert (result.system, result.status) == (System.INTEGRATED, Status.OPTIMAL)
    assert not window.workspace.document.is_modified


def test_stop_ends_the_search_for_remedies(open_window, banner_of, wait_for_plan, monkeypatch):
    def until_stopped(scenario, system, stop):
        stop.wait(10)
        return []

    monkeypatch.setattr(feature, "remedies", until_stopped)
    window = open_window(SHORT)
    wait_for_plan(window)
    window.findChild(Banner).find_remedies.click()
    choose(window, "Stop")
    assert "was stopped" in banner_of(window).caption.text()


def test_a_long_label_stays_text_and_does_not_widen_the_window(open_window, banner_of):
    label = "<b>" + "W" * 400
    banner = banner_of(open_window(SHORT.with_period(2, label=label)))
    assert label in banner.message.text()
    assert banner.message.textFormat() == Qt.TextFormat.PlainText
    assert banner.minimumSizeHint().width() < 400


def test_the_banner_grows_with_its_first_remedies_and_then_scrolls(qtbot):
    banner, remedy, heights = Banner(), next(remedies(SHORT)), []
    qtbot.addWidget(banner)
    banner.resize(800, 400)
    banner.show()
    for _ in range(12):
        banner.add_remedy(remedy)
        qtbot.wait(1)
        heights.append(banner.heightForWidth(800))
    assert heights[0] < heights[1] < heights[7] == heights[11]


def test_the_failing_period_stays_marked_in_every_plot_until_it_is_mended(
    open_window, banner_of, wait_for_plan
):
    window = open_window(SHORT)
    banner, plot = banner_of(window), window.findChild(PlanPlot)
    window.workspace.period_selected.emit(0)
    assert {each.failure.getRegion() for each in plot.charts} == {(1.5, 2.5)}
    assert all(each.failure.isVisible() for each in plot.charts)
    assert plot.strip.legend.keys[0].title == "A rule gives way by W3"
    banner.rows[0].button.click()
    wait_for_plan(window)
    assert not any(each.failure.isVisible() for each in plot.charts)
    assert plot.strip.legend.keys == []


HOURS = scenario_of(baseline=[4000] * 3, price=10, capacity=40)


def test_hours_taken_for_units_ask_for_the_speed_and_offer_no_remedy(
    qtbot, open_window, wait_for_plan
):
    window = open_window(HOURS)
    wait_for_plan(window)
    banner = window.findChild(Banner)
    assert "Is the speed right?" in banner.message.text()
    assert (banner.speed.isVisible(), banner.caption.isVisible(), banner.rows) == (True, False, [])
    banner.speed.entry.setText("240")
    qtbot.keyClick(banner.speed.entry, Qt.Key.Key_Return)
    assert wait_for_plan(window).status is Status.OPTIMAL
    assert as_written(window.workspace.document.portfolio) == HOURS.with_plant(
        capacity_usage=1 / 240
    )


def test_a_speed_that_is_confirmed_is_not_asked_about_again(open_window, wait_for_plan, banner_of):
    window = open_window(HOURS)
    wait_for_plan(window)
    window.findChild(Banner).speed.keep.click()
    assert banner_of(window).rows
    window.workspace.document.edit(portfolio_of(HOURS.with_periods(price=11)), "Edit")
    assert not banner_of(window).speed.isVisible()


def test_a_short_line_is_mended_with_one_click(open_window, banner_of, wait_for_plan):
    pet, can = DRINKS.lines
    window = open_window(replace(DRINKS, lines=(replace(pet, capacity=(12, 12, 0, 20)), can)))
    banner = banner_of(window)
    assert 'line "PET" needs' in banner.message.text()
    banner.rows[0].button.click()
    assert wait_for_plan(window).status is Status.OPTIMAL
    assert window.workspace.document.portfolio.line("PET").capacity == (12, 12, 11, 20)
