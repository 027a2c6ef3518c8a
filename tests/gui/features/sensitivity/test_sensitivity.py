import pytest
from PySide6.QtCore import Qt

from promolot.files.scenario.shapes import portfolio_of
from promolot_gui.state.jobs import JobRunner
from tests.support.cases import level_of, scenario_of
from tests.support.soft_drinks import DRINKS

SHOP = scenario_of(
    baseline=[40, 40, 40],
    price=10,
    holding_cost=1,
    capacity=50,
    levels=[level_of("Flyer", 10, cost=30)],
    rules={"budget": 60},
)


@pytest.fixture
def window(open_window):
    return open_window(SHOP)


@pytest.fixture
def turn_to(window, open_tab, settle):
    def page(title):
        buttons = open_tab(window, "Sensitivity").buttons
        [view] = [view for view, button in buttons.items() if button.text() == title]
        buttons[view].click()
        settle(window)
        return view

    return page


def test_the_budget_curve_gives_the_gain_over_the_current_budget(turn_to, rows_of):
    rows = rows_of(turn_to("Budget").figures)
    assert rows["60"] == ["1,340", "0", "2"]
    assert rows["90"] == ["1,410", "70", "3"]


def test_a_point_with_no_plan_says_so(turn_to, rows_of):
    view = turn_to("Capacity")
    assert rows_of(view.figures)["50"] == ["no plan", "", ""]
    assert [key.title for key in view.chart.legend.keys] == ["Optimal", "No plan", "Now"]


def test_only_the_page_on_show_follows_an_edit(window, turn_to, settle):
    view = turn_to("Lift")
    window.workspace.document.edit(portfolio_of(SHOP.with_periods(price=12)), "Edit")
    runners = view.parent().findChildren(JobRunner)
    assert [runner for runner in runners if runner.is_busy] == [view.runner]


def test_unlimited_capacity_has_no_curve(window, turn_to):
    window.workspace.document.edit(portfolio_of(SHOP.with_periods(capacity=None)), "Edit")
    view = turn_to("Capacity")
    assert view.summary.text() == "No period has a capacity to scale."
    assert not view.chart.isVisible()


def test_the_stress_test_says_where_stock_runs_out(qtbot, window, turn_to, settle, rows_of):
    window.workspace.document.edit(
        portfolio_of(SHOP.with_periods(closed=[False, False, True])), "Edit"
    )
    view = turn_to("Stress test")
    assert rows_of(view.figures)["20% higher"] == ["1,340", "0", "4", "0"]
    assert view.troubles.text() == "20% higher: stock runs out in W1 to W2."
    view.percent.setText("50")
    qtbot.keyClick(view.percent, Qt.Key.Key_Return)
    settle(window)
    assert rows_of(view.figures)["50% lower"] == ["1,215", "−125", "0", "10"]


def test_the_stress_test_takes_a_levels_own_range_where_it_has_one(
    window, turn_to, settle, rows_of
):
    view = turn_to("Stress test")
    assert view.own_ranges.isHidden()
    window.workspace.document.edit(
        portfolio_of(SHOP.with_level("Flyer", lift_higher_by=70)), "Edit"
    )
    settle(window)
    assert rows_of(view.figures)["High end"][2] == "14"
    view.own_ranges.click()
    settle(window)
    assert rows_of(view.figures)["20% higher"][2] == "4"


def test_a_portfolio_has_its_budgets_scaled_and_its_products_named(window, turn_to, rows_of):
    window.workspace.document.replace(DRINKS)
    rows = rows_of(turn_to("Budget").figures)
    assert (rows["25"][0], rows["100"][1]) == ("no plan", "0")
    assert "Products: Lemon." in turn_to("Stress test").troubles.text()
