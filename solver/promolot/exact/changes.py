"""The changes of the what-if map, as the edges of a problem."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from promolot.exact.lots import lots_of
from promolot.exact.problem import Problem
from promolot.model.questions import Change, MoreCapacity, NoStart, Start


def layer_of(problem: Problem, change: Change) -> int:
    """The layer after which it first shows. More capacity shows when its lot arrives."""
    is_late = isinstance(change, MoreCapacity)
    return change.period + problem.scenario.plant.lead_time * is_late


def is_open(problem: Problem, change: Change) -> bool:
    """Whether the graph has an edge for it."""
    starts = problem.starts
    if isinstance(change, Start):
        return bool(starts.cost[change.period, problem.scenario.level_index(change.level)] < np.inf)
    return isinstance(change, MoreCapacity) or bool(starts.quiet_cost[change.period] < np.inf)


def everywhere(problem: Problem, change: Change) -> Problem:
    """The problem with that kind of change in every period."""
    starts = problem.starts
    match change:
        case Start(level=name):
            return replace(problem, starts=starts.with_only(problem.scenario.level_index(name)))
        case NoStart():
            return replace(problem, starts=starts.without_any(slice(None)))
        case MoreCapacity(step=step):
            lots, _ = lots_of(problem.route, problem.terms, problem.useful_lot, step)
            return replace(problem, lots=lots)


def repaid(problem: Problem, targets: Mapping[Change, float]) -> Problem:
    """A problem whose only edges are these changes, each paid back its target.

    Either none of them is of capacity, or all are and they share one step.
    """
    starts = problem.starts
    cost, quiet_cost = np.full_like(starts.cost, np.inf), np.full_like(starts.quiet_cost, np.inf)
    for change, target in targets.items():
        period = layer_of(problem, change)
        if isinstance(change, Start):
            level = problem.scenario.level_index(change.level)
            cost[period, level] = starts.cost[period, level] - target
            continue
        quiet_cost[period] = starts.quiet_cost[period] - target
        if isinstance(change, MoreCapacity):
            cost[period] = starts.cost[period] - target
    problem = everywhere(problem, next(iter(targets)))
    return replace(problem, starts=replace(starts, cost=cost, quiet_cost=quiet_cost))
