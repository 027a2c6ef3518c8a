"""Files that were once called infeasible or optimal, wrongly."""

import json
import re

import pytest

from promolot import solve
from promolot.files.scenario.reading import from_dict
from tests.support.cases import close_to, read_cases
from tests.support.independent_mip import best_by_scip
from tests.support.random_scenarios import random_file, rules_drawn
from tests.support.verdicts import FAULTS, judge

CASES = read_cases("false-proofs")


@pytest.mark.parametrize("case", [c for c in CASES if "integrated" in c.expected], ids=str)
def test_the_optimum_is_proven(case):
    result = solve(case.scenario)
    assert (result.status, result.profit) == ("optimal", close_to(case.expected["integrated"]))


@pytest.mark.parametrize("case", [c for c in CASES if "best_known" in c.expected], ids=str)
def test_no_claim_falls_below_a_known_plan(case):
    bounds, known = [], case.expected["best_known"] - 1e-4
    result = solve(case.scenario, progress=lambda progress: bounds.append(progress.bound))
    assert min(bound for bound in [*bounds, result.bound] if bound is not None) >= known
    assert result.status == "feasible" or result.profit >= known


def test_a_cost_too_steep_for_the_exact_method_gives_no_false_proof():
    rules = rules_drawn(6011) - {"lot_multiple"} | {"deterrent_period"}
    file = random_file(6011, 0, 5, rules=rules)
    file = json.loads(
        re.sub(r" (1000000000000\.0|10000000\.0|999999999)\b", " 1e15", json.dumps(file))
    )
    alone, whole = judge(file, best_by_scip(file))
    assert not (alone + whole).keys() & FAULTS
    assert (alone["proven"], whole["proven"]) == (0, 1)


def test_a_deterrent_cost_of_changes_does_not_blur_the_price_on_the_count_of_promotions():
    rules = {"agreed", "max_promotions", "lift_in_percent", "deterrent_changes"}
    file = random_file(613, rules=rules)
    result = solve(from_dict(file))  # a search that disagrees with the replay warns
    assert (result.status, result.profit) == ("optimal", close_to(best_by_scip(file)))
