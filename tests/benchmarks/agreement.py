"""How far 3% of noise moves a plan: `python packaging/run.py benchmark agreement`"""

from statistics import mean

from promolot import solve
from promolot_resources.examples import EXAMPLES
from tests.support.noisy_years import movement, seeded_year

YEARS, FORECASTS = 200, 3


def row(title, cost, found):
    moved, given_up = zip(*found, strict=True)
    figures = f"{mean(moved):.1%} | {mean(given_up):.2%} | {max(given_up):.2%}"
    print(f"| {title} | {cost} | {figures} |", flush=True)


if __name__ == "__main__":
    print("| Scenarios | Cost of a change | Promotions moved | Profit given up | At most |")
    print("|---" * 5 + "|")
    for title, cost in (("None", 0), ("As proposed", None)):
        found = [movement(seeded_year(seed), seed, change_cost=cost) for seed in range(YEARS)]
        row(f"{YEARS} seeded years", title, found)
    line = EXAMPLES["drinks"].load()
    result = solve(line)
    found = [movement(line, seed, result=result) for seed in range(FORECASTS)]
    row(f"The example line, {FORECASTS} forecasts", "As proposed", found)
