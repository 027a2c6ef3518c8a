"""Prints the tables of whole lines in docs/benchmark.md: `python packaging/run.py benchmark lines`.

Name parts to run only those. `--cases PATH` adds a file of cases whose optimum is known.
"""

import argparse
import json
import statistics
import sys
import threading
import time
import tracemalloc
from collections import Counter, defaultdict
from dataclasses import replace
from pathlib import Path

from promolot import solve
from promolot.coordination.decomposition import Decomposition
from promolot.coordination.parameters import Effort
from promolot.coordination.search import PARAMETERS, Search
from promolot.coordination.workers import Workers, core_count
from promolot.files.scenario.reading import from_dict
from promolot.mip.method import solve_whole
from promolot.model.monitor import Halted, Monitor
from promolot.model.result import relative_gap
from tests.benchmarks.speed import header, in_a_new_process, peak_mebibytes, row
from tests.support.cases import read_cases

SECONDS = {
    "line-10": 10,
    "plant-10": 10,
    "rivals-10": 20,
    "fresh-10": 20,
    "lines-30": 30,
    "lines-100": 55,
    "tanks-10a": 10,
    "tanks-10b": 10,
}
HIGHS_TIMES_AS_LONG = 20
OUTSIDE_SECONDS = 7


def large(name):
    return next(case for case in read_cases("large") if str(case) == name)


def percent(profit, bound):
    return "none" if profit is None or bound is None else f"{relative_gap(profit, bound):.2%}"


def watched(portfolio, **options):
    """The result, and each report that had a plan."""
    reports = []

    def watch(progress):
        if progress.best:
            reports.append((progress.seconds, progress.profit, progress.bound))

    return solve(portfolio, progress=watch, **options), reports


def to_first_plan(portfolio, start=None):
    """Seconds."""
    stop, found = threading.Event(), []

    def watch(progress):
        if progress.best:
            found.append(progress.seconds)
            stop.set()

    solve(portfolio, progress=watch, stop=stop, start=start)
    return found[0]


def gaps(options):
    header("Case", "Limit, s", "First plan, s", "Gap at a tenth", "Gap at the limit", "Profit")
    for name, seconds in SECONDS.items():
        case, limit = large(name), seconds * options.share
        result, reports = watched(case.scenario, time_limit=limit)
        assert result.bound >= (case.expected["best_known"] or result.profit)
        early = [each for each in reports if each[0] <= limit / 10] or [(0, None, None)]
        cells = percent(*early[-1][1:]), percent(result.profit, result.bound)
        row(name, f"{limit:g}", f"{reports[0][0]:.2f}", *cells, f"{result.profit:,.0f}")


def beside_highs(options):
    header("Case", "Limit, s", "Below our bound", "HiGHS's limit, s", "HiGHS below our bound")
    for name in (name for name in SECONDS if name.endswith("-10")):
        portfolio, limit = large(name).scenario, SECONDS[name] * options.share
        ours, monitor = (
            solve(portfolio, time_limit=limit),
            Monitor(None, None, HIGHS_TIMES_AS_LONG * limit),
        )
        try:
            solve_whole(portfolio, monitor)
        except Halted:
            assert monitor.bound is None or monitor.bound >= ours.profit
        theirs = percent(monitor.best and monitor.best.profit, ours.bound)
        row(
            name,
            f"{limit:g}",
            percent(ours.profit, ours.bound),
            f"{HIGHS_TIMES_AS_LONG * limit:g}",
            theirs,
        )


def growth(_):
    header("Case", "First plan, s", "Memory allocated, MiB", "Peak of the process, MiB")
    figures = []
    for name in ("plant-10", "lines-100"):
        portfolio = large(name).scenario
        seconds = statistics.median(to_first_plan(portfolio) for _ in range(3))
        tracemalloc.start()
        solve(portfolio, gap=0.012)  # which takes it into the annealing
        figures.append((seconds, tracemalloc.get_traced_memory()[1] / 2**20))
        tracemalloc.stop()
        row(name, f"{seconds:.2f}", f"{figures[-1][1]:.0f}", in_a_new_process(peak_for, name))
    row("Times as much", *(f"{many / few:.1f}" for few, many in zip(*figures, strict=True)), "")


def peak_for(name):
    solve(large(name).scenario, time_limit=SECONDS[name])
    return peak_mebibytes()


def edits_of(portfolio):
    product, [line] = portfolio.products[0], portfolio.lines

    def scaled(values, factor, periods):
        return tuple(each * factor if t in periods else each for t, each in enumerate(values))

    def with_column(name, factor, periods):
        column = scaled(getattr(product.periods, name), factor, periods)
        return portfolio.with_product(
            replace(product, periods=replace(product.periods, **{name: column}))
        )

    shorter = replace(line, capacity=scaled(line.capacity, 0.7, [20]))
    lower = tuple(replace(each, most=0.8 * each.most) for each in portfolio.limits)
    return {
        "A price 5% higher": with_column("price", 1.05, range(portfolio.horizon)),
        "A week's demand 30% higher": with_column("baseline", 1.3, [20]),
        "A week's hours 30% fewer": replace(portfolio, lines=(shorter,)),
        "Every limit 20% lower": replace(portfolio, limits=lower),
        "A product removed": replace(portfolio, products=portfolio.products[1:]),
    }


def warm(_):
    header("Edit to line-10", "Cold, ms", "From the earlier result, ms", "Share")
    portfolio = large("line-10").scenario
    earlier = solve(portfolio, gap=0.01)
    for title, edited in edits_of(portfolio).items():
        pairs = [(to_first_plan(edited), to_first_plan(edited, earlier)) for _ in range(5)]
        cold, again = map(statistics.median, zip(*pairs, strict=True))
        row(title, f"{1000 * cold:.0f}", f"{1000 * again:.0f}", f"{again / cold:.2f}")


def stopping(_):
    header("Case", "Longest wait after Stop, ms")
    for name in ("fresh-10", "lines-100"):
        waits = []
        for seconds in (0.05, 0.3, 1, 2, 4):
            stop, started = threading.Event(), time.perf_counter()
            threading.Timer(seconds, stop.set).start()
            solve(large(name).scenario, stop=stop)
            waits.append(time.perf_counter() - started - seconds)
        row(name, f"{1000 * max(waits):.0f}")


def outside(options):
    header("Case", "Status", "Plan below the optimum", "Bound above it")
    shortfalls = []
    for text in options.cases.read_text(encoding="utf-8").splitlines():
        case = json.loads(text)
        portfolio, best = from_dict(case["scenario"]), case["expected"]["integrated"]
        result = solve(portfolio, time_limit=OUTSIDE_SECONDS * options.share)
        assert result.bound >= best - 1e-6 * abs(best)
        shortfalls.append((best - result.profit) / abs(best))
        row(portfolio.name, result.status, f"{shortfalls[-1]:.3%}", percent(best, result.bound))
    row("Mean", "", f"{statistics.mean(shortfalls):.3%}", "")


SWITCHED_OFF = {
    "Nothing": {},
    "Knapsack cuts": {"uses_cuts": False},
    "Relaxing fine multiples": {"coarse_multiple": 0.0},
    "The exact round of the dual": {"dual.exact": Effort(4, 4)},
    "The second plan": {"primal.rounds": (3, 0, 12)},
    "Temperature": {"annealing.temperature": 0.0},
    "Thrift with budgets": {"annealing.thrift": 0.0},
    "Candidate starts": {"reoptimise.candidate_samples": 0},
    "The tabu setup or start": {"reoptimise.tabu": 0.0},
    "Widening spreads": {"reoptimise.widenings": (0.0, 0.0)},
    "Varying the price of budgets": {"reoptimise.shares_of_totals": (1.0, 1.0)},
    "Evictions": {"reoptimise.most_evicted": 0},
    "Followers on the line": {"reoptimise.most_followers": 0},
    "Their changes of calendar": {"reoptimise.follows_with_starts": 0.0},
    "The min-cost flow": {"reoptimise.uses_flow": False},
}


def searched_with(portfolio, changes):
    """The gap after a fixed amount of work, and the statistics of the moves."""
    parameters, monitor = PARAMETERS, Monitor()
    for key, value in changes.items():
        part, _, name = key.rpartition(".")
        if part:
            name, value = part, replace(getattr(parameters, part), **{name: value})
        parameters = replace(parameters, **{name: value})
    with Workers(monitor) as workers:
        search = Search(Decomposition(portfolio, None, monitor, workers, parameters), 0.0, None)
        search.run(is_patient=False)
    return relative_gap(monitor.best.profit, monitor.bound), search.annealing.statistics


def heuristics(options):
    names = ["plant-10", "rivals-10", "fresh-10", "tanks-10b"]
    header("Switched off", *names)
    moves = defaultdict(Counter)
    for title, changes in SWITCHED_OFF.items():
        cells = []
        for name in names:
            brief = changes | {"annealing.coolings": (6, 32)}
            seeds = range(options.seeds * (1 if changes else 2))
            runs = [searched_with(large(name).scenario, brief | {"seed": s}) for s in seeds]
            cells.append(f"{statistics.mean(gap for gap, _ in runs):.2%}")
            for move, counts in runs[0][1].items() if not changes else ():
                moves[move].update(counts)
        row(title, *cells)
    header("Move", "Tried", "Kept", "Improved")
    for move, counts in moves.items():
        row(move, *(f"{counts[key]:,}" for key in ("tried", "kept", "improved")))


PARTS = {
    "gaps": gaps,
    "highs": beside_highs,
    "growth": growth,
    "warm": warm,
    "stop": stopping,
    "heuristics": heuristics,
}


def main(arguments):
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(PARTS))
    parser.add_argument("--cases", type=Path, help="alone, it runs no other part")
    parser.add_argument("--share", type=float, default=1.0, help="of each time limit")
    parser.add_argument("--seeds", type=int, default=3, help="for each heuristic")
    options = parser.parse_args(arguments)
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    print(f"{core_count()} cores")
    for part in options.parts or ([] if options.cases else PARTS):
        PARTS[part](options)
    if options.cases:
        outside(options)


if __name__ == "__main__":
    main(sys.argv[1:])
