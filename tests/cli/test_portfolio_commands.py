import json
from dataclasses import replace

import pytest

from promolot import save, solve
from promolot.cli.main import main
from tests.support.cases import close_to, scenario_of
from tests.support.soft_drinks import DRINKS


@pytest.fixture
def run(tmp_path, capsys):
    def run_on(command, *options, scenario=DRINKS):
        save(scenario, path := tmp_path / "drinks.promolot")
        code, (out, err) = main([command, str(path), *options]), capsys.readouterr()
        return code, out, err

    return run_on


def rows(output):
    return [" ".join(line.split()) for line in output.splitlines()]


def test_solve_sums_up_by_product_line_and_limit_and_lists_the_changes(run):
    code, out, _ = run("solve")
    assert code == 0
    assert {
        "Lemon: Flyer in W2, W3, W4",
        "Product Line Promotions Lots Sold, cases Revenue, € Profit, €",
        "Spring Promotion spend, € W2 to W3 500 500",
        "Profit €58,690",
        "Against the agreed plan: 1 promotion added.",
        "Lemon Promotion added Flyer in W3",
    } <= set(rows(out))
    assert any(row.startswith("PET 51 74 70% 0") for row in rows(out))
    assert "Period" not in out.split()


def test_solve_prints_one_product_by_period_when_asked(run):
    assert "Period Demand, cases Production, cases Stock, cases" in rows(
        run("solve", "--product", "Cola")[1]
    )


def test_solve_as_json_has_plans_lines_and_limits(run):
    result = json.loads(run("solve", "--json")[1])
    assert list(result["plans"]) == ["Lemon", "Peach", "Cola"]
    assert (len(result["lines"]["PET"]["load"]), result["limits"]["Spring"]["used"]) == (4, 500)


def test_a_short_line_exits_with_3_and_gets_remedies(run):
    short = replace(DRINKS, lines=(replace(DRINKS.lines[0], capacity=8), DRINKS.lines[1]))
    code, out, _ = run("solve", scenario=short)
    assert (code, 'line "PET" needs' in out, '- Line "PET": Add' in out) == (3, True, True)


@pytest.mark.parametrize("system", ["decentralized", "decentralized-margin"])
def test_compare_agrees_with_solve(run, system):
    code, out, _ = run("compare", "--json")
    assert (code, json.loads(out)[system]["profit"]) == (0, close_to(solve(DRINKS, system).profit))


def test_compare_counts_promotions_by_product(run):
    assert "Lemon 1 3 3 3" in rows(run("compare")[1])


def test_what_if_varies_one_product_and_says_so(run):
    code, out, _ = run("what-if", "--product", "Lemon")
    assert (code, out.startswith("The other products' plans are held")) == (0, True)
    answers = json.loads(run("what-if", "--product", "Lemon", "--json")[1])
    assert (answers["product"], answers["no_start"][1]) == ("Lemon", None)


@pytest.mark.parametrize(
    ("arguments", "scenario", "words"),
    [
        (["what-if"], DRINKS, "--product: must name one of: Lemon, Peach, Cola"),
        (["solve", "--product", "Lime"], DRINKS, "--product: must name one of"),
        (["solve", "--product", "Lime"], scenario_of(baseline=[1]), "holds one product"),
        (["solve", "--method", "paper"], DRINKS, "one product alone"),
    ],
)
def test_what_does_not_apply_exits_with_2(run, arguments, scenario, words):
    code, out, err = run(*arguments, scenario=scenario)
    assert (code, out, words in err) == (2, "", True)
