"""A search that starts from an earlier plan has a valid one before it has priced anything."""

from functools import cache

import pytest

from promolot import solve
from promolot.files.scenario.reading import from_dict
from tests.support.portfolio_scenarios import busy_line


def line():
    return busy_line(lot_multiple=50)


@cache
def earlier():
    return solve(from_dict(line()), gap=0.02)


def first_report(file, start):
    seen = []
    solve(from_dict(file), gap=1.0, start=start, progress=seen.append)
    return next(each for each in seen if each.best)


def dearer(file):
    file["products"][0]["periods"]["price"] = 11


def more_demand(file):
    file["products"][1]["periods"]["baseline"][12] += 700


def fewer_hours(file):
    file["lines"][0]["capacity"] = [35] * 15 + [12] + [35] * 10


def smaller_budget(file):
    file["limits"][0]["most"] = 9000


def no_slot_in_spring(file):
    file["limits"].append({"name": "Spring", "on": "running", "most": 0, "first": 9, "last": 14})


def level_renamed(file):
    file["products"][2]["levels"][0]["name"] = "Leaflet"


def product_removed(file):
    del file["products"][0]


def product_added(file):
    newcomer = busy_line(seed=1)["products"][0]
    newcomer["periods"]["baseline"] = 100
    file["products"].insert(0, {**newcomer, "name": "New"})


def rolled(file):
    file["periods"]["label"] = [*file["periods"]["label"][1:], "W27"]
    for product in file["products"]:
        baseline, plan = product["periods"]["baseline"], earlier().plans[product["name"]]
        product["periods"]["baseline"] = [*baseline[1:], baseline[-1]]
        product["plant"]["opening_stock"] = plan.stock[0]


@pytest.mark.parametrize(
    "edit",
    [
        *(dearer, more_demand, fewer_hours, smaller_budget, no_slot_in_spring),
        *(level_renamed, product_removed, product_added, rolled),
    ],
)
def test_a_plan_comes_before_the_first_bound(edit):
    file = line()
    edit(file)
    first = first_report(file, earlier())
    assert first.bound is None
    shift = int(edit is rolled)
    starts = [
        (name, week)
        for name, plan in earlier().plans.items()
        for week, level in enumerate(plan.promotion[shift:])
        if level and name in first.plans
    ]
    kept = sum(first.plans[name].promotion[week] is not None for name, week in starts)
    assert kept >= (1 if edit is smaller_budget else len(starts) / 2) > 0


def test_a_plan_that_is_still_valid_comes_back_as_it_is():
    assert first_report(line(), earlier()).best == earlier().best


def test_the_agreed_plan_is_a_head_start():
    file = line()
    for product in file["products"]:
        plan = earlier().plans[product["name"]]
        product["rules"]["agreed"] = {"starts": list(plan.promotion), "lots": list(plan.production)}
    first = first_report(file, None)
    assert first.bound is None
    assert first.profit >= 0.999 * earlier().profit
