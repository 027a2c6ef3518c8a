from dataclasses import replace

import numpy as np
import pytest

from promolot.fitting.baseline import Part
from promolot.fitting.estimating import fit_history
from promolot.time_axis.timeline import DAYS_A_YEAR
from tests.support.histories import Market

STEADY = Market(growth=0, season=0)


def fit_scaled(history, factors, **changes):
    sales = tuple((np.array(history.sales) * factors).tolist())
    return fit_history(replace(history, sales=sales, **changes), holdout=0)


def newly_left_out(factors):
    history = Market().history(1)
    return set(fit_scaled(history, factors).outliers) - set(fit_scaled(history, 1).outliers)


def test_a_trend_and_a_season_carry_on_into_the_forecast():
    market = Market()
    fit = fit_history(market.history(1), holdout=0)
    assert fit.baseline_sales == pytest.approx(market.baseline(156), rel=0.04)
    assert fit.forecast(26, gap=10) == pytest.approx(market.baseline(192)[166:], rel=0.05)


def test_steady_sales_seldom_get_a_trend_or_a_season():
    baselines = [fit_history(STEADY.history(seed), holdout=0).baseline for seed in range(20)]
    assert (
        sum(any(map(each.shows, (Part.GROWTH, Part.DRIFT, Part.SEASON))) for each in baselines) <= 4
    )


def test_half_a_season_is_not_extended_as_a_trend():
    fit = fit_history(Market(weeks=30).history(1), holdout=0)
    assert np.ptp(fit.forecast(52)) == 0


def test_the_forecast_follows_a_change_of_level():
    fit = fit_scaled(STEADY.history(1), np.where(np.arange(156) < 70, 1, 1.6))
    assert fit.baseline.shape.shifts == (70,)
    assert fit.forecast(26) == pytest.approx(900 * 1.6, rel=0.04)


def test_daily_sales_follow_the_days_of_the_week():
    saturdays = np.where(np.arange(163) % 7 == 5, 1.8, 1)
    fit = fit_scaled(STEADY.history(1), saturdays[:156], periods_a_year=DAYS_A_YEAR)
    assert not any(day % 7 == 5 for day in fit.outliers)
    assert fit.forecast(7) == pytest.approx(900 * saturdays[156:], rel=0.05)


def test_a_stock_out_and_a_typing_slip_are_left_out():
    factors = np.ones(156)
    factors[[30, 90]] = 0, 10
    assert newly_left_out(factors) == {30, 90}


def test_a_peak_that_comes_back_each_year_is_not_left_out():
    assert newly_left_out(np.where(np.arange(156) % 52 == 50, 2, 1)) == set()


def test_the_weeks_before_a_launch_are_left_out():
    fit = fit_scaled(STEADY.history(1), np.arange(156) >= 30)
    assert fit.outliers[:30] == tuple(range(30))
    assert fit.forecast(4) == pytest.approx(900, rel=0.03)
