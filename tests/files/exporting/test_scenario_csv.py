"""A scenario's periods as CSV."""

import csv
from dataclasses import replace

import pytest

from promolot import export_scenario
from promolot.files.exporting.scenario import csv_warning, encode_periods
from promolot.files.opening import open_scenario
from promolot.files.scenario.shapes import portfolio_of
from promolot.files.sheets.reading import parse_sheets
from promolot.model import text
from promolot.model.errors import ScenarioError
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from tests.support.cases import level_of, scenario_of
from tests.support.random_scenarios import random_scenario
from tests.support.tables import imported
from tests.support.workbooks import AWKWARD, DRINKS

TEMPLATE = scenario_of(baseline=[5, 6], levels=[level_of("Flyer", 30, unit="percent", cost=9)])


@pytest.mark.parametrize("decimal", ".,")
@pytest.mark.parametrize("seed", range(8))
def test_csv_loses_nothing_of_the_periods(seed, decimal, monkeypatch):
    monkeypatch.setattr(text._language, "decimal_point", decimal)
    scenario = random_scenario(seed).with_periods(price=1.234)
    emptied = replace(scenario, periods=Periods(scenario.periods.label))
    assert imported(encode_periods(portfolio_of(scenario)), into=emptied).scenario == scenario


def test_csv_keeps_any_label_and_starts_none_like_a_formula():
    labels = [label for label in AWKWARD if label != "\0"]
    scenario = Scenario(name="plan", periods=Periods(labels, baseline=1.5))
    content = encode_periods(portfolio_of(scenario))
    assert imported(content).scenario == scenario
    [sheet] = parse_sheets(content)
    assert not any(sheet.cell(row, 0).text.startswith(tuple("=+-@")) for row in sheet.rows)


def test_csv_written_in_one_language_is_read_in_another(monkeypatch):
    scenario = random_scenario(5)
    with monkeypatch.context() as korean:
        korean.setattr(text._language, "translate", lambda source: f"한{len(source)}: 글")
        table = encode_periods(portfolio_of(scenario))
    emptied = replace(scenario, periods=Periods(scenario.periods.label))
    assert imported(table, into=emptied).scenario == scenario


def test_csv_of_several_products_has_a_row_for_each_figure_in_use():
    rows = list(csv.reader(encode_periods(DRINKS).decode("utf-8-sig").splitlines()))
    assert rows[:3] == [
        ["Product", "Key figure", "W1", "W2", "W3"],
        ["Lemon", "Base demand", "240", "240", "240"],
        ["Lemon", "Price", "10", "10", "11"],
    ]
    assert [row[1] for row in rows if row[0] == "Peach"] == ["Base demand", "Price", "Unit cost"]


def test_the_extension_chooses_the_format_and_the_content_the_reader(tmp_path):
    export_scenario(TEMPLATE, tmp_path / "a.XLSX")
    assert open_scenario((tmp_path / "a.XLSX").rename(tmp_path / "a.promolot")) == portfolio_of(
        TEMPLATE
    )
    with pytest.raises(ScenarioError, match=r"\.xlsx or \.csv"):
        export_scenario(TEMPLATE, tmp_path / "a.xls")


def test_the_warning_names_only_what_csv_would_lose():
    assert "Left out: promotion levels." in csv_warning(portfolio_of(TEMPLATE))
    assert csv_warning(portfolio_of(scenario_of(baseline=[1]))) is None
    assert "lines, shared limits." in csv_warning(DRINKS)
