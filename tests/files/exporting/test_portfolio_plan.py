"""The exports of a plan for several products, against figures worked out by hand."""

import csv
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from promolot.files.exporting.plan import export_lots, export_plan
from promolot.files.exporting.plan_summary import assumptions, promotion_doubts
from promolot.files.exporting.planned import Planned
from promolot.files.opening import open_scenario
from promolot.files.sheets.reading import read_sheets
from promolot.model.errors import ScenarioError
from promolot.model.units import Units
from tests.support.tables import members
from tests.support.workbooks import DRINKS, drinks_changed, drinks_planned

PROFIT = (2400 + 4320 + 2640 + 2240) - (100 + 100 + 5760 + 900 + 15)


def rows_of(sheet):
    width = max(map(max, sheet.rows.values())) + 1
    return [[sheet.cell(row, n).content for n in range(width)] for row in sorted(sheet.rows)]


@pytest.fixture(scope="module")
def book(tmp_path_factory):
    export_plan(*drinks_planned(), path := tmp_path_factory.mktemp("plan") / "plan.xlsx")
    assert open_scenario(path) == DRINKS
    return {sheet.name: rows_of(sheet) for sheet in read_sheets(path)}


def test_the_lots_are_a_flat_list_with_their_hours_and_arrival(book):
    assert book["Lots to release"] == [
        ["Product", "Line", "Period", "Quantity (cases)", "Load (hours)", "Arrives"],
        ["Lemon", "PET", "W1", 720, 3.5, "W1"],
        ["Peach", "PET", "W1", 100, 1, "W2"],
        ["Peach", "PET", "W2", 80, 0.8, "W3"],
        ["Lemon", "PET", "W3", 240, 1.5, "W3"],
    ]


def test_each_line_s_load_is_shown_by_product_against_its_capacity(book):
    rows = {(what, product): values for _, what, product, *values in book["Line load"]}
    assert rows["Total load (hours)", None] == [4.5, 0.8, 1.5]
    assert rows["Capacity (hours)", None] == [4, 2, 3]
    assert [each.value for each in rows["Utilisation", None]] == [112.5, 40, 50]
    assert rows["Overtime (hours)", None] == [0.5, 0, 0]
    assert rows["Load (hours)", "Peach"] == [1, 0.8, None]


def test_the_plan_has_products_down_and_periods_across(book):
    assert ["Lemon", "Promotion", None, "Flyer", None] in book["Plan"]
    assert ["Peach", "Demand (cases)", 100, 80, 100] in book["Plan"]


def test_a_promotion_is_shown_with_what_it_gives_away_and_brings_back(book):
    flyer = dict(zip(*book["Promotion calendar"][:2], strict=True))
    assert (flyer["Product"], flyer["Extra units (cases)"]) == ("Lemon", 240)
    assert (flyer["Discount given (€)"], flyer["Taken from others (€)"]) == (480, 60)
    assert flyer["Net gain (€)"] == 240 * 4 - 60 - 480 - 100
    assert flyer["Return"].value == pytest.approx(100 * 320 / 580)


def test_every_table_adds_up_to_the_profit_with_the_line_s_overtime(book, tmp_path):
    assert ["Profit", PROFIT] in book["Summary"]
    for name in ("Product totals", "Period totals"):
        headers, *rows, total = book[name]
        column = headers.index("Profit (€)")
        assert sum(row[column] for row in rows) == total[column] == PROFIT
    export_plan(*drinks_planned(), path := tmp_path / "plan.csv")
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
    assert sum(float(row["Profit"]) for row in rows) == PROFIT
    assert [rows[3][name] for name in ("Product", "Period", "Arrives")] == ["Peach", "W1", "W2"]
    assert [rows[6][name] for name in ("Product", "Line", "Overtime cost")] == ["", "PET", "15"]


def test_the_lots_can_be_written_alone_and_may_arrive_after_the_horizon(tmp_path):
    portfolio, result = drinks_planned(last_peach=30)
    export_lots(portfolio, result, path := tmp_path / "lots.csv")
    lines = path.read_text("utf-8-sig").splitlines()
    assert lines[0] == "Product,Line,Period,Quantity,Load,Arrives"
    assert lines[-1] == "Peach,PET,W3,30,0.3,after W3"
    export_lots(portfolio, result, path := tmp_path / "lots.xlsx")
    assert [len(sheet.rows) for sheet in read_sheets(path)] == [6]


def test_what_changed_is_listed_with_the_cost_of_keeping_the_calendar(book, tmp_path):
    assert "What changed" not in book
    portfolio, result, kept = drinks_changed()
    export_plan(portfolio, result, path := tmp_path / "plan.xlsx", kept=kept)
    [rows] = [rows_of(sheet) for sheet in read_sheets(path) if sheet.name == "What changed"]
    assert rows[0][0] == "Against the agreed plan: 1 promotion moved, 1 lot changed."
    assert rows[1][0] == "Keeping the agreed calendar would earn as much."
    assert rows[3:] == [
        ["Lemon", "Promotion moved", "Flyer in W3", "Flyer in W2"],
        ["Lemon", "Lot changed", "240 cases in W1", "720 cases in W1"],
    ]


def test_the_assumptions_give_each_input_s_range():
    planned = Planned.of(*drinks_planned())
    facts = dict(assumptions(planned))
    assert facts["Speed (cases an hour)"] == "100 to 240"
    assert facts["Lot multiple (cases)"] == "60 (for 1 of 2 products)"
    assert facts["Lead time"] == "0 to 1 period"


def test_a_doubtful_lift_and_a_promotion_that_does_not_pay_are_risks():
    lemon = DRINKS.products[0]
    flyer = replace(lemon.levels[0], cost=400, discount_percent=12.5, lift_lower_by=25)
    planned = Planned.of(
        *drinks_planned(DRINKS.with_product(replace(lemon, levels=(flyer,)))),
    )
    assert list(promotion_doubts(planned)) == [
        "If lifts come in at the low end of their ranges, about 60 cases go unsold, with a margin "
        "of €240.",
        "1 promotion brings back €100 less than it costs.",
    ]


def test_a_name_in_a_chart_is_never_taken_for_a_reference(tmp_path):
    portfolio = replace(DRINKS, units=Units(quantity="Plan!A1", capacity="=Plan!$A$1"))
    export_plan(*drinks_planned(portfolio), path := tmp_path / "plan.xlsx")
    charts = [xml for name, xml in members(path.read_bytes()).items() if "charts/chart" in name]
    assert [chart.count(b"<a:t>") for chart in charts] == [2, 2, 2]


def test_no_name_can_damage_the_workbook(tmp_path):
    odd = "a\x01<\ufffe"
    products = [replace(each, line=odd).with_periods(label=[odd] * 3) for each in DRINKS.products]
    portfolio = replace(
        DRINKS,
        products=products,
        lines=[replace(DRINKS.lines[0], name=odd)],
        units=Units(money=odd, quantity=odd, capacity=odd),
    )
    export_plan(*drinks_planned(portfolio), path := tmp_path / "plan.xlsx")
    for part in members(path.read_bytes()).values():
        ElementTree.fromstring(part)
    assert open_scenario(path) == portfolio


def test_another_portfolio_s_plan_is_refused(tmp_path):
    dearer = DRINKS.with_product(DRINKS.products[0].with_periods(price=12))
    with pytest.raises(ScenarioError, match="does not belong"):
        export_plan(dearer, drinks_planned()[1], tmp_path / "plan.xlsx")
