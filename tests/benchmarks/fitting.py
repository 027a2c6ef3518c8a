"""The figures in docs/fitting.md: `uv run python -m tests.benchmarks.fitting [HISTORIES]`."""

import sys

from tests.support.histories import NO_EFFECT, Market, score

LONG = {"Display": (30, 30, 30), "Flyer": (80, 50, 40, -20)}
MARKETS = {
    "3 years": Market(),
    "2 years": Market(weeks=104),
    "1 year": Market(weeks=52),
    "5 outliers": Market(outliers=5),
    "Promotions of 3 weeks": Market(LONG, duration=3),
    "40% of weeks promoted": Market(gaps=(0, 4)),
    "40% noise": Market(noise=0.4),
    "40% noise, 40% of weeks promoted": Market(noise=0.4, gaps=(0, 4)),
    "No effect": Market(NO_EFFECT),
    "No effect, 40% noise": Market(NO_EFFECT, noise=0.4),
    "No effect, 40 weeks, 20% noise": Market(NO_EFFECT, weeks=40, noise=0.2),
    "No effect, 3 weeks, lingering 20% noise": Market(
        NO_EFFECT, noise=0.2, lingering=0.7, duration=3
    ),
}

if __name__ == "__main__":
    histories = int(sys.argv[1]) if len(sys.argv) > 1 else 400
    for name, market in MARKETS.items():
        found = score(market, histories)
        print(
            f"| {name} | {found.close:.1%} | {found.covered:.1%} | {found.claimed:.1%} |",
            flush=True,
        )
