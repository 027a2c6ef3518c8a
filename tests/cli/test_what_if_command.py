import json
import signal
from dataclasses import replace

import pytest

from promolot import save
from promolot.analysis.what_if import what_if
from promolot.cli.commands import what_if as command
from promolot.cli.main import main
from promolot.model.questions import Start
from tests.support.cases import level_of, scenario_of

SHOP = scenario_of(
    baseline=[40, 40, 40],
    price=10,
    capacity=[50, 50, 45],
    storage_limit=0,
    levels=[level_of("Flyer", 10, cost=[30, 120, 40])],
)


@pytest.fixture
def run(tmp_path, capsys):
    def run_on(scenario, *options):
        save(scenario, path := tmp_path / "shop.promolot")
        return main(["what-if", str(path), *options]), *capsys.readouterr()

    return run_on


def test_json_holds_each_change_and_null_where_no_plan_would_exist(run):
    code, out, err = run(SHOP, "--json", "--capacity-step", "5")
    assert (code, err) == (0, "")
    assert json.loads(out) == {
        "profit": 1270,
        "start": {"Flyer": [0, pytest.approx(-20), None]},
        "no_start": [pytest.approx(-70), 0, 0],
        "capacity_step": 5,
        "more_capacity": [0, 0, pytest.approx(60)],
    }


def test_the_table_has_a_row_for_each_period(run):
    _, out, _ = run(SHOP, "--capacity-step", "5")
    assert [" ".join(line.split()) for line in out.splitlines()[-4:]] == [
        "Period Best plan Flyer No start Capacity +5",
        "W1 Flyer 0 -70 0",
        "W2 -20 0 0",
        "W3 no plan 0 60",
    ]


def test_a_scenario_with_no_plan_exits_with_3(run):
    code, out, err = run(SHOP.with_periods(capacity=1), "--json")
    assert (code, json.loads(out)["profit"]) == (3, None)
    assert "No plan exists" in err


@pytest.mark.parametrize("step", ["0", "-1", "nan", "inf"])
def test_a_bad_step_exits_with_2(run, step):
    code, out, err = run(SHOP, f"--capacity-step={step}")
    assert (code, out) == (2, "")
    assert "--capacity-step" in err


def test_an_unproven_cell_is_never_null(run, monkeypatch):
    def cut_short(*arguments, **options):
        return replace(what_if(*arguments, **options), answers={Start(2, "Flyer"): None})

    monkeypatch.setattr(command, "what_if", cut_short)
    code, out, err = run(SHOP, "--json")
    assert (code, json.loads(out)["start"]) == (4, {"Flyer": ["unproven", "unproven", None]})
    assert "1 of 9" in err
    assert run(SHOP)[1].count("unproven") == 8


def test_ctrl_c_before_the_first_proof_prints_no_null(run, monkeypatch):
    def interrupted(*arguments, **options):
        signal.raise_signal(signal.SIGINT)
        return what_if(*arguments, **options)

    monkeypatch.setattr(command, "what_if", interrupted)
    code, out, _ = run(SHOP, "--json")
    assert (code, json.loads(out)["profit"]) == (4, "unproven")
    assert "null" not in out


def test_an_estimate_is_marked_and_kept_apart_from_the_proven_answers(run, monkeypatch):
    def with_an_estimate(*arguments, **options):
        found = what_if(*arguments, **options)
        answers = dict(found.answers)
        estimates = {Start(1, "Flyer"): answers.pop(Start(1, "Flyer"))}
        return replace(found, answers=answers, estimates=estimates)

    monkeypatch.setattr(command, "what_if", with_an_estimate)
    code, out, _ = run(SHOP, "--json")
    data = json.loads(out)
    assert (code, data["start"]["Flyer"][1]) == (4, "unproven")
    assert data["estimates"]["start"]["Flyer"] == [None, pytest.approx(-20), None]
    assert "~-20" in run(SHOP)[1]
