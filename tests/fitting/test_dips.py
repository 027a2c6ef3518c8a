import pytest

from promolot import solve
from promolot.fitting.dips import (
    periods_to_pass,
    with_end_closed_for_dips,
    with_gap_for_dips,
)
from tests.support.cases import level_of, scenario_of

DIPPING = scenario_of(baseline=[100] * 9, price=1, levels=[level_of("Flyer", 90, 20, -40, cost=30)])


@pytest.mark.parametrize(
    ("curve", "duration", "periods"),
    [((9, 2), 1, 0), ((9, 2, -4), 1, 2), ((9, 2, -4), 2, 1), ((9, -1), 3, 0), ((9, -4, 1), 1, 1)],
)
def test_how_long_a_dip_takes_to_pass(curve, duration, periods):
    [level] = scenario_of(baseline=[1], levels=[level_of("F", *curve, duration=duration)]).levels
    assert periods_to_pass(level) == periods


def test_with_both_rules_every_promotion_pays_its_dip():
    assert 60 not in solve(DIPPING).plan.demand
    plan = solve(with_end_closed_for_dips(with_gap_for_dips(DIPPING))).plan
    assert plan.demand == (190, 120, 60) * 3


def test_stricter_rules_stay():
    strict = DIPPING.with_rules(min_gap=5).with_periods(closed=True)
    assert with_end_closed_for_dips(with_gap_for_dips(strict)) == strict
