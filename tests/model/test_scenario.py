import math

import numpy as np
import pytest

from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.periods import Periods
from tests.support.cases import level_of, scenario_of


@pytest.fixture
def scenario():
    return scenario_of(baseline=[1, 2, 3], price=5, levels=[level_of("A", 1, cost=7)])


def test_one_value_stands_for_every_period(scenario):
    assert scenario.periods.price == (5, 5, 5)
    assert scenario.level("A").cost == (7, 7, 7)


def test_a_change_makes_a_copy_and_leaves_the_original(scenario):
    changed = scenario.with_period(1, baseline=9, pinned="A").with_rules(budget=4)
    assert (changed.periods.baseline, changed.periods.pinned) == ((1, 9, 3), (None, "A", None))
    assert changed.rules.budget == 4
    assert (scenario.periods.baseline, scenario.rules.budget) == ((1, 2, 3), None)


def test_equal_scenarios_are_equal_however_their_numbers_were_given(scenario):
    again = scenario.with_periods(baseline=[np.float32(1), np.int64(2), 3.0], price=[5, 5, 5])
    assert again == scenario
    assert hash(again) == hash(scenario)
    assert {type(value) for value in again.periods.baseline} == {float}


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda s: s.with_period(2, price=-1.0), "periods.price, period W3: must not be negative"),
        (lambda s: s.with_period(0, pinned="B"), 'period W1: no level is named "B"'),
        (lambda s: s.with_plant(capacity_usage=0), "plant.capacity_usage: must be at least"),
        (lambda s: s.with_rules(min_gap=0.5), "rules.min_gap: must be a whole number"),
        (lambda s: s.with_rules(budget=10**5000), "is a number of more than 40 digits"),
    ],
)
def test_no_change_can_make_an_invalid_scenario(scenario, change, message):
    with pytest.raises(ScenarioError, match=message):
        change(scenario)


@pytest.mark.parametrize("name", ["baseline", "capacity", "closed", "pinned"])
@pytest.mark.parametrize("bad", [math.nan, math.inf, -1.0, 2e15, [1.0]])
@pytest.mark.parametrize("period", range(3))
def test_a_bad_value_is_found_anywhere_in_a_column(scenario, name, bad, period):
    with pytest.raises(ScenarioError, match=f"periods.{name}, period W{period + 1}: "):
        scenario.with_period(period, **{name: bad})


def test_only_columns_that_give_blank_a_meaning_take_it(scenario):
    def takes_blank(name):
        try:
            return bool(scenario.with_period(0, **{name: None}))
        except ScenarioError:
            return False

    taken = set(filter(takes_blank, fields_of(Periods)))
    assert taken == {"capacity", "storage_limit", "fixed_production", "pinned", "backlog_cost"}
