import threading

import pytest

from promolot import solve
from promolot.files.scenario.shapes import as_written
from promolot.files.scenario.writing import to_dict
from promolot_resources import FOLDER
from promolot_resources.examples import EXAMPLES
from tests.support.scenario_data import sample_data


def test_every_file_is_listed_and_says_that_it_is_invented():
    assert {path.stem for path in (FOLDER / "scenarios").iterdir()} == set(EXAMPLES)
    assert all("invented" in example.load().name for example in EXAMPLES.values())


@pytest.mark.parametrize("name", ["seasonal", "rules", "lot-sizing", "paper"])
@pytest.mark.parametrize("system", ["integrated", "decentralized-margin"])
def test_it_has_a_best_plan(name, system):
    assert solve(EXAMPLES[name].load(), system).status == "optimal"


def test_for_the_seasonal_product_deciding_together_visibly_pays():
    scenario = as_written(EXAMPLES["seasonal"].load())
    apart = [solve(scenario, system).profit for system in ("decentralized", "decentralized-margin")]
    together = solve(scenario)
    assert together.profit > 1.03 * max(apart)
    assert set(together.plan.promotion) == {None, *(level.name for level in scenario.levels)}


def test_the_rules_example_sets_every_rule_of_version_1():
    contents, sample = to_dict(as_written(EXAMPLES["rules"].load())), sample_data()
    for section in ("periods", "plant", "rules"):
        assert contents[section].keys() >= sample[section].keys() - {"running"}


def test_the_papers_method_is_still_at_work_on_its_long_example_after_many_nodes():
    stop = threading.Event()
    result = solve(
        EXAMPLES["paper-long"].load(),
        method="paper",
        progress=lambda report: report.nodes > 100_000 and stop.set(),
        stop=stop,
    )
    assert result.plan
    assert "stopped" in result.note


def test_the_papers_example_is_one_that_its_method_takes():
    scenario = EXAMPLES["paper"].load()
    greedy = solve(scenario, method="paper")
    assert 0 < greedy.profit <= solve(scenario).profit
