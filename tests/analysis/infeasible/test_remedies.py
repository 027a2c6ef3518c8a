import threading

import pytest

from promolot import remedies, solve
from promolot.analysis.infeasible.probes import least, rounded
from promolot.model.monitor import Monitor
from promolot.model.result import System
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.highs import solve_with_highs
from tests.support.infeasible import tight_scenario

_ = None
FLYER = level_of("Flyer", 50, cost=100)
LOST_SALES = "Allow lost sales, with no penalty beyond the lost revenue."
LATE = "Allow late delivery from W2, caught up by W3."
WRITE_OFFS = "Allow write-offs, at no cost beyond the stock that is lost."

# The inputs beside a demand of 100 in each of three periods, and all the remedies.
OFFERED = {
    "one short period": (
        {"capacity": [120, 120, 30]},
        [
            "Add 30 capacity units in W3.",
            "Add 10 capacity units in every working period.",
            LOST_SALES,
        ],
    ),
    "several short periods": (
        {"capacity": [90, 100, 60]},
        [
            "Add 50 capacity units in all, over the 2 periods that fall short from W1 on.",
            "Add 17 capacity units in every working period.",
            LOST_SALES,
        ],
    ),
    "an opening stock that only just fits in storage": (
        {"capacity": [0, 0, _], "storage_limit": 100, "plant": {"opening_stock": 150}},
        ["Add 50 capacity units in W2.", LATE, LOST_SALES],
    ),
    "storage before a shutdown": (
        {"capacity": [_, _, 0], "storage_limit": 60, "plant": {"setup_time": 5}},
        [
            "Add 45 capacity units in W3.",
            LOST_SALES,
            "Raise the storage limit to 100 units wherever it is lower.",
        ],
    ),
    "a fixed lot over capacity": (
        {"capacity": 150, "fixed_production": [_, 170, _]},
        [
            "Add 20 capacity units in W2.",
            "Add 20 capacity units in every working period.",
            "Release the fixed lot in W2.",
        ],
    ),
    "a fixed lot over storage": (
        {"storage_limit": 50, "fixed_production": [_, 180, _]},
        [
            "Raise the storage limit to 80 units wherever it is lower.",
            WRITE_OFFS,
            "Release the fixed lot in W2.",
        ],
    ),
    "safety stock above storage": (
        {"safety_stock": 60, "storage_limit": [_, 50, 50]},
        [
            "Raise the storage limit to 60 units wherever it is lower.",
            "Lower the safety stock to the storage limit in 2 periods, from W2 on.",
        ],
    ),
    "a minimum lot against storage": (
        {"storage_limit": 70, "plant": {"min_lot": 160}},
        [
            LATE,
            LOST_SALES,
            "Raise the storage limit to 100 units wherever it is lower.",
            WRITE_OFFS,
            "Lower the minimum lot to 123 units.",
        ],
    ),
    "safety stock with nothing to spare": (
        {"capacity": [100, 0, _], "safety_stock": [0, 40, 0], "plant": {"opening_stock": 100}},
        [
            "Add 40 capacity units in W2.",
            LOST_SALES,
            "Lower the safety stock to 0 units wherever it is higher.",
        ],
    ),
    "a pin in a closed period": (
        {"levels": [FLYER], "pinned": [_, "Flyer", _], "closed": True},
        ["Open W2 to promotions.", "Drop the pin of Flyer in W2."],
    ),
    "pins over budget": (
        {"levels": [FLYER], "pinned": ["Flyer", _, "Flyer"], "rules": {"budget": 150}},
        [
            "Raise the budget to 200.",
            "Drop the pin of Flyer in W3.",
            "Drop the pin of Flyer in W1.",
        ],
    ),
    "pins too close": (
        {"levels": [FLYER], "pinned": ["Flyer", _, "Flyer"], "rules": {"min_gap": 4}},
        [
            "Shorten the gap between promotions to 1.",
            "Drop the pin of Flyer in W3.",
            "Drop the pin of Flyer in W1.",
        ],
    ),
    "too many pins": (
        {"levels": [FLYER], "pinned": "Flyer", "rules": {"max_promotions": 1}},
        ["Allow 3 promotions.", "Drop the 2 pins that break a rule, from W2 on."],
    ),
    "a fixed lot and capacity, both too small": (
        {"capacity": [30, _, _], "fixed_production": [30, _, _], "safety_stock": 40},
        [
            "Allow late delivery from W1, caught up by W2. "
            "Lower the safety stock to 0 units wherever it is higher.",
            LOST_SALES + " Lower the safety stock to 30 units wherever it is higher.",
        ],
    ),
    "a lead time": (
        {"plant": {"lead_time": 2, "opening_stock": 100}},
        [
            LATE,
            LOST_SALES,
            "Shorten the lead time to 1 period.",
        ],
    ),
    "a receipt over storage": (
        {"storage_limit": 50, "receipts": [0, 180, 0]},
        [
            "Raise the storage limit to 80 units wherever it is lower.",
            WRITE_OFFS,
        ],
    ),
    "pallets against storage": (
        {"storage_limit": 15, "plant": {"lot_multiple": 60}},
        [
            "Allow late delivery from W1, caught up by W3.",
            LOST_SALES,
            "Raise the storage limit to 40 units wherever it is lower.",
            WRITE_OFFS,
            "Allow lots that are no whole multiple of 60 units.",
        ],
    ),
    "a frozen promotion in a closed period": (
        {
            "levels": [FLYER],
            "closed": [False, True, False],
            "rules": {"agreed": {"starts": [_, "Flyer", _], "frozen": 3}},
        },
        ["Open W2 to promotions.", "Unfreeze the agreed promotions from W2 on."],
    ),
    "two faults": (
        {"levels": [FLYER], "pinned": ["Flyer", _, _], "closed": True, "capacity": [150, 100, 0]},
        [
            "Open W1 to promotions. Add 100 capacity units in W3.",
            "Drop the pin of Flyer in W1. Add 50 capacity units in W3.",
        ],
    ),
}


@pytest.mark.parametrize("name", OFFERED)
def test_the_least_changes_that_give_a_plan_are_offered(name):
    inputs, expected = OFFERED[name]
    found = remedies(scenario_of(baseline=[100] * 3, **inputs))
    assert [remedy.description for remedy in found] == expected


def test_a_remedy_changes_only_what_it_says():
    scenario = scenario_of(baseline=[100] * 3, price=2, capacity=[120, 120, 30])
    remedy = next(remedies(scenario))
    assert remedy.scenario == scenario.with_period(2, capacity=60)
    assert (remedy.profit, remedy.outcome) == (600, "Profit 600")


def test_where_only_marketings_calendar_fails_deciding_together_comes_first():
    scenario = scenario_of(baseline=[100] * 3, price=10, capacity=[170, 110, 200], levels=[FLYER])
    together, more_capacity, *_ = remedies(scenario, "decentralized")
    assert (together.scenario, together.system) == (scenario, System.INTEGRATED)
    assert more_capacity.description == "Add 20 capacity units in W2."
    assert more_capacity.profit == solve(more_capacity.scenario, "decentralized").profit


@pytest.mark.parametrize("system", System)
def test_every_seeded_scenario_with_no_plan_gets_remedies_that_hold(system):
    first = 8 * list(System).index(system)
    scenarios = map(tight_scenario, range(first, first + 8))
    hopeless = [each for each in scenarios if solve(each, system).diagnosis]
    assert len(hopeless) > 2
    for scenario in hopeless:
        found = list(remedies(scenario, system))
        assert found
        for remedy in found:
            assert remedy.profit == close_to(solve(remedy.scenario, remedy.system).profit)
        if system is System.INTEGRATED:
            assert found[0].profit == close_to(solve_with_highs(found[0].scenario).profit)


def test_mending_the_pins_may_uncover_an_earlier_fault_of_marketings_calendar():
    scenario = scenario_of(
        baseline=[100] * 2,
        price=10,
        capacity=[120, _],
        levels=[FLYER],
        pinned=[_, "Flyer"],
        closed=[False, True],
    )
    remedy = next(remedies(scenario, "decentralized"))
    assert remedy.steps == ("Open W2 to promotions.", "Add 30 capacity units in W1.")


def test_a_scenario_with_a_plan_needs_no_remedy():
    assert list(remedies(scenario_of(baseline=[100]))) == []


def test_nothing_comes_after_stop():
    stop = threading.Event()
    found = remedies(scenario_of(baseline=[100] * 3, capacity=90), stop=stop)
    assert next(found)
    stop.set()
    assert list(found) == []


@pytest.mark.parametrize(
    ("amount", "figure"),
    [(30 + 1e-13, 30), (33.01, 34), (1234, 1240), (1.234, 1.24), (0.0012341, 0.00124), (99.5, 100)],
)
def test_an_amount_is_rounded_up_to_a_figure_that_a_planner_would_type(amount, figure):
    assert rounded(amount) == figure


@pytest.mark.parametrize(
    ("needed", "digits", "found"),
    [(123.4, [3], 124), (7.2, [None], 8), (20, [3, 9], 20), (1 / 3, [3, 9], 0.333333334)],
)
def test_bisection_finds_the_least_round_amount(needed, digits, found):
    assert least(lambda amount: amount >= needed, 0, 1000, Monitor(), digits) == found
