import csv
from dataclasses import asdict, replace

import pytest

from promolot.files.exporting.plan import export_plan
from promolot.files.exporting.plan_columns import plan_columns
from promolot.files.exporting.plan_summary import assumptions, watch_list
from promolot.files.opening import open_scenario
from promolot.files.sheets.reading import read_sheets
from promolot.model.errors import ScenarioError
from tests.support.plans import priced_by_hand
from tests.support.tables import members

SCENARIO, RESULT = priced_by_hand()


def test_the_rows_add_up_to_the_breakdown():
    columns = plan_columns(SCENARIO, RESULT.plan)
    for part, amount in asdict(RESULT.plan.breakdown).items():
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
    summary, periods, *_ = read_sheets(path)
    facts = {summary.cell(row, 0).text: summary.cell(row, 1).content for row in summary.rows}
    assert (facts["Profit"], facts["Status"]) == (1530, "Not proven best")
    assert [cell.content for cell in periods.filled(1)[:4]] == ["=1+1", 100, 100, 250]
    assert [cell.content for cell in periods.filled(4)[:4]] == ["Total", 300, 350, 340]
    assert sum(name.startswith("xl/charts/chart") for name in members(path.read_bytes())) == 3
    assert open_scenario(path) == SCENARIO


def test_without_a_plan_nothing_is_written(tmp_path):
    with pytest.raises(ScenarioError, match="no plan"):
        export_plan(SCENARIO, replace(RESULT, plan=None), tmp_path / "plan.csv")
    assert not any(tmp_path.iterdir())


def test_the_report_s_lists_name_the_tight_periods_and_the_inputs_in_use():
    assert dict(watch_list(SCENARIO, RESULT.plan)) == {
        "The line runs at full capacity": ["=1+1", "W3"],
        "Overtime is needed": ["=1+1"],
        "Sales are lost": ["W3"],
    }
    facts = dict(assumptions(SCENARIO.with_period(0, storage_limit=500)))
    assert (facts["Capacity"], facts["Price"]) == ("90 to 240", "10")
    assert facts["Storage limit"] == "500 (in 1 of 3 periods)"
    assert "Budget" not in facts
