import threading

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWizard

from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.features.fitting import result_page
from promolot_gui.features.fitting.wizard import FitWizard
from promolot_gui.state.document import Document
from promolot_resources.example_history import EXAMPLE_HISTORY

NEXT, APPLY = QWizard.WizardButton.NextButton, QWizard.WizardButton.FinishButton


@pytest.fixture
def document(small_scenario):
    return Document(portfolio_of(small_scenario))


@pytest.fixture
def wizard(qtbot, document):
    wizard = FitWizard(document)
    qtbot.addWidget(wizard)
    wizard.show()
    yield wizard
    wizard.reject()


@pytest.fixture
def read(qtbot, wizard, tmp_path):
    def read_text(text=None):
        path = tmp_path / "history.csv"
        path.write_text(text or EXAMPLE_HISTORY.read_text())
        wizard.history_page.read(path)
        qtbot.waitUntil(lambda: wizard.history_page.remarks.toPlainText() != "Reading…")
        return wizard.history_page

    return read_text


@pytest.fixture
def estimate(qtbot, wizard):
    def go_on():
        wizard.button(NEXT).click()
        qtbot.waitUntil(wizard.button(NEXT).isEnabled, timeout=30_000)
        return wizard.result_page

    return go_on


@pytest.fixture
def settle(qtbot, wizard):
    def choose_and_wait(box, text):
        choose(box, text)
        qtbot.waitUntil(lambda: wizard.history_page.remarks.toPlainText() != "Reading…")

    return choose_and_wait


def choose(box, text):
    box.setCurrentText(text)
    box.activated.emit(box.currentIndex())


def test_the_file_menu_opens_it_and_the_example_can_be_tried(qtbot, window):
    [action] = (each for each in window.findChildren(QAction) if "sales history" in each.text())
    action.trigger()
    wizard = window.findChild(FitWizard)
    assert not wizard.button(NEXT).isEnabled()
    wizard.history_page.example.click()
    qtbot.waitUntil(wizard.button(NEXT).isEnabled)
    assert "Generated example" in wizard.history_page.remarks.toPlainText()


def test_applying_needs_the_cost_of_a_new_level_and_is_one_step(
    qtbot, wizard, document, read, estimate
):
    before = as_written(document.portfolio)
    read()
    estimate()
    wizard.button(NEXT).click()
    page = wizard.apply_page
    assert wizard.focusWidget() is page.levels.rows[0].cost
    assert not wizard.button(APPLY).isEnabled()
    assert "Enter the cost of TV campaign" in page.remarks.toPlainText()
    qtbot.keyClicks(page.levels.rows[2].cost, "-5")
    wizard.button(APPLY).click()
    assert "must not be negative" in page.remarks.toPlainText()
    assert wizard.isVisible()
    page.levels.rows[2].cost.setText("5,200")
    page.levels.rows[0].take.setChecked(False)
    page.forecast.take.setChecked(True)
    wizard.button(APPLY).click()

    display, flyer, television = document.product.levels
    assert display == before.levels[0]
    assert (flyer.cost, flyer.lift.curve) == (
        before.levels[1].cost,
        wizard.result_page.fits.products[""].levels[1].curve,
    )
    assert (television.cost[0], television.duration, television.discount_percent) == (5200, 2, 8)
    assert min(document.product.periods.baseline) > 800
    document.undo_stack.undo()
    assert as_written(document.portfolio) == before


def test_without_prices_the_discount_of_a_new_promotion_is_asked_for(
    wizard, document, read, estimate, settle
):
    settle(read().choices.columns.boxes["price"], "Not used")
    estimate()
    wizard.button(NEXT).click()
    page = wizard.apply_page
    page.levels.rows[2].cost.setText("5,200")
    assert "has no prices" in page.advice.text()
    assert page.remarks.toPlainText() == "⚠ Enter the discount of TV campaign."
    assert not wizard.button(APPLY).isEnabled()
    page.levels.rows[2].discount.setText("12")
    wizard.button(APPLY).click()
    assert [level.discount_percent for level in document.product.levels] == [0, 0, 12]


@pytest.mark.parametrize(("gap", "end"), [(True, False), (False, True)])
def test_a_dip_is_pointed_out_with_the_rules_that_make_it_count(
    wizard, document, read, estimate, gap, end
):
    read()
    estimate()
    wizard.button(NEXT).click()
    page = wizard.apply_page
    assert page.levels.rows[1].discount.value == 5  # 9.03 against 9.50
    page.levels.rows[2].take.setChecked(False)
    assert page.dips.explanation.text().startswith("Sales dip after Flyer.")
    assert (page.dips.gap.isChecked(), page.dips.end.isChecked()) == (True, False)
    page.dips.gap.setChecked(gap)
    page.dips.end.setChecked(end)
    wizard.button(APPLY).click()
    assert document.product.rules.min_gap == 2 * gap
    assert document.product.periods.closed == (False,) * 4 + (end,) * 2
    assert document.undo_stack.count() == 1


def test_the_result_shows_sales_intervals_and_the_test(read, estimate):
    read()
    page = estimate()
    titles = {series.key.title for series in page.sales.series}
    assert {"Base demand", "Estimate", "Test forecast", "Sold", "Left out", "Flyer"} <= titles
    assert "As a test, the last 26 periods" in page.remarks.toPlainText()
    lift = page.fits.products[""].levels[0].lifts[0]
    assert page.lifts.ages.text_at(0, 3) == f"{lift.low:+.0f} to {lift.high:+.0f}"
    page.sales.period_selected.emit(45)
    assert page.readout.text.startswith("2024-11-11")
    assert "Left out" in page.readout.text


def test_the_user_decides_what_consecutive_periods_are(read, estimate):
    [(name, box)] = read().choices.runs.boxes.items()
    choose(box, "several promotions")
    assert (name, estimate().fits.products[""].levels[2].duration) == ("TV campaign", 1)


def test_unknown_headers_are_chosen_by_hand(wizard, read, settle):
    page = read(EXAMPLE_HISTORY.read_text().replace("sales,promotion", "out,<b>what</b>"))
    assert "choose the column that holds the sales" in page.remarks.toPlainText()
    assert not wizard.button(NEXT).isEnabled()
    settle(page.choices.columns.boxes["out"], "Sales")
    assert "<b>what</b>" in page.remarks.toPlainText()
    settle(page.choices.columns.boxes["<b>what</b>"], "Promotion or display")
    assert page.histories[""].level_names == ("Display", "Flyer", "TV campaign")
    assert wizard.button(NEXT).isEnabled()


def test_one_of_several_items_is_chosen(qtbot, read):
    rows = [
        f"{item},{week},{sales + week % 3},{'TV' if week % 5 == 0 else ''}"
        for item, sales in (("tea", 10), ("cola", 500))
        for week in range(1, 21)
    ]
    page = read("\n".join(["SKU,Week,Sales,Promotion", *rows]))
    assert "several items" in page.remarks.toPlainText()
    choose(page.choices.rows.items, "cola")
    qtbot.waitUntil(page.isComplete)
    assert page.histories["cola"].sales[0] == 501


def test_a_bad_file_after_a_good_one_leaves_nothing_to_fit(wizard, read):
    read()
    assert "the file is empty" in read(" ").remarks.toPlainText()
    assert not wizard.button(NEXT).isEnabled()


def test_cancel_during_the_fit_ends_it_and_changes_nothing(
    qtbot, wizard, document, read, monkeypatch, running_threads
):
    threads, real = [], result_page.fit_histories

    def slow_fit(history, *, stop, **options):
        threads.append(threading.get_ident())
        stop.wait(10)
        return real(history, stop=stop, **options)

    monkeypatch.setattr(result_page, "fit_histories", slow_fit)
    read()
    wizard.button(NEXT).click()
    qtbot.waitUntil(lambda: bool(threads))
    wizard.reject()
    assert threads != [threading.get_ident()]
    assert not running_threads()
    assert not document.is_modified


def test_the_first_page_says_in_full_what_a_history_looks_like(wizard):
    assert wizard.history_page.remarks.toPlainText().endswith("share of stores that had it.")
