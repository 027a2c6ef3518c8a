import pytest
from PySide6.QtWidgets import QWizard

from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot_gui.features.fitting.wizard import FitWizard
from promolot_gui.state.document import Document
from tests.support.cases import scenario_of
from tests.support.ranges import Shelf, as_table

NEXT, APPLY = QWizard.WizardButton.NextButton, QWizard.WizardButton.FinishButton


@pytest.fixture
def opened(qtbot, tmp_path):
    wizards = []

    def open_on(names, table):
        products = [Product.of(scenario_of(baseline=[100] * 6), name) for name in names]
        document = Document(Portfolio(products=products))
        wizards.append(wizard := FitWizard(document))
        qtbot.addWidget(wizard)
        wizard.show()
        (tmp_path / "sales.csv").write_text(table)
        wizard.history_page.read(tmp_path / "sales.csv")
        qtbot.waitUntil(lambda: wizard.history_page.remarks.toPlainText() != "Reading…")
        return wizard, document

    yield open_on
    wizards[0].reject()


def estimate(qtbot, wizard):
    wizard.button(NEXT).click()
    qtbot.waitUntil(wizard.button(NEXT).isEnabled, timeout=30_000)


def test_a_range_is_fitted_at_once_and_applied_as_one_edit(qtbot, opened):
    wizard, document = opened(["P0", "P1", "P2"], as_table(Shelf(3, display=0).histories(1)))
    before = document.portfolio
    estimate(qtbot, wizard)
    lifts = wizard.result_page.lifts
    assert lifts.tabText(lifts.currentIndex()) == "Lift against &depth"
    assert (lifts.levels.text_at(1, 0), lifts.takes.text_at(0, 1)) == ("20% off", "P1")
    wizard.result_page.item.setCurrentText("P2")
    assert not lifts.isTabVisible(2)
    wizard.button(NEXT).click()
    shallow, middle, deep = wizard.apply_page.levels.rows
    shallow.take.setChecked(False)
    middle.cost.setText("200")
    assert not wizard.button(APPLY).isEnabled()
    deep.cost.setText("300")
    wizard.button(APPLY).click()
    for product in document.portfolio.products:
        found = [(level.name, level.cost[0]) for level in product.levels]
        assert (found, product.rules.min_gap) == ([("20% off", 200), ("30% off", 300)], 1)
    assert list(document.portfolio.product("P1").level("20% off").takes_from) == ["P2"]
    document.undo_stack.undo()
    assert document.portfolio == before


def test_one_history_goes_to_the_product_that_the_user_picks(qtbot, opened):
    wizard, document = opened(["Tea", "Cola"], as_table(Shelf().histories(1)))
    estimate(qtbot, wizard)
    wizard.button(NEXT).click()
    page = wizard.apply_page
    page.product.setCurrentText("Cola")
    page.product.activated.emit(1)
    page.levels.usual_cost.setText("50")
    wizard.button(APPLY).click()
    tea, cola = document.portfolio.products
    assert (tea.levels, {level.cost[0] for level in cola.levels}) == ((), {50})


def test_items_that_are_no_products_cannot_be_applied(qtbot, opened):
    wizard, _ = opened(["Tea", "Cola"], as_table(Shelf(2, weeks=40).histories(1)))
    estimate(qtbot, wizard)
    wizard.button(NEXT).click()
    assert "has the name of a product" in wizard.apply_page.remarks.toPlainText()
    assert not wizard.button(APPLY).isEnabled()


def test_stores_are_added_up_and_promotions_come_from_a_list(qtbot, opened, tmp_path):
    rows = [f"W{week},{store},{week % 3 + 10}" for week in range(1, 21) for store in "AB"]
    page = opened(["Tea"], "\n".join(["Week,Store,Sales", *rows]))[0].history_page
    (tmp_path / "list.csv").write_text("Promotion,Start,End\nTV,W2,W3")
    page.read_promotions(tmp_path / "list.csv")
    qtbot.waitUntil(lambda: "differ in" in page.remarks.toPlainText())
    box = page.choices.rows.keys["Store"]
    box.setCurrentText("Add up")
    box.activated.emit(box.currentIndex())
    qtbot.waitUntil(page.isComplete)
    history = page.histories[""]
    assert (history.sales[:3], history.promotion[:3]) == ((22, 24, 20), (None, "TV", "TV"))
