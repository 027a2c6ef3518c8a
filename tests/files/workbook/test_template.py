"""The scenario workbook, filled in by a planner."""

import pytest

from promolot.files.exporting.scenario import encode_workbook
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.files.sheets.cells import Merge, Percent
from promolot.files.sheets.reading import parse_sheets, sheet_named
from promolot.files.tables.headers import Vocabulary
from promolot.files.workbook.scenario import read_workbook
from promolot.model.errors import ScenarioError
from tests.support.cases import level_of, scenario_of
from tests.support.workbooks import DRINKS

TEA = scenario_of(baseline=[5, 6], levels=[level_of("Flyer", 30, unit="percent", cost=9)])


def edited(scenario, *edits):
    """Each edit is a sheet, a row's number or first word, a column's number or header, a value."""
    sheets = parse_sheets(encode_workbook(portfolio_of(scenario)))
    for name, row, column, content in edits:
        sheet = sheet_named(sheets, name)
        if isinstance(row, str):
            row = next(each for each in sheet.rows if sheet.cell(each, 0).text == row)
        if isinstance(column, str):
            column = next(c.column for c in sheet.filled(0) if c.text.startswith(column))
        sheet.rows.get(row, {}).pop(column, None)
        sheet.put(row, column, content)
    return sheets


def read(scenario, *edits):
    return as_written(read_workbook(edited(scenario, *edits))[0])


def test_one_product_s_workbook_can_be_filled_in():
    assert read(TEA, ("Promotions", 1, "Discount", Percent(10.0))).levels[0].discount_percent == 10
    dip = ("Promotions", 1, "Lift at age 1", Percent(-5.0))
    assert read(TEA, dip).levels[0].lift.curve == (30, -5)
    assert read(TEA, ("Settings", "Opening stock", 1, "1,200.5")).plant.opening_stock == 1200.5
    assert read(TEA, ("Settings", "Speed", 1, 240.0)).plant.capacity_usage == 1 / 240
    assert read(TEA, ("Periods", 3, 0, "Total")) == TEA
    renamed = edited(TEA, ("Periods", 0, "Base demand", "Forecast"))
    assert read_workbook(renamed, usual=Vocabulary({"baseline": ["forecast"]}))[0] == portfolio_of(
        TEA
    )


def test_a_product_is_added_with_two_rows():
    demand = [
        ("Demand", 3, column, value) for column, value in enumerate(["Dim Sum", 1.0, 2.0, 3.0])
    ]
    row = [
        ("Products", 3, 0, "Dim Sum"),
        ("Products", 3, "Price", 4.0),
        ("Products", 3, "Unit", 2.0),
    ]
    added = read(DRINKS, *demand, *row).product("Dim Sum")
    assert (added.periods.baseline, added.periods.price, added.line) == ((1, 2, 3), (4, 4, 4), None)


def test_a_figure_is_made_to_vary_with_a_row():
    cells = enumerate(["Peach", "safety stock", 10.0, 20.0, 30.0])
    row = [("By period", 2, column, value) for column, value in cells]
    drinks = read(DRINKS, *row, ("Products", "Peach", "Safety stock", None))
    assert drinks.product("Peach").periods.safety_stock == (10, 20, 30)


def test_totals_and_remarks_are_left_out_and_named():
    sheets = edited(
        DRINKS,
        *[("Demand", 3, 0, "Total"), ("Demand", 3, 1, 340.0), ("Demand", 0, 4, "Total")],
        *[("Demand", 1, 4, 720.0), ("Products", 0, 60, "Buyer"), ("Products", 1, 60, "Kim")],
    )
    assert read_workbook(sheets) == (
        DRINKS,
        [
            'Demand: Rows left out: 4 ("Total").',
            'Demand: Stray cells left out: E1 ("Total").',
            'Products: Stray cells left out: BI1 ("Buyer").',
        ],
    )


def test_a_column_of_words_beside_the_periods_is_no_period():
    remarks = [("Demand", 0, 4, "Remark"), ("Demand", 1, 4, "checked 2 times")]
    remarks += [("Lines", 0, 5, "Why"), ("Lines", 1, 5, "a holiday"), ("Lines", 0, 2, "w1")]
    drinks, notes = read_workbook(edited(DRINKS, *remarks))
    assert drinks == DRINKS
    assert ["Remark" in notes[0], "Why" in notes[1]] == [True, True]
    with pytest.raises(ScenarioError, match="cell D2: must be a number"):
        read(DRINKS, ("Demand", 1, 3, "n/a"), ("Demand", 2, 3, "n/a"))


def test_a_level_s_costs_are_found_under_its_name_in_another_case():
    tea = scenario_of(baseline=[5, 6], levels=[level_of("Flyer", 30, cost=[8, 9])])
    assert read(tea, ("Periods", 0, "Promotion cost", "promotion cost: flyer")) == tea


def test_a_merged_name_counts_for_each_row_but_a_merged_amount_is_refused():
    sheets = edited(DRINKS, ("Lines", 2, 0, None), ("Lines", 3, 0, None))
    sheet_named(sheets, "Lines").merge([Merge(range(1, 4), range(1))])
    assert read_workbook(sheets)[0] == DRINKS
    del sheets[0].rows[1][2]
    sheets[0].merge([Merge(range(1, 2), range(1, 3))])
    with pytest.raises(ScenarioError, match="cell C2: is merged with cell B2"):
        read_workbook(sheets)


@pytest.mark.parametrize(
    ("scenario", "edit", "words"),
    [
        (TEA, ("Promotions", 1, "Lift at age 2", 5.0), r'sheet "Promotions", cell \w2: is blank'),
        (TEA, ("Promotions", 1, "Peak", 5.0), "either a peak and a decay"),
        (TEA, ("Promotions", 1, "Lift unit", "cases"), 'must be "units" or "percent"'),
        (TEA, ("Promotions", 1, "Discount", 120.0), "cell C2: must be at most 100"),
        (TEA, ("Settings", "Opening stock", 0, "Openin"), 'no setting is named "Openin"'),
        (TEA, ("Settings", "File format", 1, "promolot-scenario 9"), "another version"),
        (TEA, ("Settings", "Frozen periods", 1, 1.0), "Agreed periods: must be at least 1"),
        (TEA, ("Periods", 3, 0, "W3"), 'sheet "Periods", cell B4: is blank'),
        (TEA, ("Periods", 0, 1, "Sold"), 'no column is headed "Base demand"'),
        (DRINKS, ("Demand", 2, 0, "Lemon"), 'sheet "Demand", cell A3: "Lemon" comes twice'),
        (DRINKS, ("Demand", 2, 2, None), 'sheet "Demand", cell C3: is blank'),
        (DRINKS, ("Demand", 0, 2, "W9"), 'sheet "Lines", cell D1: the periods must be .*"W9"'),
        (
            DRINKS,
            ("Products", 2, 0, "Pech"),
            'cell A3: product "Pech" has no row on sheet "Demand"',
        ),
        (DRINKS, ("Products", 2, 0, "Total"), 'sheet "Products": product "Peach" has no row'),
        (DRINKS, ("Products", 2, "Line", "Can"), 'cell B3: no line is named "Can"'),
        (DRINKS, ("Products", 2, "Price", None), "cell C3: is blank, but Price needs a number"),
        (DRINKS, ("Products", 1, "Price", 9.0), 'cell C2: is also given on sheet "By period"'),
        (DRINKS, ("Products", 2, "Price", "→ By period"), "does not have Price"),
        (DRINKS, ("By period", 1, 1, "Prize"), 'cell B2: must be one of Price, .*not "Prize"'),
        (DRINKS, ("Takes from", 1, 1, "Flier"), 'cell B2: no level is named "Flier"'),
        (DRINKS, ("Limits", 1, "From", "W7"), 'cell D2: "W7" is not the name of exactly one'),
        (DRINKS, ("Limits", 1, "To", "W1"), 'sheet "Limits", row 2, first: is 2, which is after'),
        (DRINKS, ("Limits", 1, "Product 2", "Lime"), 'cell G2: product "Lime" has no row'),
    ],
)
def test_a_slip_is_named(scenario, edit, words):
    with pytest.raises(ScenarioError, match=words):
        read(scenario, edit)
