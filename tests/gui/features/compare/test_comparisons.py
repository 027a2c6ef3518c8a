import pytest
from PySide6.QtWidgets import QFileDialog, QPushButton

from promolot import save, solve
from promolot.editing.levels import change_level
from promolot.editing.structure import delete_periods
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.amounts import amount
from promolot_gui.features.compare import comparisons
from tests.support.cases import close_to
from tests.support.editing import menu_item
from tests.support.soft_drinks import DRINKS

KEEP, OPEN = "Keep this plan as a reference", "Open a scenario as a reference…"


@pytest.fixture
def choose(window, settle):
    """A function that picks a menu item, and returns the tab that is then on show."""

    def pick(text):
        settle(window)
        menu_item(window, text).trigger()
        settle(window)
        return window.workspace.result_tabs.currentWidget()

    return pick


def test_a_kept_plan_stays_while_the_current_one_follows_edits(
    window, choose, settle, small_scenario, rows_of
):
    view = choose(KEEP).content.current
    assert view.summary.text() == (
        "The current plan earns the same as the reference. "
        "Change any input to see here what it does."
    )
    window.workspace.document.edit(
        portfolio_of(dearer := small_scenario.with_periods(price=12)), "Edit"
    )
    settle(window)
    gain = solve(dearer).profit - solve(small_scenario).profit
    assert f"earns {amount(gain)} more" in view.summary.text()
    assert sum(step for _, step in view.plans.bridge.steps) == close_to(gain)
    assert rows_of(view.plans.inputs) == {"Price": ["W1 to W6", "10", "12"]}


def test_a_scenario_of_another_shape_opens_as_a_reference(
    window, choose, small_scenario, tmp_path, monkeypatch, rows_of
):
    other = change_level(
        as_written(delete_periods(portfolio_of(small_scenario), [0, 1])), 1, name="Leaflet"
    )
    save(other, path := tmp_path / "other.promolot")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    view = choose(OPEN).content.current
    assert view.reference.result.profit == close_to(solve(other).profit)
    assert "do not cover the same periods" in view.summary.text()
    assert set(rows_of(view.plans.inputs)) == {"Periods", "Level Leaflet", "Level Flyer"}
    assert as_written(window.workspace.document.portfolio) == small_scenario


def test_a_bad_file_is_explained_and_adds_no_tab(window, choose, tmp_path, monkeypatch):
    (path := tmp_path / "bad.promolot").write_text("{")
    warnings, tabs = [], window.workspace.result_tabs.count()
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    monkeypatch.setattr(comparisons, "warn", lambda *words: warnings.append(words[-1]))
    choose(OPEN)
    assert "not valid JSON" in warnings[0]
    assert window.workspace.result_tabs.count() == tabs


def test_my_calendar_is_the_pins_and_no_others(window, choose, settle, small_scenario):
    pinned = small_scenario.with_period(1, pinned="Display")
    window.workspace.document.edit(portfolio_of(pinned), "Edit")
    view = choose("Evaluate my calendar").content.current
    only = solve(pinned.with_rules(max_promotions=1)).profit
    assert f"earn {amount(solve(small_scenario).profit - only)} less" in view.summary.text()
    window.workspace.document.edit(portfolio_of(pinned.with_rules(budget=1)), "Edit")
    settle(window)
    assert view.summary.text().startswith("Your calendar has no plan.")
    assert "budget" in view.summary.text()


def test_the_tab_is_there_only_while_it_has_something_to_show(window, choose):
    tabs = window.workspace.result_tabs
    without = tabs.count()
    for text in (KEEP, "Evaluate my calendar", KEEP):
        pages = choose(text).content
    assert [button.text() for button in pages.buttons.values()] == ["My calendar", "Reference"]
    [close] = [each for each in pages.findChildren(QPushButton) if each.text() == "Close"]
    close.click()
    assert (tabs.count(), pages.current.isVisible()) == (without + 1, True)
    close.click()
    assert tabs.count() == without
    assert choose(KEEP).content.current.isVisible()


def test_a_kept_portfolio_is_listed_by_product_or_drawn_for_one(window, choose, settle, rows_of):
    document = window.workspace.document
    document.replace(DRINKS)
    plans = choose(KEEP).content.current.plans
    document.edit(DRINKS.product("Peach").with_periods(price=20), "Edit")
    settle(window)
    gains = {name: row[-1] for name, row in rows_of(plans.products).items()}
    assert (gains["Cola"], gains["Peach"] != "0", plans.products.isVisible()) == ("0", True, True)
    assert "Peach: Price" in rows_of(plans.inputs)
    document.choose("Peach")
    assert plans.charts.isVisible()
    assert "than the optimum" in choose("Evaluate my calendar").content.current.summary.text()
