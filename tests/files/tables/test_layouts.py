"""Ordinary layouts give the right periods, or a message that names the cause."""

from datetime import date

import pytest

from tests.support.tables import imported, refusal, workbook

W = ("W1", "W2", "W3")
MONTHS = ("Jan", "Feb", "Mar")
NUMBERED = ("1", "2", "3")

SAME_DEMAND = {
    "a title that is a header's name": ("Demand\nWeek,Demand\nW1,10\nW2,20\nW3,35", W),
    "settings above": ("Price,12\nCapacity,90\n\nWeek,Demand\nW1,10\nW2,20\nW3,35", W),
    "settings below": ("Week,Demand\nW1,10\nW2,20\nW3,35\n\nOpening stock,400\nLead time,2", W),
    "a footnote": ("Week,Demand\nW1,10\nW2,20\nW3,35\nSource: ERP", W),
    "a row of units": ("Week,Demand\n,cases\nW1,10\nW2,20\nW3,35", W),
    "a banner of groups": (",Sales,Plant\nWeek,Demand,Capacity\nW1,10,5\nW2,20,5\nW3,35,5", W),
    "blank rows inside": ("Week,Demand\n\nW1,10\n\nW2,20\n,\nW3,35", W),
    "a page break": ("Week,Demand\nW1,10\nWeek,Demand\nW2,20\nW3,35", W),
    "a total on top": ("Week,Demand\nGrand Total,65\nW1,10\nW2,20\nW3,35", W),
    "a total with no name": ("Week,Demand\nW1,10\nW2,20\nW3,35\n,65", W),
    "a total in another language": ("Week,Demand\nW1,10\nW2,20\nW3,35\nToplam,65", W),
    "Korean subtotals": ("주차,수요량(개)\nW1,10\nW2,20\n소 계,30\nW3,35\n합계,65", W),
    "a quarter among months": ("Month,Demand\nJan,10\nFeb,20\nMar,35\nQ1,65", MONTHS),
    "an odd name in a series": ("Week,Demand\nW1,10\nEaster,20\nW3,35", ("W1", "Easter", "W3")),
    "a last period that is the sum of some": ("Demand\n10\n20\n35", NUMBERED),
    "a lone column with a total": ("Demand\n10\n20\n35\n65", NUMBERED),
    "no header over the labels": (",Demand\nW1,10\nW2,20\nW3,35", W),
    "the same, with a gap": (",Demand\nW1,10\n\nW2,20\nW3,35", W),
    "month and week": ("Month,Week,Demand\nJan,W1,10\n,W2,20\n,W3,35", W),
    "labels last": ("Demand,Week\n10,W1\n20,W2\n35,W3", W),
    "an indented table": (",,\n,Week,Demand\n,W1,10\n,W2,20\n,W3,35", W),
    "an announced delimiter": ("sep=|\r\nWeek|Demand\r\nW1|10\r\nW2|20\r\nW3|35", W),
    "commas in titles": ("Plan, 2027\nLine 2, tea\nWeek;Demand\nW1;10,0\nW2;20,0\nW3;35,0", W),
    "semicolons in notes": ("Week,Demand,Note\nW1,10,a;b\nW2,20,c;d\nW3,35,e;f", W),
    "one column of decimal commas": ("Demand\n10,0\n20,0\n35,0", NUMBERED),
    "across": ("Week,W1,W2,W3\nDemand,10,20,35", W),
    "across with totals": ("Plan\n,Jan,Feb,Mar,Q1,Total\nForecast,10,20,35,65,65", MONTHS),
    "across with units": ("Row,Unit,Jan,Feb,Mar\nDemand,cases,10,20,35\nPrice,$,1,1,1", MONTHS),
    "across under a year": (
        ",2027\n,Jan,Feb,Mar\nDemand,10,20,35\nCapacity,9,9,9",
        ("Jan 2027", "Feb 2027", "Mar 2027"),
    ),
    "across, numbered": ("Period,1,2,3\nDemand,10,20,35\nPrice,1,2,3", NUMBERED),
    "across, named freely": (",Spring,Summer,Fall\nDemand,10,20,35", ("Spring", "Summer", "Fall")),
    "over the new year": (",Nov,Dec,Jan\nDemand,10,20,35", ("Nov", "Dec", "Jan")),
    "across in Korean": ("구분,1월,2월,3월,합계\n수요,10,20,35,65", ("1월", "2월", "3월")),
    "across, serial dates": (",46388,46419,46447\nDemand,10,20,35", ("46388", "46419", "46447")),
    "backwards": (",Mar,Feb,Jan\nDemand,35,20,10", MONTHS),
    "a blank name in a series": (",W1,,W3\nDemand,10,20,35", W),
    "one item": ("SKU,Price,Cost,Name,Jan,Feb,Mar\nA,3,2,Tea,10,20,35", MONTHS),
}


@pytest.mark.parametrize(("text", "labels"), SAME_DEMAND.values(), ids=SAME_DEMAND)
def test_a_layout_gives_the_same_periods(text, labels):
    periods = imported(text).scenario.periods
    assert (periods.label, periods.baseline) == (labels, (10, 20, 35))


@pytest.mark.parametrize(
    "text",
    [
        "SKU,Jan,Feb\nA,1,2\nB,10,20\nTotal,11,22",
        "SKU,Jan,Feb,Lead time\n,cases,cases,days\nA,1,2,3\nB,10,20,3",
        "Product,Week,Demand\nA,W1,1\nB,W1,10\nA,W2,2\nB,W2,20",
        "Product,Week,Demand\nA,W1,1\n,W2,2\nA Total,,3\nB,W1,10\n,W2,20",
        "Brand,Week,Demand\nA,W1,1\nA,W2,2\nB,W1,10\nB,W2,20",
        "Item,Measure,W1,W2\nA,Demand,1,2\n,Price,5,5\nB,Demand,10,20\n,Price,6,6",
        "Brand,,W1,W2\nA,Demand,1,2\nB,Demand,10,20",
    ],
)
def test_one_of_several_items_must_be_chosen(text):
    assert imported(text, item="b").scenario.periods.baseline == (10, 20)
    assert '"A", "B"' in refusal(text)
    assert '"A", "B"' in refusal(text, item="C")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Week,Demand\nW1,10\nW2,20\nW3,", "cell B4: is blank"),
        ("Week,Demand\nW1,10\nW2,tbd\nW3,30", 'cell B3: must be a number, not "tbd"'),
        ("Week,Demand\nSpring,10\nSummer,\nFall,30", "cell B3: is blank"),
        ("Week,Demand\nW1,10\n,20\nW2,40", "cell A3: is blank"),
        ("Demand\n10\n\n30", "cell A3: is blank"),
        ("Week,Demand\nW1,10\nW2,-5", "cell B3: must not be negative"),
        ("Week,Demand,Capacity\nW1,10,#N/A", "cell C2: holds the error #N/A"),
        ("Week,Demand,Closed\nW1,10,maybe", "cell C2: must be yes or no"),
        ("Week;Demand\nW1;1.618\nW2;2.320", 'cell B2: "1.618" is ambiguous'),
        ("Week,Demand\nW1,1,618\nW2,950", "cell C2: the row has more values"),
        ('Week,Demand,Note\nW1,10,"open\nW2,20,', "row 2: a quotation mark"),
        ("Week,Demand\nW1,1\nW2,2\n\nWeek,Demand\nW1,3\nW2,4", "cell A5: a second table"),
        (",W1,W2,W3\nDemand,10,,30", "cell C2: is blank"),
        (",W1,,W2\nDemand,10,20,30", "cell C1: is blank"),
        ("Week,Cost,Stock\nW1,1,2", '"Cost", "Stock"'),
        ("W1,10\nW2,20", "no column is known"),
        ("Week,Demand", "at least one row"),
        (" \n,,\n", "empty"),
        ("<html><table>", "web page"),
        ("Demand\n" + "1\n" * 5001, "5,001 periods"),
    ],
)
def test_a_fault_is_refused_by_name(text, words):
    assert words in refusal(text)


@pytest.mark.parametrize(
    "text",
    [
        "SKU,Jan,Feb\nMint,1,2\nFresh Total,10,20\nGrand Total,11,22",
        "SKU,Week,Demand\nMint,W1,1\nFresh Total,W1,10\nFresh Total,W2,20\nTotal,W1,11",
    ],
)
def test_a_product_with_total_in_its_name_is_an_item(text):
    result = imported(text, item="Fresh Total")
    assert result.reading.records.offered == ("Mint", "Fresh Total")
    assert result.scenario.periods.baseline == (10, 20)


def test_all_that_is_left_out_or_assumed_is_told():
    text = 'Plan,,,,\nWeek,Demand,Capacity,Owner,\nW1,"1,618",,Kim,\nW2,20,9,,check\nTotal,1,,,'
    assert imported(text).notes == (
        "Left out: 1 in B5 (totals and subtotals).",
        'The total in cell B5 is "1", but the figures add up to 1,638.',
        'Ignored: "Owner" (column D).',
        "Capacity is unlimited where it is blank: C3.",
        '"1,618" in cell B3 is read as 1618, and others like it in the same way.',
        'Rows left out: 1 ("Plan"), 5 ("Total").',
        'Stray cells left out: E4 ("check").',
    )


@pytest.mark.parametrize(
    ("encoding", "label"),
    [
        *[
            (name, "1주")
            for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp949")
        ],
        *[("cp1252", label) for label in ("Été", "Größe", "Änderung", "März €")],
    ],
)
def test_the_encoding_is_recognised(encoding, label):
    assert imported(f"Week,Demand\r\n{label},5".encode(encoding)).scenario.periods.label == (label,)


def test_columns_can_be_given_by_header_or_letter_or_left_out():
    text = "Talep tablosu\nDönem,2026,2027,Price\nJan,1,10,5\nFeb,2,20,5\nMar,3,30,5"
    periods = imported(
        text, columns={"baseline": "2027", "capacity": "b", "price": ""}
    ).scenario.periods
    assert (periods.baseline, periods.capacity, periods.price) == (
        (10, 20, 30),
        (1, 2, 3),
        (0,) * 3,
    )
    assert '"Dönem", "2026"' in refusal(text, columns={"baseline": "Sales"})


def test_the_sheet_is_chosen_only_when_one_alone_holds_a_plan():
    plan = [["Week", "Demand"], [date(2027, 1, 4), 5]]
    periods = imported(workbook(Notes=[["Read me"], ["Draft"]], Plan=plan)).scenario.periods
    assert periods.label == ("2027-01-04",)
    both = workbook(North=plan, South=[plan[0], ["W1", 7]])
    assert '"North", "South"' in refusal(both)
    assert imported(both, sheet="south").scenario.periods.baseline == (7,)
