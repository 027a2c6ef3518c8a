"""The curves, on histories whose truth is known."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from promolot.files.history.reading import read_history
from promolot.fitting.estimate import student_quantile
from promolot.fitting.estimating import fit_history
from tests.support.histories import CURVES, NO_EFFECT, Market, history_of, is_close_enough, score

FLAT = Market(noise=0, growth=0, season=0, weeks=80)


def curves(history, **options):
    return {level.name: level.curve for level in fit_history(history, holdout=0, **options).levels}


def test_the_generated_file_gives_its_true_curves():
    found = curves(read_history(Path(__file__).parents[1] / "histories" / "generated.csv"))
    assert all(is_close_enough(found[name], truth) for name, truth in CURVES.items())


@pytest.mark.parametrize("market", [Market(), Market(outliers=5), Market(gaps=(0, 4))])
def test_curves_are_close_and_their_intervals_hold_the_truth(market):
    found = score(market, 20)
    assert found.close >= 0.95
    assert found.covered >= 0.9


@pytest.mark.parametrize(
    "market",
    [
        Market(NO_EFFECT, weeks=70, noise=0.3),
        Market(NO_EFFECT, weeks=52, noise=0.2, lingering=0.7, duration=3),
    ],
)
def test_no_effect_is_seldom_taken_for_one(market):
    assert score(market, 50).claimed <= 0.05 + 2 * np.sqrt(0.05 * 0.95 / 100)


def test_without_noise_the_curves_are_exact_and_end_where_the_effect_does():
    assert curves(FLAT.history(1)) == {"Display": (58, 20), "Flyer": (187, 45, -20)}


def test_a_new_promotion_replaces_what_is_left_of_the_last():
    history = replace(FLAT, gaps=(0, 6), weeks=150).history(2)
    assert curves(history) == {"Display": (58, 20), "Flyer": (187, 45, -20)}


def test_an_effect_that_comes_late_is_found():
    history = replace(FLAT, curves={"Coupon": (0, 40)}, noise=0.01).history(3)
    assert curves(history)["Coupon"] == pytest.approx((0, 40), abs=2)


def test_skewed_sales_are_fitted_at_their_mean():
    market = Market(
        {"Flyer": (100,)}, weeks=1500, noise=0.3, promotion_noise=0.7, growth=0, season=0
    )
    fit = fit_history(market.history(1), holdout=0)
    assert fit.levels[0].curve[0] == pytest.approx(100, abs=20)  # the median is 57
    assert fit.baseline_sales.mean() == pytest.approx(900, rel=0.03)


def test_slow_movers_keep_their_zeros():
    promotion = ["Flyer" if week % 6 == 0 else None for week in range(600)]
    sales = np.random.default_rng(1).poisson([3 if name else 1 for name in promotion])
    fit = fit_history(history_of(sales.astype(float).tolist(), promotion), holdout=0)
    assert not fit.outliers
    assert fit.fitted.sum() == pytest.approx(sales.sum(), rel=0.02)


def test_runs_of_one_length_are_one_long_promotion_unless_the_user_says_not():
    history = replace(FLAT, curves={"TV": (80, 50, 40, -20)}, duration=3).history(1)
    [long] = fit_history(history, holdout=0).levels
    [several] = fit_history(history, holdout=0, is_long={"TV": False}).levels
    assert (long.duration, long.curve) == (3, (80, 50, 40, -20))
    assert (several.duration, several.promotions) == (1, 3 * long.promotions)


def test_the_dip_after_runs_of_different_lengths_counts_from_their_ends():
    sales, promotion = [], []
    for length in (2, 2, 3, 2, 1, 2, 2, 3):
        sales += [200, 150, 150][:length] + [70] + [100] * 4
        promotion += ["TV"] * length + [None] * 5
    assert curves(history_of(sales, promotion), is_long={"TV": True}) == {"TV": (100, 50, -30)}


def test_a_change_of_list_price_is_no_discount():
    history = replace(FLAT, discount=15).history(1)
    prices = tuple(price * (1.3 if week > 55 else 1) for week, price in enumerate(history.price))
    levels = fit_history(replace(history, price=prices), holdout=0).levels
    assert [level.discount_percent for level in levels] == [15, 15]


@pytest.mark.parametrize(("freedom", "tabled"), [(4, 2.776), (10, 2.228), (120, 1.980)])
def test_the_t_quantile_matches_the_table(freedom, tabled):
    assert student_quantile(0.975, freedom) == pytest.approx(tabled, rel=0.005)
