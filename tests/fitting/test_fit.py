"""The held-out test, the findings and the refusals."""

import json
import threading
from dataclasses import replace

import numpy as np
import pytest

from promolot.fitting.estimating import fit_history
from promolot.fitting.findings import findings
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted
from tests.support.histories import NO_EFFECT, Market, history_of

HISTORY = Market(weeks=110).history(1)


def warnings_of(fit):
    return " ".join(finding.text for finding in findings(fit) if finding.is_warning)


def test_held_out_sales_cannot_reach_their_own_forecast():
    changed = replace(HISTORY, sales=HISTORY.sales[:-26] + (5.0, 9000.0) * 13)
    honest, spoiled = (fit_history(each, holdout=26).holdout for each in (HISTORY, changed))
    assert np.array_equal(honest.forecast, spoiled.forecast)
    actual = np.array(changed.sales[-26:])
    assert spoiled.wape == pytest.approx(np.abs(spoiled.forecast - actual).sum() / actual.sum())


def test_a_good_fit_beats_ignoring_promotions_and_warns_of_nothing():
    fit = fit_history(HISTORY)
    assert fit.holdout.wape < 0.08 < 0.15 < fit.holdout.wape_without_promotions
    assert warnings_of(fit) == ""


def test_planned_rows_with_no_sales_yet_are_not_the_test():
    history = replace(HISTORY, sales=HISTORY.sales[:100] + (None,) * 10)
    assert fit_history(history, holdout=10).holdout.periods[0] == 90


def test_promotions_that_do_nothing_are_called_so():
    fit = fit_history(Market(NO_EFFECT).history(1))
    assert [level.curve for level in fit.levels] == [(0,), (0,)]
    assert "no better than ignoring promotions" in warnings_of(fit)
    assert "Flyer shows no lift" in warnings_of(fit)


def test_a_level_seen_only_in_the_held_out_rows_has_too_few_promotions():
    last = max(week for week, name in enumerate(HISTORY.promotion) if name)
    promotion = tuple("TV" if week == last else name for week, name in enumerate(HISTORY.promotion))
    fit = fit_history(replace(HISTORY, promotion=promotion))
    assert "TV has only 1 promotion with sales, too few" in warnings_of(fit)


@pytest.mark.parametrize(
    ("history", "options", "words"),
    [
        (HISTORY.with_sales_before(11), {}, "at least 12 periods, and there are 11"),
        (history_of([5.0] * 20, ["Flyer"] * 18 + [None] * 2), {}, "no promotion"),
        (HISTORY, {"holdout": 105}, "last 105 rows held out: .* there are 5"),
        (HISTORY, {"holdout": 999}, "last 999 rows held out"),
        (HISTORY, {"holdout": -1}, "holdout: must not be negative"),
        (HISTORY, {"is_long": {"Flier": True}}, 'no level named "Flier"'),
    ],
)
def test_what_cannot_be_fitted_is_refused_with_the_cause(history, options, words):
    with pytest.raises(ScenarioError, match=words):
        fit_history(history, **options)


def test_a_history_too_short_to_test_is_still_fitted():
    fit = fit_history(HISTORY.with_sales_before(13))
    assert fit.to_dict()["holdout"] is None
    assert "not tested" in warnings_of(fit)


def test_stop_ends_the_fit():
    stop = threading.Event()
    stop.set()
    with pytest.raises(Halted):
        fit_history(HISTORY, stop=stop)


@pytest.mark.parametrize("seed", range(40))
def test_odd_sales_give_finite_figures_of_a_sane_size(seed):
    random = np.random.default_rng(seed)
    weeks = np.arange(random.choice([20, 45, 90]))
    is_promoted = (weeks % 3 > 0) & (random.random(len(weeks)) < 0.5)
    sales = [
        np.ones(len(weeks)),
        random.poisson(0.7, len(weeks)) + (weeks % 6 == 0),
        np.exp(3 * random.normal(size=len(weeks))),
        ~is_promoted,
        weeks < 0.7 * len(weeks),
    ][seed % 5] * random.choice([1e-6, 1e6])
    promotion = [str(random.choice(["A", "B", "C"])) if flag else None for flag in is_promoted]
    fit = fit_history(history_of(sales.tolist(), promotion), is_long={})
    json.dumps(fit.to_dict(), allow_nan=False)
    assert 0 < fit.forecast(52).max() < 10 * sales.max()


@pytest.mark.parametrize("seed", range(15))
def test_odd_prices_and_shares_give_finite_figures(seed):
    random = np.random.default_rng(seed)
    count = int(random.choice([16, 40, 90]))
    prices = [
        np.exp(random.normal(size=count)),
        random.choice([0, 1, 5], count),
        np.linspace(9, 3, count),
        np.where(np.arange(count) == count - 1, 2, 4),
        np.where(random.random(count) < 0.9, 1e9, 2e9),
    ][seed % 5]
    sales = [np.ones(count), random.poisson(2, count), np.exp(3 * random.normal(size=count))][
        seed % 3
    ]
    shares = {"display": tuple(random.random(count) ** random.choice([0, 1, 9]))}
    history = history_of(sales * 1.0, [None] * count, price=tuple(prices * 1.0), shares=shares)
    fit = fit_history(history)
    json.dumps(fit.to_dict(), allow_nan=False)
    assert 0 < fit.fitted.sum() < 10 * sales.sum()
