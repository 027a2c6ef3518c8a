import json
from pathlib import Path

import numpy as np
import pytest

import promolot
from promolot.cli.main import main
from promolot.files.scenario.reading import from_dict
from tests.support.cases import scenario_of

HISTORY = Path(__file__).parents[1] / "histories" / "generated.csv"


@pytest.fixture
def fit(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    promolot.save(scenario_of(baseline=[0, 0, 0]), "in.promolot")

    def run(*arguments):
        return main(["fit", *map(str, arguments)]), *capsys.readouterr()

    return run


def test_the_json_holds_levels_that_a_scenario_file_takes(fit):
    code, output, _ = fit(HISTORY, "--holdout", 26, "--json")
    data = json.loads(output)
    head = {"format": "promolot-scenario", "version": 1, "periods": {"label": ["1"]}}
    scenario = from_dict(head | {"levels": data["levels"]})
    assert code == 0
    assert [level.name for level in scenario.levels] == ["Display", "Flyer"]
    assert len(data["baseline"]) == 156
    assert data["holdout"]["wape"] < 0.06 < 0.2 < data["holdout"]["wape_without_promotions"]


def test_the_baseline_has_a_value_for_each_row_in_the_order_of_the_table(fit):
    header, *rows = HISTORY.read_text().splitlines()
    del rows[40:43]
    Path("forward.csv").write_text("\n".join([header, *rows]))
    Path("backward.csv").write_text("\n".join([header, *rows[::-1]]))
    forward, backward = (
        json.loads(fit(name, "--json", "--holdout", 0)[1])["baseline"]
        for name in ("forward.csv", "backward.csv")
    )
    assert len(forward) == 153
    assert backward == forward[::-1] != forward


def test_a_person_gets_intervals_and_what_was_left_out(fit):
    output = fit("--example", "--separate", "TV campaign")[1]
    for words in ("95% interval", "1 after 2025-12-15", "TV campaign are taken as separate"):
        assert words in output


def test_into_writes_the_levels_and_the_forecast_and_asks_for_a_missing_cost(fit):
    options = ("--into", "in.promolot", "--output", "out.promolot", "--baseline")
    code, output, notes = fit(HISTORY, *options, "--cost", "Flyer=2500", "--json")
    scenario = promolot.load("out.promolot")
    assert code == 0
    assert (
        list(scenario.level("Flyer").lift.curve) == json.loads(output)["levels"][1]["lift"]["curve"]
    )
    assert scenario.level("Flyer").cost == (2500,) * 3
    last_january = np.array([1303, 1321, 1375])
    assert scenario.periods.baseline == pytest.approx(1.08 * last_january, rel=0.04)
    assert '"Display" costs 0 for now' in notes
    assert "set rules.min_gap to 2" in notes


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("--into in.promolot", "go together"),
        ("--holdout 150", "last 150 rows held out"),
        ("--long Radio", 'no level named "Radio"'),
        ("--column sales=", "Use --column"),
        (
            "--into in.promolot --output out --cost Radio=1",
            "--cost: the history has no level named",
        ),
        ("--into in.promolot --output out --cost Flyer=-1", "cost: must not be negative"),
        ("--into in.promolot --output out --baseline --gap -200", "--gap: must be at least -156"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(fit, arguments, words):
    code, output, notes = fit(HISTORY, *arguments.split())
    assert (code, output) == (2, "")
    assert words in notes
    assert not Path("out").exists()
