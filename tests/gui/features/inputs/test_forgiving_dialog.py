import pytest

from promolot.editing.forgiving import forgiving, is_forgiving
from promolot.editing.sheets.sheet import Cell
from promolot_gui.features.inputs.forgiving_dialog import ForgivingDialog
from tests.support.editing import choose
from tests.support.soft_drinks import DRINKS


@pytest.fixture
def dialog(window, document):
    document.replace(DRINKS)
    choose(window, "Allow shortages and waste…")
    return window.findChild(ForgivingDialog)


def test_the_costs_are_shown_first_and_taken_as_one_step(dialog, document):
    assert [dialog.grid.sheet.value(Cell(0, at)) for at in range(4)] == ["Lemon", 4, 5, 30]
    dialog.grid.put("", lambda: {Cell(1, 3): None})
    assert not document.is_modified
    dialog.accept()
    proposed = forgiving(DRINKS)
    peach = proposed.product("Peach").with_plant(lost_sale_penalty=None)
    assert document.portfolio == proposed.with_product(peach)
    document.undo_stack.undo()
    assert document.portfolio == DRINKS


def test_cancel_changes_nothing(dialog, document):
    dialog.reject()
    assert document.portfolio == DRINKS


def test_a_new_scenario_and_its_new_products_are_forgiving_at_costs_that_follow(window, document):
    choose(window, "New")
    choose(window, "Add a new product")
    document.edit(document.portfolio.products[1].with_periods(price=50), "Price")
    assert all(map(is_forgiving, document.portfolio.products))
    assert [each.plant.safety_stock_penalty for each in document.portfolio.products] == [1, 50]
