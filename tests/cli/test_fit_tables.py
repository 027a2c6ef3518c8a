"""Tables that are easy to misread, and whole ranges. All their numbers are invented."""

import json
from pathlib import Path

import pytest

import promolot
from promolot.cli.main import main
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from tests.support.cases import scenario_of
from tests.support.ranges import FLYERS, Shelf, as_table

MISREAD = Path(__file__).parents[1] / "histories" / "misread"


@pytest.fixture
def fit(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(path, options="", *more):
        return main(["fit", str(path), *options.split(), *map(str, more)]), *capsys.readouterr()

    return run


@pytest.mark.parametrize(
    ("file", "options", "level", "lift"),
    [
        ("holiday-flag.csv", "", "Display", 100),
        ("display-share.csv", "", "Display", 100),
        ("display-share.csv", "--column promotion=Display", "Display", 100),
        ("sunday-closed-later.csv", "", "Promo", 50),
        ("three-days-a-week.csv", "--period-length day", "Promo", 50),
        ("many-stores.csv", "--item 2", "Promo", 90),
        ("many-stores.csv", "--where Store=2", "Promo", 90),
        ("many-stores.csv", "--sum Store", "Promo", 90),
        ("two-stores-history.csv", "--sum Store", "Promo", 100),
    ],
)
def test_there_is_one_level_with_its_lift_and_no_dip(fit, file, options, level, lift):
    [found] = json.loads(fit(MISREAD / file, options, "--json")[1])["levels"]
    assert found["name"] == level
    assert found["lift"]["curve"][0] == pytest.approx(lift, rel=0.1)
    assert min(found["lift"]["curve"]) >= 0


def test_two_stores_are_not_two_years(fit):
    code, _, message = fit(MISREAD / "two-stores-history.csv")
    assert code == 2
    assert "--sum Store" in message


def test_a_forecast_of_working_days_has_no_weekends(fit):
    into = MISREAD / "workdays-scenario.csv"
    fit(MISREAD / "workdays-history.csv", "--baseline --output out --into", into)
    assert promolot.load("out").periods.baseline == pytest.approx(
        [200, 100, 100, 100, 50] * 2, 0.05
    )


def test_a_range_is_printed_by_product_and_goes_into_a_portfolio(fit):
    shelf = Shelf(3, **FLYERS)
    Path("range.csv").write_text(as_table(shelf.histories(1)) + "\n156,New,5,\n")
    products = [Product.of(scenario_of(baseline=[100, 100]), name) for name in ("p0", "P1", "Tea")]
    promolot.save(Portfolio(products=products), "in")
    options = "--all-items --holdout 13 --json --into in --output out --cost Flyer=40"
    code, output, notes = fit("range.csv", options)
    printed, (first, second, tea) = json.loads(output), promolot.load("out").products
    assert (code, list(printed["products"]), list(printed["left_out"])) == (
        0,
        ["P0", "P1", "P2"],
        ["New"],
    )
    assert len(printed["products"]["P1"]["holdout"]["forecast"]) == 13
    [level] = printed["products"]["P0"]["levels"]
    assert level["takes_from"]["P1"] == pytest.approx(shelf.takes(1)["P0", "P1"], abs=4)
    assert first.level("Flyer").takes_from == {"P1": level["takes_from"]["P1"]}
    assert (second.level("Flyer").takes_from, second.level("Flyer").cost) == ({}, (40, 40))
    assert not tea.levels
    assert 'no product has that name: "P2"' in notes
    assert "Takes from" in fit("range.csv", "--all-items --holdout 0")[1]


def test_the_command_prints_what_to_dict_gives_and_applies_only_the_levels_asked_for(fit):
    Path("prices.csv").write_text(as_table(Shelf(display=0).histories(1)))
    promolot.save(scenario_of(baseline=[100]), "in")
    output = fit("prices.csv", "--json --into in --output out --level", "20% off")[1]
    assert json.loads(output) == promolot.fit_history(promolot.read_history("prices.csv")).to_dict()
    assert [level.name for level in promolot.load("out").levels] == ["20% off"]
