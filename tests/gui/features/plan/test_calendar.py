import pytest
from PySide6.QtCore import Qt

from promolot.files.scenario.shapes import portfolio_of
from promolot_gui.features.plan.period_menu import PeriodMenu
from promolot_gui.features.plan.plan_tab import PlanTab
from promolot_gui.widgets.form_dialog import FormDialog
from tests.support.cases import level_of, scenario_of


@pytest.fixture
def click(qtbot):
    """Click on a period of a chart, then on an item of the menu that opens."""

    def choose(window, chart_name, period, text):
        chart = getattr(window.findChild(PlanTab).plot, chart_name)
        place = chart.position_of(period)
        qtbot.mouseClick(chart.view.viewport(), Qt.MouseButton.LeftButton, pos=place)
        menu = window.findChild(PeriodMenu)
        assert menu.isVisible()
        item = next(action for action in menu.actions() if action.text().startswith(text))
        place = menu.actionGeometry(item).center()
        qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=place)
        return window.workspace.document.product.periods

    return choose


def test_a_click_pins_closes_and_frees_a_period_and_each_can_be_undone(
    window, small_scenario, wait_for_plan, click
):
    wait_for_plan(window)
    assert click(window, "strip", 2, "Pin Flyer").pinned[2] == "Flyer"
    assert wait_for_plan(window).best.only.promotion[2] == "Flyer"
    periods = click(window, "strip", 2, "Close")
    assert (periods.pinned[2], periods.closed[2]) == (None, True)
    assert wait_for_plan(window).best.only.promotion[2] is None
    assert click(window, "strip", 2, "Free") == small_scenario.periods
    history = window.workspace.document.undo_stack
    titles = [history.text(step) for step in range(history.count())]
    assert titles == ["Pin Flyer in W3", "Close W3 to promotions", "Free W3"]
    history.undo()
    assert window.workspace.document.product.periods.closed[2]


def test_a_click_fixes_a_lot_as_planned_or_as_typed_and_releases_it(window, wait_for_plan, click):
    planned = wait_for_plan(window).best.only.production[0]
    assert click(window, "production", 0, "Fix the lot at").fixed_production[0] == planned
    wait_for_plan(window)
    click(window, "production", 0, "Fix the lot at another")
    dialog = window.findChild(FormDialog)
    dialog.entries["fixed_production"].setText("222")
    dialog.accept()
    assert wait_for_plan(window).best.only.production[0] == pytest.approx(222)
    assert click(window, "production", 0, "Release").fixed_production[0] is None


def test_the_keyboard_alone_pins_a_promotion(window, wait_for_plan, qtbot):
    wait_for_plan(window)
    strip = window.findChild(PlanTab).plot.strip
    for key in (Qt.Key.Key_End, Qt.Key.Key_Left, Qt.Key.Key_Return):
        qtbot.keyClick(strip, key)
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Return):
        qtbot.keyClick(window.findChild(PeriodMenu), key)
    assert window.workspace.document.product.periods.pinned[4] == "Display"


def test_a_pin_shows_at_once_on_a_stale_plan(window, wait_for_plan, click):
    wait_for_plan(window)
    window.workspace.planner.set_solves_as_edited(False)
    click(window, "strip", 3, "Pin Flyer")
    marks = window.findChild(PlanTab).plot.strip.marks
    assert [(mark.key.title, mark.periods) for mark in marks] == [("Pinned", [3])]


def test_a_stale_plan_is_not_drawn_over_other_periods(window, wait_for_plan):
    wait_for_plan(window)
    window.workspace.planner.set_solves_as_edited(False)
    shorter = scenario_of(baseline=[5, 5])
    window.workspace.document.edit(portfolio_of(shorter), "Edit")
    plot = window.findChild(PlanTab).plot
    assert (plot.shown.portfolio, plot.plan) == (portfolio_of(shorter), None)


def test_a_long_pin_can_be_dropped_from_any_period_that_it_runs_in(
    open_window, wait_for_plan, click
):
    levels = [level_of("R&D <b>", 5, duration=2)]
    window = open_window(scenario_of(baseline=9, pinned=["R&D <b>", None, None], levels=levels))
    wait_for_plan(window)
    assert click(window, "strip", 1, "Unpin R&&D <b> from W1").pinned == (None, None, None)


def test_during_a_search_the_menu_speaks_of_the_plan_on_show(search, window, qtbot):
    search.find("Display")
    qtbot.waitUntil(lambda: window.findChild(PlanTab).plot.plan is not None)
    menu = window.findChild(PeriodMenu)
    menu.open_at(0, window.pos())
    offered = {action.text() for action in menu.actions() if action.isEnabled()}
    menu.close()
    assert {"Why here?", "Fix the lot at 160"} <= offered
