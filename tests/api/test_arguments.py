from dataclasses import replace

import numpy as np
import pytest

import promolot
from promolot import CurveLift, Level, MoreCapacity, NoStart, Periods, Scenario, Start

FLYER = Level(name="Flyer", cost=400, lift=CurveLift("percent", [80]))
SMALL = Scenario(periods=Periods(["W1", "W2"], 100, price=10, capacity=150), levels=[FLYER])


def best():
    return promolot.solve(SMALL)


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: promolot.solve("tea.promolot"), "scenario: must be Scenario"),
        (lambda: promolot.solve(SMALL, time_limit="10"), "time_limit"),
        (lambda: promolot.solve(SMALL, gap=None), "gap"),
        (lambda: promolot.compare(SMALL, time_limit=-1), "time_limit"),
        (lambda: promolot.evaluate_calendar(SMALL, time_limit=float("nan")), "time_limit"),
        (lambda: promolot.remedies(SMALL, "apart"), "system: must be one of"),
        (lambda: promolot.sweep(SMALL, "price"), "lever: must be one of"),
        (lambda: promolot.sweep(SMALL, "lift", ["1"]), "values"),
        (lambda: promolot.solve_changed(SMALL, Start(0, "Radio")), "no level is named"),
        (lambda: promolot.solve_changed(SMALL, NoStart(2)), "period: must be at most 1"),
        (lambda: promolot.solve_changed(SMALL, NoStart(-1)), "period: must not be negative"),
        (lambda: promolot.solve_changed(SMALL, MoreCapacity(0, -5)), "step"),
        (lambda: promolot.stress_test(SMALL, best()), "plan: must be Plan"),
        (lambda: promolot.stress_test(SMALL.with_periods(capacity=1), best().plan), "not belong"),
        (lambda: promolot.roll_forward(SMALL, None, 1), "plan: must be Plan"),
        (lambda: promolot.agree(SMALL, best().plan, change_cost={"Tae": 1}), 'named "Tae"'),
        (lambda: promolot.agree(SMALL, best().plan, products="Tae"), 'named "Tae"'),
        (lambda: promolot.apply_fit(SMALL, None), "fit: must be Fit"),
        (lambda: promolot.export_plan(SMALL.with_periods(price=9), best(), "a.csv"), "not belong"),
        (lambda: promolot.import_table("a.csv", decimal="comma"), "decimal: must be one of"),
        (lambda: promolot.read_history("a.csv", headers={"sale": "B"}), 'key is "sales"'),
        (lambda: promolot.read_history("a.csv", periods_a_year=-1), "periods_a_year"),
        (lambda: SMALL.with_periods(prize=1), 'key is "price"'),
        (lambda: SMALL.with_period(0, prize=1), 'key is "price"'),
        (lambda: SMALL.with_period(2, price=1), "period: must be at most 1"),
        (lambda: SMALL.with_plant(minlot=1), 'key is "min_lot"'),
        (lambda: SMALL.with_rules(running="Flyer"), "rules.running: must be Running"),
        (lambda: SMALL.with_level("Radio", cost=1), "no level is named"),
        (lambda: SMALL.with_level("Flyer", lift=[50]), "lift: must be CurveLift"),
        (lambda: replace(SMALL, plant={}), "plant: must be Plant"),
    ],
)
def test_a_bad_argument_is_named(call, words, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    with pytest.raises(promolot.ScenarioError, match=words):
        call()


def test_an_array_serves_as_a_column():
    changed = SMALL.with_periods(baseline=np.array([3, 4]), closed=np.array([True, False]))
    assert changed == SMALL.with_periods(baseline=[3, 4], closed=[True, False])


def test_an_exported_workbook_imports_back(tmp_path):
    promolot.export_scenario(SMALL, tmp_path / "small.xlsx")
    assert promolot.import_table(tmp_path / "small.xlsx").scenario == SMALL


def test_a_start_that_cannot_be_supplied_is_not_blamed_on_a_pin():
    message = promolot.solve_changed(SMALL, Start(0, "Flyer")).diagnosis.message
    assert "add 80 units to" in message
    assert "pinned" not in message.lower()
