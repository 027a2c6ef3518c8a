import pytest
from PySide6.QtCore import Qt

from promolot import Line, Portfolio, Product
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.portfolio_plan import Decisions, price_portfolio
from promolot_gui.features.plan.headline import Headline
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.portfolio_plot import cover_shading
from tests.support.cases import scenario_of
from tests.support.editing import turn_to

SHORT = scenario_of(baseline=[100] * 3, price=10, capacity=[100, 60, 140])


def test_the_list_takes_no_room_while_there_is_nothing_in_it(window, wait_for_plan):
    wait_for_plan(window)
    headline = window.findChild(Headline)
    assert not headline.exceptions.isVisible()
    assert not headline.exceptions.switch.isVisible()
    assert headline.service_card.figure.text() == "100%"


def test_a_backlog_is_listed_plotted_and_kept_apart_from_the_money(
    open_window, wait_for_plan, rows_of
):
    window = open_window(SHORT.with_periods(backlog_cost=2))
    assert wait_for_plan(window).profit == 2920
    headline = window.findChild(Headline)
    assert rows_of(headline.exceptions)["Late delivery"][1:] == [
        *("W2", "40 units", "The line is full from W1 to W3.")
    ]
    assert headline.service_card.figure.text() == "86.6%"
    assert headline.profit_card.figure.text() == "3,000"
    assert headline.profit_card.remark.text() == "Before 80 of penalties"
    stock = window.findChild(PlanPlot).stock
    assert [each.key.title for each in stock.series] == ["Backlog"]
    assert stock.plot.viewRange()[1][0] < -40
    table = turn_to(window, "Table")
    assert "Backlog" in table.figures.model().headers
    assert list(rows_of(table.profit))[-3:] == [
        *("Profit before penalties", "Late delivery cost", "Profit after penalties")
    ]
    headline.exceptions.switch.click()
    assert not headline.exceptions.isVisible()


@pytest.mark.parametrize("by_key", [False, True])
def test_an_exception_leads_to_its_product_and_period(open_window, wait_for_plan, qtbot, by_key):
    periods = SHORT.with_periods(capacity=None).periods
    soft = Product(name="<b>Tea", line="L1", periods=periods).with_plant(lost_sale_penalty=1)
    products = [Product(name="Cola", line="L1", periods=periods), soft]
    window = open_window(
        Portfolio(products=products, lines=[Line(name="L1", capacity=[200, 200, 150])])
    )
    wait_for_plan(window)
    turn_to(window, "Progress")
    exceptions, selected = window.findChild(Headline).exceptions, []
    window.workspace.period_selected.connect(selected.append)
    cell = exceptions.model().index(0, 1)
    if by_key:
        exceptions.setCurrentIndex(cell)
        qtbot.keyClick(exceptions, Qt.Key.Key_Return)
    else:
        place = exceptions.visualRect(cell).center()
        qtbot.mouseClick(exceptions.viewport(), Qt.MouseButton.LeftButton, pos=place)
    assert (window.workspace.document.chosen, selected[-1]) == ("<b>Tea", exceptions.runs[0].first)
    assert window.findChild(PlanPlot).isVisible()


def test_cover_is_blank_before_a_launch_and_after_the_last_demand(qapp):
    portfolio = portfolio_of(scenario_of(baseline=[0, 100, 100, 0], safety_stock=[9, 0, 9, 9]))
    [product] = portfolio.products
    decisions = {product.name: Decisions((None,) * 4, [0, 100, 100, 0])}
    plan = price_portfolio(portfolio, decisions, checks=False).only
    layers = cover_shading([product], [plan]).layers
    assert {each.key.title: len(each.spans) for each in layers if each.spans} == {"No stock": 1}
