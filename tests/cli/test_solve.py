import csv
import errno
import io
import json
import os
import signal
import subprocess
import sys

import pytest

import promolot
from promolot.cli import main as main_module
from promolot.cli import solving, terminal
from promolot.cli.commands import solve as solve_command
from promolot.cli.main import main
from promolot.paper.options import PaperOptions
from promolot.version import VERSION
from promolot_resources.examples import EXAMPLES
from tests.support.cases import level_of, scenario_of

COMMAND = [sys.executable, "-c", "import sys, promolot.cli.main as m; sys.exit(m.main())"]


@pytest.fixture
def saved(tmp_path):
    def save(scenario):
        promolot.save(scenario, tmp_path / "scenario.promolot")
        return str(tmp_path / "scenario.promolot")

    return save


@pytest.fixture
def small(saved):
    """The best plan promotes once, and makes all 1,500 units in one lot."""
    levels = [level_of("전단", 500, cost=[100, 9000])]
    costs = {"unit_cost": 6, "setup_cost": 900, "holding_cost": 0.5}
    return saved(scenario_of(baseline=[600, 400], price=10, levels=levels, **costs))


def test_the_tables_line_up_and_add_up(small, capsys):
    assert main(["solve", small]) == 0
    *tables, verdict = capsys.readouterr().out.splitlines()
    assert tables == [
        "Period  Promotion  Demand  Production  Stock",
        "W1      전단        1,100       1,500    400",
        "W2                    400                  0",
        "",
        "Revenue          15,000",
        "Promotion cost     -100",
        "Setup cost         -900",
        "Production cost  -9,000",
        "Holding cost       -200",
        "Profit            4,800",
        "",
        "Service level 100%. No exceptions.",
        "",
    ]
    assert verdict.startswith("Optimal (decide together; exact method;")


def test_exceptions_come_first_and_penalties_stand_apart(saved, capsys):
    scenario = scenario_of(
        baseline=[100, 100], price=10, capacity=90, plant={"lost_sale_penalty": 1}
    )
    assert main(["solve", saved(scenario)]) == 0
    lines = [" ".join(line.split()) for line in capsys.readouterr().out.splitlines()]
    assert lines[:2] == [
        "Exceptions, worst first",
        "Lost sales: W1 to W2, 20 units. The line is full from W1 to W2.",
    ]
    assert lines[-7:-2] == [
        "Profit before penalties 1,800",
        "Lost sale penalty -20",
        "Profit after penalties 1,780",
        "",
        "Service level 90.0%. 1 exception.",
    ]


def test_with_no_prices_it_speaks_of_cost(saved, capsys):
    main(["solve", saved(scenario_of(baseline=[10, 10], setup_cost=50, holding_cost=1))])
    assert "Total cost    60" in capsys.readouterr().out


def test_json_is_all_of_standard_output_even_with_a_file_written(small, tmp_path, capsys):
    plan = tmp_path / "plan.csv"
    assert main(["solve", small, "--json", "--output", str(plan)]) == 0
    result = json.loads(capsys.readouterr().out)
    assert (result["status"], result["profit"]) == ("optimal", pytest.approx(4800))
    assert result["plan"]["promotion"] == ["전단", None]
    rows = csv.DictReader(plan.read_text(encoding="utf-8-sig").splitlines())
    assert [float(row["Production"]) for row in rows][:2] == [1500, 0]


def test_no_plan_exits_with_3_and_says_why(saved, tmp_path, capsys):
    file = saved(scenario_of(baseline=[10, 70], capacity=20))
    assert main(["solve", file, "--output", str(tmp_path / "plan.csv")]) == 3
    out, err = capsys.readouterr()
    assert out.startswith("No plan exists")
    assert "W2" in out
    assert "- Add 40 capacity units in W2. Profit 0." in out
    assert "was not written" in err
    assert not (tmp_path / "plan.csv").exists()


def test_no_time_exits_with_4(saved, capsys):
    assert main(["solve", saved(EXAMPLES["large"].load()), "--time-limit", "0", "--json"]) == 4
    assert json.loads(capsys.readouterr().out)["status"] == "unknown"


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--gap", "2"], "gap: must be a fraction"),
        (["--time-limit", "nan"], "must be 0 or more seconds"),
        (["--rounds", "3"], "need --method paper"),
        (["--method", "paper", "--rounds", "0"], "rounds: must be at least 1"),
        (["--output", "plan.doc"], ".xlsx"),
        (["--output", "nowhere/plan.csv"], "nowhere: there is no such folder"),
    ],
)
def test_a_bad_option_exits_with_2_before_solving(small, capsys, options, words):
    assert main(["solve", small, *options]) == 2
    out, err = capsys.readouterr()
    assert (out, words in err) == ("", True)


def test_a_bad_file_names_the_field_the_period_and_the_cause(tmp_path, capsys):
    file = tmp_path / "bad.promolot"
    periods = {"label": ["W1", "W2"], "capacity": [5, -1]}
    file.write_text(json.dumps({"format": "promolot-scenario", "version": 1, "periods": periods}))
    assert main(["solve", str(file)]) == 2
    assert "periods.capacity, period W2: must not be negative" in capsys.readouterr().err


def test_the_plan_never_overwrites_the_table_that_it_came_from(tmp_path, capsys):
    table = tmp_path / "demand.csv"
    table.write_text("Week,Demand\nW1,5\nW2,7\n")
    assert main(["solve", str(table), "--output", str(table)]) == 2
    assert "would overwrite" in capsys.readouterr().err
    assert table.read_text() == "Week,Demand\nW1,5\nW2,7\n"


def test_a_file_that_cannot_be_written_does_not_cost_the_result(small, tmp_path, capsys):
    (tmp_path / "plan.csv").mkdir()
    assert main(["solve", small, "--output", str(tmp_path / "plan.csv")]) == 2
    out, err = capsys.readouterr()
    assert "4,800" in out
    assert "plan.csv" in err


def test_the_papers_options_reach_its_method(small, monkeypatch):
    def solve(*arguments, **options):
        calls.append(((options["system"], options["method"]), options["paper_options"]))
        return real_solve(*arguments, **options)

    calls, real_solve = [], solving.solve
    monkeypatch.setattr(solving, "solve", solve)
    flags = ["--rounds", "3", "--tolerance", "0.1", "--no-lagrangian"]
    assert main(["solve", small, "--system", "decentralized", "--method", "paper", *flags]) == 0
    wanted = PaperOptions(rounds=3, tolerance=0.1, lagrangian=False)
    assert calls == [(("decentralized", "paper"), wanted)]


def test_ctrl_c_prints_the_best_plan_so_far(saved, capsys, monkeypatch):
    def interrupt_at_the_first_plan(progress):
        if progress.best and not profits:
            profits.append(progress.profit)
            signal.raise_signal(signal.SIGINT)
        return ""

    profits, handler = [], signal.getsignal(signal.SIGINT)
    monkeypatch.setattr(solving, "describe_progress", interrupt_at_the_first_plan)
    assert main(["solve", saved(EXAMPLES["large"].load()), "--json"]) == 0
    result = json.loads(capsys.readouterr().out)
    assert result["status"] == "feasible"
    assert result["profit"] >= profits[0]
    assert "stopped" in result["note"]
    assert signal.getsignal(signal.SIGINT) is handler


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal_and_is_wiped(small, monkeypatch, is_terminal):
    stream = io.StringIO()
    stream.isatty = lambda: is_terminal
    monkeypatch.setattr(sys, "stderr", stream)
    monkeypatch.setattr(terminal, "_REDRAW_SECONDS", 0)
    main(["solve", small])
    assert ("best 4,800  bound 4,800  gap 0%" in stream.getvalue()) == is_terminal
    assert stream.getvalue().endswith("  \r") == is_terminal


@pytest.mark.parametrize(("compiled", "words"), [(True, "compiled"), (False, "not compiled")])
def test_it_says_whether_the_solver_is_compiled(small, monkeypatch, capsys, compiled, words):
    monkeypatch.setattr(main_module, "is_compiled", lambda: compiled)
    main(["solve", small])
    assert ("not compiled" in capsys.readouterr().err) != compiled
    with pytest.raises(SystemExit):
        main(["--version"])
    assert capsys.readouterr().out == f"promolot {VERSION} ({words})\n"


def test_users_text_cannot_steer_the_terminal(saved, capsys):
    main(["solve", saved(scenario_of(baseline=[1], label=["\x1b[2JW\n1"]))])
    assert " [2JW 1" in capsys.readouterr().out


def test_a_console_that_lacks_a_letter_gets_an_escape(small):
    environment = os.environ | {"PYTHONIOENCODING": "cp1252"}
    done = subprocess.run([*COMMAND, "solve", small], env=environment, capture_output=True)
    assert done.returncode == 0
    assert rb"\uc804\ub2e8" in done.stdout


def test_a_pipe_gets_utf_8_whatever_the_locale(small):
    environment = os.environ | {"LC_ALL": "C", "PYTHONCOERCECLOCALE": "0", "PYTHONUTF8": "0"}
    environment.pop("PYTHONIOENCODING", None)
    done = subprocess.run([*COMMAND, "solve", small], env=environment, capture_output=True)
    assert "전단" in done.stdout.decode()


def test_a_closed_pipe_is_known_by_what_windows_calls_it(small, monkeypatch, capsys):
    def write_to_it(_):
        raise OSError(errno.EINVAL, "Invalid argument")

    monkeypatch.setattr(solve_command, "run", write_to_it)
    monkeypatch.setattr(main_module, "_discard_output", lambda: None)
    assert (main(["solve", small]), capsys.readouterr().err) == (141, "")


def test_a_reader_that_leaves_early_causes_no_complaint():
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "examples"], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")
