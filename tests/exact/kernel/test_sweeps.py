"""The bound of a backward sweep against the independent programme."""

import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from promolot.exact.engine import Engine
from promolot.exact.kernel.meter import Meter
from promolot.exact.problem import problem_of
from promolot.exact.starts import Multipliers
from promolot.files.scenario.reading import from_dict
from promolot.model.monitor import Monitor
from tests.support.independent_mip import best_by_scip
from tests.support.random_scenarios import DETERRENTS, random_file, rules_drawn

# A sweep relaxes the first four, and is never asked about pins that clash.
RELAXED = {"budget", "max_promotions", "lot_multiple", "shelf_life"}
LEFT_OUT = DETERRENTS | {"pinned", "frozen"}
seeds = st.integers(0, 10**6)


def engine_and_least_cost(seed, rules):
    file = random_file(seed, 0, 6, rules=rules - LEFT_OUT)
    best = best_by_scip(file)
    return Engine(
        problem_of(from_dict(file)), Meter(Monitor())
    ), math.inf if best is None else -best


@settings(max_examples=40)
@given(seeds, st.floats(0, 3), st.floats(0, 300))
def test_any_prices_and_any_coarseness_give_a_true_bound(seed, budget_price, count_price):
    rules = rules_drawn(seed) | {"budget", "max_promotions"}
    engine, least_cost = engine_and_least_cost(seed, rules)
    for prices in Multipliers(), Multipliers(budget_price, count_price):
        for exact_pieces in 1, 3, 1000:
            assert engine.sweep(prices, exact_pieces).bound <= least_cost + 1e-5


@settings(max_examples=40)
@given(seeds)
def test_with_nothing_relaxed_a_fine_sweep_is_exact(seed):
    engine, least_cost = engine_and_least_cost(seed, rules_drawn(seed) - RELAXED)
    assert engine.sweep(Multipliers(), 1000).bound == pytest.approx(least_cost, abs=1e-5)
