"""One product under terms that a portfolio sets."""

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest

from promolot import solve
from promolot.exact.planner import Planner
from promolot.model.monitor import Monitor
from promolot.model.plan import price_plan
from tests.support.cases import close_to, level_of, scenario_of, speed_case
from tests.support.random_scenarios import random_scenario

_COLUMNS = ("unit_cost", "setup_cost", "holding_cost", "overtime_capacity", "overtime_cost")


@pytest.mark.parametrize("seed", range(60))
def test_other_terms_give_what_a_scenario_with_those_terms_gives(seed):
    scenario, rng = random_scenario(seed, 10), np.random.default_rng(seed)
    planner = Planner(scenario, Monitor())
    columns = {name: getattr(planner.terms, name) + rng.uniform(0, 2, 10) for name in _COLUMNS}
    terms = replace(planner.terms, **columns)
    other = scenario.with_periods(**{name: column.tolist() for name, column in columns.items()})
    optimum = solve(other).profit

    for reply in (planner.sketch(terms), planner.solve(terms)):
        found = reply.decisions
        if reply.is_proven:
            assert (found and found.profit) == close_to(optimum)
        if optimum is not None:
            assert reply.bound >= optimum - 1e-6
        if found:
            plan = price_plan(other, found.calendar, found.lots, found.lost)
            assert plan.profit == close_to(found.profit)


def test_a_surcharge_moves_a_start_and_an_infinite_one_forbids_it():
    scenario = scenario_of(baseline=[0, 0], price=3, levels=[level_of("Flyer", 10, cost=5)])
    planner = Planner(scenario, Monitor())
    reply = planner.solve(replace(planner.terms, start_surcharge=np.array([[math.inf], [7.0]])))
    assert (reply.decisions.calendar, reply.decisions.profit) == ((None, "Flyer"), 18)


def test_demand_is_shed_only_where_that_pays():
    planner = Planner(scenario_of(baseline=[10, 10], price=3, unit_cost=1), Monitor())
    terms = replace(planner.terms, sheddable=np.array([4.0, 4.0]), shed_cost=np.array([-5.0, -1.0]))
    found = planner.solve(terms).decisions
    assert (found.shed.tolist(), found.profit) == ([4, 0], 16 * 2 + 4 * 5)


def test_a_calendar_that_breaks_a_rule_is_proven_to_have_no_plan():
    scenario = scenario_of(closed=[True], levels=[level_of("Flyer", 10)])
    planner = Planner(scenario, Monitor(), ("Flyer",))
    reply = planner.sketch(planner.terms)
    assert (reply.decisions, reply.bound, reply.is_proven) == (None, -math.inf, True)


def test_planners_in_threads_do_not_disturb_each_other():
    cases = [speed_case(f"{family}-52") for family in ("plain", "tight", "plant", "long_lots")]
    planners = [Planner(case.scenario, Monitor()) for case in cases]
    with ThreadPoolExecutor(len(cases)) as pool:
        replies = list(pool.map(lambda planner: planner.solve(planner.terms), planners))
    for case, reply in zip(cases, replies, strict=True):
        assert reply.decisions.profit == close_to(case.expected["integrated"])
