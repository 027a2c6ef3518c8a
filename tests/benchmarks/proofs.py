"""Seeded files of both shapes against the independent programme: is every claim true?

python packaging/run.py benchmark proofs [--seeds N] [--first SEED]

It exits with 1 if any claim is wrong, or if a search disagrees with the replay of its plan.
`random_file(SEED)` in tests/support makes that file again.
"""

import argparse
import sys
import time
import warnings
from collections import Counter

from promolot.model.audit import SearchDefect
from tests.support.independent_mip import OutOfNodes, best_by_scip
from tests.support.random_scenarios import DETERRENTS, RULES, draw
from tests.support.verdicts import FAULTS, judge

_COLUMNS = ("scenarios", "feasible", "with a plan", "proven", *FAULTS)
_SOLVERS = ("HiGHS switched off", "Whole solver")
_KINDS = ("all", "one product", "portfolios", "deterrent costs", "rules of version 3")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seeds", type=int, default=1000)
    parser.add_argument("--first", type=int, default=0)
    options = parser.parse_args()
    totals = {(solver, kind): Counter() for solver in reversed(_SOLVERS) for kind in _KINDS}
    defects = 0
    for seed in range(options.first, options.first + options.seeds):
        file, rules = draw(seed)
        kinds = ["all", "portfolios" if "products" in file else "one product"]
        kinds += ["deterrent costs"] if rules & DETERRENTS else []
        kinds += ["rules of version 3"] if any(RULES[name].since == 3 for name in rules) else []
        try:
            with warnings.catch_warnings(record=True) as caught:
                warnings.simplefilter("always", SearchDefect)
                verdicts = judge(file, best_by_scip(file))
        except OutOfNodes:
            print(f"Seed {seed} is left out: the independent programme gave up", flush=True)
            continue
        except Exception as error:
            error.add_note(f"Seed {seed}")
            raise
        if found := [each for each in caught if each.category is SearchDefect]:
            defects += 1
            print(f"Seed {seed}: {found[0].message}", flush=True)
        for solver, counts in zip(_SOLVERS, verdicts, strict=True):
            for kind in kinds:
                totals[solver, kind] += counts
            if faults := [fault for fault in FAULTS if counts[fault]]:
                print(f"Seed {seed}, {solver}: {', '.join(faults)}", flush=True)
    print(f"| Solver | Files | {' | '.join(name.capitalize() for name in _COLUMNS)} |")
    print("|---" * (2 + len(_COLUMNS)) + "|")
    for (solver, kind), counts in totals.items():
        print(f"| {solver} | {kind} | {' | '.join(f'{counts[name]:,}' for name in _COLUMNS)} |")
    print(f"\nFiles in which a search disagreed with the replay: {defects}")
    print(f"{time.process_time():.0f} s of processor time")
    return int(defects > 0 or any(counts[fault] for counts in totals.values() for fault in FAULTS))


if __name__ == "__main__":
    sys.exit(main())
