from dataclasses import replace

import pytest
from PySide6.QtCore import Qt

from promolot.files.scenario.shapes import portfolio_of
from promolot.model.line import Line
from promolot.model.plan import price_plan
from promolot.model.portfolio_plan import Decisions, PortfolioPlan, price_portfolio
from promolot.model.result import Diagnosis
from promolot.model.rules import Agreed
from promolot.model.worth import Worth
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.portfolio_plot import Part, PortfolioPlot
from promolot_gui.plots.shown import Shown
from tests.support.cases import level_of, scenario_of
from tests.support.soft_drinks import DRINKS

NONE = (None,) * 4
PLAN = price_portfolio(
    DRINKS,
    {
        "Lemon": Decisions((None, "Flyer", None, None), [900, 3540, 0, 1000]),
        "Peach": Decisions(NONE, [700, 2000, 0, 0]),
        "Cola": Decisions(NONE, [40, 40, 40, 0]),
    },
)
WORTH = Worth({"PET": (0, 123.4, 0, 0), "Can": (0,) * 4}, {"Spring": (0, 0.5, 0.5, 0)})
SHOWN = Shown(DRINKS, PLAN, worth=WORTH)


@pytest.fixture(scope="module")
def plot(qapp):
    plot = PortfolioPlot(load_charts=2)
    plot.resize(900, 800)
    plot.show()
    yield plot
    plot.close()
    plot.deleteLater()


def by_title(parts):
    return {part.key.title: part for part in parts}


def places(layer):
    return [(row, period) for (row, *_), period in zip(layer.spans, layer.periods, strict=True)]


def read_at(plot, qtbot, chart, period, row=0):
    if hasattr(chart, "select_row"):
        chart.select_row(row)
    for key in (Qt.Key.Key_Home, *[Qt.Key.Key_Right] * period):
        qtbot.keyClick(chart, key)
    return plot.readout.text.split("  ·  ")


def many(count, lines):
    """Product n has a demand of n + 1 a period."""
    products = [
        replace(DRINKS.product("Cola"), name=f"P{n}", line=f"L{n % lines}").with_periods(
            baseline=n + 1
        )
        for n in range(count)
    ]
    shared = [Line(name=f"L{n}", capacity=9000) for n in range(lines)]
    whole = replace(DRINKS, products=products, lines=shared, limits=())
    lots = {each.name: Decisions(NONE, each.periods.baseline) for each in products}
    return Shown(whole, price_portfolio(whole, lots))


def test_a_lines_hours_are_stacked_by_product_under_its_capacity(plot):
    plot.show_plan(SHOWN)
    pet = by_title(plot.loads[0].series)
    assert plot.loads[0].legend.title == "PET, hours · 59% used"
    assert pet["Lemon"].values.tolist() == pytest.approx([4.5, 17.7, 0, 5])
    assert pet["Peach"].values.tolist() == pytest.approx([8.7, 29.7, 0, 5])
    assert pet["Capacity"].values.tolist() == [24, 30, 0, 20]


def test_a_bottleneck_has_its_worth_as_an_estimate_or_else_is_only_full(plot, qtbot):
    plot.show_plan(SHOWN)
    title = "Bottleneck: worth up to €120 an hour (estimate)"
    assert by_title(plot.loads[0].series)[title].periods == [1]
    assert by_title(plot.loads[1].series)["Full"].periods == [0, 1, 2]
    assert read_at(plot, qtbot, plot.loads[0], 1) == [
        *("PET", "W2", "29.7 of 30 hours (99%)", "More is worth €120 an hour (estimate)"),
        "Lemon 17.7, Peach 12",
    ]


def test_cover_and_the_use_of_limits_are_shaded(plot, qtbot):
    plot.show_plan(SHOWN)
    assert places(by_title(plot.cover.layers)["No stock"]) == [(0, 0), (1, 0), (2, 3)]
    assert places(by_title(plot.limits.layers)["98% or more"]) == [(1, 1)]
    assert read_at(plot, qtbot, plot.limits, 2) == [
        *("Spring", "W2 to W3", "Promotion spend", "€250 of €500"),
        "One more is worth €0.5 (estimate)",
    ]


def test_a_products_row_reads_out_its_lot_its_hours_and_its_line(plot, qtbot):
    plot.show_plan(SHOWN)
    assert read_at(plot, qtbot, plot.strip, 1, row=1) == [
        *("Peach", "W2", "Demand 616 cases", "Lot 2,000", "Stock 1,384"),
        *("Takes 12 hours", "PET at 99%"),
    ]


def test_frozen_periods_and_each_kind_of_change_are_marked(plot):
    levels = [level_of("A", 1), level_of("B", 1)]
    agreed = Agreed(starts=(None, "A", None, "A", None, None, *[None] * 14, "B"), frozen=1)
    whole = scenario_of(baseline=[0] * 21, levels=levels, plant={"opening_stock": 9})
    whole = whole.with_rules(agreed=agreed)
    calendar = (None, None, "A", "B", None, "B", *[None] * 15)
    plan = price_plan(whole, calendar, [0] * 21)
    portfolio = portfolio_of(whole)
    plot.show_plan(Shown(portfolio, PortfolioPlan.of(portfolio.products[0], plan)))
    assert {mark.key.title: mark.periods for mark in plot.strip.marks} == {
        "Frozen": [0],
        "As agreed": [1, 20],
        "Moved": [1],
        "Swapped": [3],
        "Added": [5],
        "Dropped": [20],
    }


def test_with_many_the_largest_are_named_and_the_rows_scroll(plot):
    plot.show_plan(many(100, lines=1))
    stack = [each for each in plot.loads[0].series if each.is_bars]
    assert [each.key.title for each in stack] == [
        *(f"P{n}" for n in range(99, 92, -1)),
        "93 others",
    ]
    assert len({each.key.colour for each in stack}) == 8
    assert stack[-1].values[0] == 5050
    plot.strip.select_row(99)
    assert plot.strip.plot.viewRange()[1][0] == -99.5
    assert plot.cover.selected_row == 99


def test_with_many_lines_the_selected_products_line_is_drawn(plot):
    plot.show_plan(many(10, lines=5))
    assert plot.lines.titles == ["L0", "L1", "L2", "L3", "L4"]
    plot.strip.select_row(8)
    assert [chart.legend.title[:2] for chart in plot.loads if chart.isVisible()] == ["L3"]
    plot.show_plan(SHOWN)
    assert not plot.lines.isVisible()


def test_with_no_plan_it_shows_what_is_decided_and_where_it_fails(plot):
    plot.show_parts([Part.CALENDAR, Part.LOAD])
    plot.show_plan(Shown(DRINKS, diagnosis=Diagnosis("W3", 2, None, "No hours")))
    plot.show_parts(list(Part))
    assert [key.title for key in plot.strip.legend.keys] == ["Fails in W3", "Flyer", "Frozen"]
    assert list(by_title(plot.loads[0].series)) == ["Capacity"]


def test_one_product_of_many_shows_what_rivals_take_and_the_room_that_they_leave(qtbot):
    plot = PlanPlot()
    qtbot.addWidget(plot)
    plot.show_plan(SHOWN, "Peach")
    taken = by_title(plot.demand.series)["Cannibalised"]
    assert (taken.periods, taken.base[1], taken.values[1]) == ([1], 616, 700)
    assert "Dip" not in by_title(plot.demand.series)
    room = by_title(plot.production.series)["Room on PET"]
    assert room.values.tolist() == pytest.approx([19.5 / 0.006, 12.3 / 0.006, 0, 2500])
    assert plot.production.legend.title == "Production, cases"
