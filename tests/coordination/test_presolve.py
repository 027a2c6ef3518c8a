from dataclasses import fields, replace

import pytest

from promolot import Level, Limit, Line, Periods, Plant, Portfolio, Product, Rules, solve
from promolot.coordination import method
from promolot.coordination.balance import required_calendars
from promolot.coordination.presolve import Lack, refute
from promolot.files.scenario.shapes import portfolio_of
from promolot.model.monitor import Monitor
from promolot_resources.examples import EXAMPLES
from tests.support.cases import level_of, read_cases, scenario_of
from tests.support.firm import firm
from tests.support.infeasible import gets_through, tight_surprises
from tests.support.soft_drinks import DRINKS

_ = None
HEEDED = {
    Portfolio: "name products lines limits units source lists_products",
    Product: "name periods plant levels rules units source line code description family",
    Periods: "label baseline price unit_cost setup_cost holding_cost capacity overtime_capacity "
    "overtime_cost safety_stock storage_limit fixed_production closed pinned receipts expiring "
    "orders backlog_cost",
    Plant: "capacity_usage opening_stock setup_time min_lot lost_sale_penalty lot_multiple "
    "lead_time shelf_life safety_stock_penalty space waste_cost value_stock",
    Level: "name cost lift discount_percent duration lift_lower_by lift_higher_by takes_from",
    Rules: "budget max_promotions min_gap running agreed",
    Line: "name capacity overtime_capacity overtime_cost",
    Limit: "name on most products first last",
}


@pytest.mark.parametrize("part", HEEDED, ids=lambda part: part.__name__)
def test_no_input_has_been_added_that_presolve_has_not_been_checked_against(part):
    """An input that allows more must widen a bound in `Balance`, or presolve proves falsehoods."""
    assert {each.name for each in fields(part)} == set(HEEDED[part].split())


def test_no_reference_case_with_a_plan_is_refuted_and_none_before_its_period():
    refuted = 0
    for case in read_cases("rules", "traps", "portfolios", "releasable", "agreed", "surprises"):
        portfolio = portfolio_of(case.scenario)
        if certificate := refute(portfolio, None, Monitor()):
            refuted += 1
            assert case.expected["integrated"] is None, case
            if first := case.expected.get("first_period"):
                assert certificate.period >= portfolio.labels.index(first), case
    assert refuted > 50


def test_under_orders_backlog_and_waste_no_plan_gets_through_a_refuted_period():
    refuted = 0
    for portfolio in map(tight_surprises, range(200)):
        if certificate := refute(portfolio, None, Monitor()):
            refuted += 1
            assert not gets_through(portfolio, certificate.period), portfolio.name
    assert refuted > 50


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"capacity": [120, 120, 30]}, (Lack.UNITS, 2, 300, 270)),
        ({"capacity": [_, _, 0], "storage_limit": 60}, (Lack.UNITS, 2, 300, 260)),
        ({"capacity": 150, "fixed_production": [_, 170, _]}, (Lack.HOURS, 1, 170, 150)),
        ({"storage_limit": 50, "receipts": [0, 180, 0]}, (Lack.ROOM, 1, 80, 50)),
        ({"plant": {"opening_stock": 250, "shelf_life": 2}}, (Lack.DEMAND, 1, 250, 200)),
    ],
)
def test_a_certificate_holds_what_is_needed_and_what_is_available(inputs, expected):
    found = refute(Portfolio.of(scenario_of(baseline=[100] * 3, **inputs)), None, Monitor())
    assert (found.lack, found.period, found.needed, found.available) == expected


def test_a_line_is_refuted_by_the_hours_of_a_run_of_periods():
    pet, can = DRINKS.lines
    short = replace(DRINKS, lines=(replace(pet, capacity=(12, 12, 0, 20)), can))
    found = refute(short, required_calendars(short), Monitor())
    assert (found.shared, found.periods, found.products) == ("PET", range(3), ("Lemon", "Peach"))
    assert (found.needed, found.available) == (pytest.approx(34.271), 24)


def test_a_shortage_that_a_dip_could_mend_is_refuted_only_for_its_calendar():
    dip = level_of("Dip", 0, -30)
    portfolio = Portfolio.of(scenario_of(baseline=[100] * 2, capacity=[100, 70], levels=[dip]))
    assert refute(portfolio, required_calendars(portfolio), Monitor()).period == 1
    assert refute(portfolio, None, Monitor()) is None


def test_an_early_failure_that_counting_cannot_prove_needs_no_search_of_the_year(monkeypatch):
    horizons, search = [], method._search

    def noting(portfolio, *arguments):
        horizons.append(portfolio.horizon)
        return search(portfolio, *arguments)

    monkeypatch.setattr(method, "_search", noting)
    line = firm(EXAMPLES["drinks"].load())  # whose promotions could take demand from each other
    pet, can = line.lines
    result = solve(replace(line, lines=(pet, replace(can, capacity=(0, 0, 0, *can.capacity[3:])))))
    assert (result.status, result.diagnosis.period) == ("infeasible", "2027-W03")
    assert max(horizons) == 3
