from datetime import date, timedelta

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter

from promolot.files.scenario.shapes import portfolio_of
from promolot.model.plan import price_plan
from promolot.model.portfolio_plan import PortfolioPlan
from promolot_gui.plots.axes import NumberAxis, PeriodAxis
from promolot_gui.plots.bridge import BridgeChart
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.shown import Shown
from tests.support.cases import level_of, scenario_of

SCENARIO = scenario_of(
    baseline=[100] * 8,
    price=10,
    unit_cost=1,
    capacity=260,
    overtime_capacity=100,
    storage_limit=1e9,
    plant={"capacity_usage": 2, "setup_time": 20, "lost_sale_penalty": 0},
    levels=[level_of("Flyer", 60, -30, cost=50)],
)
QUIET = price_plan(SCENARIO, (None,) * 8, [100] * 8)
PROMOTED = price_plan(
    SCENARIO, (None, "Flyer", *[None] * 6), [100, 150, 70, *[100] * 5], [0, 10, *[0] * 6]
)


def shown(scenario, *plans):
    portfolio = portfolio_of(scenario)
    return Shown(portfolio, *(PortfolioPlan.of(portfolio.products[0], plan) for plan in plans))


@pytest.fixture
def plot(qtbot):
    plot = PlanPlot()
    qtbot.addWidget(plot)
    plot.resize(800, 500)
    plot.show()
    plot.show_plan(shown(SCENARIO, PROMOTED, QUIET))
    return plot


def drawn(chart, title):
    series = next(each for each in chart.series if each.key.title == title)
    return series, series.periods


@pytest.mark.parametrize(
    ("chart", "title", "period", "low", "high"),
    [
        ("demand", "Promotion uplift", 1, 100, 160),
        ("demand", "Dip", 2, 70, 100),
        ("demand", "Lost sales", 1, 150, 160),
        ("production", "Overtime", 1, 120, 150),
    ],
)
def test_a_bar_spans_its_part_of_the_quantity(plot, chart, title, period, low, high):
    series, periods = drawn(getattr(plot, chart), title)
    assert (periods, series.base[period], series.values[period]) == ([period], low, high)


def test_capacity_is_drawn_in_units_after_the_setup(plot):
    assert drawn(plot.production, "Largest lot that fits")[0].values[0] == 120
    assert drawn(plot.production, "With overtime")[0].values[0] == 170


def test_what_changed_is_marked(plot):
    assert [(mark.key.title, mark.periods) for mark in plot.strip.marks] == [("Changed", [1])]
    assert drawn(plot.production, "Lot before")[1] == [1, 2]


def test_a_far_limit_does_not_flatten_the_plan(plot):
    plot.show_plan(shown(SCENARIO.with_periods(capacity=1e9), QUIET))
    assert plot.production.plot.viewRange()[1][1] < 200


def test_the_zoom_is_shared_and_survives_a_new_plan(plot):
    plot.demand.plot.setXRange(1, 6, padding=0)
    plot.show_plan(shown(SCENARIO.with_periods(price=11), QUIET))
    assert [chart.plot.viewRange()[0] for chart in plot.charts] == [[1, 6]] * 4
    plot.mark_period(7)
    assert plot.stock.plot.viewRange()[0] == [2.5, 7.5]
    plot.show_plan(shown(scenario_of(baseline=[1, 2])))
    assert [chart.plot.viewRange()[0] for chart in plot.charts] == [[-0.5, 1.5]] * 4


def test_the_readout_follows_the_pointer_and_returns_to_the_selection(plot, qtbot):
    qtbot.keyClick(plot.stock, Qt.Key.Key_End)
    plot.demand.period_hovered.emit(1)
    assert plot.readout.text.split("  ·  ") == [
        *("W2", "Flyer starts", "Demand 160", "Lost 10", "Lot 150"),
        *("Stock 0", "Overtime 60", "Capacity 260 (120 units)"),
    ]
    plot.demand.period_hovered.emit(None)
    assert plot.readout.text.startswith("W8")


def test_the_bridge_has_a_step_for_each_part_that_differs(qtbot):
    bridge = BridgeChart()
    qtbot.addWidget(bridge)
    bridge.show_gains(PROMOTED.breakdown, QUIET.breakdown)
    assert bridge.steps == [("Revenue", 200), ("Promotion cost", -50), ("Production cost", -20)]


@pytest.mark.parametrize(
    ("high", "texts"),
    [(4e9, ["0", "2,000,000,000", "4,000,000,000"]), (4e-6, ["0.000000", "0.000002", "0.000004"])],
)
def test_an_axis_never_shows_an_exponent(high, texts):
    axis = NumberAxis("left")
    [(step, ticks)] = axis.tickValues(0, high, 60)
    assert axis.tickStrings(ticks, 1, step) == texts


def test_period_labels_thin_out_to_fit():
    axis = PeriodAxis()
    axis.set_labels([f"Period {week}" for week in range(520)])
    assert axis.tickValues(-0.5, 3.5, 700) == [(1, [0, 1, 2, 3])]
    assert 4 <= len(axis.tickValues(-0.5, 519.5, 700)[0][1]) <= 10


def test_a_year_of_dates_is_labelled_by_month(plot):
    weeks = [str(date(2027, 1, 4) + timedelta(weeks=week)) for week in range(52)]
    scenario = scenario_of(label=weeks, baseline=[1000] * 52)
    plot.show_plan(shown(scenario, price_plan(scenario, (None,) * 52, [1000] * 52)))
    image = plot.grab()
    painter = QPainter(image)
    *_, texts = plot.stock.plot.getAxis("bottom").generateDrawSpecs(painter)
    painter.end()
    assert [text for *_, text in texts[:2]] in (["Jan 2027", "Feb"], ["Jan 2027", "Mar"])


def test_weeks_are_named_by_month_until_the_zoom_leaves_few_months():
    axis = PeriodAxis()
    axis.set_labels([f"{2027 + week // 52}-W{week % 52 + 1:02}" for week in range(34, 86)])

    def texts(low, high, size):
        [(spacing, ticks)] = axis.tickValues(low, high, size)
        return dict(zip(ticks, axis.tickStrings(ticks, 1, spacing), strict=True))

    months = texts(-0.5, 51.5, 1200)
    assert [months[at] for at in (0, 5, 18)] == ["Sep 2027", "Oct", "Jan 2028"]
    assert len(months) == 12
    assert len(texts(-0.5, 51.5, 300)) < 7
    assert texts(-0.5, 7.5, 1200)[1] == "2027-W36"
