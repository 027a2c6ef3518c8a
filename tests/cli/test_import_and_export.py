import json

import pytest

import promolot
from promolot.cli.main import main
from tests.support.random_scenarios import random_scenario
from tests.support.tables import TABLES

MISREAD, WORKBOOKS = TABLES / "misread", TABLES.parent / "files" / "sheets" / "workbooks"
EXPECTED = [
    *(
        (TABLES / name, case)
        for name, case in json.loads((TABLES / "expected.json").read_text()).items()
    ),
    *(
        ((MISREAD if (MISREAD / case["file"]).exists() else WORKBOOKS) / case["file"], case)
        for case in map(json.loads, (MISREAD / "expected.jsonl").read_text().splitlines())
    ),
]


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run_import(table, *options):
    return main(["import", str(table), "--output", "out.promolot", *options])


@pytest.mark.parametrize(("table", "expected"), EXPECTED, ids=[path.name for path, _ in EXPECTED])
def test_a_planner_s_table_is_read_or_refused_as_expected(table, expected, capsys, tmp_path):
    options = [
        str(MISREAD / each) if each.endswith(".csv") else each for each in expected["options"]
    ]
    exit_code = run_import(table, *options)
    if "periods" in expected:
        assert exit_code == 0, capsys.readouterr().err
        periods = promolot.load("out.promolot").periods
        assert {key: list(getattr(periods, key)) for key in expected["periods"]} == expected[
            "periods"
        ]
    else:
        message = capsys.readouterr().err
        assert exit_code == 2
        assert all(word in message for word in [table.name, *expected["refuse_naming"]])
        assert not any(tmp_path.iterdir())


def test_import_says_what_it_used_and_ignored(capsys):
    run_import(TABLES / "two-demand-columns.csv", "--column", "demand=forecast")
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert "baseline Forecast B2:B7 1618 1477" in lines
    assert 'Ignored: "Demand" (column C) with 10,114 in all.' in lines


def test_a_refusal_names_the_option_that_settles_it(capsys, tmp_path):
    (tmp_path / "t.csv").write_bytes("Week;Demand\n第1週;1.618".encode("shift_jis"))
    assert run_import("t.csv", "--encoding", "shift_jis") == 2
    assert "--decimal" in capsys.readouterr().err
    assert run_import("t.csv", "--encoding", "shift_jis", "--decimal", "comma") == 0
    periods = promolot.load("out.promolot").periods
    assert (periods.label, periods.baseline) == (("第1週",), (1618,))


@pytest.mark.parametrize("command", ["import", "export"])
def test_a_table_is_never_overwritten_by_what_was_read_from_it(command, tmp_path):
    (tmp_path / "t.csv").write_text("Demand\n5")
    assert main([command, "t.csv", "--output", "t.csv"]) == 2
    assert (tmp_path / "t.csv").read_text() == "Demand\n5"


@pytest.mark.parametrize(("name", "options"), [("s.xlsx", []), ("s.csv", ["--into", "s.promolot"])])
def test_an_export_imports_back(name, options, capsys):
    scenario = random_scenario(5)
    promolot.save(scenario, "s.promolot")
    assert main(["export", "s.promolot", "--output", name]) == 0
    assert ("only the period table" in capsys.readouterr().err) == name.endswith(".csv")
    assert run_import(name, *options) == 0
    assert promolot.load("out.promolot") == scenario
