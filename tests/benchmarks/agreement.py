"""How far 3% of noise moves a plan: `python packaging/run.py benchmark agreement [YEARS]`"""

import sys
from statistics import mean

from tests.support.noisy_years import movement, seeded_year

if __name__ == "__main__":
    seeds = range(int(sys.argv[1]) if len(sys.argv) > 1 else 200)
    print("| Cost of a change | Promotions moved | Profit given up | Most given up |")
    print("|---|---|---|---|")
    for title, cost in (("None", 0), ("As proposed", None)):
        found = [movement(seeded_year(seed), seed, change_cost=cost) for seed in seeds]
        moved, given_up = zip(*found, strict=True)
        print(f"| {title} | {mean(moved):.1%} | {mean(given_up):.3%} | {max(given_up):.2%} |")
