import time
from dataclasses import replace

import pytest
from PySide6.QtCore import QPoint, Qt

from promolot import solve
from promolot.editing.structure import append_periods
from promolot.model.amounts import money
from promolot.model.portfolio_plan import replayed
from promolot.model.result import Status
from promolot_gui.features.plan.headline import Headline, Notice
from promolot_gui.features.plan.period_menu import PeriodMenu
from promolot_gui.features.plan.plan_tab import PlanTab
from promolot_gui.features.plan.status import StatusLine
from tests.support.editing import menu_item, turn_to
from tests.support.soft_drinks import DRINKS


@pytest.fixture
def line(open_window):
    return open_window(DRINKS)


def pick(window, qtbot, row, period, text):
    strip, menu = window.findChild(PlanTab).plot.strip, window.findChild(PeriodMenu)
    place = strip.position_of(period, row)
    qtbot.mouseClick(strip.view.viewport(), Qt.MouseButton.LeftButton, pos=place)
    item = next(action for action in menu.actions() if action.text().startswith(text))
    qtbot.mouseClick(menu, Qt.MouseButton.LeftButton, pos=menu.actionGeometry(item).center())


def test_a_click_decides_for_the_product_in_that_row(line, wait_for_plan, qtbot):
    document = line.workspace.document
    wait_for_plan(line)
    pick(line, qtbot, 1, 3, "Close")
    assert [any(each.periods.closed) for each in document.portfolio.products] == [
        False,
        True,
        False,
    ]
    assert document.undo_stack.undoText() == "Peach: Close W4 to promotions"
    wait_for_plan(line)
    with qtbot.waitSignal(line.workspace.period_questioned) as asked:
        pick(line, qtbot, 0, 1, "Why here?")
    assert (document.chosen, asked.args) == ("Lemon", [1, True])


def test_the_keyboard_reaches_each_product_and_a_frozen_period_cannot_be_pinned(
    line, wait_for_plan, qtbot
):
    wait_for_plan(line)
    strip, menu = line.findChild(PlanTab).plot.strip, line.findChild(PeriodMenu)
    qtbot.keyClick(strip, Qt.Key.Key_Return)
    texts = [action.text() for action in menu.actions()]
    menu.close()
    assert "Frozen: its promotion is as agreed" in texts
    assert "Pin Flyer" not in texts
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Down, Qt.Key.Key_Return):
        qtbot.keyClick(strip, key)
    for key in (Qt.Key.Key_Up, Qt.Key.Key_Return):
        qtbot.keyClick(menu, key)
    assert line.workspace.document.chosen == "Cola"


def test_a_name_leads_to_that_products_views_under_the_same_headline(line, wait_for_plan, qtbot):
    result, tab = wait_for_plan(line), line.findChild(PlanTab)
    strip = tab.plot.strip
    name = QPoint(20, strip.position_of(0, 1).y())
    qtbot.mouseClick(strip.view.viewport(), Qt.MouseButton.LeftButton, pos=name)
    assert tab.plot.plan == result.plans["Peach"]
    line.workspace.document.choose("Cola")
    assert tab.plot.plan == result.plans["Cola"]
    card = line.findChild(Headline).profit_card
    assert card.caption.text() == "Total profit · Optimal"
    assert card.figure.text() == money(result.profit, DRINKS.units)


def test_the_tables_give_hours_and_utilisation_in_the_files_units(line, wait_for_plan, rows_of):
    result, tab = wait_for_plan(line), turn_to(line, "Table")
    assert rows_of(tab.figures)["Total"][-1] == rows_of(tab.profit)["Profit"][0]
    tab.switch.setCurrentIndex(8)
    assert tab.figures.model().headers[1:4] == [
        "Load\n(hours)",
        "Capacity\n(hours)",
        "Utilisation\n(%)",
    ]
    assert rows_of(tab.figures)["PET"][2] == f"{100 * sum(result.lines['PET'].load) / 74:.0f}"
    assert rows_of(tab.figures)["Can"][:3] == ["120", "160", "75"]
    assert line.findChild(Headline).line_card.figure.text() == "75% on Can"
    line.workspace.document.choose("Peach")
    assert {"Cannibalised\n(cases)", "Arrivals\n(cases)", "PET used\n(%)"} < set(
        tab.figures.model().headers
    )


def test_a_shorter_horizon_is_not_taken_for_a_zoom(open_window, wait_for_plan):
    window = open_window(append_periods(DRINKS, 8))
    window.workspace.document.replace(append_periods(DRINKS, 4))
    wait_for_plan(window)
    assert window.findChild(PlanTab).plot.loads[0].legend.hint == "Scroll to zoom"


def test_an_old_plan_is_never_drawn_beside_other_products(line, wait_for_plan):
    wait_for_plan(line)
    document, plot = line.workspace.document, line.findChild(PlanTab).plot
    line.workspace.planner.set_solves_as_edited(False)
    document.edit(DRINKS.product("Lemon").with_period(2, pinned="Flyer"), "Pin")
    assert plot.shown.is_stale
    assert "Pinned" in [mark.key.title for mark in plot.strip.marks]
    document.edit(replace(DRINKS, products=DRINKS.products[::-1]), "Sort")
    assert (plot.strip.titles, plot.shown.plan) == (["Cola", "Peach", "Lemon"], None)


def test_a_search_that_an_edit_cuts_short_starts_the_next(search, line, wait_for_plan, qtbot):
    plan, planner = solve(DRINKS).best, line.workspace.planner
    search.do(lambda _, monitor: (monitor.offer(plan), monitor.tighten(1.0051 * plan.profit)))
    status = line.findChild(StatusLine).label
    said = "No plan earns over 0.6% more · still improving · 3 products · 4 periods"
    qtbot.waitUntil(lambda: status.text().startswith(said))
    assert planner.current.result.status is Status.FEASIBLE
    line.workspace.document.edit(DRINKS.product("Cola").with_periods(price=9), "Edit")
    assert planner.current is None
    qtbot.waitUntil(lambda: len(search.starts) == 2)
    assert (search.starts[1].best, search.starts[1].labels) == (plan, DRINKS.labels)
    assert planner.previous_plan is plan
    dearer = replayed(line.workspace.document.portfolio, plan)
    search.do(lambda _, monitor: (monitor.offer(dearer), monitor.tighten(dearer.profit + 121)))
    remark = line.findChild(Headline).profit_card.remark
    qtbot.waitUntil(lambda: remark.text() == "+€120, which is within the gap")
    line.workspace.document.replace(DRINKS)
    qtbot.waitUntil(lambda: len(search.starts) == 3)
    assert search.starts[2] is None


def test_a_small_gap_is_told_but_not_warned_of(search, line, wait_for_plan, qtbot):
    plan, planner = solve(DRINKS).best, line.workspace.planner
    search.do(lambda _, monitor: (monitor.offer(plan), monitor.tighten(1.0051 * plan.profit)))
    qtbot.waitUntil(lambda: bool(planner.current and planner.current.result.bound))
    planner.stop()
    wait_for_plan(line)
    assert line.findChild(Headline).profit_card.caption.text() == "Profit · Within 0.6% of the best"
    assert not line.findChild(Notice).isVisible()


def test_only_solve_lets_the_search_use_its_time_but_both_keep_the_limit(
    search, line, wait_for_plan, qtbot
):
    planner = line.workspace.planner
    menu_item(line, "Solve").trigger()
    qtbot.waitUntil(lambda: len(search.starts) == 2)
    assert search.time_limit == 60
    planner.set_time_limit(0.05)
    line.workspace.document.edit(DRINKS.product("Cola").with_periods(price=9), "Edit")
    assert wait_for_plan(line).status is Status.UNKNOWN
    assert search.time_limit is None
    said = line.findChild(Notice).label.text()
    assert said.startswith("The search reached its time limit before it finished.")
    assert said.endswith("choose a longer time limit in the Plan menu.")


def test_the_headline_and_the_plots_are_of_the_same_plan_all_through_a_search(
    search, line, qtbot, monkeypatch
):
    planner, page = line.workspace.planner, line.findChild(PlanTab).page
    best = solve(DRINKS).best
    poor = replayed(DRINKS.with_product(DRINKS.product("Cola").with_periods(price=1)), best)
    draw = page.show_plan
    monkeypatch.setattr(page, "show_plan", lambda shown: (time.sleep(0.03), draw(shown)))
    figure = line.findChild(Headline).profit_card.figure
    for plan in (poor, best):
        search.do(lambda _, monitor, plan=plan: monitor.offer(plan))
        qtbot.waitUntil(lambda plan=plan: figure.text() == money(plan.profit, DRINKS.units))
        assert planner.is_solving
        assert page.plot.shown.plan is plan
