from dataclasses import replace

from promolot.model.gains import Gain, gain_text, gains
from promolot.model.result import Status
from promolot.model.units import Units
from tests.support.plans import priced_by_hand


def test_rounding_is_no_gain_even_where_the_profit_is_nil():
    parts = priced_by_hand()[1].best.breakdown
    even = replace(parts, revenue=sum(parts.costs.values()))
    assert not any(gains(replace(even, revenue=even.revenue * (1 + 1e-13)), even).values())
    dearer = gains(replace(even, promotion=even.promotion + 2), even)
    assert {part: gain for part, gain in dearer.items() if gain} == {
        "promotion": -2,
        "earnings": -2,
        "profit": -2,
    }


def test_a_loss_has_its_sign_in_both_figures():
    assert gain_text(-36, 1240, Units(money="€")) == "−€36 (−2.9%)"
    assert gain_text(36, -1240, Units()) == "+36"


def test_a_gain_over_an_unproven_plan_is_given_as_a_range():
    result = priced_by_hand()[1]
    plan, parts = result.best, result.best.breakdown
    worse = replace(plan, breakdown=replace(parts, setup=parts.setup + 50))
    other = replace(result, best=worse, status=Status.FEASIBLE, bound=worse.profit + 20)
    assert Gain.of(plan, other).text(Units()) == "+30 to +50"
    assert Gain.of(plan, replace(other, bound=None)).text(Units()) == "at most +50"
    assert Gain.of(plan, replace(other, status=Status.OPTIMAL)).text(Units()) == "+50"
