"""What must hold between the answers to two files. It needs no oracle, and so holds at any size."""

import math
import random

import pytest

from promolot import solve
from promolot.files.scenario.reading import from_dict
from tests.support.random_scenarios import (
    DETERRENTS,
    LOOSER,
    RULES,
    TIGHTER,
    random_file,
    rules_drawn,
)

# Over many periods or products, these would leave hardly any file with a plan.
_HARSH = {"fixed_production", "receipts", "frozen", "expiring", "glut"}
_LENIENT = {"lost_sales", "soft_safety_stock", "lift_in_units", "line"}
_MONEY = {"price", "cost", "budget"}


class Family:
    """The files of one seed and size."""

    def __init__(self, seed, products, horizon, gap=0.0):
        self.seed, self._size, self._gap = seed, (products, horizon), gap
        self.rules = (rules_drawn(seed) - _HARSH) | _LENIENT
        if horizon > 8:
            self.rules -= DETERRENTS | {"pinned", "lead_time"}
        if products > 3:
            self.rules -= {"stock_limit", "storage_limit", "shelf_life"}

    def __str__(self):
        return f"seed {self.seed}, {self._size[0] or 1} by {self._size[1]}"

    def file(self, rules=None):
        return random_file(self.seed, *self._size, rules=rules or self.rules)

    def enclosure(self, file, money=1.0):
        """The profit of a plan, and a bound. A proof makes them equal."""
        result = solve(from_dict(file), gap=self._gap)
        if result.status == "infeasible":
            return -math.inf, -math.inf
        profit = -math.inf if result.profit is None else result.profit
        bound = math.inf if result.bound is None else result.bound
        is_proven = result.status == "optimal" and not self._gap
        return profit / money, (profit if is_proven else bound) / money


FAMILIES = [
    *(Family(seed, 0, 8) for seed in (0, 1, 2, 3, 4, 7)),
    *(Family(seed, 0, 52) for seed in range(8, 12)),
    *(Family(seed, 2, 4) for seed in range(12, 15)),
    *(Family(seed, 10, 12, gap=0.05) for seed in range(15, 17)),
]


def assert_no_plan_passes_the_bound(tighter, looser, what):
    (profit, _), (_, bound) = tighter, looser
    assert profit <= bound or profit == pytest.approx(bound, rel=1e-8), what


@pytest.mark.parametrize("family", FAMILIES, ids=str)
def test_no_plan_of_a_tighter_file_passes_the_bound_of_a_looser_one(family):
    usual, checked = family.enclosure(family.file()), 0
    assert usual[0] > -math.inf
    names = [name for name, rule in RULES.items() if rule.effect]
    random.Random(family.seed).shuffle(names)
    for name in names:
        if (file := family.file(family.rules ^ {name})) != family.file() and checked < 6:
            other, checked = family.enclosure(file), checked + 1
            is_tighter = RULES[name].effect == (LOOSER if name in family.rules else TIGHTER)
            assert_no_plan_passes_the_bound(*(other, usual) if is_tighter else (usual, other), name)
    assert checked == 6


@pytest.mark.parametrize("seed", range(60))
def test_no_pin_gives_a_better_plan_under_a_shelf_life_with_a_promotion_running(seed):
    family = Family(seed, 0, 6)
    rules = {"lift_in_units", "running", "shelf_life", "opening_stock"}
    file = family.file(rules_drawn(seed) - {"pinned"} | rules)
    usual = family.enclosure(file)
    for period in range(3):
        file["periods"]["pinned"] = ["A" if t == period else None for t in range(6)]
        assert_no_plan_passes_the_bound(family.enclosure(file), usual, period)


def in_other_money(part, factor, is_money=False):
    if isinstance(part, dict):
        keys = _MONEY | ({"most"} if part.get("on") == "spend" else set())
        return {
            key: in_other_money(value, factor, key in keys or key.endswith(("_cost", "_penalty")))
            for key, value in part.items()
        }
    if isinstance(part, list):
        return [in_other_money(each, factor, is_money) for each in part]
    return part * factor if is_money and part else part


def renamed_and_reversed(part, key=None):
    """The new names also sort the other way round."""
    if isinstance(part, dict):
        return {renamed_and_reversed(k): renamed_and_reversed(v, k) for k, v in part.items()}
    if isinstance(part, list):
        step = -1 if key in ("products", "levels", "limits") else 1
        return [renamed_and_reversed(each) for each in part[::step]]
    names = ["A", "B", "C", "Line", *(f"P{number}" for number in range(1, 11))]
    return f"이름 {99 - names.index(part)}" if part in names else part


@pytest.mark.parametrize("family", FAMILIES, ids=str)
def test_the_unit_of_money_and_names_and_order_change_nothing(family):
    file = family.file()
    enclosures = [family.enclosure(each) for each in (file, renamed_and_reversed(file))]
    enclosures += [family.enclosure(in_other_money(file, each), each) for each in (1e-4, 730)]
    profits, bounds = zip(*enclosures, strict=True)
    assert min(profits) > -math.inf
    assert_no_plan_passes_the_bound((max(profits), None), (None, min(bounds)), enclosures)
