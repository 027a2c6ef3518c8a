from dataclasses import replace

import numpy as np
import pytest
from PySide6.QtCore import QPointF, Qt

from promolot import solve
from promolot.analysis.what_if import what_if
from promolot.editing.levels import remove_level
from promolot.editing.structure import delete_periods
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.amounts import signed_amount, signed_money
from promolot.model.questions import MoreCapacity, NoStart, Start
from promolot.model.result import System
from promolot_gui.features.plan.period_menu import PeriodMenu
from promolot_gui.features.what_if import what_if_view
from promolot_gui.features.what_if.what_if_charts import NO_PLAN, UNPROVEN, HeatCells
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.editing import choose, menu_item
from tests.support.soft_drinks import DRINKS


@pytest.fixture
def view(window, open_tab):
    return open_tab(window, "What if")


@pytest.fixture
def edit(window, settle):
    def apply(scenario):
        window.workspace.document.edit(portfolio_of(scenario), "Edit")
        settle(window)

    return apply


@pytest.fixture
def click(qtbot, window, view, settle):
    def on(period, row, chart=view.charts.heat_map):
        point = chart.plot.getViewBox().mapViewToScene(QPointF(period, -row))
        place = chart.view.mapFromScene(point)
        qtbot.mouseClick(chart.view.viewport(), Qt.MouseButton.LeftButton, pos=place)
        settle(window)

    return on


def test_a_click_shows_that_plan_and_pinning_it_is_one_undo_step(
    window, view, click, settle, small_scenario, rows_of
):
    document, pinned = window.workspace.document, small_scenario.with_period(5, pinned="Display")
    loss = solve(pinned).profit - solve(small_scenario).profit
    click(5, 0)
    assert view.alternative.summary.text().startswith(
        f"What if Display starts in W6?  Profit changes by {signed_amount(loss)}."
    )
    shown = rows_of(view.alternative.plans.figures)
    *parts, total = (float(row[2].replace(",", "").replace("−", "-")) for row in shown.values())
    assert sum(parts) == total == close_to(loss)

    view.alternative.adopt_button.setFocus()
    view.alternative.adopt_button.click()
    settle(window)
    assert as_written(document.portfolio) == pinned
    assert "already does that" in view.alternative.summary.text()
    assert view.alternative.adopt_button.isHidden()
    assert window.focusWidget() is view.charts.heat_map
    document.undo_stack.undo()
    assert as_written(document.portfolio) == small_scenario


def test_a_forbidden_cell_names_its_rule(view, click, edit, small_scenario):
    edit(small_scenario.with_period(2, closed=True))
    click(2, 1)
    assert view.charts.heat_map.cells.key_at(1, 2).title == "No plan"
    assert "closed" in view.alternative.plans.message.text()
    assert view.alternative.adopt_button.isHidden()


def test_the_keyboard_reaches_every_kind_of_question(qtbot, window, view):
    charts, key = view.charts, Qt.Key
    window.workspace.result_tabs.tabBar().setFocus()
    for stop in (view.step, charts.heat_map, charts.capacity):
        qtbot.keyClick(window.focusWidget(), key.Key_Tab)
        assert window.focusWidget() is stop
    for pressed in (key.Key_Right, key.Key_Right, key.Key_Down):
        qtbot.keyClick(charts.heat_map, pressed)
    assert charts.selection == Start(1, "Flyer")
    assert charts.heat_map.accessibleDescription().startswith("What if Flyer starts in W2?")
    for _ in range(3):
        qtbot.keyClick(charts.heat_map, key.Key_Down)
    assert charts.selection == NoStart(1)
    view.step.setText("25")
    qtbot.keyClick(view.step, key.Key_Return)
    qtbot.waitUntil(lambda: charts.found is not None and charts.found.capacity_step == 25)
    qtbot.keyClick(charts.capacity, key.Key_End)
    assert charts.selection == MoreCapacity(5, 25)


def test_the_selection_goes_with_its_level_or_period(view, click, edit, small_scenario):
    click(5, 1)
    edit(remove_level(small_scenario, 1))
    assert view.charts.selection is None
    click(5, 0)
    edit(delete_periods(portfolio_of(small_scenario), [0]))
    assert view.charts.selection is None
    assert view.alternative.summary.text().startswith("Click a cell")


def test_the_map_is_of_the_integrated_optimum_whatever_the_toolbar_says(
    window, open_tab, small_scenario
):
    window.workspace.planner.set_system(System.DECENTRALIZED)
    found = open_tab(window, "What if").charts.found
    assert found.best.profit == close_to(solve(small_scenario).profit)
    assert found.best.profit > window.workspace.planner.solution.result.profit


def test_a_hidden_tab_does_no_work_and_catches_up_when_shown(
    window, view, open_tab, small_scenario
):
    window.workspace.result_tabs.setCurrentIndex(0)
    window.workspace.document.edit(
        portfolio_of(dearer := small_scenario.with_periods(price=11)), "Edit"
    )
    assert not view.runner.is_busy
    assert open_tab(window, "What if").charts.found.portfolio == portfolio_of(dearer)


def test_fifty_quick_edits_end_with_the_map_of_the_last(
    qapp, window, view, click, settle, small_scenario, running_threads
):
    click(3, 0)
    for cents in range(50):
        last = small_scenario.with_periods(price=11 + cents / 100)
        window.workspace.document.edit(portfolio_of(last), "Edit")
        if cents % 10 == 0:
            qapp.processEvents()
    settle(window)
    assert view.charts.found.portfolio == portfolio_of(last)
    assert view.charts.found.is_complete
    assert not running_threads()


def test_stop_keeps_the_proven_cells_and_marks_the_rest(
    qtbot, monkeypatch, window, view, settle, small_scenario
):
    whole = view.charts.found
    part = replace(whole, answers={NoStart(0): whole.answers[NoStart(0)]})

    def until_stopped(scenario, capacity_step, progress, stop):
        progress(part)
        stop.wait(20)
        return part

    monkeypatch.setattr(what_if_view, "what_if", until_stopped)
    view.refresh()
    qtbot.waitUntil(lambda: view.summary.text() == "1 of 24 answers proven…")
    menu_item(window, "Stop").trigger()
    settle(window)
    assert view.summary.text() == "Stopped with 1 of 24 answers proven."
    cells = view.charts.heat_map.cells
    assert cells.key_at(0, 0).title == "Not yet proven" != cells.key_at(2, 0).title

    monkeypatch.setattr(what_if_view, "what_if", what_if)
    view.again.click()
    settle(window)
    assert view.charts.found.is_complete
    assert view.again.isHidden()


def test_with_no_plan_there_is_no_map(view, edit, small_scenario):
    edit(small_scenario.with_periods(capacity=1))
    assert view.charts.isHidden()
    assert view.summary.text().startswith("What-if needs a plan that keeps")


@pytest.mark.parametrize("losses", [[1e-7], [0.3, 0.3], [5, 70, 300, 999, 1e13]])
def test_each_kind_of_cell_has_a_look_of_its_own(losses):
    cells = HeatCells(np.array([[0, NO_PLAN, UNPROVEN, *losses]]))
    titles = [cells.key_at(0, period).title for period in range(3 + len(losses))]
    assert titles[:3] == ["Nothing", "No plan", "Not yet proven"]
    assert all(title.startswith("Up to") for title in titles[3:])
    keys = cells.scale_keys + cells.other_keys
    assert len({key.colour for key in keys}) == len(keys)


@pytest.mark.parametrize("is_map_ready", [False, True])
@pytest.mark.parametrize(
    ("period", "item", "answer"),
    [
        (
            0,
            "Why not here?",
            "What if Flyer starts in W1?  Profit changes by −30. No other level does better there.",
        ),
        (1, "Why here?", "What if nothing starts in W2?  Profit changes by −90."),
    ],
)
def test_a_period_of_the_plan_leads_to_its_answer(
    open_window, wait_for_plan, open_tab, settle, is_map_ready, period, item, answer
):
    levels = [level_of("Display", 10, cost=150), level_of("Flyer", 10, cost=[130, 10])]
    window = open_window(scenario_of(baseline=[100, 100], price=10, levels=levels))
    wait_for_plan(window)
    if is_map_ready:
        open_tab(window, "What if")
        open_tab(window, "Plan")
    menu = window.findChild(PeriodMenu)
    menu.open_at(period, window.pos())
    choose(window, item)
    menu.close()
    settle(window)
    view = window.workspace.result_tabs.currentWidget().content
    assert view.alternative.summary.text() == answer
    assert window.focusWidget() is view.charts.heat_map


def test_a_question_that_has_to_wait_says_so(view):
    view.alternative.ask(None, NoStart(0))
    assert view.alternative.summary.text().endswith("once the best plan is found.")


def test_a_portfolio_is_asked_about_one_product_and_a_pin_edits_that_product(
    open_window, wait_for_plan, open_tab, settle, rows_of
):
    window = open_window(replace(DRINKS, limits=()))
    wait_for_plan(window)
    view, document = open_tab(window, "What if"), window.workspace.document
    assert (view.product.currentText(), view.product.isVisible()) == ("Lemon", True)
    assert view.conditions.text().startswith("The other products' plans are held")
    view.charts.choose(NoStart(3))
    settle(window)
    gain = signed_money(view.charts.found.answers[NoStart(3)], DRINKS.units)
    assert view.alternative.summary.text().endswith(f"Profit changes by {gain}.")
    assert rows_of(view.alternative.plans.figures)["Profit"][2] == gain.replace("€", "")
    view.alternative.adopt_button.click()
    assert document.portfolio.product("Lemon").periods.closed == (False, False, False, True)
    document.choose("Peach")
    settle(window)
    assert view.charts.found.held.product.name == view.product.currentText() == "Peach"


def test_a_start_with_no_plan_while_the_others_are_held_can_still_be_pinned(
    open_window, wait_for_plan, open_tab, settle
):
    spring = replace(DRINKS.limits[0], most=250)
    window = open_window(replace(DRINKS, limits=(spring,)))
    wait_for_plan(window)
    view, document = open_tab(window, "What if"), window.workspace.document
    for period, is_offered in ((0, False), (2, True)):  # the first is frozen
        view.charts.choose(Start(period, "Flyer"))
        settle(window)
        assert "No plan would exist" in view.alternative.summary.text()
        assert view.alternative.adopt_button.isVisible() is is_offered
    view.alternative.adopt_button.click()
    assert document.portfolio.product("Lemon").periods.pinned[2] == "Flyer"


def test_an_answer_with_no_proof_is_marked(view):
    found, change = view.charts.found, Start(5, "Display")
    answers = dict(found.answers)
    estimates = {change: answers.pop(change)}
    view.show_outcome(replace(found, answers=answers, estimates=estimates))
    view.charts.mark_period(5)
    view.charts.choose(change)
    assert "Not proven" in [key.title for key in view.charts.heat_map.legend.keys]
    assert view.charts.heat_map.accessibleDescription().endswith("that is not proven.")
    assert view.summary.text().endswith("23 of 24 answers are proven.")


@pytest.mark.parametrize("top", [0.9, 37, 45, 90, 4100])
def test_the_low_chart_of_capacity_has_a_number_besides_zero(view, top):
    axis = view.charts.capacity.plot.getAxis("left")
    [(_, ticks)] = axis.tickValues(-0.12 * top, 1.12 * top, 50)
    assert max(ticks) > 0
