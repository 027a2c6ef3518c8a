import threading

import pytest

from promolot import Portfolio, solve
from promolot.analysis.infeasible import probes
from promolot.analysis.infeasible.cause import find_cause
from promolot.analysis.infeasible.diagnosis import diagnose
from promolot.analysis.solve import solve_calendar
from promolot.coordination.presolve import Lack
from promolot.model.ceilings import MAX_PERIODS
from promolot.model.monitor import Monitor
from tests.support.cases import level_of, read_cases, scenario_of
from tests.support.infeasible import cut_after, has_plan, tight_scenario, with_free_units

_ = None
FLYER = level_of("Flyer", 50, cost=100)
DIP = level_of("Dip", 0, -30, cost=100)

# The inputs beside a demand of 100 in each of three periods; the period; the shortfall; the words.
EXPLAINED = {
    "capacity": (
        {"capacity": [120, 120, 30]},
        ("W3", 30, "300 units are needed and at most 270", "30 short", "In the way: Capacity"),
    ),
    "overtime, setup time and usage": (
        {
            "capacity": 150,
            "overtime_capacity": 40,
            "plant": {"setup_time": 10, "capacity_usage": 2},
        },
        ("W1", 10, "100 units are needed and at most 90"),
    ),
    "safety stock": (
        {"capacity": 100, "safety_stock": [0, 25, 0]},
        ("W2", 25, "225 units are needed and at most 200", "safety stock of 25"),
    ),
    "safety stock, though sales may be lost": (
        {"capacity": 10, "safety_stock": [0, 25, 0], "plant": {"lost_sale_penalty": 1}},
        ("W2", 5, "25 units are needed and at most 20"),
    ),
    "storage before a shutdown": (
        {"capacity": [_, _, 0], "storage_limit": 60},
        ("W3", 40, "Capacity (0 capacity units in W3), Storage limit (60 units)"),
    ),
    "orders": (
        {"capacity": 110, "orders": [0, 150, 20]},
        ("W2", 30, "250 units are needed", "Orders exceed base demand by 50 units."),
    ),
    "customers who wait, but not for ever": (
        {"capacity": 80, "backlog_cost": [1, 1, _]},
        ("W3", 60, "300 units are needed and at most 240"),
    ),
    "a hard safety stock, which rules out backlog": (
        {"capacity": 80, "backlog_cost": 1, "safety_stock": [0, 5, 0]},
        ("W2", 45, "205 units are needed and at most 160"),
    ),
    "stock that is written off before it is needed": (
        {"capacity": 0, "storage_limit": 150, "plant": {"opening_stock": 400, "waste_cost": 1}},
        ("W3", 50, "300 units are needed and at most 250"),
    ),
    "a pin's demand": (
        {"capacity": 110, "levels": [FLYER], "pinned": [_, "Flyer", _]},
        ("W2", 30, "250 units are needed", "that have to run add 50", "(Flyer in W2)"),
    ),
    "a small fixed lot": (
        {"fixed_production": [70, _, _]},
        ("W1", 30, "In the way: Fixed lot (70 units in W1)."),
    ),
    "a minimum lot over capacity": (
        {"capacity": 120, "plant": {"min_lot": 150}},
        ("W1", 100, "Capacity (120 capacity units in W1), Minimum lot (150 units)"),
    ),
    "a minimum lot against storage": (
        {"storage_limit": 70, "plant": {"min_lot": 160}},
        ("W2", _, "at least 120 units", "limit is 70", "Minimum lot (160 units)"),
    ),
    "an earlier minimum lot against storage": (
        {"storage_limit": [_, 70, _], "plant": {"min_lot": 300}},
        ("W2", _, "at least 100 units", "Minimum lot (300 units)"),
    ),
    "a fixed lot over capacity": (
        {"capacity": 150, "fixed_production": [_, 145, _], "plant": {"setup_time": 10}},
        ("W2", _, "at least 155 capacity units and there are 150", "Fixed lot (145 units in W2)"),
    ),
    "a fixed lot over storage": (
        {"storage_limit": 50, "fixed_production": [_, 180, _]},
        ("W2", _, "at least 80 units", "limit is 50", "Fixed lot (180 units in W2)"),
    ),
    "safety stock above storage": (
        {"safety_stock": [0, 0, 60], "storage_limit": 50},
        ("W3", _, "at least 60 units", "limit is 50", "Safety stock (60 units in W3)"),
    ),
    "earlier safety stock above storage": (
        {"safety_stock": [200, 0, 0], "storage_limit": [_, 50, _]},
        ("W2", _, "at least 100 units", "Safety stock (200 units in W1)"),
    ),
    "opening stock over storage, even with a promotion": (
        {"storage_limit": 40, "plant": {"opening_stock": 200}, "levels": [FLYER]},
        ("W1", _, "at least 50 units", "Opening stock (200 units)"),
    ),
    "a pin in a closed period": (
        {"levels": [FLYER], "pinned": [_, "Flyer", _], "closed": [False, True, False]},
        ("W2", _, "Flyer from W2 would run in W2, which is closed", "pinned"),
    ),
    "pins over budget": (
        {"levels": [FLYER], "pinned": ["Flyer", _, "Flyer"], "rules": {"budget": 150}},
        ("W3", _, "cost 200, and the budget is 150"),
    ),
    "too many pins": (
        {"levels": [FLYER], "pinned": "Flyer", "rules": {"max_promotions": 1}},
        ("W2", _, "is 2, and the most allowed is 1"),
    ),
    "pins too close": (
        {"levels": [FLYER], "pinned": ["Flyer", _, "Flyer"], "rules": {"min_gap": 2}},
        ("W3", _, "must be 3 periods apart and are 2"),
    ),
    "a lead time": (
        {"plant": {"lead_time": 2, "opening_stock": 130}},
        ("W2", 70, "200 units are needed and at most 130", "Nothing made can arrive before W3"),
    ),
    "opening stock past its shelf life": (
        {"plant": {"opening_stock": 250, "shelf_life": 2}},
        ("W2", _, "The opening stock cannot be sold within its shelf life", "250 units must be"),
    ),
    "shelf life before a shutdown": (
        {"capacity": [_, 0, 0], "plant": {"shelf_life": 1}},
        ("W3", _, "at least 100 capacity units and there are 0", "Shelf life (1 period)"),
    ),
    "pallets against storage": (
        {"storage_limit": 25, "plant": {"lot_multiple": 60}},
        ("W2", _, "at least 40 units", "Lot multiple (60 units)"),
    ),
    "a receipt over storage": (
        {"storage_limit": 50, "receipts": [0, 180, 0]},
        ("W2", _, "at least 80 units", "Scheduled receipts (180 units in W2)"),
    ),
    "a frozen promotion in a closed period": (
        {
            "levels": [FLYER],
            "closed": [False, True, False],
            "rules": {"agreed": {"starts": [_, "Flyer"], "frozen": 2}},
        },
        ("W2", _, "which is closed", "frozen agreement"),
    ),
    "a dip that gets plans one period further": (
        {"capacity": [100, 70, 95], "levels": [DIP], "rules": {"max_promotions": 1}},
        ("W3", 5, "270 units are needed and at most 265", "promotions that help most"),
    ),
    "a dip that lessens the shortfall, within a budget": (
        {"capacity": [100, 100, 50], "levels": [DIP], "rules": {"budget": 150}},
        ("W3", 20, "20 short"),
    ),
    "a needed dip that takes a pin's budget": (
        {
            "capacity": [100, 70, _],
            "levels": [DIP, FLYER],
            "pinned": [_, _, "Flyer"],
            "rules": {"budget": 150},
        },
        ("W3", _, "promotions that help plans to get this far", "budget is 150"),
    ),
}


def stopped_monitor():
    stop = threading.Event()
    stop.set()
    return Monitor(stop=stop)


@pytest.mark.parametrize("name", EXPLAINED)
def test_the_period_the_numbers_and_the_rule_are_given(name):
    inputs, (period, shortfall, *phrases) = EXPLAINED[name]
    diagnosis = solve(scenario_of(baseline=[100] * 3, **inputs)).diagnosis
    assert (diagnosis.period, diagnosis.shortfall) == (period, shortfall)
    assert [phrase for phrase in phrases if phrase not in diagnosis.message] == [], diagnosis


def test_the_cause_is_data_that_leaves_out_the_rules_that_play_no_part():
    scenario = scenario_of(
        baseline=[100] * 3,
        capacity=[_, _, 0],
        storage_limit=60,
        plant={"min_lot": 10, "lot_multiple": 5, "shelf_life": 2},
    )
    cause = find_cause(Portfolio.of(scenario), probes.Prober(Monitor()))
    assert (cause.earliest, cause.period, cause.shortfall) == (2, 2, 40)
    assert (cause.numbers.lack, cause.numbers.needed) == (Lack.UNITS, 300)
    assert [each.relaxation.name for each in cause.obstacles] == ["capacity", "storage_limit"]


def test_the_reference_diagnoses_are_reproduced():
    cases = [case for case in read_cases("traps", "rules") if "first_period" in case.expected]
    assert cases
    for case in cases:
        diagnosis = solve(case.scenario).diagnosis
        assert diagnosis.period == case.expected["first_period"]
        assert diagnosis.shortfall == case.expected["shortfall"]


def assert_highs_agrees(scenario, diagnosis):
    period, missing = diagnosis.period_index, diagnosis.shortfall
    cut = cut_after(scenario, period)
    assert not has_plan(cut)
    assert period == 0 or has_plan(cut_after(scenario, period - 1))
    if missing is not None:
        assert has_plan(with_free_units(cut, missing + 1e-4))
        assert not has_plan(with_free_units(cut, max(0, missing - 1e-4)))


def test_highs_agrees_on_every_reference_case_with_no_plan():
    cases = read_cases("paper", "rules", "traps")
    hopeless = [case.scenario for case in cases if case.expected["integrated"] is None]
    assert len(hopeless) > 10
    for scenario in hopeless:
        assert_highs_agrees(scenario, solve(scenario).diagnosis)


def test_highs_agrees_on_seeded_scenarios():
    diagnosed = [(each, solve(each).diagnosis) for each in map(tight_scenario, range(60))]
    diagnosed = [(scenario, diagnosis) for scenario, diagnosis in diagnosed if diagnosis]
    assert sum("help most" in diagnosis.message for _, diagnosis in diagnosed) >= 3
    for scenario, diagnosis in diagnosed:
        assert_highs_agrees(scenario, diagnosis)


def test_marketings_calendar_is_diagnosed_as_it_stands():
    scenario = scenario_of(baseline=[100] * 3, price=10, capacity=[170, 110, 200], levels=[FLYER])
    diagnosis = solve(scenario, "decentralized").diagnosis
    assert (diagnosis.period, diagnosis.shortfall) == ("W2", 20)
    assert list(diagnosis.calendars.values()) == [("Flyer",) * 3]
    assert "this calendar add 100" in diagnosis.message


def test_a_calendar_that_breaks_a_rule_is_told_which():
    scenario = scenario_of(baseline=[100] * 3, levels=[FLYER], pinned=[_, "Flyer", _])
    diagnosis = solve_calendar(Portfolio.of(scenario), lambda product: ("Flyer", _, _)).diagnosis
    assert (diagnosis.period, diagnosis.message) == ("W2", "Flyer is pinned in W2.")


@pytest.mark.parametrize("unit", [1e-6, 1e9])
def test_the_unit_of_quantity_only_scales_the_shortfall(unit):
    demand, capacity = [0.1 * unit, 0.2 * unit, 0.5 * unit], [0.3 * unit, 0, 0.4 * unit]
    diagnosis = solve(scenario_of(baseline=demand, capacity=capacity)).diagnosis
    assert (diagnosis.period, diagnosis.shortfall) == ("W3", pytest.approx(0.1 * unit))


def test_the_longest_scenario_needs_no_search_where_promotions_cannot_help(monkeypatch):
    monkeypatch.delattr(probes, "solve_together")
    scenario = scenario_of(
        baseline=[100] * (MAX_PERIODS - 1) + [650],
        capacity=150,
        storage_limit=400,
        plant={"min_lot": 60},
        levels=[FLYER],
    )
    diagnosis = diagnose(Portfolio.of(scenario), stopped_monitor(), None)
    assert (diagnosis.period_index, diagnosis.shortfall) == (MAX_PERIODS - 1, 100)


def test_a_stopped_diagnosis_claims_only_what_is_proven():
    scenario = scenario_of(baseline=[100] * 5, capacity=[100, 70, 95, 0, 0], levels=[DIP])
    diagnosis = diagnose(Portfolio.of(scenario), stopped_monitor(), None)
    assert (diagnosis.period, diagnosis.shortfall) == ("W4", None)
    assert "as early as W2" in diagnosis.message
    assert not has_plan(cut_after(scenario, diagnosis.period_index))


@pytest.mark.parametrize(
    ("demand", "figures"),
    [
        (1802.02, ["1,802", "1,200", "602"]),
        (30_000 + 1e-9, ["30,000", "1,200", "28,800"]),
        (1200.25, ["1,200.25", "1,200", "0.25"]),
    ],
)
def test_a_shortage_is_told_in_whole_units_unless_it_is_tiny(demand, figures):
    diagnosis = solve(scenario_of(baseline=[demand], capacity=1200)).diagnosis
    sentence = "{} units are needed and at most {} can be supplied: {} short."
    assert sentence.format(*figures) in diagnosis.message
    assert diagnosis.shortfall == pytest.approx(demand - 1200)
