"""Every public function takes a Scenario or a Portfolio, and answers in the shape it was given."""

import inspect
import json
from dataclasses import replace
from pathlib import Path

import pytest

import promolot
from promolot import CurveLift, Level, Line, Periods, Plan, Portfolio, Product, Scenario, Start

PARTS = {
    "periods": Periods(["W1", "W2", "W3"], 100, price=10, unit_cost=4, setup_cost=50, capacity=200),
    "levels": [Level(name="Flyer", cost=100, lift=CurveLift("percent", [80]))],
}
TEA = Product(name="Tea", **PARTS)
SHAPES = {
    "scenario": Scenario(name="Shop", **PARTS),
    "unnamed scenario": Scenario(**PARTS),
    "product": replace(TEA, line="PET").with_level("Flyer", takes_from={"Cola": 10}),
    "portfolio of one": Portfolio(name="Tea", products=[TEA]),
    "portfolio": Portfolio(
        products=[replace(TEA, name=name, line="PET") for name in ("Tea", "Cola")],
        lines=[Line(name="PET", capacity=350)],
    ),
}


@pytest.fixture(params=SHAPES)
def given(request):
    return SHAPES[request.param]


def is_many(given):
    return isinstance(given, Portfolio)


def assert_scenario(found, given):
    assert type(found) is (Portfolio if is_many(given) else Scenario)
    assert found.name == given.name


def assert_plan(found, given):
    assert isinstance(found, Plan) != is_many(given)
    assert not is_many(given) or list(found.plans) == [each.name for each in given.products]


def assert_result(result, given):
    assert isinstance(result, promolot.Result)
    keys = result.to_dict().keys() & {"plan", "plans", "lines", "limits"}
    assert keys == ({"plans", "lines", "limits"} if is_many(given) else {"plan"})
    best, shared = result.best, (result.plans, result.lines, result.limits)
    if result.best is None:
        assert (result.plan, result.profit, *shared) == (None,) * 5
    elif is_many(given):
        assert (result.plan, shared) == (None, (best.plans, best.lines, best.limits))
    else:
        assert (result.plan, shared) == (result.best, (None,) * 3)
    if result.best:
        assert_plan(result.best, given)


def with_capacity(given, capacity):
    if is_many(given):
        return given.with_product(given.product("Tea").with_periods(capacity=capacity))
    return given.with_periods(capacity=capacity)


def test_these_tests_call_every_function_that_takes_a_scenario():
    functions = {name: getattr(promolot, name) for name in promolot.__all__}
    source = Path(__file__).read_text("utf-8")
    for name, function in functions.items():
        takes = inspect.signature(function).parameters if inspect.isfunction(function) else {}
        if takes.keys() & {"scenario", "into", "before"}:
            assert f"promolot.{name}(" in source, name


@pytest.mark.parametrize("system", ["integrated", "decentralized", "decentralized-margin"])
def test_solve_and_its_progress(given, system):
    reports = []
    result = promolot.solve(given, system, progress=reports.append)
    assert_result(result, given)
    last = reports[-1]
    assert isinstance(last, promolot.Progress)
    assert (last.plan, last.plans, last.profit) == (result.plan, result.plans, result.profit)
    assert_result(promolot.solve(with_capacity(given, 1), system), given)


@pytest.mark.parametrize("earlier", SHAPES)
def test_a_result_of_any_shape_is_a_start(given, earlier):
    result = promolot.solve(given, start=promolot.solve(SHAPES[earlier]))
    assert_result(result, given)
    assert result.profit == pytest.approx(promolot.solve(given).profit)


def test_the_papers_method_takes_a_single_product_in_either_shape():
    for given in (SHAPES["scenario"], SHAPES["portfolio of one"]):
        assert_result(result := promolot.solve(given, method="paper"), given)
        assert result.profit == promolot.solve(given).profit
    with pytest.raises(promolot.ScenarioError, match="one product alone"):
        promolot.solve(SHAPES["portfolio"], method="paper")


def test_remedies(given):
    found = list(promolot.remedies(with_capacity(given, 90)))
    assert found
    for remedy in found:
        assert_scenario(remedy.scenario, given)


def test_compare_and_evaluate_calendar(given):
    reports = []
    comparison = promolot.compare(given, progress=reports.append)
    evaluation = promolot.evaluate_calendar(given)
    for result in (*comparison.results.values(), *reports[-1].results.values()):
        assert_result(result, given)
    assert ("plans" in comparison.to_dict()["integrated"]) == is_many(given)
    assert_result(evaluation.own, given)
    assert_result(evaluation.best, given)


def test_a_question_is_answered_with_one_products_plan(given):
    reports, one = [], SHAPES["scenario"]
    about = {"product": "Tea", "result": promolot.solve(given)} if is_many(given) else {}
    found = promolot.what_if(given, progress=reports.append, **about)
    for result in (found.best, reports[0].best):
        assert_result(result, one)
    assert ("product" in found.to_dict()) == is_many(given)
    assert_result(promolot.solve_changed(given, Start(0, "Flyer"), **about), one)


def test_a_question_with_no_plan_to_vary(given):
    short, about = with_capacity(given, 1), {"product": "Tea"}
    assert_result(promolot.what_if(short, **about).best, given)
    assert_result(promolot.solve_changed(short, Start(0, "Flyer"), **about), given)


@pytest.mark.parametrize("lever", ["budget", "capacity", "lift"])
def test_sweep(given, lever):
    reports = []
    found = promolot.sweep(given, lever, [0, 1], progress=reports.append)
    for point in (*found.points, *reports[0].points):
        assert_result(point.result, given)


def test_a_budget_is_swept_in_money_for_a_scenario_and_by_a_factor_for_a_portfolio():
    def spend(given):
        return promolot.sweep(given, "budget", [2]).points[0].result.best.breakdown.promotion

    assert spend(SHAPES["scenario"].with_rules(budget=100)) == 0
    assert spend(Portfolio(products=[TEA.with_rules(budget=100)])) == 200


def test_stress_test(given):
    test = promolot.stress_test(given, promolot.solve(given).best)
    for outcome in (test.lower, test.expected, test.higher):
        assert_plan(outcome.plan, given)
        assert bool(outcome.products) == is_many(given)
        assert all(isinstance(each.plan, Plan) for each in outcome.products.values())


def test_differences(given):
    [found] = promolot.differences(given, with_capacity(given, 90))
    assert (found.subject.endswith("Capacity"), found.after) == (True, "90")


def test_the_weekly_routine(given):
    plan = promolot.solve(given).best
    assert_scenario(promolot.agree(given, plan), given)
    assert_scenario(promolot.roll_forward(given, plan, 1), given)
    assert_scenario(promolot.next_week(given, plan).scenario, given)


def test_a_plan_of_the_other_shape_is_refused(tmp_path):
    one, many = SHAPES["scenario"], SHAPES["portfolio of one"]
    for given, other in ((one, promolot.solve(many)), (many, promolot.solve(one))):
        with pytest.raises(promolot.ScenarioError, match="plan: must be"):
            promolot.agree(given, other.best)
        with pytest.raises(promolot.ScenarioError, match="plan: must be"):
            promolot.export_plan(given, other, tmp_path / "plan.csv")


def test_apply_fit(given, tmp_path):
    rows = (
        f"{week},{180 if week % 5 == 0 else 100},{'Ad' * (week % 5 == 0)}" for week in range(1, 41)
    )
    lines = ["Item,Week,Sales,Promotion", *(f"Tea,{row}" for row in rows)]
    (tmp_path / "sales.csv").write_text("\n".join(lines))
    fit = promolot.fit_histories(promolot.read_histories(tmp_path / "sales.csv"))
    fitted = promolot.apply_fit(given, fit)
    assert type(fitted) is type(given)
    before, after = (each.product("Tea") if is_many(given) else each for each in (given, fitted))
    assert after.level("Ad")
    assert replace(after, levels=after.levels[:1]) == before


def test_files_keep_their_shape_and_version(given, tmp_path):
    promolot.save(given, path := tmp_path / "a.promolot")
    data = json.loads(path.read_text("utf-8"))
    assert ("products" in data, data["version"]) == (is_many(given), 1 + is_many(given))
    assert_scenario(promolot.load(path), given)
    promolot.export_scenario(given, book := tmp_path / "a.xlsx")
    assert promolot.import_table(book).scenario == promolot.load(path)
    (table := tmp_path / "t.csv").write_text("Item,Week,Demand\nTea,W1,5\nTea,W2,6")
    assert_scenario(promolot.import_table(table, into=promolot.load(path)).scenario, given)


def test_exports(given, tmp_path):
    result = promolot.solve(given)
    promolot.export_plan(given, result, tmp_path / "plan.csv", kept=result)
    promolot.export_lots(given, result, tmp_path / "lots.csv")
    plan, lots = ((tmp_path / name).read_text("utf-8-sig") for name in ("plan.csv", "lots.csv"))
    assert plan.startswith("Product,") == is_many(given)
    assert lots.splitlines()[1].startswith("Tea," if is_many(given) else given.name or "Product,")
