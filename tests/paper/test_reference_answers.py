import pytest

from promolot import solve
from promolot.paper.options import PaperOptions
from tests.support.cases import close_to, read_cases

BOTH_WAYS = pytest.mark.parametrize("lagrangian", [True, False])


def branching_is_exact(scenario):
    unit, holding = scenario.periods.unit_cost, scenario.periods.holding_cost
    return all(unit[t] + holding[t] >= unit[t + 1] for t in range(scenario.horizon - 1))


@BOTH_WAYS
@pytest.mark.parametrize(
    "case", [case for case in read_cases("paper") if "paper_integrated" in case.expected], ids=str
)
def test_the_integrated_procedure_gives_the_reference_profit_and_claims_no_proof(case, lagrangian):
    result = solve(case.scenario, method="paper", paper_options=PaperOptions(lagrangian=lagrangian))
    assert result.profit == close_to(case.expected["paper_integrated"])
    assert (result.status, result.bound) == ("feasible", None)
    assert "without looking ahead" in result.note


@BOTH_WAYS
@pytest.mark.parametrize("system", ["decentralized", "decentralized-margin"])
@pytest.mark.parametrize("case", read_cases("paper"), ids=str)
def test_deciding_apart_gives_the_reference_profit_where_it_is_exact(case, system, lagrangian):
    expected = case.expected[system]
    options = PaperOptions(lagrangian=lagrangian)
    result = solve(case.scenario, system, "paper", paper_options=options)
    if expected is None:
        assert result.status == "infeasible"
    elif branching_is_exact(case.scenario) or result.status == "optimal":
        assert (result.status, result.profit) == ("optimal", close_to(expected))
    else:
        assert result.status == "feasible"
        assert result.profit <= expected + 1e-6


@pytest.mark.parametrize("case", read_cases("published"), ids=str)
def test_published_lot_sizing_examples(case):
    expected = close_to(case.expected["integrated"])
    apart = solve(case.scenario, "decentralized", "paper")
    assert (apart.status, apart.profit, apart.bound) == ("optimal", expected, expected)
    assert solve(case.scenario, method="paper").profit == expected
