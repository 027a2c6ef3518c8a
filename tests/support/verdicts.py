"""What `solve` claims about a seeded file, held against the independent programme."""

from collections import Counter
from contextlib import contextmanager
from unittest import mock

from promolot import solve
from promolot.files.scenario.reading import from_dict
from promolot.mip.run import Run, Status

FAULTS = ("wrong proofs", "wrong bounds", "wrong plans")


@contextmanager
def highs_switched_off():
    """Each run inside Promolot ends at once, as if out of nodes. Gives the mock that stands in."""
    with mock.patch.object(Run, "search", return_value=Status.kSolutionLimit) as search:
        yield search


def faults_of(result, best):
    """`best` is the true optimum, or None if there is no plan."""
    if best is None:
        return ["wrong plans"] if result.profit is not None else []
    slack = 1e-7 * abs(best) + 1e-4
    is_short = result.profit is None or result.profit < best - slack
    found = [
        is_short and result.status in ("optimal", "infeasible"),
        result.bound is not None and result.bound < best - slack,
        result.profit is not None and result.profit > best + slack,
    ]
    return [fault for fault, is_found in zip(FAULTS, found, strict=True) if is_found]


def judge(file, best):
    """Counts for the searches alone, and for the whole solver."""
    scenario = from_dict(file)
    with highs_switched_off() as highs:
        alone = solve(scenario)
    whole = solve(scenario) if highs.called else alone
    return _counts(alone, best), _counts(whole, best)


def _counts(result, best):
    counts = {
        "scenarios": 1,
        "feasible": best is not None,
        "with a plan": result.profit is not None,
        "proven": result.status in ("optimal", "infeasible"),
    }
    return Counter({name: int(count) for name, count in counts.items()}) + Counter(
        faults_of(result, best)
    )
