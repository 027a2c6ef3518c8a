import pytest

from promolot.model.amounts import (
    amount,
    capacity,
    gap_percent,
    money,
    need_and_supply,
    percent,
    quantity,
    shown_difference,
    signed_money,
    signed_percent,
)
from promolot.model.units import Units

EUROS = Units(money="€", quantity="cases", capacity="hours")


def test_a_figure_carries_its_unit_and_the_sign_stands_before_the_currency():
    assert (money(-1200.4, EUROS), signed_money(36, EUROS)) == ("−€1,200", "+€36")
    assert (quantity(8424.035, EUROS), capacity(7.25, EUROS)) == ("8,424 cases", "7.25 hours")
    assert (money(5, Units(money="KRW")), money(5, Units())) == ("5 KRW", "5")


def test_a_difference_is_that_of_the_figures_on_the_page():
    after, before = 765_015.6, 754_559.4
    assert (amount(after), amount(before)) == ("765,016", "754,559")
    assert shown_difference(after, before) == 10_457
    assert shown_difference(55.554, 44.446) == 11.1
    assert shown_difference(1000.3, 1000.1) == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("needed", "available", "shown"),
    [
        (30_000, 39.6, ("30,000", "40", "29,960")),
        (30_000, 29_000.4, ("30,000", "29,000", "1,000")),
        (1200.25, 1200, ("1,200.25", "1,200", "0.25")),
        (1200.004, 1200, ("1,200.004", "1,200", "0.004")),
        (25.5, 24, ("25.5", "24", "1.5")),
    ],
)
def test_a_need_is_shown_as_it_was_typed_and_never_equals_the_supply(needed, available, shown):
    assert need_and_supply(needed, available) == shown


def test_a_share_has_a_sign_unless_it_is_shown_as_nothing():
    shown = [signed_percent(-0.029), signed_percent(0.000694), signed_percent(0.002, 0)]
    assert shown == ["−2.9%", "+0.07%", "0%"]
    assert percent(0.00099) == "0.1%"


@pytest.mark.parametrize(
    ("profit", "bound", "shown"),
    [(1e4, 10_061, "0.7%"), (1e4, 10_060, "0.6%"), (1e4, 10_006.14, "0.07%"), (50, 100, "100.0%")],
)
def test_a_gap_is_never_shown_smaller_than_it_is(profit, bound, shown):
    assert gap_percent(profit, bound) == shown
