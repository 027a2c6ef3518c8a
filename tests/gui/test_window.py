import pytest
from PySide6.QtCore import QPoint, QRect, QSettings, QSize, Qt
from PySide6.QtGui import QColor
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QMenu

from promolot import solve
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.features.infeasible.banner import Banner
from promolot_gui.features.plan.plan_tab import PlanTab
from promolot_gui.look.palette import DARK, LIGHT, current_palette
from promolot_gui.plots.chart import Chart
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.focus import FocusRing
from tests.support.editing import press


def test_fifty_quick_edits_end_with_the_plan_of_the_last(
    window, wait_for_plan, running_threads, qtbot
):
    document = window.workspace.document
    for step in range(50):
        document.edit(document.product.with_periods(capacity=200 + step), "Edit")
        if step % 5 == 0:
            qtbot.wait(1)
    assert wait_for_plan(window).profit == pytest.approx(solve(document.product).profit)
    assert window.findChild(PlanTab).plot.shown.portfolio is document.portfolio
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
    first = window.workspace.toolbar.findChild(QCheckBox)
    first.setFocus()
    names = []
    while window.focusNextChild() and window.focusWidget() is not first and len(names) < 50:
        names.append(window.focusWidget().accessibleName())
    assert next(filter(None, names)) == "Inputs"
    assert [name for name in names if name][-5:] == [
        "Results",
        "Promotions",
        "Demand",
        "Production",
        "Stock",
    ]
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
    assert as_written(window.workspace.document.portfolio) == small_scenario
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


@pytest.fixture
def active(window, wait_for_plan, qtbot):
    wait_for_plan(window)
    window.resize(1360, 720)
    with qtbot.waitActive(window):
        window.activateWindow()
    return window


def test_a_ring_follows_the_keyboard_and_the_layout_until_the_mouse_takes_over(active, qtbot):
    ring, plot = active.findChild(FocusRing), active.findChild(PlanTab).plot

    def is_around(widget):
        return ring.geometry() == QRect(widget.mapTo(active, QPoint()), widget.size())

    assert not ring.isVisible()
    press("F6", "Tab", "Tab")
    assert ring.isVisible()
    assert is_around(plot.demand)
    active.resize(1360, 660)
    qtbot.waitUntil(lambda: is_around(plot.demand))
    place = plot.stock.mapTo(active, plot.stock.rect().center())
    QTest.mouseClick(active.windowHandle(), Qt.MouseButton.LeftButton, pos=place)
    assert active.focusWidget() is plot.stock
    assert not ring.isVisible()


def test_f6_goes_back_to_where_the_keyboard_was_on_each_side(active):
    grid, plot = active.focusWidget(), active.findChild(PlanTab).plot
    assert active.workspace.input_tabs.isAncestorOf(grid)
    press("F6", "Tab", "Tab", "F6")
    assert active.focusWidget() is grid
    press("F6")
    assert active.focusWidget() is plot.demand


def test_the_keyboard_alone_applies_a_remedy(active, small_scenario, wait_for_plan, qtbot):
    active.workspace.document.edit(portfolio_of(small_scenario.with_period(0, capacity=0)), "Edit")
    qtbot.waitUntil(active.findChild(Banner).isVisible)
    active.findChild(Banner).find_remedies.click()
    qtbot.waitUntil(lambda: bool(active.findChild(Banner).rows))
    press("F6", "Tab", "Tab", "Tab", "Tab", "Space")
    assert wait_for_plan(active).best.is_checked


def test_a_key_turns_to_each_result_tab(active):
    tabs = active.workspace.result_tabs
    press("Ctrl+2")
    assert tabs.tabText(tabs.currentIndex()) == "Table"


def test_a_dark_menu_has_a_border_and_a_separator_that_stand_out(window):
    menu = QMenu(window)
    menu.addAction("One")
    separator = menu.addSeparator()
    menu.addAction("Two")
    try:
        window.theme.choose("dark")
        image = menu.grab().toImage()
        line = menu.actionGeometry(separator).center()
        ground = image.pixelColor(line - QPoint(0, 3)).lightness()
        assert image.pixelColor(line).lightness() > ground + 40
        assert image.pixelColor(0, line.y()).lightness() > ground + 40
    finally:
        window.theme.choose("system")
    assert QApplication.instance().styleSheet() == ""
