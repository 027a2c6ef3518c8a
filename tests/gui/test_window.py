import pytest
from PySide6.QtCore import QSettings, QSize, Qt
from PySide6.QtGui import QColor
from PySide6.QtWidgets import QComboBox

from promolot import solve
from promolot_gui.look.palette import DARK, LIGHT, current_palette
from promolot_gui.plan.plan_tab import PlanTab
from promolot_gui.plots.chart import Chart
from promolot_gui.state.jobs import JobRunner


def test_fifty_quick_edits_end_with_the_plan_of_the_last(
    window, wait_for_plan, running_threads, qtbot
):
    document = window.workspace.document
    for step in range(50):
        document.edit(document.scenario.with_periods(capacity=200 + step), "Edit")
        if step % 5 == 0:
            qtbot.wait(1)
    assert wait_for_plan(window).profit == pytest.approx(solve(document.scenario).profit)
    assert window.findChild(PlanTab).plot.scenario is document.scenario
    qtbot.waitUntil(lambda: not any(each.is_busy for each in window.findChildren(JobRunner)))
    assert running_threads() == []


def test_the_theme_reaches_the_plots_and_is_remembered(window, open_window, small_scenario, qtbot):
    chart = window.findChild(PlanTab).plot.demand
    try:
        window.theme.choose("dark")
        qtbot.waitUntil(lambda: chart.series[0].key.colour == DARK.baseline)
        assert chart.view.backgroundBrush().color() == QColor(DARK.background)
        assert open_window(small_scenario).theme.name == "dark"
    finally:
        window.theme.choose("system")
    assert current_palette() is LIGHT


def test_the_tab_key_goes_round_the_toolbar_the_inputs_and_the_results(window):
    window.resize(1360, 720)
    window.activateWindow()
    first = window.workspace.toolbar.findChild(QComboBox)
    first.setFocus()
    names = []
    while window.focusNextChild() and window.focusWidget() is not first and len(names) < 50:
        names.append(window.focusWidget().accessibleName())
    assert names[:3] == ["Method", "Time limit", "Inputs"]
    assert names[-6:-1] == ["Results", "Promotions", "Demand", "Production", "Stock"]
    for name in reversed(names):
        window.focusPreviousChild()
        assert window.focusWidget().accessibleName() == name


def test_zooming_a_plot_by_keyboard_does_not_edit_the_scenario(window, small_scenario, qtbot):
    chart = window.findChild(PlanTab).plot.demand
    with qtbot.waitActive(window):
        window.activateWindow()
    chart.setFocus()
    for key in (Qt.Key.Key_Minus, Qt.Key.Key_Plus):
        qtbot.keyClick(chart, key, Qt.KeyboardModifier.ControlModifier)
    assert window.workspace.document.scenario is small_scenario
    assert chart.plot.viewRange()[0] == [0.5, 4.5]


def test_the_size_is_remembered(window, open_window, small_scenario):
    window.resize(window.width(), 700)
    window.close()
    assert open_window(small_scenario).height() == 700


def test_broken_settings_do_not_keep_the_window_from_opening(open_window, small_scenario):
    for key in ("window/geometry", "window/split", "view/theme", "plan/solve_as_i_edit"):
        QSettings().setValue(key, "nonsense")
    window = open_window(small_scenario)
    assert (window.theme.name, window.workspace.planner.solves_as_edited) == ("system", True)


def test_everything_fits_a_small_laptop(window):
    room = QSize(1366, 700)
    assert window.minimumSizeHint().boundedTo(room) == window.minimumSizeHint()
    assert window.workspace.toolbar.sizeHint().width() <= room.width()


def test_only_the_charts_on_show_are_built_at_the_start(window):
    assert window.findChildren(Chart) == list(window.findChild(PlanTab).plot.charts)
