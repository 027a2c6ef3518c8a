import pytest
from hypothesis import given
from hypothesis import strategies as st

from promolot.editing.cover import stock_for_cover
from promolot.editing.speed import SPEED, speed_of, usage_of
from promolot.model.plant import Plant
from promolot.model.units import Units


def test_a_speed_is_in_the_users_units():
    assert (usage_of(200), speed_of(1 / 240)) == (0.005, 240)
    assert Units(quantity="cases", capacity="hours").named(SPEED.unit) == "cases an hour"


@given(st.decimals("0.001", 10**4, places=4).map(float))
def test_a_typed_figure_comes_back_exactly_even_from_15_digits(figure):
    assert speed_of(usage_of(figure)) == figure
    assert usage_of(float(f"{speed_of(figure):.15g}")) == figure


@pytest.mark.parametrize("speed", [SPEED.minimum, SPEED.maximum])
def test_every_speed_that_can_be_typed_is_valid(speed):
    assert speed_of(Plant(usage_of(speed)).capacity_usage) == speed


@pytest.mark.parametrize(
    ("periods", "stock"),
    [(0, (0, 0, 0)), (1, (20, 40, 40)), (1.5, (40, 60, 60)), ([0.1, 2, 0], (2, 80, 0))],
)
def test_cover_is_the_demand_that_follows(periods, stock):
    assert stock_for_cover([10, 20, 40], periods) == stock
