"""The keys of version 3 are kept, and change nothing for a file or table that has none."""

from dataclasses import replace

import pytest

import promolot
from promolot.files.exporting.scenario import encode_workbook
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.files.scenario.writing import to_dict
from promolot.files.sheets.reading import parse_sheets, sheet_named
from promolot.files.workbook.scenario import read_workbook
from tests.support.scenario_data import PORTFOLIO_SAMPLE, SAMPLE, sample_data

NEWEST = SAMPLE.with_name("version-3.promolot")


def imported(tmp_path, text, **options):
    (tmp_path / "table.csv").write_text(text, encoding="utf-8")
    return promolot.import_table(tmp_path / "table.csv", **options).scenario.periods


def test_the_sample_is_saved_as_it_was_written():
    assert to_dict(promolot.load(NEWEST)) == sample_data(NEWEST)


def test_an_empty_text_is_none_and_needs_no_new_version():
    assert to_dict(replace(promolot.load(SAMPLE), code=""))["version"] == 1


@pytest.mark.parametrize("is_listed", [False, True])
def test_orders_and_late_delivery_come_back_from_csv(tmp_path, is_listed):
    one = promolot.load(NEWEST)
    scenario = promolot.Portfolio(products=portfolio_of(one).products) if is_listed else one
    promolot.export_scenario(scenario, tmp_path / "periods.csv")
    back = promolot.import_table(tmp_path / "periods.csv", all_items=is_listed).scenario
    assert portfolio_of(back).products[0].periods == one.periods


@pytest.mark.parametrize(
    ("header", "headers"),
    [("Orders", {"baseline": "Orders"}), ("Forecast [orders]", None), ("수요 [orders]", None)],
)
def test_a_forecast_may_still_be_headed_orders(tmp_path, header, headers):
    periods = imported(tmp_path, f"Week,{header},Price\nW1,5,2\nW2,7,2\n", headers=headers)
    assert (periods.baseline, periods.orders) == ((5, 7), (0, 0))


def test_orders_beside_a_forecast_are_read_only_when_asked_for(tmp_path):
    table = "Week,Forecast,Orders\nW1,5,6\nW2,7,\n"
    assert imported(tmp_path, table).orders == (0, 0)
    assert imported(tmp_path, table, headers={"orders": "Orders"}).orders == (6, 0)


@pytest.mark.parametrize(
    ("sample", "stamp"), [(SAMPLE, "2"), (PORTFOLIO_SAMPLE, "2 products"), (NEWEST, "3")]
)
def test_a_workbook_has_the_oldest_stamp_that_will_do(sample, stamp):
    sheets = parse_sheets(encode_workbook(portfolio_of(promolot.load(sample))))
    settings = sheet_named(sheets, "Settings")
    assert settings.cell(max(settings.rows), 1).text == f"promolot-scenario {stamp}"


def test_a_planners_own_column_of_orders_in_an_older_workbook_is_still_left_out():
    scenario = promolot.load(SAMPLE)
    sheets = parse_sheets(encode_workbook(portfolio_of(scenario)))
    for row, cells in sheet_named(sheets, "Periods").rows.items():
        cells[40] = 9999.0 if row else "Orders"
    back, notes = read_workbook(sheets)
    assert as_written(back) == scenario
    assert "Orders" in notes[0]
