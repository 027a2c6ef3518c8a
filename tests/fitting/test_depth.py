"""Lift by the depth of a cut and the share of stores, on histories whose truth is known."""

from dataclasses import replace

import numpy as np
import pytest

from promolot import apply_fit
from promolot.fitting.estimating import fit_history
from tests.support.cases import scenario_of
from tests.support.histories import history_of
from tests.support.ranges import Shelf, score_depths

PRICES = Shelf(display=0).histories(1)["P0"]


def names(levels):
    return [level.name for level in levels]


def marked(name, **changes):
    promotion = tuple(name if price not in (4, 4.3) else None for price in PRICES.price)
    return fit_history(replace(PRICES, promotion=promotion, **changes), holdout=0)


def test_prices_alone_give_a_level_for_each_depth_with_its_dip():
    fit = fit_history(PRICES, holdout=0)
    assert names(fit.levels) == ["10% off", "20% off", "30% off"]
    assert fit.levels[2].curve == pytest.approx(Shelf().curve(0.3, 0)[:2], abs=7)
    [response] = fit.responses
    depths, lifts, lows, highs = np.array(response.lifts).T
    assert (depths[0], depths[-1]) == pytest.approx((10, 30), abs=0.2)
    assert (np.diff(lifts) > 0).all()
    assert (lows < lifts).all()
    assert (lifts < highs).all()


@pytest.mark.parametrize("shelf", [Shelf(), Shelf(is_linear=True, weeks=104)])
def test_proposed_levels_are_close_and_their_intervals_hold_the_truth(shelf):
    close, covered, _ = score_depths(shelf, 8)
    assert close >= 0.95
    assert covered >= 0.85


@pytest.mark.parametrize("depths", [(0.12, 0.13), (0.07, 0.18, 0.33), (0.42,)])
def test_no_level_is_deeper_or_shallower_than_what_was_seen(depths):
    levels = fit_history(Shelf(depths=depths).histories(2)["P0"], holdout=0).levels
    assert any(level.name.endswith("off with display") for level in levels)
    assert all(min(depths) <= level.discount_percent / 100 <= max(depths) for level in levels)


def test_cuts_with_no_effect_are_seldom_given_one():
    assert score_depths(Shelf(elasticity=0, display=0, dip=0, noise=0.2, weeks=80), 12)[2] <= 0.1


def test_a_named_level_stays_one_and_its_other_depths_are_applied_only_if_asked_for():
    fit, empty = marked("Flyer"), scenario_of(baseline=[1])
    assert names(apply_fit(empty, fit).levels) == ["Flyer"]
    assert names(fit.other_levels) == ["10% off with Flyer", "30% off with Flyer"]
    assert len(apply_fit(empty, fit, costs={"30% off with Flyer": 5}).levels) == 2


def test_the_depths_of_a_flag_cost_what_it_costs():
    fit = marked("Promo", names_its_levels=False)
    levels = apply_fit(scenario_of(baseline=[1]), fit, costs={"Promo": 70}).levels
    assert [(level.discount_percent, level.cost) for level in levels] == [
        (pytest.approx(depth, abs=0.2), (70,)) for depth in (20, 10, 30)
    ]


def test_cuts_that_last_two_weeks_make_levels_of_two_weeks():
    cuts = np.tile([0, 0, 0, 0.2, 0.2, 0, 0, 0], 12)
    prices = tuple(5 * (1 - cuts))
    [level] = fit_history(history_of(100 + 400 * cuts, [None] * 96, price=prices)).levels
    assert (level.name, level.duration) == ("20% off", 2)
    assert level.curve == pytest.approx((80, 80), abs=2)


def test_big_promoted_weeks_are_kept_and_their_volume_is_fitted():
    is_cut = ~np.isin(PRICES.price, (4, 4.3))
    sales = PRICES.sales * np.exp(is_cut * np.random.default_rng(3).normal(0.5, 0.8, len(PRICES)))
    fit = fit_history(replace(PRICES, sales=tuple(sales)), holdout=0)
    assert not is_cut[list(fit.outliers)].any()
    assert fit.fitted[is_cut].sum() == pytest.approx(sales[is_cut].sum(), rel=0.05)


def test_holidays_closed_weeks_and_stock_outs_explain_sales():
    weeks = np.arange(len(PRICES))
    holiday, empty = weeks % 17 == 3, weeks % 11 == 0
    sales = np.array(PRICES.sales) * np.where(holiday, 1.8, 1) * np.where(empty, 0.7, 1)
    sales[50] = 0
    told = replace(
        PRICES,
        sales=tuple(sales),
        events={"Holiday": tuple(holiday * 1.0)},
        closed=frozenset({50}),
        out_of_stock=frozenset(weeks[empty].tolist()),
    )
    fit = fit_history(told, holdout=0)
    assert fit.levels[1].curve[0] == pytest.approx(Shelf().curve(0.2, 0)[0], abs=7)
    assert fit.baseline_sales[54] / fit.baseline_sales[53] == pytest.approx(1.8, rel=0.07)
    assert (fit.fitted[50], fit.outliers) == (0, ())
