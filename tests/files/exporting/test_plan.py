import csv
import re
from dataclasses import replace
from datetime import datetime

import pytest

from promolot.analysis.solve import solve
from promolot.files.exporting.plan import export_plan
from promolot.files.exporting.plan_summary import assumptions
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.tables import period_totals
from promolot.files.opening import open_scenario
from promolot.files.scenario.shapes import portfolio_of
from promolot.files.sheets.reading import read_sheets
from promolot.model.errors import ScenarioError
from promolot.model.plan import parts_in_use
from promolot.model.units import Units
from tests.support.plans import priced_by_hand
from tests.support.tables import members

SCENARIO, RESULT = priced_by_hand()
[PRODUCT] = SCENARIO.products
PLANNED = Planned.of(SCENARIO, RESULT)


def test_the_rows_add_up_to_the_breakdown():
    columns = period_totals(PLANNED)
    for part in parts_in_use(RESULT.best.breakdown):
        amount = getattr(RESULT.best.breakdown, part)
        assert columns[f"part.{part}"].total == pytest.approx(amount)
        assert amount > 0
    assert columns["profit"].total == pytest.approx(1530)


def test_csv_is_marked_for_excel_and_its_text_cannot_run(tmp_path):
    export_plan(SCENARIO, RESULT, tmp_path / "plan.csv")
    content = (tmp_path / "plan.csv").read_bytes()
    assert content.startswith(b"\xef\xbb\xbfPeriod,")
    rows = list(csv.DictReader(content.decode("utf-8-sig").splitlines()))
    assert [(row["Period"], row["Promotion"], row["Production"]) for row in rows] == [
        ("'=1+1", "", "250"),
        ("<b>봄</b>", "'@Flyer", "0"),
        ("W3", "", "90"),
    ]


def test_the_workbook_has_a_summary_the_periods_charts_and_the_inputs(tmp_path):
    path = tmp_path / "plan.xlsx"
    export_plan(SCENARIO, RESULT, path)
    summary, exceptions, periods, *_ = read_sheets(path)
    facts = {summary.cell(row, 0).text: summary.cell(row, 1).content for row in summary.rows}
    assert (facts["Profit before penalties"], facts["Profit after penalties"]) == (1540, 1530)
    assert facts["Status"] == "Not proven best"
    assert list(facts)[1:3] == ["1 exception", "97.1% of demand is served on time."]
    assert [cell.content for cell in exceptions.filled(1)] == [
        *("Lost sales", "W3", 10, "units", "The line has only overtime left in W3.")
    ]
    assert [cell.content for cell in periods.filled(1)[:4]] == ["=1+1", 100, 100, 250]
    assert [cell.content for cell in periods.filled(4)[:4]] == ["Total", 300, 350, 340]
    assert sum(name.startswith("xl/charts/chart") for name in members(path.read_bytes())) == 3
    assert open_scenario(path) == SCENARIO


@pytest.mark.parametrize(
    ("labels", "first"),
    [
        (("2027-01-04", "2027-01-11", "2027-01-18"), datetime(2027, 1, 4)),
        (("2027-01-04", "2027-01-11", "later"), "2027-01-04"),
        (("2027-W01", "2027-W02", "2027-W03"), "2027-W01"),
        (("20270104", "20270111", "20270118"), "20270104"),
        (("1900-02-27", "1900-02-28", "1900-03-01"), "1900-02-27"),
    ],
)
def test_labels_are_dates_only_where_they_come_back_the_same(tmp_path, labels, first):
    scenario, result = priced_by_hand(labels)
    export_plan(scenario, result, path := tmp_path / "plan.xlsx")
    sheets = {sheet.name: sheet for sheet in read_sheets(path)}
    assert [sheets[name].cell(1, 0).content for name in ("Plan", "Periods")] == [first, first]
    assert open_scenario(path) == scenario


def test_the_workbook_lists_the_promotions_and_hides_what_is_not_used(tmp_path):
    scenario = SCENARIO.with_product(PRODUCT.with_periods(capacity=None))
    pinned = scenario.with_each(lambda product: product.with_period(1, pinned="@Flyer"))
    export_plan(scenario, solve(pinned), path := tmp_path / "p.xlsx")
    summary, periods, calendar, *_ = read_sheets(path)
    flyer = [cell.content for cell in calendar.filled(1)[:7]]
    assert flyer == ["<b>봄</b>", "@Flyer", 1, 10, 50, 200, 150]
    assert "Overtime cost" not in {summary.cell(row, 0).text for row in summary.rows}
    markup = members(path.read_bytes())["xl/worksheets/sheet2.xml"].decode()
    hidden = re.findall(r'<col min="(\d+)" max="(\d+)"[^>]*hidden="1"', markup)
    titles = [periods.cell(0, int(column) - 1).text for ends in hidden for column in ends]
    assert titles == ["Lost sales", "Overtime", "Overtime cost", "Lost sale penalty"]


def test_without_a_plan_nothing_is_written(tmp_path):
    with pytest.raises(ScenarioError, match="no plan"):
        export_plan(SCENARIO, replace(RESULT, best=None), tmp_path / "plan.csv")
    assert not any(tmp_path.iterdir())


def test_one_product_s_workbook_has_its_lots_its_load_and_its_units(tmp_path):
    scenario = replace(SCENARIO, units=Units(money="€", quantity="cases"))
    export_plan(scenario, RESULT, path := tmp_path / "plan.xlsx")
    sheets = {sheet.name: sheet for sheet in read_sheets(path)}
    headers = [cell.text for cell in sheets["Plan"].filled(0)]
    assert {"Production (cases)", "Net price (€ per case)", "Profit (€)"} <= set(headers)
    assert [sheets["Lots to release"].cell(row, 3).content for row in (1, 2, 3)] == [250, 90, None]
    assert [cell.content for cell in sheets["Line load"].filled(2)[2:]] == [240, 90, 90]


def assumed(scenario):
    return dict(assumptions(replace(PLANNED, portfolio=portfolio_of(scenario))))


def test_the_report_names_the_inputs_in_use():
    facts = assumed(PRODUCT.with_period(0, storage_limit=500))
    assert (facts["Capacity"], facts["Price"]) == ("90 to 240", "10")
    assert facts["Storage limit"] == "500 (in 1 of 3 periods)"
    assert "Promotion budget" not in facts
    facts = assumed(PRODUCT.with_period(0, unit_cost=4.2).with_rules(min_gap=2))
    assert (facts["Unit cost"], facts["Gap between promotions"]) == ("4.00 to 4.20", "2 periods")
