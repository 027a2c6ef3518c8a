import math

import pytest

from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.versions import FORMAT
from promolot.files.scenario.writing import to_dict
from promolot.model.ceilings import MAX_LEVELS, MAX_PERIODS
from promolot.model.errors import ScenarioError
from tests.support.cases import level_of
from tests.support.scenario_data import MISSING, sample_with


@pytest.mark.parametrize(
    ("path", "value", "place", "cause"),
    [
        ("format", "other", "", "not a Promolot scenario"),
        ("version", MISSING, "version", "must be 1"),
        ("version", "1", "version", '3, not "1"'),
        ("version", 0, "version", "must be 1"),
        ("version", True, "version", "must be 1"),
        ("periods", MISSING, "", '"periods" is missing'),
        ("periods", [], "periods", "must be an object, not a list"),
        ("periods/label", MISSING, "periods", '"label" is missing'),
        ("periods/label", [], "periods.label", "at least one period"),
        ("periods/label", "W1", "periods.label", "must be a list"),
        ("periods/label", ["W"] * (MAX_PERIODS + 1), "periods.label", "the limit is 5000"),
        ("periods/label/2", 3, "periods.label, period 3", "must be text"),
        ("periods/label/2", "\ud800", "periods.label, period 3", "broken character"),
        ("periods/baseline/1", -5, "periods.baseline, period W2", "negative, but is -5"),
        ("periods/baseline/1", "9", "periods.baseline, period W2", 'a number, not "9"'),
        ("periods/baseline/1", None, "periods.baseline, period W2", "a number, not empty"),
        ("periods/baseline/1", True, "periods.baseline, period W2", "a number, not true"),
        ("periods/price/3", math.nan, "periods.price, period W4", "must be a number"),
        ("periods/capacity/0", math.inf, "periods.capacity, period W1", "is infinite"),
        ("periods/price", [1, 2], "periods.price", "each of the 4 periods, but has 2"),
        ("periods/price", 1.1e15, "periods.price", "at most 1,000,000,000,000,000"),
        ("periods/closed/0", 1, "periods.closed, period W1", "true or false"),
        ("periods/pinned/0", "Radio", "periods.pinned, period W1", 'no level is named "Radio"'),
        ("periods/Holding cost", 1, "periods", 'nearest known key is "holding_cost"'),
        ("plant/budget", 1, "plant", '"budget" belongs in "rules"'),
        ("rule", {}, "", 'nearest known key is "rules"'),
        ("plant/capacity_usage", 0, "plant.capacity_usage", "must be at least"),
        ("name", "x" * 501, "name", "longer than 500"),
        ("levels", {}, "levels", "must be a list"),
        ("levels", [level_of(str(n)) for n in range(MAX_LEVELS + 1)], "levels", "limit is 50"),
        ("levels/0/name", "Flyer", "levels", 'two levels are named "Flyer"'),
        ("levels/0/name", " ", "level 1, name", "must not be empty"),
        ("levels/0/lift", MISSING, 'level "Display"', '"lift" is missing'),
        ("levels/0/lift/decay", MISSING, 'level "Display", lift', '"decay" is missing'),
        ("levels/0/lift/peak", -1, 'level "Display", lift.peak', "negative"),
        ("levels/0/lift/curve", [1], 'level "Display", lift', "not both"),
        ("levels/0/lift/unit", "%", 'level "Display", lift.unit', '"units" or "percent"'),
        ("levels/1/lift/curve/2", "x", 'level "Flyer", lift.curve, age 2', "must be a number"),
        ("levels/1/cost/2", -1, 'level "Flyer", cost, period W3', "negative"),
        ("levels/1/discount_percent", 101, 'level "Flyer", discount_percent', "at most 100"),
        ("levels/1/duration", 0, 'level "Flyer", duration', "at least 1"),
        ("levels/1/duration", 1.5, 'level "Flyer", duration', "whole number"),
        ("rules/min_gap", 1e9, "rules.min_gap", "at most 1,000,000"),
        ("rules/running/age", 0, "rules.running.age", "at least 1"),
        ("rules/running/level", "Radio", "rules.running.level", 'no level is named "Radio"'),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_bad_contents_are_refused_with_the_place_and_the_cause(path, value, place, cause):
    with pytest.raises(ScenarioError) as refusal:
        from_dict(sample_with(path, value))
    assert refusal.value.place == place
    assert cause in refusal.value.cause


def test_a_newer_version_is_named_before_the_keys_that_it_added():
    with pytest.raises(ScenarioError, match=r"newer version .*file version 4.*Update Promolot"):
        from_dict(sample_with("version", 4) | {"plants": []})


def test_whatever_has_a_default_may_be_left_out_and_is_left_out_again():
    least = {"format": FORMAT, "version": 1, "periods": {"label": ["W1"]}}
    scenario = from_dict(least)
    assert (scenario.periods.baseline, scenario.periods.capacity) == ((0,), (None,))
    assert (scenario.plant.capacity_usage, scenario.plant.lost_sale_penalty) == (1, None)
    assert to_dict(scenario) == least
