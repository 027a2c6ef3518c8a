"""The knapsack cut, which counts the whole multiples that fit in a period."""

import random
from itertools import product as combinations

import numpy as np
import pytest

from promolot.coordination.formulation import Formulation
from promolot.coordination.rows import Variable
from promolot.files.scenario.reading import from_dict
from promolot.model.monitor import Monitor
from tests.support.portfolio_scenarios import busy_line


def cut_of(file):
    """For the first period: the weight of each product's multiple, and the most in all."""
    portfolio = from_dict(file)
    formulation = Formulation(portfolio, range(len(portfolio.products)), Monitor())
    if not formulation.of_cuts:
        return None
    rows, row = formulation.rows, formulation.of_cuts["Line"][0][0]
    weights = []
    for number, product in enumerate(portfolio.products):
        entries = rows.entries(number, 0, Variable.LOT)
        per_unit = rows.matrix.per_unit[entries] @ (rows.matrix.row[entries] == row)
        weights.append(round(per_unit * product.plant.lot_multiple, 9))
    return weights, rows.rhs[row]


def test_five_tanks_fit_where_hours_alone_would_allow_nearly_six():
    file = busy_line(products=3, horizon=2, lot_multiple=4000)
    file["lines"] = [{"name": "Line", "capacity": 122}]
    assert cut_of(file) == ([1, 1, 1], 5)

    file["products"][0]["periods"]["fixed_production"] = [4100, None]
    assert cut_of(file) == ([0, 1, 1], 4)


def test_a_cut_allows_exactly_the_most_that_any_whole_lots_reach():
    cuts = 0
    for seed in range(60):
        rng, file = random.Random(seed), busy_line(products=3, horizon=2)
        plants = [product["plant"] for product in file["products"]]
        for plant in plants:
            plant |= {"lot_multiple": rng.randint(20, 60) * 100, "setup_time": rng.randint(0, 6)}
        hours = rng.randint(35, 80)
        file["lines"] = [{"name": "Line", "capacity": hours - 5, "overtime_capacity": 5}]
        if cut := cut_of(file):
            counts = np.array(list(combinations(range(9), repeat=3)))
            load = counts @ [0.005 * plant["lot_multiple"] for plant in plants]
            load += (counts > 0) @ [plant["setup_time"] for plant in plants]
            assert (counts[load <= hours + 1e-9] @ cut[0]).max() == pytest.approx(cut[1])
            cuts += 1
    assert cuts >= 20
