"""Next week's export goes into the right periods of the right products, and asks nothing again."""

import pytest

from promolot import import_table
from promolot.files.opening import read_stock, refresh
from promolot.model.errors import ScenarioError
from promolot.model.import_choices import ImportChoices
from tests.support.tables import demand, imported, refusal

WEEKS = imported("Week,Demand\n2026-W53,1\n2027-W01,2\n2027-W02,3").scenario
FORECAST = """Product,Name,Plant,Key Figure,W 01.2027,W 02.2027,W 03.2027
Jam,Red,A,Final,1,2,3
Jam,Red,B,Final,10,20,30
Jam,Red,A,Budget,9,9,9
Tea,Green,A,Final,4,,6
"""
CHOICES = {"where": {"Key Figure": "Final"}, "sums": "Plant", "blank_is_zero": True}


@pytest.fixture
def file(tmp_path):
    def write(text):
        (tmp_path / "t.csv").write_text(text)
        return tmp_path / "t.csv"

    return write


@pytest.fixture
def line(file):
    return import_table(file(FORECAST), all_items=True, **CHOICES).scenario


@pytest.mark.parametrize(
    "text",
    [
        ",W 01.2027,W 02.2027,W 03.2027\nDemand,20,30,40",
        "Date,Demand\n11.01.2027,30\n04.01.2027,20\n18.01.2027,40",
        "Week ending,Demand\n2027-01-10,20\n2027-01-17,30",
        "Week starting,Demand\n1/3/2027,20\n1/10/2027,30\n1/17/2027,40",
        "Period,Demand\n202701,20\n202702,30",
        "Year,Week,Demand\n2027,1,20\n2027,2,30",
        "Week,Demand\nKW1,20\nKW2,30",
        "Date,Demand\n2027-01-08,5\n2027-01-09,15\n2027-01-11,30",
        "Order,Due,Qty\n1,2027-01-05,20\n2,2027-01-13,10\n3,2027-01-13,20",
    ],
)
def test_periods_are_matched_by_time_whatever_their_spelling(text):
    assert demand(text, into=WEEKS) == (1, 20, 30)


@pytest.mark.parametrize(
    ("labels", "words"),
    [
        ("2028-W01 2028-W02 2028-W03", "are not among"),
        ("W20 W21 W22", "are not among"),
        ("2027-01-01 2027-02-01 2027-03-01", "not as long"),
    ],
)
def test_dated_periods_are_never_matched_by_position(labels, words):
    text = "Period,Demand\n" + "\n".join(f"{label},7" for label in labels.split())
    assert words in refusal(text, into=WEEKS)
    assert demand(text, into=WEEKS, dates="names") == (7, 7, 7)


def test_next_year_s_first_week_does_not_go_into_this_year_s():
    year = imported("Week,Demand\n" + "\n".join(f"W{n},0" for n in range(1, 53))).scenario
    assert demand("Week,Demand\nW51,1\nW52,2\nW1,3", into=year) == (0,) * 50 + (1, 2)


def test_a_portfolio_takes_its_products_by_name(line):
    text = "Item,Week,Demand\ntea,2027-W02,7\nCola,2027-W02,8"
    assert demand(text, into=line) == {"Jam": (11, 22, 33), "Tea": (4, 7, 6)}
    assert demand(text, into=line, all_items=True)["Cola"] == (0, 8, 0)
    assert demand("Week,Demand\n2027-W03,1", into=line, item="Jam")["Jam"] == (11, 22, 1)
    assert '"Jam", "Tea"' in refusal("Week,Demand\n2027-W03,1", into=line)


def test_a_price_list_holds_for_every_period_and_is_no_source_of_forecasts(line):
    priced = imported("Item,Price,Cost\nTea,3,1\nJam,5,2", into=line).scenario
    assert [each.periods.price for each in priced.products] == [(5,) * 3, (3,) * 3]
    assert (priced.products[0].periods.unit_cost, priced.source) == ((2,) * 3, line.source)


def test_the_same_import_is_made_again_from_its_saved_choices(line, file):
    later = FORECAST.replace("03.", "04.").replace("02.", "03.").replace("01.", "02.")
    file(f"{later}Cola,Black,A,Final,1,1,1")
    result = refresh(line, ImportChoices.from_dict(line.source.to_dict()))
    assert [each.periods.baseline for each in result.scenario.products] == [(11, 11, 22), (4, 4, 0)]
    assert 'Not in the table, and so unchanged: "W 01.2027".' in result.notes
    assert 'Not in the scenario, and so left out: "Cola".' in result.notes


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("Final", "Approved", 'no row has "Final"'),
        ("Plant", "Site", 'no column is headed "Plant"'),
        ("Tea,", "Chai,", 'no item is named "Tea"'),
        (".2027", ".2028", "are not among"),
    ],
)
def test_a_source_that_has_changed_is_refused_by_name(line, file, old, new, words):
    file(FORECAST.replace(old, new))
    with pytest.raises(ScenarioError, match=words):
        refresh(line, line.source)


def test_a_source_that_has_gone_is_named(line, file):
    file("").unlink()
    with pytest.raises(ScenarioError, match=r"t\.csv: the file has been moved"):
        refresh(line, line.source)


@pytest.mark.parametrize("header", ["Stock on hand", "Stock", "Quantity", "현재고"])
def test_counted_stock_is_added_up_over_depots(line, tmp_path, header):
    path = tmp_path / "stock.csv"
    path.write_text(f"Item,Warehouse,{header}\nJam,A,5\nJam,B,7\nCola,A,1\nTotal,,13", "utf-8")
    counts, notes = read_stock(line, path)
    assert counts == {"Jam": 12}
    assert all(any(name in note for note in notes) for name in ('"Tea"', '"Cola"', '"Warehouse"'))


def test_a_forecast_is_not_taken_for_a_count(line, file):
    with pytest.raises(ScenarioError, match="no column is known to hold the stock"):
        read_stock(line, file("Item,Week,Demand\nJam,W1,5\nJam,W2,6"))
