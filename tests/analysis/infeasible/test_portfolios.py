from dataclasses import replace

import pytest

from promolot import Limit, Portfolio, Units, remedies, solve
from promolot.analysis.infeasible.diagnosis import suspicion
from promolot.analysis.infeasible.speed import speed_doubt
from promolot.analysis.scaling import scale_capacity
from promolot.mip.method import solve_whole
from promolot.model.monitor import Monitor
from tests.support.cases import close_to, read_cases, scenario_of
from tests.support.infeasible import first_periods, gets_through, tight_surprises
from tests.support.soft_drinks import DRINKS

HOPELESS = [
    case
    for case in read_cases("portfolios", "releasable", "agreed")
    if case.expected["integrated"] is None
]


def with_pet_hours(*hours):
    pet, can = DRINKS.lines
    return replace(DRINKS, lines=(replace(pet, capacity=hours), can))


def has_plan(portfolio):
    monitor = Monitor()
    assert solve_whole(portfolio, monitor, gap=1.0).proven or monitor.best
    return monitor.best is not None


def test_every_reference_case_with_no_plan_fails_in_its_period():
    assert len(HOPELESS) > 40
    found = {str(case): solve(case.scenario).diagnosis.period for case in HOPELESS}
    assert found == {str(case): case.expected["first_period"] for case in HOPELESS}


@pytest.mark.parametrize("case", HOPELESS[3::8], ids=str)
def test_a_reference_case_gets_a_remedy_that_holds(case):
    remedy = next(remedies(case.scenario))
    assert type(remedy.scenario) is type(case.scenario)
    assert remedy.profit == close_to(solve(remedy.scenario).profit)


def test_with_less_capacity_the_first_period_is_that_of_the_whole_model():
    squeezed = [scale_capacity(case.scenario, 0.55) for case in read_cases("portfolios")[:60:4]]
    hopeless = [each for each in squeezed if not has_plan(each)]
    assert len(hopeless) > 2
    for portfolio in hopeless:
        period = solve(portfolio).diagnosis.period_index
        assert not has_plan(first_periods(portfolio, period + 1))
        assert period == 0 or has_plan(first_periods(portfolio, period))


def test_under_orders_backlog_and_waste_the_first_period_and_the_shortfall_are_right():
    diagnosed = [(each, solve(each).diagnosis) for each in map(tight_surprises, range(50))]
    diagnosed = [(portfolio, diagnosis) for portfolio, diagnosis in diagnosed if diagnosis]
    assert sum(diagnosis.shortfall is not None for _, diagnosis in diagnosed) > 5
    for portfolio, diagnosis in diagnosed:
        period, [product, *others] = diagnosis.period_index, portfolio.products
        assert not gets_through(portfolio, period), portfolio.name
        assert period == 0 or gets_through(portfolio, period - 1), portfolio.name
        for more in (-1e-3, 1e-3) if diagnosis.shortfall and not others else ():
            units = product.periods.receipts[period] + diagnosis.shortfall + more
            helped = product.with_period(period, receipts=units, storage_limit=None)
            assert gets_through(portfolio.with_product(helped), period) == (more > 0)


def test_a_short_line_is_named_with_its_hours_and_products():
    diagnosis = solve(with_pet_hours(12, 12, 0, 20)).diagnosis
    assert diagnosis.period == "W3"
    assert diagnosis.message.startswith(
        'In W1 to W3, line "PET" needs at least 34 hours and has 24: 10 short.'
    )
    assert "By product: Lemon" in diagnosis.message
    assert "Cola" not in diagnosis.message


def test_a_short_line_is_offered_hours_late_delivery_and_lost_sales():
    found = [remedy.description for remedy in remedies(with_pet_hours(12, 12, 0, 20))]
    assert found == [
        'Line "PET": Add 11 hours in W3.',
        'Line "PET": Add 5.14 hours in every working period.',
        "Allow late delivery of Lemon, Peach from W3, caught up by W4.",
        "Lemon: Allow lost sales, with no penalty beyond the lost revenue.",
    ]


def test_two_short_lines_are_mended_at_once():
    short = replace(DRINKS, lines=tuple(replace(each, capacity=10) for each in DRINKS.lines))
    description = next(remedies(short)).description
    assert ('Line "PET": Add' in description, 'Line "Can": Add' in description) == (True, True)


def test_a_search_that_ends_with_nothing_names_the_line_that_looks_tight():
    assert suspicion(DRINKS, None) is None
    assert 'Line "PET" may be too tight' in suspicion(with_pet_hours(12, 12, 0, 20), None)


def test_a_limit_that_the_agreement_breaks_is_named_and_raised():
    tight = replace(DRINKS, limits=(Limit(name="Spring", on="spend", most=200),))
    assert 'cost €250. The limit "Spring" allows €200' in solve(tight).diagnosis.message
    assert [remedy.description for remedy in remedies(tight)] == [
        'Raise the limit "Spring" to €250.',
        "Lemon: Unfreeze the agreed promotions from W2 on.",
    ]


def test_marketings_calendars_are_diagnosed_as_they_stand():
    portfolio = replace(with_pet_hours(20, 16, 0, 20), limits=())
    assert solve(portfolio).profit is not None
    diagnosis = solve(portfolio, "decentralized").diagnosis
    assert diagnosis.calendars["Lemon"][2] == "Flyer"
    assert next(remedies(portfolio, "decentralized")).system == "integrated"


def test_hours_taken_for_units_ask_about_the_speed():
    scenario = scenario_of(baseline=[4000] * 3, capacity=40)
    scenario = replace(scenario, units=Units(quantity="cases", capacity="hours"))
    assert solve(scenario).diagnosis.message.endswith(
        "Is the speed right? At a speed of 1 (cases an hour), base demand alone takes 100 times "
        "the capacity."
    )
    assert speed_doubt(Portfolio.of(scenario.with_plant(capacity_usage=1 / 90))) is None


def test_the_slow_product_of_a_line_is_the_one_asked_about():
    portfolio = DRINKS.with_product(DRINKS.product("Peach").with_plant(capacity_usage=1))
    assert speed_doubt(portfolio).products == ("Peach",)
