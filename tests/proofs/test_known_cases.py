"""Files that were once called infeasible or optimal, wrongly."""

import pytest

from promolot import solve
from tests.support.cases import close_to, read_cases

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
