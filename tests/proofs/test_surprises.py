"""Orders, backlog, waste and the value of stock, against reference answers and brute force."""

from collections import Counter

import pytest

from promolot import solve
from tests.support.brute_force import best_by_brute_force
from tests.support.cases import close_to, level_of, read_cases, scenario_of
from tests.support.random_scenarios import surprising_file
from tests.support.verdicts import FAULTS, judge


@pytest.mark.parametrize("case", read_cases("surprises"), ids=str)
def test_the_reference_answer_is_proven(case):
    result, best = solve(case.scenario), case.expected["integrated"]
    assert result.status == ("infeasible" if best is None else "optimal")
    assert result.profit == close_to(best)


@pytest.mark.parametrize("seed", range(24))
def test_brute_force_bears_out_every_claim(seed):
    file = surprising_file(seed, whole=True)
    assert not sum(judge(file, best_by_brute_force(file)), Counter()).keys() & FAULTS


def test_nothing_is_written_off_while_customers_wait_for_free():
    plant = {"opening_stock": 15, "waste_cost": 0}
    columns = {"receipts": [0, 30], "backlog_cost": [0, None], "storage_limit": [None, 0]}
    assert solve(scenario_of(baseline=10, plant=plant, **columns)).plan.backlog == (0, 0)


@pytest.mark.parametrize("system", ["integrated", "decentralized", "decentralized-margin"])
def test_no_promotion_is_paid_for_demand_that_is_already_on_order(system):
    levels = [level_of("Flyer", 50, cost=10)]
    scenario = scenario_of(baseline=100, orders=[150, 0], price=1, levels=levels)
    assert solve(scenario, system).plan.promotion == (None, "Flyer")
