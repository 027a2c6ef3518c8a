"""Prints the tables of docs/benchmark.md: `python packaging/run.py benchmark speed [PART]...`"""

import os
import platform
import statistics
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from importlib.metadata import version
from itertools import pairwise
from multiprocessing import get_context
from pathlib import Path

from promolot import solve, what_if
from promolot.exact.method import is_compiled
from promolot.model.result import relative_gap
from tests.support.cases import close_to, read_cases, speed_case
from tests.support.highs import solve_with_highs
from tests.support.random_scenarios import hard_scenario

PLAIN = ("plain", "tight", "long_lots")
BUDGETED = ("budget", "plant_budget")
RELEASABLE = ("pallets-1", "shelf-1", "fresh-1")
HIGHS_SECONDS = 300
HARD_SECONDS = 60
RELEASABLE_SECONDS = 2


def timed(work):
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def in_turns(first, second, rounds):
    """The median seconds of each, and of their ratio. A busy spell then falls on both alike."""
    pairs = [(timed(first), timed(second)) for _ in range(rounds)]
    return map(statistics.median, zip(*((a, b, b / a) for a, b in pairs), strict=True))


def solving(name):
    """The work to time, once it has warmed up and given the reference answer."""
    case = speed_case(name)
    result = solve(case.scenario)
    assert (result.status, result.profit) == ("optimal", close_to(case.expected["integrated"]))
    return partial(solve, case.scenario)


def row(*cells):
    print("| " + " | ".join(cells) + " |", flush=True)


def header(*titles):
    print()
    row(*titles)
    print("|---" * len(titles) + "|")


def beside_highs():
    race_together(PLAIN)
    for name in ("plant-52", "paper-52", "lots-120"):
        race(name)


def race_together(families):
    header("Scenario", "Promolot, ms", "HiGHS, s", "Times faster")
    ratios = [race(f"{family}-52") for family in families]
    row("Geometric mean of those above", "", "", f"{statistics.geometric_mean(ratios):,.0f}")


def race(name):
    case, work = speed_case(name), solving(name)
    before = [timed(work) for _ in range(25)]
    peer = solve_with_highs(case.scenario, gap=1e-6, time_limit=HIGHS_SECONDS)
    ours = statistics.median(before + [timed(work) for _ in range(25)])
    assert not peer.finished or peer.profit == close_to(case.expected["integrated"])
    over, ratio = "" if peer.finished else "over ", peer.seconds / ours
    row(name, f"{1000 * ours:.1f}", f"{over}{peer.seconds:.2f}", f"{over}{ratio:,.0f}")
    return ratio


def releasable():
    header("Scenario", "Promolot, ms", "Its gap", "HiGHS, s", "Its gap", "Its plan earns less by")
    for case in (case for case in read_cases("large") if str(case) in RELEASABLE):
        work = partial(solve, case.scenario, time_limit=RELEASABLE_SECONDS)
        ours, seconds = work(), statistics.median(timed(work) for _ in range(9))
        peer = solve_with_highs(case.scenario, gap=1e-6, time_limit=HARD_SECONDS)
        assert peer.profit is None or peer.profit <= ours.bound + 0.01
        assert ours.profit <= peer.bound + 0.01
        row(
            str(case),
            f"{1000 * seconds:.0f}",
            gap_of(ours, ours.status == "optimal"),
            f"{peer.seconds:.1f}",
            gap_of(peer, peer.finished),
            "" if peer.profit is None else f"{max(0, 1 - peer.profit / ours.profit):.2%}",
        )


def gap_of(answer, is_proven):
    if answer.profit is None:
        return "no plan"
    return "proven" if is_proven else f"{relative_gap(answer.profit, answer.bound):.2%}"


def growth():
    header("Family", "52 weeks, ms", "520 weeks, ms", "Times as long", "Peak MiB at 520")
    for family in (*PLAIN, "plant", *BUDGETED):
        short, long, ratio = in_turns(solving(f"{family}-52"), solving(f"{family}-520"), 11)
        peak = in_a_new_process(solve_for_memory, f"{family}-520")
        row(family, f"{1000 * short:.1f}", f"{1000 * long:.0f}", f"{ratio:.1f}", peak)


def in_a_new_process(work, *arguments):
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(work, *arguments).result()


def solve_for_memory(name):
    solve(speed_case(name).scenario)
    return peak_mebibytes()


def peak_mebibytes():
    """Of the whole process. Unlike getrusage, this does not count its parent's peak."""
    status = Path("/proc/self/status")
    if not status.exists():
        return "Linux only"
    return f"{int(status.read_text().split('VmHWM:')[1].split()[0]) / 1024:,.0f}"


def what_if_map():
    header("Scenario", "Answers", "Whole map, ms", "In single solves")
    for name in ("plain-52", "budget-52", "plant_budget-52"):
        scenario = speed_case(name).scenario
        answers = what_if(scenario)
        assert answers.is_complete
        _, seconds, in_solves = in_turns(solving(name), partial(what_if, scenario), 11)
        row(name, str(len(answers.answers)), f"{1000 * seconds:,.0f}", f"{in_solves:.1f}")


class Listener:
    """A stop signal that is never set, and notes when it is looked at."""

    def __init__(self):
        self.moments = [time.perf_counter()]

    def is_set(self):
        self.moments.append(time.perf_counter())
        return False


def hard_cases():
    header("Periods × levels", "First plan, s", "End, s", "Gap", "Longest wait for Stop, s", "MiB")
    for size in ((104, 20), (520, 20), (2000, 20), (5000, 50)):
        row(f"{size[0]:,} × {size[1]}", *in_a_new_process(struggle, *size))


def struggle(horizon, levels):
    scenario, planned_at = hard_scenario(horizon, levels), []
    listener = Listener()
    result = solve(
        scenario,
        time_limit=HARD_SECONDS,
        stop=listener,
        progress=lambda report: report.plan and planned_at.append(report.seconds),
    )
    waits = [end - start for start, end in pairwise([*listener.moments, time.perf_counter()])]
    gap = "proven" if result.status == "optimal" else f"{1 - result.profit / result.bound:.2%}"
    return (
        f"{planned_at[0]:.2f}",
        f"{result.seconds:.1f}",
        gap,
        f"{max(waits):.3f}",
        peak_mebibytes(),
    )


PARTS = {
    "highs": beside_highs,
    "budget": partial(race_together, BUDGETED),
    "releasable": releasable,
    "growth": growth,
    "what-if": what_if_map,
    "hard": hard_cases,
}

if __name__ == "__main__":
    if not is_compiled():
        sys.exit("The solver is not compiled.")
    if unknown := set(sys.argv[1:]) - set(PARTS):
        sys.exit(f"No part is called {unknown.pop()}. They are: {', '.join(PARTS)}.")
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, ", end="")
    print(f"Python {platform.python_version()}, HiGHS {version('highspy')}")
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
