from dataclasses import astuple, replace

import pytest

from promolot import differences
from promolot.editing.levels import change_level
from promolot.editing.structure import append_periods, delete_periods
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.model.fields import Kind, fields_of
from promolot.model.level import DecayLift
from promolot.model.periods import Periods
from promolot.model.rules import Running
from tests.support.cases import level_of, scenario_of
from tests.support.soft_drinks import DRINKS

BASE = scenario_of(baseline=[10, 20, 30, 40], price=5, levels=[level_of("Flyer", 8, -1, cost=3)])


def rows(after):
    return [astuple(difference) for difference in differences(BASE, after)]


def test_a_new_name_and_float_noise_are_no_differences():
    assert rows(replace(BASE, name="Copy").with_period(0, price=5 + 1e-15)) == []


def test_neighbours_with_the_same_change_make_one_row():
    assert rows(BASE.with_periods(price=[6, 6, 5, 5.0001])) == [
        ("Price", "W1 to W2", "5", "6"),
        ("Price", "W4", "5", "5.0001"),
    ]


@pytest.mark.parametrize("field", fields_of(Periods).values(), ids=lambda field: field.name)
def test_every_period_column_is_compared(field):
    value = {Kind.TEXT: "Flyer", Kind.FLAG: True}.get(field.kind, 77)
    [row] = rows(BASE.with_period(1, **{field.name: value}))
    assert row[0] == field.title


def test_plant_rules_and_levels_are_told_in_words():
    after = BASE.with_plant(min_lot=1500).with_rules(budget=0, running=Running("Flyer", 2))
    after = change_level(after, 0, cost=[3, 4, 3, 3], duration=2, lift=DecayLift("percent", 9, 1))
    assert rows(after) == [
        ("Minimum lot", "", "0", "1,500"),
        ("Promotion budget", "", "unlimited", "0"),
        ("Already running", "", "none", "Flyer, started 2 periods ago"),
        ("Flyer: Promotion cost", "W2", "3", "4"),
        ("Flyer: Duration", "", "1", "2"),
        ("Flyer: Lift", "", "8; -1 units", "9 percent, decay 1"),
    ]


def test_levels_are_matched_by_name():
    assert rows(change_level(BASE, 0, name="Ad")) == [
        ("Level Flyer", "", "present", "absent"),
        ("Level Ad", "", "absent", "present"),
    ]


def test_a_shifted_horizon_is_matched_by_label():
    shifted = as_written(delete_periods(append_periods(portfolio_of(BASE), 1), [0, 1])).with_period(
        0, baseline=31
    )
    assert rows(shifted) == [
        ("Periods", "W1 to W2", "present", "absent"),
        ("Periods", "W5", "absent", "present"),
        ("Base demand", "W3", "30", "31"),
    ]


def test_a_portfolios_differences_name_the_product_line_or_limit():
    (pet, can), (spring, slots) = DRINKS.lines, DRINKS.limits
    lemon = DRINKS.product("Lemon").with_level("Flyer", takes_from={"Peach": 15})
    after = replace(
        DRINKS,
        products=(lemon.with_rules(agreed=None), replace(DRINKS.product("Peach"), line="Can")),
        lines=(replace(pet, capacity=(24, 30, 8, 20)), can),
        limits=(replace(spring, most=600), slots),
    )
    assert [astuple(each) for each in differences(DRINKS, after)] == [
        ("PET: Capacity", "W3", "0", "8"),
        ("Spring: At most", "", "500", "600"),
        ("Lemon: Frozen periods", "", "2", "0"),
        ("Lemon: Agreed promotion", "W2", "Flyer", "none"),
        ("Lemon: Flyer: Takes from Peach, %", "", "12", "15"),
        ("Peach: Line", "", "PET", "Can"),
        ("Product Cola", "", "present", "absent"),
    ]
