"""A scenario written as a workbook comes back as it was."""

import dataclasses
from dataclasses import replace
from pathlib import Path
from zlib import crc32

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from promolot import import_table, load
from promolot.files.exporting.scenario import encode_workbook
from promolot.files.opening import open_scenario
from promolot.files.scenario.file import decode, encode
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.files.sheets.reading import parse_sheets, sheet_named
from promolot.files.workbook.scenario import read_workbook
from promolot.model import text
from promolot.model.fields import Kind, fields_of
from promolot.model.import_choices import ImportChoices
from promolot.model.level import CurveLift, DecayLift, Level
from promolot.model.limit import Limit
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.rules import Agreed, Rules, Running
from promolot.model.units import Units
from tests.support.cases import CASES, level_of, read_cases, scenario_of
from tests.support.random_scenarios import random_scenario
from tests.support.tables import members
from tests.support.workbooks import AWKWARD, DRINKS

SAMPLES = Path(__file__).parents[2] / "samples"


def there_and_back(scenario):
    back, notes = read_workbook(parse_sheets(encode_workbook(portfolio_of(scenario))))
    assert notes == []
    assert repr(back.source) == repr(scenario.source)  # scenarios are equal whatever their sources
    return as_written(back)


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


@settings(max_examples=15)
@given(scenarios() | st.integers(0, 10_000).map(random_scenario))
@example(EVERY_TEXT)
def test_neither_a_workbook_nor_a_scenario_file_loses_anything(scenario):
    assert as_written(decode(encode(portfolio_of(scenario)))) == scenario
    assert there_and_back(scenario) == scenario


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.jsonl")))
def test_cases_of_every_kind_come_back(name):
    for case in read_cases(name)[::12]:
        assert there_and_back(case.scenario) == case.scenario


def filled(part, **given):
    """With a value of its own in every declared number, so a new Field needs no new test."""
    numbers = {
        name: 2 if field.kind is Kind.WHOLE else position + 1.25
        for position, (name, field) in enumerate(fields_of(part).items())
        if field.kind in (Kind.NUMBER, Kind.WHOLE)
    }
    return part(**numbers | given)


SOURCE = ImportChoices(
    items=("007", "Total"),
    all_items=True,
    where={"Depot": ("TRUE", ""), "": ()},
    sums=("=C",),
    group="week",
    dates="dmy",
    source="C:\\Plans\\forecast.xlsx",
    sheet=" 1 ",
    encoding="cp949",
    across=False,
    decimal=",",
    blank_is_zero=True,
    columns={"baseline": "Forecast", "price": ""},
    ignored=("B",),
    units={"Cover": "days"},
    is_routine=True,
)


def everything():
    periods = filled(
        Periods, label=["a", "b", "c"], closed=[False, True, False], pinned=["X", None, None]
    )
    levels = (
        filled(Level, name="X", cost=[1, 2, 3], lift=filled(DecayLift, unit="percent")),
        filled(Level, name="Y", lift=CurveLift("units", (5, 0)), takes_from={"Jam": 5}),
    )
    agreed = filled(Agreed, starts=["X", None], lots=[None, 7])
    rules = filled(Rules, running=filled(Running, level="Y"), agreed=agreed)
    plant = filled(Plant, value_stock=True)
    tea = Product(name="Tea", periods=periods, plant=plant, levels=levels, rules=rules)
    tea = replace(tea, code="007", description="Tea, 1 l", family="Total")
    return Portfolio(
        name="All",
        products=(tea, Product(name="Jam", line="L", periods=Periods(periods.label, baseline=9))),
        lines=(filled(Line, name="L", capacity=[5, None, 0]),),
        limits=(filled(Limit, name="M", on="stock", products=["Jam", "Tea"]),),
        units=Units(**{name: f"{name} (x)" for name in fields_of(Units)}),
        source=SOURCE,
    )


def attributes(part):
    """Each attribute at every depth, and whether it has left its default."""
    for attribute in dataclasses.fields(part):
        value = getattr(part, attribute.name)
        values = value if isinstance(value, tuple) else (value,)
        default = attribute.default
        if attribute.default_factory is not dataclasses.MISSING:
            default = attribute.default_factory()
        yield f"{type(part).__name__}.{attribute.name}", any(each != default for each in values)
        for each in filter(dataclasses.is_dataclass, values):
            yield from attributes(each)


def test_every_attribute_of_the_model_is_carried():
    portfolio = everything()
    found = list(attributes(portfolio))
    unused = {name for name, _ in found} - {name for name, is_used in found if is_used}
    unused.remove("Product.source")  # only the whole has one
    unused.remove("Portfolio.lists_products")  # `one` below is the other shape
    assert not unused, "give it a value in everything(), and a place in the workbook"
    one = replace(portfolio.products[0].alone(), source=ImportChoices(source="a.csv"))
    for scenario in (portfolio, one):
        assert there_and_back(scenario) == scenario


def test_any_text_may_name_a_product_a_line_a_limit_or_a_period():
    names = [name for name in AWKWARD if name.strip()]
    labels = [*AWKWARD, "Q1"]
    products = tuple(
        Product(
            name=name,
            line=name,
            periods=Periods(labels, pinned=[name] + [None] * len(AWKWARD)),
            levels=(
                Level(
                    name=name,
                    cost=list(range(len(labels))),
                    lift=CurveLift("units", ()),
                    takes_from={names[index - 1]: 5},
                ),
            ),
            rules=Rules(running=Running(name, 1)),
        )
        for index, name in enumerate(names)
    )
    limits = tuple(
        Limit(name=name, on="starts", most=1, products=names[:3], first=1 + AWKWARD.index(name))
        for name in names
    )
    lines = tuple(Line(name=name) for name in names)
    portfolio = Portfolio(products=products, lines=lines, limits=limits, units=Units(money="=1"))
    assert there_and_back(portfolio) == portfolio


@pytest.mark.parametrize("usage", [1 / 240, 0.006, 1 / 7, 0.1 + 0.2, 1e-9, 1e15, 1 / 49 + 4e-18])
def test_a_speed_comes_back_exactly(usage):
    lemon = DRINKS.products[0].with_plant(capacity_usage=usage)
    for scenario in (DRINKS.with_product(lemon), lemon.alone()):
        assert there_and_back(scenario) == scenario


def test_a_planner_finds_products_down_periods_across_and_speeds_by_the_hour():
    sheets = parse_sheets(encode_workbook(DRINKS))
    assert [cell.content for cell in sheets[0].filled(0)] == ["Product", "W1", "W2", "W3"]
    assert [cell.content for cell in sheets[0].filled(2)] == ["Peach", 100, 100, 100]
    products = sheet_named(sheets, "Products")
    lemon = {cell.text: products.cell(1, cell.column).content for cell in products.filled(0)}
    assert lemon["Speed (cases an hour)"] == 240
    assert (lemon["Price (€ per case)"], lemon["Unit cost (€ per case)"]) == ("→ By period", 6)


def test_a_workbook_holds_no_formula_or_link():
    parts = members(encode_workbook(portfolio_of(EVERY_TEXT)))
    assert not any(b"<f>" in part or b"hyperlink" in part for part in parts.values())
    assert b"<t>=1+1</t>" in parts["xl/sharedStrings.xml"]


@pytest.mark.parametrize(
    "scenario", [everything(), everything().products[0].alone()], ids=["many", "one"]
)
def test_a_workbook_written_in_one_language_is_read_in_another(scenario, monkeypatch):
    with monkeypatch.context() as korean:
        korean.setattr(
            text._language, "translate", lambda source: f"한{crc32(source.encode())}: 글"
        )
        assert there_and_back(scenario) == scenario
        book = encode_workbook(portfolio_of(scenario))
    assert read_workbook(parse_sheets(book)) == (portfolio_of(scenario), [])


@pytest.mark.parametrize("language", ["en", "ko"])
@pytest.mark.parametrize("kind", ["scenario", "plan"])
def test_a_workbook_of_the_first_release_opens_whole(kind, language):
    path, scenario = (
        SAMPLES / f"version-1-{kind}-{language}.xlsx",
        load(SAMPLES / "version-1.promolot"),
    )
    assert as_written(open_scenario(path)) == import_table(path).scenario == scenario
