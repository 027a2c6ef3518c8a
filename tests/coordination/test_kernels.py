"""The circulation and the bundle method against an LP, and moves against a recount."""

import numpy as np
import pyscipopt
import pytest

from promolot.coordination.annealing import MOVES, Region
from promolot.coordination.decomposition import Decomposition
from promolot.coordination.kernel.bundle import Bundle
from promolot.coordination.kernel.move import Step
from promolot.coordination.kernel.neighbourhood import Neighbourhood
from promolot.coordination.parameters import Parameters
from promolot.coordination.primal import LagrangianHeuristic
from promolot.coordination.rows import RowBuilder
from promolot.coordination.workers import Workers
from promolot.files.scenario.reading import from_dict
from promolot.model.monitor import Monitor
from tests.support.cases import close_to
from tests.support.plain_source import plain_source
from tests.support.portfolio_scenarios import busy_line


def least_cost(programme, cost):
    programme.hideOutput()
    programme.setObjective(cost)
    programme.optimize()
    return programme.getObjVal()


@pytest.mark.parametrize("seed", range(25))
def test_a_circulation_costs_what_the_linear_programme_does(seed):
    rng, nodes = np.random.default_rng(seed), 7
    ends = [rng.choice(nodes, 2, replace=False).tolist() for _ in range(18)]
    costs, more, less = rng.uniform(-5, 5, 18), *rng.integers(0, 4, (2, 18)) / 3
    network = plain_source("promolot.coordination.kernel.circulation").Circulation(nodes, 18)
    network.reset(nodes, 1e-12, 1e-12)
    arcs = [network.link(*end, *rest) for end, *rest in zip(ends, costs, more, less, strict=True)]
    network.settle()
    flows = np.array([network.flow(arc) for arc in arcs])

    incidence = np.array([[(n == head) - (n == tail) for tail, head in ends] for n in range(nodes)])
    assert incidence @ flows == pytest.approx(np.zeros(nodes))
    assert ((-less - 1e-9 <= flows) & (flows <= more + 1e-9)).all()
    programme = pyscipopt.Model()
    variables = np.array(
        [programme.addVar(lb=-low, ub=up) for low, up in zip(less, more, strict=True)]
    )
    for row in incidence:
        programme.addCons(pyscipopt.quicksum(row * variables) == 0)
    assert costs @ flows == close_to(least_cost(programme, pyscipopt.quicksum(costs * variables)))


@pytest.mark.parametrize("seed", range(10))
def test_the_bundle_method_reaches_the_value_of_the_master_programme(seed):
    """Three rows with overtime and one equality, and more columns than the bundle keeps."""
    rng, blocks, builder = np.random.default_rng(seed), 3, RowBuilder(1, 3, 1)
    builder.add(slice(0, 3), 1.2, 1.0, extra=0.2, extra_cost=0.3, constant=0.1)
    builder.add(slice(0, 1), 1.5, 1.0, is_equality=True)
    rows = builder.build([0], [-1])
    activities = rng.uniform(0, 1, (blocks, 50, 4))
    costs = rng.uniform(0, 1, (blocks, 50)) - activities[:, :, :3].sum(axis=2)
    centre = np.zeros(4)
    bundle = Bundle(rows, [np.arange(4)] * blocks, centre, np.full(4, 0.5))
    values = []
    for _ in range(200):
        reduced = costs + activities @ centre
        bought = rows.extra @ np.maximum(centre - rows.extra_cost, 0)
        values.append(reduced.min(axis=1).sum() + centre @ (rows.constant - rows.rhs) - bought)
        for block, column in enumerate(reduced.argmin(axis=1)):
            bundle.add(block, costs[block, column], activities[block, column])
        bundle.solve(200)
        centre[:] = bundle.multiplier
        assert (centre[:3] >= 0).all()

    programme = pyscipopt.Model()
    weights = np.array([[programme.addVar() for _ in range(50)] for _ in range(blocks)])
    overtime = [programme.addVar(ub=0.2) for _ in range(3)]
    for own in weights:
        programme.addCons(pyscipopt.quicksum(own) == 1)
    for row in range(4):
        activity = pyscipopt.quicksum((weights * activities[:, :, row]).ravel())
        programme.addCons(activity + 0.1 <= 1.2 + overtime[row] if row < 3 else activity == 1.5)
    cost = pyscipopt.quicksum((weights * costs).ravel()) + 0.3 * pyscipopt.quicksum(overtime)
    optimum = least_cost(programme, cost)
    assert optimum - 1e-4 <= max(values) <= optimum + 1e-7


@pytest.mark.parametrize("name", MOVES)
@pytest.mark.parametrize(
    "plant",
    [
        {"min_lot": 1200, "lost_sale_penalty": 1, "lead_time": 1},
        {"lot_multiple": 900, "lost_sale_penalty": 1},
        {"shelf_life": 3, "lost_sale_penalty": 1},
    ],
    ids=str,
)
def test_a_move_saves_what_it_counts_and_leaves_a_plan_that_the_replay_takes(name, plant):
    portfolio, monitor = from_dict(busy_line(horizon=12, **plant)), Monitor()
    with Workers(monitor) as workers:
        model = Decomposition(portfolio, None, monitor, workers, Parameters())
        nothing = np.zeros(len(model.rows))
        heuristic = LagrangianHeuristic(model, nothing, repair_sweeps=6)
        assert heuristic.from_nothing(2, model.coarse, insists=True)
        solution, products = heuristic.solution, list(model.products)
        free = Neighbourhood(solution, model.penalty(nothing), model.all_starts)
        step = Step(model.data, free, products, model.stakes, monitor)
        move = MOVES[name](model, step, Region(products, 0, 12, 0, model.rows.rhs))
        before = model.cost(solution)
        move.anneal(1_000_000, 0.0, 0.0)
        assert move.tried > move.kept >= move.improved
        assert before - model.cost(solution) == pytest.approx(move.saved, abs=1e-4)
        assert model.replay(solution).profit == close_to(move.saved - before)
