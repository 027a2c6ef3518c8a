import threading

import pytest
from PySide6.QtCore import QCoreApplication, QEvent, Qt

from promolot import export_scenario
from promolot.editing.forgiving import is_forgiving
from promolot.files.importing.preview import Preview
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.features.files import saving
from promolot_gui.features.files.opening import open_path
from promolot_gui.features.importing import import_dialog
from promolot_gui.features.importing.import_dialog import ImportDialog
from promolot_gui.look.palette import DARK, LIGHT
from tests.support.tables import TABLES, workbook

DEMAND = (1618, 2320, 1030, 2317, 1298, 1477)


@pytest.fixture
def settle(qtbot):
    return lambda dialog: qtbot.waitUntil(lambda: not dialog.is_reading, timeout=30_000)


@pytest.fixture
def open_table(window, settle):
    def open_dialog(path):
        open_path(window.workspace, path)
        dialog = window.findChild(ImportDialog)
        settle(dialog)
        return dialog

    return open_dialog


@pytest.fixture
def dialog_alone(small_scenario, settle):
    dialogs = []

    def open_dialog(path):
        dialogs.append(ImportDialog(path, portfolio_of(small_scenario), lambda *_: True))
        settle(dialogs[-1])
        return dialogs[-1]

    yield open_dialog
    for dialog in dialogs:
        dialog.reject()
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def pick(settle):
    def choose(dialog, box, text):
        box.setCurrentIndex(box.findText(text))
        box.activated.emit(box.currentIndex())
        assert not dialog.import_button.isEnabled()
        settle(dialog)

    return choose


def shown(dialog, row, column, role=Qt.ItemDataRole.DisplayRole):
    return dialog.table.model().index(row, column).data(role)


def test_an_opened_table_is_previewed_and_becomes_a_new_scenario(window, open_table):
    dialog = open_table(TABLES / "decimal-comma.csv")
    figures = dialog.figures.model()
    assert [figures.index(0, column).data() for column in range(3)] == ["1,618.9", "2,900", "4.08"]
    window.workspace.input_tabs.setCurrentIndex(2)
    dialog.import_button.click()
    assert window.workspace.input_tabs.currentIndex() == 0
    document = window.workspace.document
    assert (document.product.name, document.product.levels) == ("decimal-comma", ())
    assert (document.path, document.is_modified) == (None, True)


def test_a_table_becomes_a_forgiving_scenario_and_a_whole_one_stays_as_it_is(
    window, open_table, small_scenario, tmp_path
):
    document = window.workspace.document
    export_scenario(small_scenario, tmp_path / "whole.xlsx")
    for path, forgives in ((tmp_path / "whole.xlsx", False), (TABLES / "decimal-comma.csv", True)):
        document.undo_stack.setClean()
        (dialog := open_table(path)).accept()
        dialog.setParent(None)
        assert is_forgiving(document.product) == forgives


def test_chosen_columns_go_over_the_open_scenario_as_one_undo_step(
    window, open_table, pick, settle
):
    document = window.workspace.document
    before = as_written(document.portfolio)
    dialog = open_table(TABLES / "stray-cells.xlsx")
    dialog.over_open.click()
    settle(dialog)
    pick(dialog, dialog.panel.meanings.boxes["B"], "Capacity")
    dialog.import_button.click()
    assert as_written(document.portfolio) == before.with_periods(capacity=DEMAND)
    document.undo_stack.undo()
    assert (as_written(document.portfolio), document.is_modified) == (before, False)


@pytest.mark.parametrize(("adds", "demand"), [(True, (130, 6, 7, 8)), (False, (130, 6))])
def test_later_periods_are_added_unless_that_is_declined(
    window, open_table, settle, tmp_path, adds, demand
):
    (tmp_path / "t.csv").write_text("Week,Demand\nW6,6\nW7,7\nW8,8")
    dialog = open_table(tmp_path / "t.csv")
    assert "You enter the price and costs next" in dialog.outcome.text()
    assert not dialog.extend.isVisible()
    dialog.over_open.click()
    settle(dialog)
    if not adds:
        dialog.extend.click()
        settle(dialog)
    assert (dialog.extend.isVisible(), dialog.extend.text()) == (True, "&Add the 2 later periods")
    dialog.import_button.click()
    assert window.workspace.document.product.periods.baseline[4:] == demand


def test_import_is_on_the_toolbar_beside_open_and_save(window):
    titles = [action.iconText() for action in window.workspace.toolbar.actions()]
    assert titles[:3] == ["Open", "Save", "Import"]


def test_a_refusal_follows_a_change_of_theme(window, open_table):
    dialog = open_table(TABLES / "error-cell.csv")
    for theme, palette in (("dark", DARK), ("light", LIGHT)):
        window.theme.choose(theme)
        assert dialog.verdict.grab().toImage().pixelColor(1, 1).name() == palette.warning_background
    window.theme.choose("system")


def test_two_columns_with_one_meaning_wait_for_the_user(dialog_alone, pick):
    dialog = dialog_alone(TABLES / "two-demand-columns.csv")
    assert not dialog.import_button.isEnabled()
    assert "Forecast" in dialog.verdict.text()
    pick(dialog, dialog.panel.meanings.boxes["C"], "Ignore")
    assert dialog.preview.imported.scenario.products[0].periods.baseline == DEMAND
    assert '"Demand" (column C)' in dialog.notes.toPlainText()


def test_the_sheet_the_item_and_the_decimal_mark_can_be_chosen(dialog_alone, pick, tmp_path):
    items = [["SKU", "Jan", "Feb"], ["A", 1, 2], ["<b>B", "1.618", 5]]
    (tmp_path / "t.xlsx").write_bytes(workbook(Old=[["Demand"], [1]], New=items))
    dialog = dialog_alone(tmp_path / "t.xlsx")
    for box, text in ((dialog.bar.boxes["sheet"], "New"), (dialog.panel.rows.items, "<b>B")):
        pick(dialog, box, text)
        assert not dialog.import_button.isEnabled()
    pick(dialog, dialog.bar.boxes["decimal"], "Comma: 1.234,5")
    assert dialog.preview.imported.scenario.products[0].periods.baseline == (1618, 5)


KEY_FIGURES = """Product ID,Product Desc,Plant,Key Figure,W 01.2027,W 02.2027
7001,Jam,North,Statistical Forecast,1,2
7001,Jam,North,Consensus Demand,10,20
7001,Jam,South,Consensus Demand,100,
7002,Tea,North,Consensus Demand,5,6
"""


def test_rows_are_chosen_added_up_and_made_into_products(
    window, open_table, pick, settle, tmp_path
):
    (tmp_path / "t.csv").write_text(KEY_FIGURES)
    dialog = open_table(tmp_path / "t.csv")
    rows = dialog.panel.rows
    assert list(rows.keys) == ["Product Desc", "Plant", "Key Figure"]
    assert rows.items.itemText(2) == "7001 Jam"
    pick(dialog, rows.keys["Key Figure"], "Consensus Demand")
    pick(dialog, rows.items, "All 2 items")
    assert '"North", "South"' in dialog.verdict.text()
    pick(dialog, rows.keys["Plant"], "Add up")
    assert "F4: is blank" in dialog.verdict.text()
    dialog.panel.blank_is_zero.click()
    settle(dialog)
    assert "141 read" in dialog.verdict.text()
    dialog.import_button.click()
    whole = window.workspace.document.portfolio
    assert [product.periods.baseline for product in whole.products] == [(110, 20), (5, 6)]
    assert (whole.source.source, whole.source.sums) == (str(tmp_path / "t.csv"), ("Plant",))


def test_a_new_scenario_takes_all_items_unasked_but_the_open_one_does_not(
    dialog_alone, settle, tmp_path
):
    (tmp_path / "t.csv").write_text("SKU,Jan,Feb\nA,1,2\nB,3,4")
    dialog = dialog_alone(tmp_path / "t.csv")
    assert dialog.panel.rows.items.currentText() == "All 2 items"
    assert [each.name for each in dialog.preview.imported.scenario.products] == ["A", "B"]
    dialog.over_open.click()
    settle(dialog)
    assert "several items" in dialog.verdict.text()


def test_a_questioned_unit_can_be_taken_as_written(dialog_alone, settle, tmp_path):
    (tmp_path / "t.csv").write_text("Week,Demand (cases),Safety stock (pallets)\nW1,5,2")
    dialog = dialog_alone(tmp_path / "t.csv")
    assert "another unit" in dialog.verdict.text()
    dialog.as_written.click()
    settle(dialog)
    assert dialog.preview.imported.scenario.products[0].periods.safety_stock == (2,)


def test_the_dialog_fits_a_small_screen(open_table):
    dialog = open_table(TABLES / "clean.csv")
    assert dialog.size().boundedTo(dialog.screen().availableSize()) == dialog.size()


def test_a_bad_cell_is_named_and_marked(dialog_alone):
    dialog = dialog_alone(TABLES / "error-cell.csv")
    assert "B5" in dialog.verdict.text()
    marked = [row for row in range(6) if shown(dialog, row, 1, Qt.ItemDataRole.BackgroundRole)]
    assert [shown(dialog, row, 1) for row in marked] == ["#REF!"]


def test_an_unreadable_file_says_why(dialog_alone, tmp_path):
    (tmp_path / "t.xlsx").write_bytes(b"PK\3\4 and no more")
    dialog = dialog_alone(tmp_path / "t.xlsx")
    assert "damaged" in dialog.verdict.text()
    assert not dialog.import_button.isEnabled()


def test_keeping_unsaved_work_keeps_the_dialog_and_its_choices(window, open_table, monkeypatch):
    document = window.workspace.document
    document.edit(edited := document.product.with_periods(price=11), "Edit")
    monkeypatch.setattr(saving, "ask", lambda *_: "cancel")
    dialog = open_table(TABLES / "clean.csv")
    dialog.import_button.click()
    assert dialog.isVisible()
    assert document.product is edited


def test_cancel_does_not_wait_for_a_slow_file(window, qtbot, monkeypatch):
    release = threading.Event()
    monkeypatch.setattr(import_dialog, "preview_import", lambda *_: release.wait(30) and Preview())
    open_path(window.workspace, TABLES / "clean.csv")
    dialog = window.findChild(ImportDialog)
    dialog.reject()
    assert dialog.is_reading
    assert not dialog.isVisible()
    release.set()
    qtbot.waitUntil(lambda: window.findChild(ImportDialog) is None)
