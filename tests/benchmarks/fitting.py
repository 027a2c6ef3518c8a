"""The figures in docs/fitting.md.

python -m tests.benchmarks.fitting [HISTORIES]      on generated histories
python -m tests.benchmarks.fitting FILE ROWS        on a table of real sales, with ROWS held out
"""

import sys

import numpy as np

from promolot.files.history.reading import read_histories
from promolot.fitting.estimating import fit_histories, fit_history
from tests.support.histories import NO_EFFECT, Market, score
from tests.support.ranges import FLYERS, Shelf, score_depths, score_takes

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
SHELVES = {
    "Prices alone": Shelf(display=0),
    "Prices and a share on display": Shelf(),
    "The same, lift in proportion to the cut": Shelf(is_linear=True),
    "The same, 1 year": Shelf(weeks=52),
    "The same, 30% noise": Shelf(noise=0.3),
    "Prices with no effect, 20% noise": Shelf(elasticity=0, display=0, dip=0, noise=0.2),
}
RANGES = {
    "6 products, named levels": Shelf(6, **FLYERS),
    "The same, 2 years": Shelf(6, weeks=104, **FLYERS),
    "The same, 10% noise": Shelf(6, noise=0.1, **FLYERS),
    "The same, lingering 10% noise": Shelf(6, noise=0.1, lingering=0.7, **FLYERS),
    "6 products, prices and displays": Shelf(6),
    "20 products, named levels": Shelf(20, **FLYERS),
}


def on_generated(histories):
    print("| Histories | Close | Covered | Effect found |")
    for name, market in MARKETS.items():
        found = score(market, histories)
        print_row(name, found.close, found.covered, found.claimed)
    for name, shelf in SHELVES.items():
        print_row(name, *score_depths(shelf, max(histories // 4, 1)))
    print("\n| Ranges | Found within 4 points | False pairs |")
    for name, shelf in RANGES.items():
        print_row(name, *score_takes(shelf, max(histories // 4 // shelf.products, 1)))


def on_real_sales(path, rows):
    histories = read_histories(path)
    print("| Method | Mean WAPE | Fitted over actual promoted volume: lowest | highest |")
    print_row("Regression", np.mean([regression_wape(each, rows) for each in histories.values()]))
    for name, fits in (
        ("Each item alone", [fit_history(each, holdout=rows) for each in histories.values()]),
        ("All items together", fit_histories(histories, holdout=rows).products.values()),
    ):
        volumes = [promoted_volume(fit) for fit in fits]
        print_row(name, np.mean([fit.holdout.wape for fit in fits]), min(volumes), max(volumes))


def regression_wape(history, rows):
    """Least squares of log sales on log price and the promotion columns."""
    periods = sorted(history.rows)
    levels = [[each == name for each in history.promotion] for name in history.level_names]
    prices = np.log(np.array(history.price, dtype=float))
    design = np.array([np.ones(len(history)), prices, *levels, *history.shares.values()]).T[periods]
    sales = history.sales_array()[periods]
    coefficients = np.linalg.lstsq(design[:-rows], np.log(sales[:-rows]), rcond=None)[0]
    return np.abs(np.exp(design[-rows:] @ coefficients) - sales[-rows:]).sum() / sales[-rows:].sum()


def promoted_volume(fit):
    sales = fit.history.sales_array()
    chosen = fit.activity.is_promoted & ~np.isnan(sales)
    return fit.fitted[chosen].sum() / sales[chosen].sum()


def print_row(name, *shares):
    print(f"| {name} |", *(f"{share:.1%} |" for share in shares), flush=True)


if __name__ == "__main__":
    if len(sys.argv) > 2:
        on_real_sales(sys.argv[1], int(sys.argv[2]))
    else:
        on_generated(int(sys.argv[1]) if len(sys.argv) > 1 else 400)
