import math

import pytest

from promolot.model.calendar import demand_and_price, first_breach, promotion_spend
from tests.support.cases import level_of, scenario_of

_ = None


def demand(scenario, *calendar):
    return demand_and_price(scenario, calendar)[0].tolist()


def price(scenario, *calendar):
    return demand_and_price(scenario, calendar)[1].tolist()


def four_weeks(*levels, **entries):
    return scenario_of(baseline=[100] * 4, price=10, levels=levels, **entries)


def test_a_curve_adds_its_values_by_age_and_nothing_after_its_end():
    assert demand(four_weeks(level_of("A", 50, -20)), _, "A", _, _) == [100, 150, 80, 100]


def test_a_percent_lift_follows_the_baseline_of_the_period_that_it_acts_in():
    scenario = scenario_of(baseline=[100, 200], levels=[level_of("A", 50, 50, unit="percent")])
    assert demand(scenario, "A", _) == [150, 300]


def test_a_dip_never_takes_demand_below_zero():
    assert demand(four_weeks(level_of("A", 0, -500)), "A", _, _, _) == [100, 0, 100, 100]


def test_a_new_promotion_replaces_what_is_left_of_the_last_dip_included():
    scenario = four_weeks(level_of("A", 50, -20, -20), level_of("B", 5))
    assert demand(scenario, "A", "B", _, _) == [150, 105, 100, 100]


def test_a_decay_lift_falls_by_the_same_share_each_period():
    level = {"name": "A", "lift": {"unit": "units", "peak": 80, "decay": math.log(2)}}
    assert demand(four_weeks(level), "A", _, _, _) == pytest.approx([180, 140, 120, 110])


def test_a_decay_lift_is_zero_once_it_is_under_a_billionth_of_its_peak():
    level = {"name": "A", "lift": {"unit": "units", "peak": 1e12, "decay": 10}}
    *_, third, fourth = demand(four_weeks(level), "A", None, None, None)
    assert (third, fourth) == (pytest.approx(100 + 1e12 * math.exp(-20)), 100)


def test_a_discount_lasts_for_the_duration_and_not_for_the_lift():
    scenario = four_weeks(level_of("A", 9, 9, 9, discount_percent=20, duration=2))
    assert price(scenario, "A", _, _, _) == [8, 8, 10, 10]
    assert price(scenario, _, _, _, "A") == [10, 10, 10, 8]


def test_a_running_promotion_keeps_its_lift_and_discount_but_costs_nothing():
    level = level_of("A", 50, 30, 10, discount_percent=20, duration=2, cost=70)
    scenario = four_weeks(level, rules={"running": {"level": "A", "age": 1}})
    assert demand(scenario, _, _, _, _) == [130, 110, 100, 100]
    assert price(scenario, _, _, _, _) == [8, 10, 10, 10]
    assert promotion_spend(scenario, (_, _, _, _)) == 0


def test_a_promotion_in_the_first_period_replaces_a_running_one():
    levels = level_of("A", 50, 30, 10), level_of("B", 5)
    scenario = four_weeks(*levels, rules={"running": {"level": "A", "age": 1}})
    assert demand(scenario, "B", _, _, _) == [105, 100, 100, 100]


def test_a_promotion_costs_what_its_starting_period_asks():
    scenario = four_weeks(level_of("A", 1, cost=[1, 20, 300, 4000]))
    assert promotion_spend(scenario, (_, "A", _, "A")) == 4020


RUNNING = {"level": "A", "age": 1}


@pytest.mark.parametrize(
    ("entries", "calendar", "period", "words"),
    [
        ({"pinned": [_, "A", _, _]}, (_, _, _, _), 1, "A is pinned in W2"),
        ({"closed": [False, True, False, False]}, (_, "A", _, _), 1, "run in W2, which is closed"),
        ({"closed": [False, False, True, False]}, (_, "A", _, _), 2, "from W2 would run in W3"),
        ({}, ("A", "A", _, _), 1, "must be 2 periods apart and are 1"),
        ({"rules": {"min_gap": 1}}, ("A", _, "A", _), 2, "must be 3 periods apart and are 2"),
        ({"rules": {"running": RUNNING}}, ("A", _, _, _), 0, "too close"),
        ({"rules": {"budget": 19}}, ("A", _, "A", _), 2, "cost 20, and the budget is 19"),
        ({"rules": {"max_promotions": 1}}, ("A", _, "A", _), 2, "is 2, and the most allowed is 1"),
        ({"rules": {"budget": 0}, "pinned": [_, _, _, "A"]}, ("A", _, _, _), 0, "budget"),
        ({"rules": {"budget": 0}, "closed": [False, True] * 2}, ("A", _, _, _), 0, "budget"),
    ],
)
def test_the_earliest_broken_rule_is_named_with_its_numbers(entries, calendar, period, words):
    breach = first_breach(four_weeks(level_of("A", 1, duration=2, cost=10), **entries), calendar)
    assert breach.period == period
    assert words in breach.message


@pytest.mark.parametrize(
    ("entries", "calendar"),
    [
        ({"rules": {"budget": 20, "max_promotions": 2}}, ("A", _, "A", _)),
        ({"rules": {"min_gap": 1}}, ("A", _, _, "A")),
        ({"closed": [False, False, True, True]}, ("A", _, _, _)),
        ({"closed": True, "rules": {"running": RUNNING, "max_promotions": 0}}, (_, _, _, _)),
        ({"rules": {"running": RUNNING}}, (_, "A", _, _)),
    ],
)
def test_a_calendar_exactly_at_a_limit_breaks_no_rule(entries, calendar):
    scenario = four_weeks(level_of("A", 1, 1, 1, duration=2, cost=10), **entries)
    assert first_breach(scenario, calendar) is None


def test_rounding_does_not_break_a_budget():
    scenario = four_weeks(level_of("A", 1, cost=[0.1, 0.2, 0, 0]), rules={"budget": 0.3})
    assert first_breach(scenario, ("A", "A", _, _)) is None
