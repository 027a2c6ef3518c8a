from dataclasses import replace

import pytest
from PySide6.QtWidgets import QWidget

from promolot.editing.products import with_name
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot_gui.state.document import Document
from promolot_gui.state.scope import Scope
from promolot_gui.widgets.scoped_tabs import ScopedTabs


@pytest.fixture
def document(small_scenario):
    products = tuple(Product.of(small_scenario, name) for name in ("Lemon", "Peach", "Cola"))
    return Document(Portfolio(name="Drinks", products=products))


def test_an_edited_product_takes_the_place_of_its_namesake(document):
    before = document.portfolio
    document.choose("Peach")
    document.edit(document.product.with_periods(price=12), "Price")
    assert [product.periods.price[0] for product in document.portfolio.products] == [10, 12, 10]
    assert document.product is document.portfolio.product("Peach")
    document.undo_stack.undo()
    assert document.portfolio is before


def test_a_file_of_one_product_keeps_its_shape(small_scenario):
    document = Document(portfolio_of(small_scenario))
    document.edit(document.portfolio.products[0].with_periods(price=12), "Price")
    assert as_written(document.portfolio) == small_scenario.with_periods(price=12)
    assert (document.chosen, document.shows_all) == (None, False)


def test_choosing_is_no_edit(document, qtbot):
    signals = [document.choice_changed, document.scenario_changed]
    with qtbot.assertNotEmitted(document.changed), qtbot.waitSignals(signals):
        document.choose("Cola")
    assert (document.product.name, document.is_modified) == ("Cola", False)


def test_the_choice_waits_for_what_is_being_typed(document):
    document.open_entries.append(lambda: False)
    document.choose("Cola")
    assert document.shows_all


def test_the_choice_follows_a_rename_and_leaves_a_removed_product(document):
    lemon, peach, cola = document.portfolio.products
    document.choose("Peach")
    document.edit(
        replace(document.portfolio, products=(lemon, replace(peach, name="Plum"), cola)), ""
    )
    assert document.chosen == "Plum"
    document.edit(replace(document.portfolio, products=(lemon, cola)), "")
    assert document.shows_all


def test_undo_shows_the_product_that_it_changes(document):
    document.choose("Peach")
    document.edit(document.product.with_periods(price=12), "Price")
    document.choose("Cola")
    document.undo_stack.undo()
    assert document.chosen == "Peach"


def test_tabs_come_and_go_with_the_choice(document, qtbot, small_scenario):
    tabs = ScopedTabs(document, "Inputs")
    qtbot.addWidget(tabs)
    for title, scope in zip("ABab", [Scope.ONE] * 2 + [Scope.ALL] * 2, strict=True):
        tabs.add(QWidget(), title, scope)

    def seen():
        titles = [tabs.tabText(index) for index in range(4) if tabs.isTabVisible(index)]
        return "".join(titles), tabs.tabText(tabs.currentIndex())

    assert seen() == ("ab", "a")
    tabs.setCurrentIndex(3)
    document.choose("Cola")
    assert seen() == ("AB", "A")
    document.choose(None)
    assert seen() == ("ab", "b")
    document.replace(portfolio_of(small_scenario))
    assert seen() == ("AB", "A")


def test_a_renamed_scenario_is_still_written_as_one_product(small_scenario):
    renamed = with_name(portfolio_of(small_scenario), "Tea")
    assert renamed.products[0].name == "Tea"
    assert as_written(renamed) == replace(small_scenario, name="Tea")
