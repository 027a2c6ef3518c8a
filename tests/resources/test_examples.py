import pytest

from promolot import solve
from promolot.files.scenario.writing import to_dict
from promolot.model.fields import fields_of
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules
from promolot_resources import FOLDER
from promolot_resources.examples import EXAMPLES, FIRST_START


def test_every_file_is_listed_and_says_that_it_is_invented():
    assert {path.stem for path in (FOLDER / "scenarios").iterdir()} == set(EXAMPLES)
    assert all("invented" in example.load().name for example in EXAMPLES.values())


@pytest.mark.parametrize("name", ["seasonal", "rules", "lot-sizing", "paper"])
@pytest.mark.parametrize("system", ["integrated", "decentralized-margin"])
def test_it_has_a_best_plan(name, system):
    assert solve(EXAMPLES[name].load(), system).status == "optimal"


def test_at_the_first_start_deciding_together_visibly_pays():
    scenario = FIRST_START.load()
    apart = [solve(scenario, system).profit for system in ("decentralized", "decentralized-margin")]
    together = solve(scenario)
    assert together.profit > 1.03 * max(apart)
    assert set(together.plan.promotion) == {None, *(level.name for level in scenario.levels)}


def test_the_rules_example_sets_every_field():
    contents = to_dict(EXAMPLES["rules"].load())
    for section, part in (("periods", Periods), ("plant", Plant), ("rules", Rules)):
        assert contents[section].keys() >= fields_of(part).keys()


def test_the_papers_example_is_one_that_its_method_takes():
    scenario = EXAMPLES["paper"].load()
    greedy = solve(scenario, method="paper")
    assert 0 < greedy.profit <= solve(scenario).profit
