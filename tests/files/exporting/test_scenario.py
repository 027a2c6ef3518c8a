"""A scenario written for a spreadsheet comes back as it was."""

from dataclasses import replace

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from promolot.files.exporting.scenario import (
    csv_warning,
    encode_periods,
    encode_workbook,
    export_scenario,
)
from promolot.files.importing.source import Source
from promolot.files.opening import import_source, open_scenario
from promolot.files.scenario.file import decode, encode
from promolot.files.sheets.cells import Percent
from promolot.files.sheets.reading import parse_sheets, sheet_named
from promolot.model import text
from promolot.model.errors import ScenarioError
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from tests.support.cases import level_of, scenario_of
from tests.support.random_scenarios import random_scenario
from tests.support.tables import imported, members

AWKWARD = [
    *(
        "=1+1",
        "'=1+1",
        "''=1",
        "+1",
        "-",
        "@a",
        "<b>",
        "<r>a</r>",
        "{=A1}",
        "http://example.invalid",
    ),
    *(
        "Total",
        "'Total",
        "합계",
        "",
        "'",
        " a ",
        "a\nb",
        "\r",
        "\0",
        "_x0041_",
        "#REF!",
        "007",
        "1e3",
    ),
    *("Period", "none", "a [price]", "Q1", "TRUE", "\u200b", "😀", "'27", "\ufffe", "a: b"),
]
texts = st.sampled_from(AWKWARD) | st.text(max_size=6)
amounts = st.floats(0, 1e15) | st.sampled_from([0.1 + 0.2, 1 / 3, 5e-324, 1.234, 1234.0])


@st.composite
def scenarios(draw):
    labels = draw(st.lists(texts, min_size=1, max_size=4))
    column = st.lists(amounts, min_size=len(labels), max_size=len(labels))
    names = draw(st.lists(texts.filter(str.strip), max_size=3, unique=True))
    levels = [
        level_of(
            name, *draw(st.lists(st.floats(-1e15, 1e15), max_size=8)), cost=draw(column | amounts)
        )
        for name in names
    ]
    scenario = scenario_of(
        baseline=draw(column),
        pinned=[draw(st.sampled_from([None, *names])) for _ in labels],
        plant={"opening_stock": draw(amounts)},
        levels=levels,
        rules={"running": {"level": names[0], "age": 2}} if names else {},
    )
    return replace(scenario.with_periods(label=labels), name=draw(texts))


EVERY_TEXT = scenario_of(
    label=AWKWARD,
    baseline=[1] * len(AWKWARD),
    pinned=[name if name.strip() else None for name in AWKWARD],
    levels=[level_of(n, 1, cost=list(range(len(AWKWARD)))) for n in AWKWARD if n.strip()],
)


@settings(max_examples=30)
@given(scenarios() | st.integers(0, 10_000).map(random_scenario))
@example(EVERY_TEXT)
def test_neither_a_workbook_nor_a_scenario_file_loses_anything(scenario):
    assert decode(encode(scenario)) == scenario
    assert imported(encode_workbook(scenario)).scenario == scenario


@pytest.mark.parametrize("decimal", ".,")
@pytest.mark.parametrize("seed", range(8))
def test_csv_loses_nothing_of_the_periods(seed, decimal, monkeypatch):
    monkeypatch.setattr(text._language, "decimal_point", decimal)
    scenario = random_scenario(seed).with_periods(price=1.234)
    emptied = replace(scenario, periods=Periods(scenario.periods.label))
    assert imported(encode_periods(scenario), into=emptied).scenario == scenario


def test_csv_keeps_any_label_and_starts_none_like_a_formula():
    labels = [label for label in AWKWARD if label != "\0"]
    scenario = Scenario(name="plan", periods=Periods(labels, baseline=1.5))
    content = encode_periods(scenario)
    assert imported(content).scenario == scenario
    [sheet] = parse_sheets(content)
    assert not any(sheet.cell(row, 0).text.startswith(tuple("=+-@")) for row in sheet.rows)


def test_a_workbook_holds_no_formula_or_link():
    parts = members(encode_workbook(EVERY_TEXT))
    assert not any(b"<f>" in part or b"hyperlink" in part for part in parts.values())
    assert b"<t>=1+1</t>" in parts["xl/sharedStrings.xml"]


def test_files_written_in_one_language_are_read_in_another(monkeypatch):
    scenario = random_scenario(5)
    with monkeypatch.context() as korean:
        korean.setattr(text._language, "translate", lambda source: f"한{len(source)}: 글")
        book, table = encode_workbook(scenario), encode_periods(scenario)
        assert imported(book).scenario == scenario
    assert imported(book).scenario == imported(table, into=scenario).scenario == scenario
    assert len(imported(table, into=scenario).meanings) == 14 + len(scenario.levels) > 14


TEMPLATE = scenario_of(baseline=[5, 6], levels=[level_of("Flyer", 30, unit="percent", cost=9)])


def edited(sheet, address, content):
    sheets = parse_sheets(encode_workbook(TEMPLATE))
    sheet_named(sheets, sheet).put(int(address[1:]) - 1, ord(address[0]) - ord("A"), content)
    return import_source(Source(None, sheets)).scenario


def test_the_workbook_can_be_filled_in_as_a_template():
    assert edited("Promotions", "C2", Percent(10.0)).levels[0].discount_percent == 10
    assert edited("Promotions", "I2", Percent(-5.0)).levels[0].lift.curve == (30, -5)
    assert edited("Settings", "B4", "1,200.5").plant.opening_stock == 1200.5
    assert edited("Periods", "A4", "Total") == TEMPLATE


@pytest.mark.parametrize(
    ("sheet", "address", "content", "words"),
    [
        ("Promotions", "J2", 5.0, 'sheet "Promotions", cell I2: is blank'),
        ("Promotions", "F2", 5.0, "either a peak and a decay"),
        ("Promotions", "E2", "cases", 'cell E2: must be "units" or "percent"'),
        ("Promotions", "C2", 120.0, "cell C2: must be at most 100"),
        ("Settings", "A4", "Openin", 'sheet "Settings", cell A4: no setting is named'),
        ("Settings", "B13", "promolot-scenario 2", "another version"),
        ("Periods", "A4", "W3", 'sheet "Periods", cell B4: is blank'),
    ],
)
def test_a_slip_in_the_template_is_named(sheet, address, content, words):
    with pytest.raises(ScenarioError, match=words):
        edited(sheet, address, content)


def test_the_extension_chooses_the_format_and_the_content_the_reader(tmp_path):
    export_scenario(TEMPLATE, tmp_path / "a.XLSX")
    assert open_scenario((tmp_path / "a.XLSX").rename(tmp_path / "a.promolot")) == TEMPLATE
    with pytest.raises(ScenarioError, match=r"\.xlsx or \.csv"):
        export_scenario(TEMPLATE, tmp_path / "a.xls")


def test_the_warning_names_only_what_csv_would_lose():
    assert "Left out: promotion levels." in csv_warning(TEMPLATE)
    assert csv_warning(scenario_of(baseline=[1])) is None
