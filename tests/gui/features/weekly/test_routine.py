import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from promolot import solve
from promolot.files.scenario.shapes import portfolio_of
from promolot_gui.features.weekly.dialogs import AgreeDialog, NextWeekDialog
from promolot_gui.state import plan_watch, planner
from promolot_gui.widgets.grid import commands
from tests.support.editing import choose, menu_item, put_on_clipboard
from tests.support.weekly_exports import imported_line, write_forecast


@pytest.fixture
def table(tmp_path):
    return tmp_path / "forecast.csv"


@pytest.fixture
def line_window(open_window, table, settle):
    window = open_window(imported_line(table))
    settle(window)
    return window


@pytest.fixture
def dialog_of(settle):
    def opened(window, item, kind):
        settle(window)
        choose(window, item)
        settle(window)
        return next(each for each in window.findChildren(kind) if each.isVisible())

    return opened


def tab_titles(window):
    tabs = window.workspace.result_tabs
    return [tabs.tabText(index) for index in range(tabs.count())]


def test_agreeing_proposes_costs_that_can_be_altered(line_window, dialog_of):
    document = line_window.workspace.document
    assert "What changed" not in tab_titles(line_window)
    dialog = dialog_of(line_window, "Agree this plan…", AgreeDialog)
    assert dialog.costs.figures == {"Lemon": 36, "Peach": 18}
    put_on_clipboard("500")
    commands.paste(dialog.costs)
    dialog.entries["frozen"].setText("3")
    dialog.entries["periods"].setText("2")
    dialog.accept()
    assert "Only agreed periods" in dialog.fault_line.text()
    dialog.entries["periods"].setText("4")
    dialog.accept()
    terms = [each.rules.agreed for each in document.portfolio.products]
    assert [(each.frozen, each.change_cost) for each in terms] == [(3, 500), (3, 18)]
    assert "What changed" in tab_titles(line_window)
    choose(line_window, "Withdraw the agreement")
    assert "What changed" not in tab_titles(line_window)


def test_the_chosen_product_is_agreed_alone(line_window, dialog_of):
    document = line_window.workspace.document
    document.choose("Peach")
    dialog_of(line_window, "Agree this plan…", AgreeDialog).accept()
    assert [bool(each.rules.agreed) for each in document.portfolio.products] == [False, True]


def test_next_week_is_one_step_that_ends_on_what_changed(line_window, table, dialog_of, settle):
    workspace = line_window.workspace
    before = workspace.document.portfolio
    write_forecast(table, 2, Lemon=[100, 120, 100, 90], Peach=[50, 90, 60, 50])
    dialog = dialog_of(line_window, "Next week…", NextWeekDialog)
    assert "2027-W02 to 2027-W05" in dialog.preview.text()
    for count in ("30", "5"):
        QTest.keyClicks(dialog.counts, count[0])
        QTest.keyClicks(dialog.counts.editor, count[1:])
        QTest.keyClick(dialog.counts.editor, Qt.Key.Key_Return)
    assert dialog.isVisible()
    dialog.confirm.click()
    settle(line_window)
    assert [each.plant.opening_stock for each in workspace.document.portfolio.products] == [30, 5]
    view = workspace.result_tabs.currentWidget().content
    assert [view.table.text_at(0, column) for column in (0, 1)] == ["Peach", "Promotion moved"]
    assert "would cost 150" in view.summary.text()
    workspace.document.undo_stack.undo()
    assert workspace.document.portfolio is before


@pytest.mark.parametrize("counter", ["dropped", "added"])
def test_enter_in_a_counter_moves_on(counter, line_window, dialog_of):
    dialog = dialog_of(line_window, "Next week…", NextWeekDialog)
    QTest.keyClick(getattr(dialog, counter), Qt.Key.Key_Return)
    assert line_window.workspace.document.portfolio.labels[0] == "2027-W02"


def test_last_weeks_table_stays_the_one_warning_while_counts_are_typed(line_window, dialog_of):
    dialog = dialog_of(line_window, "Next week…", NextWeekDialog)
    dialog.counts.fault_changed.emit("")
    assert dialog.fault_line.text() == "The table holds nothing new. Is it still last week's?"
    assert "2027-W05" in dialog.notes.toPlainText()


def test_the_changes_are_listed_before_a_long_search_ends(
    line_window, dialog_of, qtbot, monkeypatch
):
    def solve_until_stopped(scenario, *how, progress, stop, **_):
        result = solve(scenario, *how, progress=progress)
        stop.wait()
        return result

    dialog = dialog_of(line_window, "Next week…", NextWeekDialog)
    monkeypatch.setattr(plan_watch, "_EARLY_MILLISECONDS", 10)
    monkeypatch.setattr(planner, "solve", solve_until_stopped)
    dialog.confirm.click()
    view = line_window.workspace.result_tabs.currentWidget().content
    qtbot.waitUntil(lambda: "agreed" in view.summary.text())
    assert line_window.workspace.planner.is_solving


def test_a_source_that_has_gone_is_named_and_can_be_left_out(line_window, table, dialog_of, settle):
    table.unlink()
    dialog = dialog_of(line_window, "Next week…", NextWeekDialog)
    assert "forecast.csv: the file has been moved" in dialog.fault_line.text()
    assert not dialog.confirm.isEnabled()
    dialog.refreshes.setChecked(False)
    settle(line_window)
    assert dialog.confirm.isEnabled()


def test_one_product_rolls_by_several_periods(window, dialog_of, settle):
    dialog = dialog_of(window, "Next week…", NextWeekDialog)
    dialog.dropped.setValue(6)
    dialog.added.setValue(0)
    settle(window)
    assert "at least one period" in dialog.fault_line.text()
    dialog.added.setValue(6)
    dialog.dropped.setValue(2)
    settle(window)
    dialog.confirm.click()
    assert window.workspace.document.portfolio.labels == ("W3", "W4", "W5", "W6", "W7", "W8")


def test_a_plan_from_before_an_edit_cannot_be_agreed_or_rolled(window, settle, small_scenario):
    settle(window)
    items = [menu_item(window, text) for text in ("Agree this plan…", "Next week…")]
    assert all(item.isEnabled() for item in items)
    window.workspace.planner.set_solves_as_edited(False)
    window.workspace.document.edit(portfolio_of(small_scenario.with_periods(price=12)), "Edit")
    assert not any(item.isEnabled() for item in items)
