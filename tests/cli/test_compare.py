import json

import pytest

from promolot import save
from promolot.cli.main import main
from tests.support.cases import close_to, read_cases, scenario_of


@pytest.fixture
def compare(tmp_path, capsys):
    def run(scenario, *flags):
        save(scenario, tmp_path / "case.promolot")
        code = main(["compare", str(tmp_path / "case.promolot"), *flags])
        return code, capsys.readouterr().out

    return run


def test_json_is_one_object_with_a_result_for_each_approach(compare):
    case = read_cases("paper")[5]
    code, output = compare(case.scenario, "--json")
    profits = {name: result["profit"] for name, result in json.loads(output).items()}
    expected = {key.removesuffix("_integrated"): close_to(v) for key, v in case.expected.items()}
    assert (code, profits) == (0, {"no-promotion": 0, **expected})


def test_a_person_gets_the_finding_the_figures_the_calendars_and_the_shortage(compare):
    code, output = compare(read_cases("paper")[8].scenario)
    assert code == 0
    assert output.startswith("Deciding together earns 21 (2.2%) more")
    profit = next(line for line in output.splitlines() if line.startswith("Profit"))
    assert profit.split() == ["Profit", "0", "968", "945", "989"]
    assert "Level 2" in output
    assert "Fails in" in output


def test_the_exit_code_is_that_of_deciding_together(compare):
    code, output = compare(scenario_of(baseline=[10], capacity=5))
    assert code == 3
    assert output.startswith("No plan keeps every rule")
