from dataclasses import replace
from datetime import date

import pytest

from promolot import apply_fit
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.fitting.apply import choose_levels, find_gap, mismatches, with_fits
from promolot.fitting.estimating import fit_history
from promolot.model.calendar import demand_and_price
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from promolot.time_axis.labels import Step, dated_labels
from tests.support.cases import level_of, scenario_of
from tests.support.histories import Market

WEEKS = tuple(dated_labels(date(2025, 1, 6), Step.WEEK_BY_DATE, 104))  # to 2026-12-28


@pytest.fixture(scope="module")
def fit():
    history = Market(weeks=104).history(1)
    return fit_history(replace(history, label=WEEKS, price=(None,) * 104), holdout=0)


def labelled(*labels):
    return Scenario(periods=Periods(labels))


@pytest.mark.parametrize(
    "market",
    [
        Market(gaps=(0, 6)),
        Market({"TV": (90, 60, -20), "Radio": (30, 30)}, duration=2, discount=10),
    ],
)
def test_the_solver_gives_the_fitted_sales_for_the_calendar_of_the_history(market):
    history = market.history(4)
    fit = fit_history(history, holdout=0)
    scenario = labelled(*history.label).with_periods(price=4)
    choices = choose_levels(fit.products, {})
    scenario = as_written(
        with_fits(portfolio_of(scenario), fit.products, choices, -len(history)).scenario
    )
    calendar = list(history.promotion)
    for week, name in enumerate(calendar):
        if name:
            calendar[week + 1 : week + market.duration] = [None] * (market.duration - 1)
    demand, price = demand_and_price(scenario, tuple(calendar))
    assert demand == pytest.approx(fit.fitted, rel=0.002)  # the scenario's figures are rounded
    assert price == pytest.approx(history.price)


def test_a_level_of_the_same_name_keeps_what_the_history_cannot_tell(fit):
    levels = [level_of("Radio", 5), level_of("flyer", 1, cost=[7, 8], discount_percent=5)]
    scenario = scenario_of(baseline=[10, 10], pinned=["flyer", None], levels=levels)
    radio, flyer, display = apply_fit(scenario, fit, costs={"Display": 300}).levels
    assert radio == scenario.levels[0]
    assert (flyer.name, flyer.cost, flyer.discount_percent) == ("flyer", (7, 8), 5)
    assert flyer.lift.curve == fit.levels[1].curve
    assert (display.name, display.cost) == ("Display", (300, 300))


@pytest.mark.parametrize(
    ("labels", "gap"),
    [
        (("2027-01-04", "2027-01-11"), 0),
        (("2027-W14", "2027-W15"), 13),
        (("W01", "W02"), 0),
        (("W14", "W15"), 13),
        (("2026-12-14", "2026-12-21"), -3),
        (("1", "2"), None),
        (("2019-W01", "2019-W02"), None),
    ],
)
def test_the_labels_tell_when_the_scenario_starts(fit, labels, gap):
    assert find_gap(fit.history, labels) == gap


def test_a_scenario_of_months_or_with_no_base_demand_is_warned_of(fit):
    months, no_demand = mismatches(
        portfolio_of(labelled("Jan", "Feb")), fit.products, takes_baseline=False
    )
    assert "52 periods a year and the scenario 12" in months
    assert "no base demand" in no_demand
    assert mismatches(portfolio_of(labelled("W1", "W2")), fit.products, takes_baseline=True) == []
