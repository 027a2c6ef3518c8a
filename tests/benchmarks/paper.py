"""Prints the tables of docs/paper.md: `python packaging/run.py benchmark paper`"""

import platform
import statistics
import time
from collections import Counter
from dataclasses import dataclass
from functools import cache

import numpy as np

from promolot import solve
from promolot.exact.method import is_compiled
from promolot.model.monitor import Monitor
from promolot.paper.branch_and_bound import BranchAndBound
from promolot.paper.method import production_problem
from promolot.paper.options import PaperOptions
from tests.support.highs import solve_with_highs
from tests.support.paper_scenarios import paper_demand, weekly_demand

FAMILIES = {"Paper's": paper_demand, "Weekly": weekly_demand}
HORIZONS = (12, 24, 52)
SEEDS = range(5)
WITHOUT, ONE_ROUND, DEFAULT = PaperOptions(lagrangian=False), PaperOptions(rounds=1), PaperOptions()


@dataclass(frozen=True)
class Effort:
    nodes: int
    nodes_to_best: int
    seconds: float


@cache
def optima(family, horizon):
    scenarios = [FAMILIES[family](seed, horizon) for seed in SEEDS]
    return [(scenario, solve(scenario).plan) for scenario in scenarios]


def timed(work, *arguments, **keywords):
    started = time.process_time()
    outcome = work(*arguments, **keywords)
    return outcome, time.process_time() - started


def search_effort(scenario, optimum, options):
    """Of one branch and bound, on the demand of the optimal calendar."""
    problem = production_problem(scenario, np.array(optimum.demand))
    monitor, found_at = Monitor(), {}
    search = BranchAndBound(
        problem, options, monitor, lambda search: found_at.setdefault(search.cost, monitor.nodes)
    )
    search.run()
    costs = optimum.breakdown
    assert search.cost <= (costs.setup + costs.production + costs.holding) * (1 + 1e-9)
    seconds = min(timed(BranchAndBound(problem, options, Monitor()).run)[1] for _ in range(2))
    return Effort(monitor.nodes, found_at[search.cost], seconds)


def pruning(family, horizon):
    totals = {options: Counter() for options in (WITHOUT, ONE_ROUND, DEFAULT)}
    for options, total in totals.items():
        for scenario, optimum in optima(family, horizon):
            total.update(vars(search_effort(scenario, optimum, options)))
    without = totals.pop(WITHOUT)

    def ratios(figure):
        return " / ".join(f"{total[figure] / without[figure]:.2f}" for total in totals.values())

    def found_at(total):
        return f"{total['nodes_to_best'] / total['nodes']:.0%}"

    return {
        "Nodes without": f"{without['nodes'] / len(SEEDS):,.0f}",
        "ms without": f"{1000 * without['seconds'] / len(SEEDS):,.2f}",
        "Nodes with": ratios("nodes"),
        "Time with": ratios("seconds"),
        "Best plan found at": f"{found_at(without)} / {found_at(totals[DEFAULT])}",
    }


def losses(family, horizon):
    def lost(**how):
        results = [(solve(each, **how).profit, best) for each, best in optima(family, horizon)]
        shares = [1 - profit / best.profit for profit, best in results if profit is not None]
        if not shares:
            return "no plan"
        text = f"{statistics.median(shares):z.1%} ({min(shares):z.1%} to {max(shares):z.1%})"
        missing = len(results) - len(shares)
        return f"{text}, {missing} with no plan" if missing else text

    return {
        # Where the branching is exact the Lagrangian step changes no answer, only the wait.
        "The paper's procedure": lost(method="paper", paper_options=WITHOUT),
        "Marketing first, on revenue": lost(system="decentralized"),
        "Marketing first, on margin": lost(system="decentralized-margin"),
    }


def against_highs(family, horizon):
    ours, theirs = [], []
    for scenario, _ in optima(family, horizon):
        ours.append(timed(solve, scenario, method="paper")[1])
        answer, cpu_seconds = timed(solve_with_highs, scenario, gap=1e-6)
        theirs.append(min(answer.seconds, cpu_seconds))  # without model building or waiting
    return {
        "The paper's procedure, s": f"{statistics.median(ours):.2f}",
        "HiGHS, s": f"{statistics.median(theirs):.2f}",
        "Worst ratio": f"{max(np.divide(ours, theirs)):.2f}",
    }


def print_table(title, measure, horizons):
    rows = [
        {"Demand": family, "Periods": str(horizon), **measure(family, horizon)}
        for family in FAMILIES
        for horizon in horizons
    ]
    lines = [rows[0], ["---"] * len(rows[0]), *(row.values() for row in rows)]
    print(f"\n{title}\n", *(f"| {' | '.join(line)} |" for line in lines), sep="\n", flush=True)


if __name__ == "__main__":
    kernels = "compiled" if is_compiled() else "NOT compiled"
    print(f"Python {platform.python_version()} on {platform.machine()}, {kernels}")
    print_table("The Lagrangian step, with 1 / 10 rounds", pruning, HORIZONS)
    print_table("Profit lost against the optimum", losses, HORIZONS)
    print_table("Time against HiGHS", against_highs, [24])
