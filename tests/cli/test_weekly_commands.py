import json

import pytest

import promolot
from promolot.cli.main import main
from promolot.editing.forgiving import forgiving
from tests.support.weekly_exports import imported_line, write_forecast


@pytest.fixture
def file(tmp_path):
    promolot.save(imported_line(tmp_path / "forecast.csv"), tmp_path / "line.promolot")
    return str(tmp_path / "line.promolot")


def test_a_plan_is_agreed_on_the_terms_given_and_withdrawn(file, capsys):
    before = promolot.load(file)
    terms = ["--product", "Lemon", "--frozen", "2", "--freeze-lots"]
    assert main(["agree", file, "--output", file, *terms]) == 0
    assert "a change costs 36" in capsys.readouterr().err
    lemon, peach = promolot.load(file).products
    assert (lemon.rules.agreed.starts, peach.rules.agreed) == ((None, None, "Flyer", None), None)
    assert lemon.periods.fixed_production == (100, 100, None, None)
    assert main(["agree", file, "--output", file, "--withdraw"]) == 0
    assert promolot.load(file) == before


def test_a_scheduled_job_moves_on_and_says_what_changed(file, tmp_path, capsys):
    write_forecast(tmp_path / "forecast.csv", 2, Lemon=[100, 120, 100, 90], Peach=[50, 90, 60, 50])
    (tmp_path / "count.csv").write_text("Item,Stock\nLemon,30\nPeach,0")
    paths = ["--stock", str(tmp_path / "count.csv"), "--plan", str(tmp_path / "plan.xlsx")]
    assert main(["next-week", file, "--output", file, *paths, "--json"]) == 0
    printed = json.loads(capsys.readouterr().out)
    assert printed["plans"]["Lemon"]["production"][0] == 70
    assert printed["changes"][0] == {
        "product": "Peach",
        "kind": "moved",
        "agreed": {"period": "2027-W04", "level": "Flyer", "lot": None},
        "planned": {"period": "2027-W03", "level": "Flyer", "lot": None},
    }
    assert printed["keeping_cost"] == (90 - 60) * 0.5 * 10
    assert (tmp_path / "plan.xlsx").exists()
    assert main(["solve", file]) == 0
    assert "Keeping the agreed calendar would cost 150" in capsys.readouterr().out


def test_a_source_that_has_gone_changes_nothing(file, tmp_path, capsys):
    (tmp_path / "forecast.csv").unlink()
    assert main(["next-week", file, "--output", file]) == 2
    assert "forecast.csv: the file has been moved" in capsys.readouterr().err
    assert promolot.load(file).labels[0] == "2027-W01"
    assert main(["next-week", file, "--output", file, "--keep-forecast"]) == 0
    assert promolot.load(file).labels[0] == "2027-W02"


@pytest.mark.parametrize("command", ["agree", "next-week"])
def test_with_no_plan_nothing_is_written(file, tmp_path, command):
    line = promolot.load(file)
    promolot.save(line.with_product(line.products[0].with_periods(capacity=1)), file)
    assert main([command, file, "--output", str(tmp_path / "next")]) == 3
    assert not (tmp_path / "next").exists()


@pytest.mark.parametrize("forgives", [False, True])
def test_a_best_effort_is_agreed_and_rolled(file, forgives):
    line = promolot.load(file)
    lemon = line.products[0].with_period(0, capacity=1, fixed_production=50)
    line = line.with_product(lemon)
    promolot.save(forgiving(line) if forgives else line, file)
    options = [file, "--output", file, *([] if forgives else ["--best-effort"])]
    assert main(["agree", *options]) == 5
    assert main(["next-week", *options, "--keep-forecast"]) == 0
    assert promolot.load(file).products[0].periods.orders == (pytest.approx(199), 0, 0, 0)
