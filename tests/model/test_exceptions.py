from dataclasses import replace

import pytest

import promolot
from promolot import Agreed, CurveLift, Level, Limit, Line, Portfolio, Product
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.exceptions import (
    exception_runs,
    find_exceptions,
    service_level,
    service_text,
)
from promolot.model.plan import statement
from promolot.model.portfolio_plan import Decisions, price_portfolio
from tests.support.cases import scenario_of

BASE = scenario_of(baseline=[100] * 4, price=10, unit_cost=4)
NONE = (None,) * 4
FLYER = Level(name="Flyer", cost=60, lift=CurveLift(unit="percent", curve=[0]))


def priced(scenario, lots, lost=None, waste=None, calendar=NONE):
    portfolio = portfolio_of(scenario)
    decisions = {portfolio.products[0].name: Decisions(calendar, lots, lost, waste)}
    return portfolio, price_portfolio(portfolio, decisions, checks=False)


def told(*arguments, **options):
    """What, when, how much and why."""
    runs = exception_runs(*priced(*arguments, **options))
    return [(run.texts[0], *run.texts[2:]) for run in runs]


def test_a_plan_that_serves_everything_has_no_exceptions():
    result = promolot.solve(BASE)
    assert (result.exceptions, result.to_dict()["exceptions"]) == ((), [])
    assert service_text(priced(BASE, [100] * 4)[1]) == "100%"


def test_a_result_has_an_entry_for_each_period():
    scenario = BASE.with_plant(lost_sale_penalty=1, lead_time=2, opening_stock=70)
    written = promolot.solve(replace(scenario, name="Tea")).to_dict()
    assert written["plan"]["backlog"] == written["plan"]["waste"] == [0] * 4
    assert sum(each["amount"] for each in written["exceptions"]) == pytest.approx(130)
    entries = find_exceptions(
        *priced(replace(scenario, name="Tea"), [100, 100, 0, 0], [30, 100, 0, 0])
    )
    assert [each.amount for each in entries] == [30, 100]
    assert entries[0].to_dict() == {
        "kind": "lost",
        "product": "Tea",
        "line": None,
        "period": "W1",
        "amount": 30,
        "message": "Lost sales: Tea, W1, 30 units. Nothing made can arrive before W3.",
    }


def test_a_backlog_is_one_line_with_its_peak_and_counts_each_late_unit_once():
    scenario, lots = BASE.with_periods(capacity=[80, 80, 200, 200]), [80, 80, 140, 100]
    assert told(scenario, lots) == [
        ("Late delivery", "W1 to W2", "up to 40 units", "The line is full from W1 to W2.")
    ]
    assert service_level(priced(scenario, lots)[1]) == pytest.approx(1 - 60 / 400)
    assert service_level(priced(BASE, [0, 0, 300, 100])[1]) == 0.5


def test_the_service_level_is_never_rounded_up_to_all():
    assert service_text(priced(BASE, [100, 100, 100, 99.99], [0, 0, 0, 0.01])[1]) == "99.9%"


@pytest.mark.parametrize(
    ("scenario", "cause"),
    [
        (BASE.with_period(0, capacity=0), "The line is shut in W1."),
        (BASE.with_period(0, fixed_production=0), "Its lot is fixed in W1."),
        (
            BASE.with_period(0, capacity=50).with_plant(min_lot=60),
            "The line has no room for more of it in W1.",
        ),
        (
            BASE.with_period(0, setup_cost=701).with_plant(lost_sale_penalty=1),
            "Making it would cost more than it earns.",
        ),
        (
            BASE.with_period(0, setup_cost=699).with_plant(lost_sale_penalty=1),
            "The next lot arrives in W2.",
        ),
    ],
)
def test_a_lost_sale_has_only_a_cause_that_the_numbers_show(scenario, cause):
    assert told(scenario, [0, 100, 100, 100], [100, 0, 0, 0]) == [
        ("Lost sales", "W1", "100 units", cause)
    ]


def test_waste_is_blamed_on_the_shelf_life_only_where_that_ends():
    old = BASE.with_plant(opening_stock=211, shelf_life=2, waste_cost=1)
    [(_, _, size, cause)] = told(old, [0, 0, 100, 100], waste=[0, 11, 0, 0])
    assert (size, cause) == ("11 units", "It reaches the end of its shelf life.")
    [(*_, cause)] = told(old, [0, 0, 100, 100], waste=[11, 0, 0, 0])
    assert cause == "It would be unsold at the end of its shelf life, in W2."
    [(*_, cause)] = told(old.with_plant(shelf_life=4), [0, 0, 100, 100], waste=[11, 0, 0, 0])
    assert cause == ""


def test_safety_stock_is_not_missed_before_a_launch_or_after_the_last_demand():
    scenario = BASE.with_periods(baseline=[0, 100, 100, 0], safety_stock=20)
    assert [row[:3] for row in told(scenario, [0, 100, 100, 0])] == [
        ("Under safety stock", "W2", "20 units")
    ]


def test_what_the_planner_decided_and_the_plan_does_not_keep_is_dropped():
    scenario = replace(BASE, levels=(FLYER,))
    agreed = Agreed(starts=(None, "Flyer"), frozen=2)
    scenario = scenario.with_rules(budget=100, agreed=agreed).with_period(3, pinned="Flyer")
    scenario = scenario.with_period(0, fixed_production=150, capacity=100)
    assert told(scenario, [100] * 4, calendar=(None, "Flyer", None, None)) == [
        (
            "Fixed lot not kept",
            "W1",
            "50 units",
            "It makes 100 in place of 150 units. The line has no room for more of it in W1.",
        ),
        (
            "Pin dropped",
            "W4",
            "",
            "Flyer does not start. By W4 the promotions cost 120, and the budget is 100.",
        ),
    ]
    entries = find_exceptions(*priced(scenario, [100] * 4, calendar=(None, None, "Flyer", "Flyer")))
    assert [(each.kind, each.period, each.amount) for each in entries] == [
        ("dropped", "W1", 50),
        ("dropped", "W2", None),
        ("over_limit", "W4", 20),
    ]


def test_a_typed_plan_is_held_against_every_rule_of_its_product():
    scenario = replace(BASE, levels=(FLYER,)).with_period(1, closed=True)
    scenario = scenario.with_periods(capacity=300, storage_limit=250)
    scenario = scenario.with_plant(shelf_life=2, min_lot=20)
    found = told(scenario, [390, 0, 0, 10], calendar=(None, "Flyer", None, None))
    assert [row[:3] for row in found] == [
        ("Overload", "W1", "90 capacity units"),
        ("Past its shelf life", "W3", "90 units"),
        ("Over the storage limit", "W1", "40 units"),
        ("Lot size not allowed", "W4", "10 units"),
        ("Promotion not allowed", "W2", ""),
    ]


def test_shared_troubles_come_first_and_then_the_product_that_is_worth_most():
    products = [
        Product(name=name, line="L1", periods=BASE.with_periods(price=price).periods)
        for name, price in (("Cheap", 1), ("Dear", 50))
    ]
    portfolio = Portfolio(
        products=products,
        lines=[Line(name="L1", capacity=[200, 180, 180, 200])],
        limits=[Limit(name="Store", on="stock", most=5)],
    )
    decisions = {
        "Cheap": Decisions(NONE, [100, 85, 85, 110], [0, 15, 15, 0]),
        "Dear": Decisions(NONE, [100, 95, 95, 100], [0, 5, 5, 0]),
    }
    plan = price_portfolio(portfolio, decisions, checks=False)
    assert [run.sentence() for run in exception_runs(portfolio, plan)] == [
        "Overload: L1, W4, 10 capacity units. The lots of W4 take 210 capacity units, and there "
        "are 200.",
        "Over the stock space: Store, W4, 5. The most allowed is 5.",
        "Lost sales: Dear, W2 to W3, 10 units. L1 is full from W1 to W4.",
        "Lost sales: Cheap, W2 to W3, 30 units. L1 is full from W1 to W4.",
    ]
    overload = find_exceptions(portfolio, plan)[0]
    assert (overload.product, overload.line) == (None, "L1")


def test_a_statement_sets_penalties_apart_only_where_there_are_any():
    plain = priced(BASE, [100] * 4)[1].breakdown
    assert list(statement(plain).values()) == ["Revenue", "Production cost", "Profit"]
    parts = priced(BASE.with_plant(lost_sale_penalty=2), [0, 100, 100, 100], [100, 0, 0, 0])[
        1
    ].breakdown
    assert {title: parts.signed(name) for name, title in statement(parts).items()} == {
        "Revenue": 3000,
        "Production cost": -1200,
        "Profit before penalties": 1800,
        "Lost sale penalty": -200,
        "Profit after penalties": 1600,
    }


def test_a_slight_dip_under_a_soft_safety_stock_is_listed_for_scripts_only():
    scenario = scenario_of(baseline=[100] * 3, safety_stock=200, plant={"safety_stock_penalty": 1})
    portfolio = portfolio_of(scenario)
    plan = price_portfolio(portfolio, {"Product": Decisions((None,) * 3, [295, 105, 50])})
    assert [each.amount for each in find_exceptions(portfolio, plan)] == [50, 5]
    assert [run.amount for run in exception_runs(portfolio, plan)] == [50]
