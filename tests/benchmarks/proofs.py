"""Seeded files of both shapes against the independent programme: is every claim true?

python packaging/run.py benchmark proofs [--seeds N] [--first SEED]

It exits with 1 if any claim is wrong. `random_file(SEED)` in tests/support makes that file again.
"""

import argparse
import sys
import time
from collections import Counter

from tests.support.independent_mip import OutOfNodes, best_by_scip
from tests.support.random_scenarios import DETERRENTS, draw
from tests.support.verdicts import FAULTS, judge

_COLUMNS = ("scenarios", "feasible", "with a plan", "proven", *FAULTS)
_SOLVERS = ("HiGHS switched off", "Whole solver")
_KINDS = ("all", "one product", "portfolios", "deterrent costs")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=1000)
    parser.add_argument("--first", type=int, default=0)
    options = parser.parse_args()
    totals = {(solver, kind): Counter() for solver in reversed(_SOLVERS) for kind in _KINDS}
    for seed in range(options.first, options.first + options.seeds):
        file, rules = draw(seed)
        kinds = ["all", "portfolios" if "products" in file else "one product"]
        kinds += ["deterrent costs"] if rules & DETERRENTS else []
        try:
            verdicts = judge(file, best_by_scip(file))
        except OutOfNodes:
            print(f"Seed {seed} is left out: the independent programme gave up", flush=True)
            continue
        except Exception as error:
            error.add_note(f"Seed {seed}")
            raise
        for solver, counts in zip(_SOLVERS, verdicts, strict=True):
            for kind in kinds:
                totals[solver, kind] += counts
            if faults := [fault for fault in FAULTS if counts[fault]]:
                print(f"Seed {seed}, {solver}: {', '.join(faults)}", flush=True)
    print(f"| Solver | Files | {' | '.join(name.capitalize() for name in _COLUMNS)} |")
    print("|---" * (2 + len(_COLUMNS)) + "|")
    for (solver, kind), counts in totals.items():
        print(f"| {solver} | {kind} | {' | '.join(f'{counts[name]:,}' for name in _COLUMNS)} |")
    print(f"\n{time.process_time():.0f} s of processor time")
    return int(any(counts[fault] for counts in totals.values() for fault in FAULTS))


if __name__ == "__main__":
    sys.exit(main())
