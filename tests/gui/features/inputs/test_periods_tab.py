from PySide6.QtCore import QDate, Qt
from PySide6.QtWidgets import QApplication

from promolot.editing.sheets.sheet import Cell, ColumnKey
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.features.inputs.dialogs import LabelsDialog
from promolot_gui.features.inputs.feature import CommitBeforeCommands
from promolot_gui.features.inputs.promotions_tab import PromotionsTab
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.workspace import Section
from tests.support.cases import scenario_of
from tests.support.editing import choose, press, type_text


def answer_value(monkeypatch, text):
    def answer(dialog):
        [entry] = dialog.entries.values()
        entry.setText(text)
        dialog.accept()

    monkeypatch.setattr(FormDialog, "exec", answer)


def test_typing_edits_keys_move_on_and_each_edit_can_be_undone(periods, document, small_scenario):
    press("Right")
    for text, key in (("1,500", "Return"), ("7", "Right"), ("9.5", "Tab"), ("5", "Up")):
        type_text(text)
        press(key)
    edited = document.portfolio
    assert as_written(edited) == small_scenario.with_period(0, baseline=1500).with_period(
        1, baseline=7, price=9.5, unit_cost=5
    )
    assert periods.grid.selected_cells() == {Cell(0, 3)}
    press(*["Ctrl+Z"] * 4)
    assert as_written(document.portfolio) == small_scenario
    assert not document.is_modified
    press("Ctrl+Y", "Ctrl+Y", "Ctrl+Shift+Z", "Ctrl+Y")
    assert document.portfolio is edited


def test_control_enter_fills_the_selection_in_one_step_and_keeps_it(periods, document):
    press("Right", "Shift+Down", "Shift+Down")
    type_text("90")  # which the cursor's own cell already holds
    press("Ctrl+Return")
    assert document.product.periods.baseline == (90, 90, 90, 110, 130, 100)
    assert (document.undo_stack.count(), len(periods.grid.selected_cells())) == (1, 3)
    type_text("-1")
    press("Ctrl+Return")
    assert periods.grid.currentIndex().data() == "-1"
    assert document.undo_stack.count() == 1


def test_money_per_unit_shows_cents_in_every_column_or_in_none(periods, document):
    def shown():
        return [periods.grid.cells.index(0, column).data() for column in range(2, 6)]

    assert shown() == ["10.00", "6.00", "150", "0.50"]
    document.edit(document.product.with_periods(holding_cost=1), "")
    assert shown() == ["10", "6", "150", "1"]


def test_a_bad_cell_keeps_the_text_and_says_why_until_escape(periods, document):
    press("Right")
    type_text("-5")
    press("Return")
    assert periods.grid.currentIndex().data() == "-5"
    assert "Base demand, period W1: must not be negative" in periods.fault_line.text()
    assert not document.is_modified
    assert not document.finish_typing()
    press("Esc")
    assert periods.grid.currentIndex().data() == "100"
    assert not periods.fault_line.isVisible()
    assert document.finish_typing()


def test_undo_takes_back_refused_text_before_any_edit(periods, document):
    press("Right")
    for text in ("5", "five"):
        type_text(text)
        press("Return")
    press("Ctrl+Z")
    assert document.product.periods.baseline[0] == 5
    assert periods.grid.cells.fault is None


def test_opening_and_leaving_a_cell_keeps_every_digit(periods, document):
    document.replace(portfolio_of(document.product.with_period(0, baseline=1 / 3)))
    press("Right", "F2", "Return")
    assert not document.is_modified


def test_a_shortcut_sees_the_cell_that_is_being_typed(periods, window, document):
    seen = []
    window.workspace.add_action(Section.EXPORT, "", lambda: seen.append(document.product), "F9")
    window.findChild(CommitBeforeCommands).watch_commands()
    press("Right")
    type_text("42")
    press("F9")
    assert seen[0].periods.baseline[0] == 42


def test_unlimited_does_not_look_like_zero(periods, document):
    document.edit(document.product.with_periods(capacity=[None, 0, 1e6, 1, 1, 1]), "")
    cells = [periods.grid.cells.index(row, 6) for row in range(3)]
    assert [cell.data() for cell in cells] == ["unlimited", "0", "1,000,000"]
    assert cells[0].data(Qt.ItemDataRole.FontRole).italic()


def test_a_cleared_capacity_is_said_to_be_unlimited_now(periods, document):
    press("Ctrl+Right", "Down", "Shift+Down", "Del")
    assert document.product.periods.capacity[:4] == (300, None, None, 300)
    assert periods.fault_line.text() == (
        "Now unlimited: Capacity, period W2 and 1 more. For a shutdown, type 0."
    )


def test_selected_numbers_are_added_up(periods):
    assert periods.summary.text() == "6 periods"
    press("Shift+Right", "Shift+Down")
    assert periods.summary.text() == "Sum 220 · average 110"


def test_a_column_appears_when_used_or_asked_for_and_stays_when_cleared(periods, document):
    periods.columns.list.aboutToShow.emit()
    choose(periods, "Closed to promotions")
    press("Space")
    assert document.product.periods.closed[0]
    document.edit(document.product.with_period(2, pinned="Flyer"), "")
    press("Ctrl+Z")
    assert periods.grid.sheet.keys[-2:] == [ColumnKey("closed"), ColumnKey("pinned")]
    press("Right", "F", "Return")
    assert document.product.periods.pinned[0] == "Flyer"
    document.replace(portfolio_of(document.product.with_periods(closed=False)))
    assert ColumnKey("closed") not in periods.grid.sheet.keys


def test_price_costs_and_capacity_are_in_view_before_they_are_filled_in(periods, document):
    document.replace(portfolio_of(scenario_of(baseline=[5], capacity=9)))
    fields = [key.field for key in periods.grid.sheet.keys]
    assert fields[2:] == ["price", "unit_cost", "setup_cost", "holding_cost", "capacity"]


def test_the_selected_period_is_shared_both_ways(periods, window):
    heard = []
    window.workspace.period_selected.connect(heard.append)
    press("Down", "Shift+Down")
    assert heard == [1, 2]
    assert len(periods.grid.selected_cells()) == 2
    window.workspace.period_selected.emit(4)
    assert periods.grid.selected_cells() == {Cell(4, 0)}


def test_fill_percentage_and_clear_act_on_the_selection(periods, document, monkeypatch):
    press("Right", "Return", "Ctrl+Shift+Down", "Shift+Up", "Ctrl+D")
    assert document.product.periods.baseline == (100, 120, 120, 120, 120, 100)
    answer_value(monkeypatch, "-10%")
    choose(periods.window(), "Change by a percentage…")
    assert document.product.periods.baseline == (100, 108, 108, 108, 108, 100)
    press("Del")
    assert document.product.periods.baseline == (100, 0, 0, 0, 0, 100)


def test_periods_come_and_go(periods, window, document, monkeypatch):
    answer_value(monkeypatch, "2")
    choose(window, "Add periods at the end…")
    press("Up", "Shift+Up", "Ctrl+-", "Ctrl+=")
    assert document.product.periods.label == ("W1", "W2", "W3", "W4", "W5", "W7", "W8")
    press("Ctrl+A", "Ctrl+-")
    assert "at least one period" in periods.fault_line.text()
    assert document.product.horizon == 7


def test_labels_from_a_start_date(window, document, monkeypatch):
    def answer(dialog):
        dialog.start.setDate(QDate(2027, 11, 15))
        dialog.step.setCurrentText("Months")
        return True

    monkeypatch.setattr(LabelsDialog, "exec", answer)
    choose(window, "Label the periods…")
    assert document.product.periods.label[:3] == ("2027-11", "2027-12", "2028-01")


def test_tab_leaves_the_table_at_the_end_of_a_row(periods):
    press(*["Tab"] * 6)
    assert QApplication.focusWidget() is periods.grid
    press("Tab")
    assert QApplication.focusWidget() is not periods.grid


def test_control_tab_turns_to_the_next_tab_from_the_table(periods, window):
    press("Ctrl+Tab")
    assert window.workspace.input_tabs.currentWidget() is window.findChild(PromotionsTab)
