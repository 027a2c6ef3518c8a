"""Putting a table's columns into a scenario that exists."""

from dataclasses import replace

import pytest

from tests.support.cases import level_of, scenario_of
from tests.support.tables import imported, refusal

OPEN = scenario_of(baseline=[1, 2, 3], price=9, levels=[level_of("Flyer", 5, cost=7)])


def test_only_the_table_s_columns_change():
    result = imported("Week,Demand\nW1,10\nW2,20\nW3,30", into=OPEN)
    assert (result.scenario, result.notes) == (OPEN.with_periods(baseline=[10, 20, 30]), ())


def test_shared_names_decide_where_the_figures_go():
    result = imported("Week,Demand\nw03,30\nW02,20\nW04,40", into=OPEN)
    assert result.scenario == OPEN.with_periods(baseline=[1, 20, 30])
    assert result.notes[1:] == (
        "The periods are matched by time.",
        'Not in the table, and so unchanged: "W1".',
        'Not in the scenario, and so left out: "W04".',
        "Left out: 40 in B4 (periods that the scenario lacks).",
    )


def test_without_shared_names_the_lengths_must_agree():
    result = imported("Period,Demand\nEarly,10\nMiddle,20\nLate,30", into=OPEN)
    assert result.scenario == OPEN.with_periods(baseline=[10, 20, 30])
    assert "matched in order" in result.notes[0]
    assert "has 2 periods and the scenario 3" in refusal("Demand\n10\n20", into=OPEN)
    assert "the same period as cell A2" in refusal("Week,Demand\nW1,10\nW1,20\nW2,5", into=OPEN)


def test_pins_and_costs_name_the_scenario_s_levels():
    text = "Week,Pinned,Promotion cost: Flyer\nW1,,4\nW2,Flyer,5\nW3,,6"
    expected = replace(OPEN, levels=(replace(OPEN.levels[0], cost=(4, 5, 6)),))
    assert imported(text, into=OPEN).scenario == expected.with_period(1, pinned="Flyer")
    assert 'cell B3: no level is named "Fly"' in refusal(text.replace(",Flyer", ",Fly"), into=OPEN)


@pytest.mark.parametrize(
    ("labels", "added", "demand"),
    [
        ("W52 W1 W2 W3 W4", ("W4",), (20, 30, 40, 50)),
        ("W03 W04 W05", ("W4", "W5"), (1, 2, 10, 20, 30)),
        ("W4 W5 W6", ("W4", "W5", "W6"), (1, 2, 3, 10, 20, 30)),
        ("Spring Summer Fall Winter", ("W4",), (10, 20, 30, 40)),
        ("W1 W2", (), (10, 20, 3)),
    ],
)
def test_periods_after_the_scenario_s_last_can_be_added(labels, added, demand):
    rows = [f"{label},{10 * row}" for row, label in enumerate(labels.split(), 1)]
    result = imported("\n".join(["Period,Demand", *rows]), into=OPEN, adds_periods=True)
    periods = result.scenario.periods
    assert (result.later, periods.label[3:], periods.baseline) == (len(added), added, demand)
    assert set(periods.price) == {9}
