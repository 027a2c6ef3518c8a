"""A quick share of `packaging/run.py benchmark proofs`, and the checks on its own tools."""

from collections import Counter
from itertools import combinations

import pytest

from tests.support.brute_force import best_by_brute_force
from tests.support.cases import close_to, read_rows
from tests.support.independent_mip import best_by_scip
from tests.support.random_scenarios import RULES, draw, random_file, rules_drawn
from tests.support.verdicts import FAULTS, judge

SEEDS = range(200)


@pytest.mark.parametrize("first", SEEDS[::50])
def test_every_claim_is_true_and_nearly_every_file_is_proven(first):
    totals = Counter()
    for seed in range(first, first + 50):
        file = random_file(seed)
        alone, whole = judge(file, best_by_scip(file))
        assert not (alone + whole).keys() & FAULTS, f"seed {seed}: {alone}, {whole}"
        totals += whole
    assert totals["with a plan"] == totals["feasible"] >= 30
    assert totals["proven"] >= 48


def test_every_pair_of_rules_meets_often():
    """In one product, and counting only rules that changed the file."""
    meetings = Counter(
        pair for seed in range(1000) for pair in combinations(sorted(draw(seed)[1]), 2)
    )
    rare = {pair: meetings[pair] for pair in combinations(sorted(RULES), 2) if meetings[pair] < 8}
    assert not rare


@pytest.mark.parametrize("name", RULES)
def test_every_rule_is_drawn_so_that_it_can_change_the_optimum(name):
    def best(seed, rules):
        return best_by_scip(random_file(seed, 2 * RULES[name].is_shared, 3, rules=rules))

    seeds = (seed for seed in range(400) if name in draw(seed, 2, 3)[1])
    assert any(best(s, rules_drawn(s)) != close_to(best(s, rules_drawn(s) - {name})) for s in seeds)


@pytest.mark.parametrize("seed", range(30))
def test_the_independent_programme_agrees_with_brute_force(seed):
    file = random_file(seed, whole=True)
    best = best_by_brute_force(file)
    assert best_by_scip(file) == close_to(best)
    assert not sum(judge(file, best), Counter()).keys() & FAULTS


@pytest.mark.parametrize(
    "row", read_rows("portfolios", "releasable", "agreed")[::20] + read_rows("surprises")[::6]
)
def test_the_independent_programme_agrees_with_the_reference_answers(row):
    assert best_by_scip(row["scenario"]) == close_to(row["expected"]["integrated"])
