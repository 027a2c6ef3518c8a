import pytest

from promolot.editing.sheets.levels import CurveSheet, LevelSheet, level_rows
from promolot.editing.sheets.periods import PeriodSheet
from promolot.editing.sheets.sheet import Cell, CellError, ColumnKey, cleared, filled, scaled
from promolot.files.scenario.shapes import portfolio_of
from tests.support.cases import level_of, scenario_of

SCENARIO = scenario_of(
    baseline=[100, 20, 30],
    capacity=[50, None, 0],
    pinned=[None, "A", None],
    levels=[level_of("A", 5, 4, 3, cost=[1, 2, 3]), level_of("B", 9, cost=7)],
)
PORTFOLIO = portfolio_of(SCENARIO)
SHEET = PeriodSheet(PORTFOLIO, PORTFOLIO.products[0])
LABEL, BASELINE, CAPACITY, PINNED, COST = range(5)


def column(position):
    return [Cell(row, position) for row in range(3)]


def test_only_columns_that_say_something_are_in_use():
    names = ("label", "baseline", "capacity", "pinned")
    assert SHEET.keys == [*map(ColumnKey, names), ColumnKey("cost", "A")]


def test_cells_past_the_end_add_periods():
    longer = SHEET.with_cells({Cell(4, BASELINE): 1.0, Cell(0, COST): 8.0}).products[0]
    assert longer.periods.baseline == (100, 20, 30, 30, 1)
    assert longer.levels[0].cost == (8, 2, 3, 3, 3)


def test_a_bad_cell_is_named():
    with pytest.raises(
        CellError, match='Pinned promotion, period W3: no level is named "C"'
    ) as raised:
        SHEET.with_cells({Cell(0, BASELINE): 1.0, Cell(2, PINNED): "C"})
    assert raised.value.cell == Cell(2, PINNED)


def test_a_percentage_leaves_text_and_blanks_and_makes_no_noise():
    cells = column(LABEL) + column(BASELINE) + column(CAPACITY)
    periods = SHEET.with_cells(scaled(SHEET, cells, 0.1)).products[0].periods
    assert (periods.baseline, periods.capacity) == ((100.1, 20.02, 30.03), (50.05, None, 0))


def test_fill_down_takes_the_top_cell_or_for_one_cell_the_one_above():
    periods = (
        SHEET.with_cells(filled(SHEET, [*column(BASELINE), Cell(2, CAPACITY)])).products[0].periods
    )
    assert (periods.baseline, periods.capacity) == ((100, 100, 100), (50, None, None))


def test_a_cleared_capacity_is_unlimited_and_not_a_shutdown():
    periods = (
        SHEET.with_cells(cleared(SHEET, column(BASELINE) + column(CAPACITY))).products[0].periods
    )
    assert (periods.baseline, periods.capacity) == ((0, 0, 0), (None, None, None))


def test_one_cost_replaces_costs_by_period():
    sheet = LevelSheet(PORTFOLIO, None)
    assert sheet.columns[1].values == ((1, 2, 3), 7)
    assert sheet.with_cells({Cell(0, 1): 4.0}).products[0].levels[0].cost == (4, 4, 4)


@pytest.mark.parametrize(
    ("values", "curve"),
    [({3: -2.0}, (5, 4, 3, -2)), ({2: None}, (5, 4)), ({1: None}, (5, 0, 3))],
)
def test_a_curve_grows_and_shrinks_at_its_end(values, curve):
    cells = {Cell(row, 0): value for row, value in values.items()}
    assert (
        CurveSheet(PORTFOLIO, level_rows(PORTFOLIO)[0])
        .with_cells(cells)
        .products[0]
        .levels[0]
        .lift.curve
        == curve
    )
