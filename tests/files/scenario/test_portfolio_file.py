from dataclasses import replace

import pytest

import promolot
from promolot import Agreed, Limit, Line, Plant, Portfolio, ScenarioError, Units
from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.writing import to_dict
from promolot.model.import_choices import ImportChoices
from tests.support.cases import scenario_of
from tests.support.scenario_data import MISSING, PORTFOLIO_SAMPLE, SAMPLE, sample_data, sample_with


def test_a_version_2_file_opens_whole():
    portfolio = promolot.load(PORTFOLIO_SAMPLE)
    lemon, peach = portfolio.products
    assert isinstance(portfolio, Portfolio)
    assert portfolio.units == Units(money="€", quantity="cases", capacity="hours")
    assert portfolio.lines == (
        Line(
            name="PET",
            capacity=(24, 24, 8, 24),
            overtime_capacity=(4,) * 4,
            overtime_cost=(150,) * 4,
        ),
    )
    assert portfolio.limits == (
        Limit(name="Budget", on="spend", most=5000, first=2, last=3),
        Limit(name="Events", on="starts", most=3),
        Limit(name="Slots", on="running", most=2),
        Limit(name="Warehouse", on="stock", most=4000, products=("Lemon",)),
    )
    assert portfolio.source == ImportChoices(
        source="exports/forecast.xlsx",
        sheet="Forecast",
        all_items=True,
        where={"Key figure": ("Consensus",)},
        sums=("Depot",),
        columns={"baseline": "Cases"},
    )
    assert lemon.plant == Plant(
        capacity_usage=0.005,
        opening_stock=500,
        setup_time=2,
        lot_multiple=60,
        lead_time=1,
        shelf_life=3,
        safety_stock_penalty=0.5,
        space=1.5,
    )
    assert (lemon.line, lemon.periods.receipts[0], lemon.periods.expiring[0]) == ("PET", 600, 200)
    assert lemon.rules.agreed == Agreed(
        starts=(None, "Flyer", None), frozen=1, change_cost=150, lots=(2040, None, 960)
    )
    [flyer] = lemon.levels
    assert (flyer.takes_from, flyer.lift_lower_by, flyer.lift_higher_by) == ({"복숭아": 12}, 20, 30)
    old = promolot.load(SAMPLE)
    assert replace(peach.alone(), name=old.name, units=Units()) == old


def test_a_version_2_file_of_one_product_opens_whole():
    scenario = promolot.load(SAMPLE.with_name("version-2-one-product.promolot"))
    assert scenario == promolot.load(PORTFOLIO_SAMPLE).products[0].alone()
    assert scenario.source.items == ("Lemon",)


@pytest.mark.parametrize(
    ("path", "value", "place", "cause"),
    [
        ("products", [], "products", "at least one product"),
        ("products/1/name", "Lemon", "products", 'two are named "Lemon"'),
        ("products/0/name", MISSING, "product 1", '"name" is missing'),
        ("products/0/line", "Can", 'product "Lemon", line', 'no line is named "Can"'),
        ("products/1/line", "PET", 'product "복숭아", periods.overtime_capacity', "to line"),
        ("products/0/periods/label", ["W"], 'product "Lemon", periods.label', "stands once"),
        ("products/0/source", {}, 'product "Lemon", source', "stands once"),
        ("products/0/periods/price", -1, 'product "Lemon", periods.price', "negative"),
        ("products/0/plant/shelf_life", 0, 'product "Lemon", plant.shelf_life', "at least 1"),
        ("products/0/rules/agreed/frozen", 4, 'product "Lemon", rules.agreed.frozen', "only 3"),
        ("products/0/levels/0/takes_from", {"Lime": 5}, 'level "Flyer", takes_from', '"Lime"'),
        ("products/0/levels/0/takes_from", {"Lemon": 5}, 'level "Flyer", takes_from', "itself"),
        ("products/0/levels/0/takes_from/복숭아", 99, 'product "복숭아", period W1', '"Lemon"'),
        ("lines/0/capacity", [1, 2], 'line "PET", capacity', "each of the 4 periods"),
        ("limits/0/last", 5, 'limit "Budget", last', "only 4 periods"),
        ("limits/0/first", 4, 'limit "Budget", first', "after the last"),
        ("limits/0/on", "money", 'limit "Budget", on', "spend, starts"),
        ("limits/1/name", "Budget", "limits", 'two are named "Budget"'),
        ("limits/3/products", ["Lime"], 'limit "Warehouse", products', 'named "Lime"'),
        ("periods/price", 4, "periods.price", "of a product"),
        ("plant", {}, "plant", 'each entry of "products"'),
        ("source/sheet", 1, "source, sheet", "cannot be 1"),
        ("source/shet", "x", "source", 'nearest known key is "sheet"'),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_bad_contents_are_refused_with_the_place_and_the_cause(path, value, place, cause):
    with pytest.raises(ScenarioError) as refusal:
        from_dict(sample_with(path, value, PORTFOLIO_SAMPLE))
    assert refusal.value.place.endswith(place)
    assert cause in refusal.value.cause


@pytest.mark.parametrize(
    ("products", "periods", "words"), [(501, 1, "limit is 500"), (500, 201, "limit is 100,000")]
)
def test_too_much_is_refused_before_any_product_is_read(products, periods, words):
    data = sample_data(PORTFOLIO_SAMPLE)
    data |= {"products": ["unread"] * products, "periods": {"label": ["W"] * periods}}
    with pytest.raises(ScenarioError, match=words):
        from_dict(data)


def test_the_most_that_is_promised_is_taken():
    products = [{"name": str(n), "periods": {"baseline": n}} for n in range(500)]
    data = {"format": "promolot-scenario", "version": 2, "products": products}
    assert from_dict(data | {"periods": {"label": list(map(str, range(200)))}}).horizon == 200


def test_only_what_is_new_makes_a_file_of_version_2():
    plain = scenario_of(baseline=[5, 5])
    once, weekly = (ImportChoices(source="a.csv", is_routine=each) for each in (False, True))
    assert to_dict(replace(plain, source=once)) == to_dict(plain)
    assert to_dict(plain)["version"] == 1
    for newer in (
        replace(plain, source=weekly),
        replace(plain.with_plant(lead_time=1), source=once),
    ):
        assert (to_dict(newer)["version"], to_dict(newer)["source"]) == (2, {"source": "a.csv"})
