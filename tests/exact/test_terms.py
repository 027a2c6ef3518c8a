"""One product under terms that a portfolio sets."""

import math
from dataclasses import replace

import numpy as np
import pytest

from promolot import solve
from promolot.exact.effort import Effort
from promolot.exact.lots import terms_of
from promolot.exact.method import search_for
from promolot.exact.problem import problem_of
from promolot.exact.record import Record
from promolot.model.monitor import Monitor
from promolot.model.plan import price_plan
from tests.support.cases import close_to, level_of, scenario_of
from tests.support.random_scenarios import random_scenario

_COLUMNS = ("unit_cost", "setup_cost", "overtime_capacity", "overtime_cost")


def best_under(scenario, **columns):
    terms, record = replace(terms_of(scenario), **columns), Record()
    search_for(problem_of(scenario, terms=terms), record, Effort(Monitor())).run()
    assert record.is_closed
    return record.best


@pytest.mark.parametrize("seed", range(30))
def test_other_terms_give_what_a_scenario_with_those_terms_gives(seed):
    scenario, rng = random_scenario(seed, 10), np.random.default_rng(seed)
    columns = {name: getattr(scenario.periods, name) + rng.uniform(0, 2, 10) for name in _COLUMNS}
    other = scenario.with_periods(**{name: column.tolist() for name, column in columns.items()})
    best = best_under(scenario, **columns)
    assert (best and best.profit) == close_to(solve(other).profit)
    if best:
        assert price_plan(other, best.calendar, best.lots, best.lost).profit == close_to(
            best.profit
        )


def test_a_surcharge_moves_a_start_and_an_infinite_one_forbids_it():
    scenario = scenario_of(baseline=[0, 0], price=3, levels=[level_of("Flyer", 10, cost=5)])
    best = best_under(scenario, start_surcharge=np.array([[math.inf], [7.0]]))
    assert (best.calendar, best.profit) == ((None, "Flyer"), 18)


def test_demand_is_shed_only_where_that_pays():
    scenario = scenario_of(baseline=[10, 10], price=3, unit_cost=1)
    best = best_under(scenario, sheddable=np.array([4.0, 4.0]), shed_cost=np.array([-5.0, -1.0]))
    assert (best.shed.tolist(), best.profit) == ([4, 0], 16 * 2 + 4 * 5)
