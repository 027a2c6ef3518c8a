"""Several products at once."""

from dataclasses import replace

import numpy as np
import pytest

from promolot import apply_fit
from promolot.files.scenario.reading import from_dict
from promolot.fitting.apply import choose_levels, with_fits
from promolot.fitting.estimating import fit_histories, fit_history
from promolot.fitting.levels import Take
from promolot.model.errors import ScenarioError
from tests.support.cases import level_of
from tests.support.histories import Market
from tests.support.ranges import FLYERS, Shelf, score_takes

HISTORIES = Shelf(3, weeks=80, **FLYERS).histories(1)


@pytest.fixture(scope="module")
def fits():
    return fit_histories(HISTORIES, holdout=0)


def portfolio(**levels):
    products = [
        {"name": name, "periods": {"baseline": [100, 0]}, "levels": levels.get(name, [])}
        for name in {**HISTORIES, **levels}
    ]
    head = {"format": "promolot-scenario", "version": 2, "periods": {"label": ["1", "2"]}}
    return from_dict(head | {"products": products})


@pytest.mark.parametrize("shelf", [Shelf(5, **FLYERS), Shelf(5)])
def test_true_takes_are_found_and_false_ones_seldom_claimed(shelf):
    found, claimed = score_takes(shelf, 3)
    assert found >= 0.95
    assert claimed <= 0.05


def test_a_product_with_few_promotions_borrows_from_the_others():
    usual = Market({"Flyer": (100,)}, weeks=60, noise=0.1, growth=0, season=0)
    others = {f"P{seed}": usual.history(seed) for seed in range(4)}
    alone, together = [], []
    for seed in range(10, 16):
        rare = replace(usual, gaps=(70, 71), noise=0.35).history(seed)
        alone.append(fit_history(rare, holdout=0).levels[0].lifts[0].percent)
        fit = fit_histories(others | {"Rare": rare}, holdout=0).products["Rare"]
        together.append(fit.levels[0].lifts[0].percent)
    assert np.abs(np.array(together) - 100).mean() < 0.6 * np.abs(np.array(alone) - 100).mean()


def test_no_product_s_held_out_sales_reach_any_forecast():
    honest = Shelf(3, weeks=80).histories(1)
    spoiled = {k: replace(v, sales=v.sales[:-10] + (1.0, 9e3) * 5) for k, v in honest.items()}
    first, second = (fit_histories(each, holdout=10).products for each in (honest, spoiled))
    for name in honest:
        assert np.array_equal(first[name].holdout.forecast, second[name].holdout.forecast)


def test_histories_of_other_periods_are_refused():
    with pytest.raises(ScenarioError, match="must be the same for all products"):
        fit_histories(HISTORIES | {"Other": Market().history(1)})


def test_applying_sets_the_likely_range_and_keeps_takes_from_products_not_fitted(fits):
    old = level_of("Flyer", 5, takes_from={"Tea": 7, "P2": 30})
    level = apply_fit(portfolio(P0=[old], Tea=[]), fits).product("P0").level("Flyer")
    [fitted] = fits.products["P0"].levels
    lift = fitted.lifts[0]
    assert level.takes_from == {"Tea": 7, "P1": fitted.takes_from["P1"]}
    assert lift.percent * (1 - level.lift_lower_by / 100) == pytest.approx(lift.low, abs=0.1)
    assert lift.percent * (1 + level.lift_higher_by / 100) == pytest.approx(lift.high, abs=0.1)


@pytest.mark.parametrize("dip", [-20, -95, -100])
def test_takes_that_a_file_could_not_hold_are_lowered_and_that_is_said(fits, dip):
    greedy = {
        name: replace(fit, levels=(replace(fit.levels[0], takes={"P2": Take(70, 60, 80)}),))
        for name, fit in fits.products.items()
        if name != "P2"
    } | {"P2": replace(fits.products["P2"], levels=())}
    before = portfolio(P2=[level_of("Coupon", 50, dip)])
    after, [note] = with_fits(before, greedy, choose_levels(greedy, {}))
    taken = [after.product(name).level("Flyer").takes_from["P2"] for name in ("P0", "P1")]
    assert taken == [pytest.approx((100 + dip) / 2, abs=0.11)] * 2
    assert '"P2" was lowered' in note
