"""Exports as planners' systems write them. The figures are invented."""

# ruff: noqa: E501

import random
from dataclasses import replace
from datetime import date, timedelta

import pytest

from promolot.model.units import Units
from tests.support.tables import demand, imported, refusal, workbook

IBP = """SAP IBP Planning View;;;;;;;;
Filter: Brand = Jam;;;;;;;;
Product ID;Product Desc;Location ID;Key Figure;W 52.2026;W 53.2026;W 01.2027;W 02.2027;Total
000007001;Jam;DC North;Actuals Qty;90;;;;90
;;;Statistical Fcst Qty;1;1;1;1;4
;;;Consensus Demand;100;110;120;1.130,5;1.460,5
;;;Planned Price;5;5;5;5;
;;DC South;Consensus Demand;10;20;30;40;100
000007002;Tea;DC North;Consensus Demand;5;6;7;8;26
"""
ORDERS = """Sales Order,Line,Order Date,Delivery Date,Sold-to Party,Material,Material Description,\
Order Quantity,Sales Unit,Net Value,Status
4500001,10,20.02.2027,02.03.2027,Shop A,7001,Jam,100,CS,500,Open
4500001,20,20.02.2027,02.03.2027,Shop A,7002,Tea,7,CS,21,Open
4500002,10,22.02.2027,05.03.2027,Shop B,7001,Jam,40,CS,200,Open
4500003,10,23.02.2027,17.03.2027,Shop A,7001,Jam,60,CS,300,Confirmed
4500004,10,24.02.2027,17.03.2027,Shop A,7001,Jam,-10,CS,-50,Open
4500005,10,25.02.2027,,Shop B,7001,Jam,999,CS,1,Open
"""
CONSENSUS = {"Key Figure": ["Consensus Demand"]}


def test_key_figures_are_named_and_one_is_chosen():
    assert '"Statistical Fcst Qty" (row 5), "Consensus Demand" (row 6)' in refusal(IBP, item="Jam")
    result = imported(IBP, item="7001", where=CONSENSUS)
    assert result.scenario.labels == ("W 52.2026", "W 53.2026", "W 01.2027", "W 02.2027")
    assert result.scenario.periods.baseline == (110, 130, 150, 1170.5)
    assert result.reconciliation.read == 1560.5
    assert [each.amount for each in result.reconciliation.left_out] == [1586.5, 26]


def test_other_key_figures_go_to_their_fields():
    columns = {"baseline": "Consensus Demand", "price": "Planned Price"}
    jam, tea = imported(IBP, all_items=True, columns=columns).scenario.products
    assert (jam.periods.price, tea.periods.price) == ((5,) * 4, (0,) * 4)
    assert (jam.periods.baseline[0], tea.periods.baseline) == (110, (5, 6, 7, 8))


def test_order_lines_are_added_up_in_the_week_that_they_are_due():
    result = imported(ORDERS, all_items=True, group="week")
    assert result.scenario.labels == ("2027-W09", "2027-W10", "2027-W11")
    assert [each.periods.baseline for each in result.scenario.products] == [(140, 0, 50), (7, 0, 0)]
    assert "Left out: 999 in H7 (no date)." in result.notes
    assert demand(ORDERS, item="Jam", group="month") == (190,)


def test_cancelled_lines_and_other_units_are_not_added_unasked():
    cancelled = ORDERS.replace("Confirmed", "Cancelled")
    assert '"Open", "Cancelled"' in refusal(cancelled, item="7001")
    assert demand(cancelled, item="7001", group="month", where={"Status": ["open"]}) == (130,)
    assert '"CS", "PAL"' in refusal(ORDERS.replace("60,CS", "60,PAL"), item="7001")


JAM = {
    "German pivot": "Summe von Menge;;Spaltenbeschriftungen\nArtikel;Lager;Okt;Nov;Dez;Gesamtergebnis\n"
    "Jam;Nord;4;15;5;24\n;Süd;6;5;30;41\nJam Ergebnis;;10;20;35;65\nTee;Nord;1;1;1;3\n"
    "Tee Ergebnis;;1;1;1;3\nGesamtergebnis;;11;21;36;68",
    "French pivot": "Produit;Mois;Somme de Quantité\nJam;janv.;10\n;févr.;20\n;mars;35\nTotal Jam;;65\n"
    "Thé;janv.;1\nTotal Thé;;1\nTotal général;;66",
    "Korean pivot": "품목,창고,1월,2월,3월,총합계\nJam,서울,4,15,5,24\n,부산,6,5,30,41\n"
    "Jam 요약,,10,20,35,65\n총합계,,10,20,35,65",
    "a total in an unknown language": "Item,Depot,W1,W2,W3\nJam,A,4,15,5\nJam,B,6,5,30\nJam,Kokku,10,20,35",
    "a total on top, unnamed": "Item,Depot,W1,W2,W3\nJam,,10,20,35\nJam,A,2,4,7\nJam,B,8,16,28",
    "a compact pivot": "Row Labels,Sum of Demand\nTea,3\nW1,1\nW2,2\nJam,65\nW1,10\nW2,20\nW3,35\nGrand Total,68",
    "weeks outside": "Week,Item,Depot,Qty\n1,Jam,A,4\n,,B,6\n1 Total,,,10\n2,Jam,A,20\n3,Jam,B,35\n,Tea,B,1",
    "a subtotal for each week": "Week,Item,Depot,Qty\nW1,Jam,A,4\nW1,Jam,B,6\nW1,Jam,,10\nW2,Jam,A,15\n"
    "W2,Jam,B,5\nW2,Jam,,20\nW3,Jam,A,35\nW3,Jam,,35",
    "long, with key figures": "SKU,Week,Measure,Value\nJam,202702,Forecast,20\nJam,202701,Price,5\n"
    "Jam,202701,Forecast,10\nJam,202703,Forecast,35",
    "a year in a column": "Item,Year,Week,Demand\nJam,2027,1,35\nJam,2026,53,20\nJam,2026,52,10",
    "year, month and day": "Item,Year,Month,Day,Qty\nJam,2027,2,1,20\nJam,2027,1,31,10\nJam,2027,2,2,35",
    "a year in a row": ",2026,,2027\nItem,Nov,Dec,Jan\nJam,10,20,35",
    "a year over numbers": "Year,2026,2026,2027\nItem,52,53,1\nJam,10,20,35",
    "a financial year": ",FY2027,,\nItem,Nov,Dec,Jan\nJam,10,20,35",
    "packed weeks": "Material,202652,202653,202701\nJam,10,20,35",
    "SAP's months": "Material;011.2026;012.2026;001.2027\nJam;10;20;35",
    "dates under weeks": "Item,CW 01,CW 02,CW 03\n,04.01.2027,11.01.2027,18.01.2027\nJam,10,20,35",
    "figures over months": ",Forecast,,,Price,,\nItem,Jan,Feb,Mar,Jan,Feb,Mar\nJam,10,20,35,1,1,1",
    "figures in the headers": "Item,Jan Forecast,Jan Actual,Feb Forecast,Feb Actual,Mar Forecast,Mar Actual\n"
    "Jam,10,9,20,19,35,33",
    "a word before each week": "Item,Fcst 2027-W01,Fcst 2027-W02,Fcst 2027-W03\nJam,10,20,35",
    "weeks of a month": "Item,Month,Week,Demand\nJam,Jan,1,10\nJam,Jan,2,20\nJam,Feb,1,35",
    "Spanish months and a quarter": "Artículo;ene-27;feb-27;mar-27;T1 2027;Año\nJam;10;20;35;65;65",
    "a month before its weeks": "Item,Jan 2027,W01 2027,W02 2027,W03 2027\nJam,65,10,20,35",
    "Polish, sorted as text": "Produkt;Miesiąc;Prognoza\nJam;luty;20\nJam;marzec;35\nJam;styczeń;10",
    "American dates": "Item,Date,Units\nJam,1/18/2027,35\nJam,1/4/2027,10\nJam,1/11/2027,20",
    "working days": "Item,Date,Qty\nJam,2027-03-04,10\nJam,2027-03-05,20\nJam,2027-03-08,35",
    "money beside cases": "Item,Week,Sales value,Cases sold\nJam,1,70,10\nJam,2,90,20\nJam,3,99,35",
    "rows in money and in cases": "Item,Key Figure,Unit,W1,W2,W3\nJam,Forecast,EUR,7,8,9\nJam,Forecast,CS,10,20,35",
    "shifts": "Item,Date,Qty\nJam,2027-03-04 06:00,10\nJam,2027-03-04 14:00,20\nJam,2027-03-04 22:00,35",
    "weekdays": "Item,Day,Qty\nJam,Sat,10\nJam,Sun,20\nJam,Sat,35",
    "no price yet": "Item,Price,Lead time (days),W1,W2,W3\nJam,n/a,tbd,10,20,35",
    "a product named like a figure": "Item,W1,W2,W3\nVolume,1,2,3\nJam,10,20,35",
    "one depot and all": "Item,Depot,W1,W2,W3\nJam,North,10,20,35\nJam,(All),10,20,35",
    "a column for each item": "Week,Tea,Jam,Total\nW1,1,10,11\nW2,2,20,22\nW3,1,35,36\nTotal,4,65,69",
    "an item typed in several ways": "Item,Week,Qty\nJam,1,10\nJAM,2,20\n\uff2aam ,3,35",
    "an outline with sums": "Row Labels,Jan,Feb,Mar\nJam,10,20,35\nNorth,4,15,5\nSouth,6,5,30\n"
    "Tea,3,7,9\nNorth,1,2,3\nSouth,2,5,6\nGrand Total,13,27,44",
    "an outline with titles": "Item,W1,W2,W3\nTea\nForecast,1,2,3\nPrice,4,4,4\nJam\n"
    "Forecast,10,20,35\nPrice,5,5,5",
    "months from now": "Item,M,M+1,M+2\nJam,10,20,35",
    "weeks from now": "Item,Week,Qty\nJam,W,10\nJam,W+1,20\nJam,W+2,35",
    "last year beside the forecast": "Item,Week,Sales (LY),Final Fcst\nJam,1,1,10\nJam,2,2,20\nJam,3,3,35",
    "Japanese": "品目コード,年月,需要予測\nJam,2027年2月,20\nJam,2027年1月,10\nJam,2027年3月,35",
    "Chinese months": "产品,十月,十一月,十二月,合计\nJam,10,20,35,65",
    "Dutch orders": "Artikel;Besteldatum;Leverdatum;Aantal\nJam;01.02.2027;03.03.2027;35\n"
    "Jam;02.02.2027;02.03.2027;20\nJam;03.02.2027;01.03.2027;10",
    "a financial year in each label": "Item,Dec FY27,Jan FY27,Feb FY27\nJam,10,20,35",
    "parts of a month": "Item,Period,Qty\nJam,Early Jan,10\nJam,Late Jan,20\nJam,Early Feb,35",
    "pairs of months": "Item,Jan-Feb,Mar-Apr,May-Jun\nJam,10,20,35",
    "days of the month": "Item,Day,Qty\nJam,30,10\nJam,31,20\nJam,1,35",
    "thousands in a title": "Forecast in '000 cases\nItem,Jan,Feb,Mar\nJam,0.01,0.02,0.035",
    "thousands in a Korean title": "판매 계획,,,(단위: 천개)\n품목,1월,2월,3월\nJam,0.01,0.02,0.035",
    "thousands in a column": "Item,UoM,Week,Qty\nJam,kpcs,1,0.01\nJam,kpcs,2,0.02\nJam,kpcs,3,0.035",
    "thousands under the header": "Item,Week,Qty\n,,'000\nJam,W1,0.01\nJam,W2,0.02\nJam,W3,0.035",
    "a plant's number in a title": "Hamburg (1000)\nItem,Jan,Feb,Mar\nJam,10,20,35",
    "a title with the prices' currency": "Plan (EUR)\nItem,Price,Jan,Feb,Mar\nJam,4,10,20,35",
    "actual, then forecast": "Item,Jan-27 A,Feb-27 A,Mar-27 F\nJam,10,20,35",
    "weeks by their ends": "Item,W/E 10.01.2027,W/E 17.01.2027,W/E 24.01.2027\nJam,10,20,35",
    "a remark on the last month": "Item,Jan,Feb,Mar (est.),Apr stock\nJam,10,20,35,9",
    "millimetres": "Item,UoM,W1,W2,W3\nJam,MM,10,20,35",
    "French ordinals": "Item,1re semaine,2e semaine,3e semaine\nJam,10,20,35",
    "Spanish cases sold": "Item;Semana;Ventas (€);Cajas vendidas\nJam;1;70;10\nJam;2;90;20\nJam;3;99;35",
    "overdue before the weeks": "Item,Past due,W1,W2,W3,Avg\nJam,7,10,20,35,21.7",
}


@pytest.mark.parametrize("text", JAM.values(), ids=JAM)
def test_an_export_gives_the_same_demand(text):
    assert demand(text, item="Jam") == (10, 20, 35)


def test_a_year_that_stands_apart_joins_the_label():
    labels = imported(JAM["a year in a column"]).scenario.labels
    assert labels == ("2026-W52", "2026-W53", "2027-W01")


def test_items_that_happen_to_add_up_are_still_items():
    assert list(demand("Item,W1,W2\nA,10,20\nB,20,40\nC,30,60", all_items=True)) == ["A", "B", "C"]


def test_a_depot_that_may_be_a_total_is_not_added_unasked():
    text = "Item,Depot,W1,W2\nJam,N,100,200\nJam,S,40,80\nJam,Kokku,140,280"
    assert '"N", "S", "Kokku"' in refusal(text)
    assert "may be their total" in refusal(text, sums=["Depot"])
    assert demand(text, sums=["Depot"], where={"Depot": ["N", "S"]}) == (140, 280)
    result = imported(text.replace("Kokku", "E"), sums=["Depot"])
    assert result.scenario.periods.baseline == (280, 560)
    assert 'Kept, though equal to the sum of the other rows: "E".' in result.notes


def test_a_group_of_one_has_a_total_too():
    rows = "Jam,10,25\nTea,7,2\nFood,17,27\nCola,5,9\nDrinks,5,9"
    assert list(demand(f"Item,W1,W2\n{rows}", all_items=True)) == ["Jam", "Tea", "Cola"]


@pytest.mark.parametrize("names", ["Dry Wet Dry Wet", "1 2 3 4 1 2 3 4 5 1 2"])
def test_names_that_come_round_follow_each_other_and_say_so(names):
    rows = [f"{name},{count}" for count, name in enumerate(names.split(), 50)]
    result = imported("\n".join(["Period,Demand", *rows]))
    assert result.scenario.periods.baseline == tuple(range(50, 50 + len(rows)))
    assert any("comes again" in note for note in result.notes)


def test_half_months_have_no_days_between_them():
    text = "Date,Qty\n2027-01-01,1\n2027-01-16,2\n2027-02-01,3\n2027-02-16,4"
    assert demand(text) == (1, 2, 3, 4)


def test_a_count_goes_into_the_weeks_of_its_numbers():
    base = imported("Week,Demand\nW05,1\nW06,2\nW07,3").scenario
    assert demand("Period,Demand\n6,20\n7,30", into=base) == (1, 20, 30)


@pytest.mark.parametrize(
    "own", ["2027-W0{week}", "2027-01-{0:02}", "w/c {1} Jan 2027", "W/E {2}.01.2027"]
)
@pytest.mark.parametrize(
    "text",
    [
        "Week,Qty\n2027-W02,21\n2027-W03,31",
        "Week starting,Qty\n2027-01-10,21\n2027-01-17,31",
        "week_ending,Qty\n2027-01-17,21\n2027-01-24,31",
        "Item,w/c 10 Jan 2027,w/c 17 Jan 2027\nJam,21,31",
        "Date,Qty\n2027-01-12,20\n2027-01-13,1\n2027-01-21,31",
    ],
)
def test_a_week_is_the_same_by_whichever_day_it_is_named(own, text):
    labels = [own.format(7 * n - 3, 7 * n - 4, 7 * n + 3, week=n) for n in (1, 2, 3)]
    base = imported("\n".join(["Week,Demand", *(f"{label},10" for label in labels)])).scenario
    assert demand(text, into=base) == (10, 21, 31)


def test_a_week_that_ends_with_its_month_counts_in_it():
    text = "Week ending,Qty\n2027-01-24,1\n2027-01-31,2\n2027-02-07,4"
    assert demand(text, group="month") == (3, 4)


def test_a_scenario_in_thousands_takes_thousands_as_they_are():
    base = replace(imported("Week,Demand\nW1,1").scenario, units=Units(quantity="k jars"))
    result = imported("Week,Demand (k jars),Safety stock (k jars)\nW1,5,2", into=base).scenario
    assert (result.periods.baseline, result.periods.safety_stock) == ((5,), (2,))


def test_items_in_thousands_and_in_pieces_are_not_mixed():
    text = "Item,UoM,W1,W2\nJam,kpcs,5,6\nTea,pcs,1,2"
    assert '"kpcs", "pcs"' in refusal(text, all_items=True)
    assert demand(text, item="Tea") == (1, 2)


def test_actual_and_budget_are_not_periods_of_their_own():
    assert "same period" in refusal("Item,Jan-27 A,Jan-27 B,Feb-27 A,Feb-27 B\nJam,1,2,3,5")


def test_an_ignored_column_is_named_with_its_amount():
    notes = imported("Week,Demand,Samples\nW1,5,1.5\nW2,6,2").notes
    assert 'Ignored: "Samples" (column C) with 3.5 in all.' in notes


def test_dates_about_a_week_apart_are_grouped_as_they_are_written():
    text = "Date,Qty\n2027-03-01,1\n2027-03-08,2\n2027-03-14,4\n2027-03-22,8"
    assert demand(text, group="week") == (1, 6, 0, 8)


def test_a_letter_or_a_row_number_names_nothing_else():
    assert demand(",1,2,3\nPlan A,1,1,1\nPlan B,4,5,6", columns={"baseline": "3"}) == (4, 5, 6)
    assert demand("Week,Note,Out\n1,c,5\n2,x,6", columns={"baseline": "C"}) == (5, 6)


def test_a_flat_forecast_s_first_month_is_no_subtotal():
    result = imported(",W01 2027,W02 2027,W03 2027,W04 2027,Feb 2027\nDemand,100,100,100,100,400")
    assert result.scenario.periods.baseline == (100, 100, 100, 100, 400)
    assert any("longer than the others" in note for note in result.notes)


def test_two_years_of_weeks_without_a_year_follow_each_other():
    rows = [f"{depot},W{week % 52 + 1},{week}" for depot in "AB" for week in range(104)]
    assert demand("\n".join(["Depot,Week,Demand", *rows])) == tuple(range(0, 208, 2))
    assert '"A", "B"' in refusal("\n".join(["Team,Week,Demand", *rows]))


def test_a_gap_has_no_demand_and_the_costs_of_the_period_before():
    result = imported("Week,Demand,Setup cost\nCW 52/2026,5,7\nCW 02/2027,6,8\nCW 51/2026,4,9")
    periods = result.scenario.periods
    assert periods.label[2:4] == ("CW 53/2026", "CW 01/2027")
    assert (periods.baseline, periods.setup_cost) == ((4, 5, 0, 0, 6), (9, 7, 7, 7, 8))
    assert "Periods missing from the table: 2 after CW 52/2026." in result.notes


@pytest.mark.parametrize(
    ("text", "words", "choices", "expected"),
    [
        ("Week,Demand\n1,5\n2,6\n1,7", "same period as cell A2", {"sums": ["Week"]}, (12, 6)),
        ("Week,Demand\nW1,5\nW1,6", "same period as cell A2", {"dates": "names"}, (5, 6)),
        (
            "Version,Depot,Week,Demand\nOld,A,W1,5\nNew,A,W1,6\nNew,B,W1,1",
            '"Version" (column A): "Old", "New"',
            {"where": {"version": ["New"]}},
            (7,),
        ),
        ("Lgort,Week,Demand\n1,W1,5\n1,W2,5\n2,W1,6\n2,W2,7", "Lgort", {"sums": ["A"]}, (11, 12)),
        (
            "Date,Demand\n01/02/2027,5\n03/02/2027,6",
            "day or the month",
            {"dates": "dmy"},
            (5, 0, 6),
        ),
        (
            "Week,Demand\n2027-W01,5\n2027-W02,6\n2072-W03,7",
            "far from",
            {"dates": "names"},
            (5, 6, 7),
        ),
        ("Week,Demand\nBacklog,5\nW1,6\nW2,7", "not a period", {"dates": "names"}, (5, 6, 7)),
        (",W05 2027,W06 2027,Feb 2027\nDemand,5,6,40", "overlaps", {"dates": "names"}, (5, 6, 40)),
        ("Week,Sales (€)\nW1,5", "is money", {"units": {"Sales (€)": ""}}, (5,)),
        ("Week,Sales\nW1,$5", "is money", {"columns": {"baseline": "Sales"}}, (5,)),
        ("Week,Demand per day\nW1,5\nW2,6", "length of time", {"units": {"B": ""}}, (5, 6)),
        ("Week,Demand (cum.)\nW1,5\nW2,11", "running total", {"units": {"B": ""}}, (5, 11)),
        ("Period,Qty\nLow,5\nHigh,6\nHigh,7", "same period", {"dates": "names"}, (5, 6, 7)),
        ("Week,Demand\nW1,-\nW2,6", 'not "-"', {"blank_is_zero": True}, (0, 6)),
        ("Week,Sales (฿)\nW1,5", "is money", {"units": {"B": ""}}, (5,)),
        (
            "Sales (EUR)\nItem,W1,W2\nJam,5,6",
            '"EUR" (row 3) is money',
            {"units": {"3": ""}},
            (5, 6),
        ),
        ("Item,UoM,W1,W2\nJam,kEUR,5,6", "is money", {"units": {"2": ""}}, (5, 6)),
        (
            "In thousands\nWeek,Qty,Price\nW1,5,2",
            "the title says",
            {"units": {"Qty": "k"}},
            (5000,),
        ),
        ("Week,Qty,Safety stock (päivää)\nW1,5,2", "length of time", {"units": {"C": ""}}, (5,)),
        ("Week,Qty,Safety stock cover\nW1,5,2", "length of time", {"units": {"C": "days"}}, (5,)),
        ("Item,W1,W2\nJam,,6", "is blank", {"blank_is_zero": True}, (0, 6)),
    ],
)
def test_a_refusal_names_its_cause_and_a_choice_gets_past_it(text, words, choices, expected):
    assert words in refusal(text)
    assert demand(text, **choices) == expected


@pytest.mark.parametrize(
    ("header", "figure", "field", "expected"),
    [
        ("Safety stock (weeks)", 1.5, "safety_stock", (350, 450, 450)),
        ("Safety stock days", 7, "safety_stock", (200, 300, 300)),
        ("Safety stock (days of cover)", 7, "safety_stock", (200, 300, 300)),
        ("Safety stock (d)", 7, "safety_stock", (200, 300, 300)),
        ("安全在庫(日数)", 7, "safety_stock", (200, 300, 300)),
        ("Lagerkosten (€/a)", 26, "holding_cost", (0.5,) * 3),
        ("Capacidad (miles)", 2, "capacity", (2000,) * 3),
        ("생산 능력(천박스)", 2, "capacity", (2000,) * 3),
        ("Safety stock DOC", 7, "safety_stock", (200, 300, 300)),
        ("Holding cost per quarter", 13, "holding_cost", (1,) * 3),
        ("Capacity (10³)", 2, "capacity", (2000,) * 3),
        ("Prix unitaire (cents)", 250, "price", (2.5,) * 3),
        ("Annual holding cost", 26, "holding_cost", (0.5,) * 3),
        ("Holding cost p.a.", 26, "holding_cost", (0.5,) * 3),
        ("Holding cost (% per year)", "26%", "holding_cost", (0.01,) * 3),
        ("Holding cost / day", 0.5, "holding_cost", (3.5,) * 3),
        ("Capacity ('000)", 2, "capacity", (2000,) * 3),
        ("Setup cost (kEUR)", 2, "setup_cost", (2000,) * 3),
        ("Price per 100", 250, "price", (2.5,) * 3),
        ("Capacity (hours per week)", 40, "capacity", (40,) * 3),
    ],
)
def test_a_unit_in_a_header_is_honoured(header, figure, field, expected):
    rows = [f"W{week},{week}00,2,{figure}" for week in (1, 2, 3)]
    periods = imported("\n".join([f"Week,Demand,Unit cost,{header}", *rows])).scenario.periods
    assert getattr(periods, field) == pytest.approx(expected)


def test_figures_beside_an_item_go_to_its_fields():
    text = (
        "Item,Depot,Line,Price,On hand,MOQ,Shelf life (days),Lead time,W1,W2\n"
        "Jam,A,Jars,4,100,50,28,3,10,10\nJam,B,Jars,8,20,50,28,3,30,10\nTea,A,Bags,2,,0,,3,1,2"
    )
    result = imported(text, all_items=True)
    jam, tea = result.scenario.products
    assert (jam.periods.price, jam.line, tea.line) == ((7, 6), "Jars", "Bags")
    plant = jam.plant
    assert (plant.opening_stock, plant.min_lot, plant.shelf_life, plant.lead_time) == (
        120,
        50,
        4,
        0,
    )
    assert any("Lead time" in note and "left out" in note for note in result.notes)


def test_days_are_grouped_and_a_part_week_is_named():
    days = [[date(2027, 3, 3) + timedelta(day), 10, 8] for day in range(12)]
    result = imported(workbook(Days=[["Date", "Demand", "Capacity"], *days]), group="week")
    periods = result.scenario.periods
    assert (periods.baseline, periods.capacity) == ((50, 70), (40, 56))
    assert "The table holds only a part of 2027-W09." in result.notes


SPELLINGS = ("{0}-W{1:02}", "W {1:02}.{0}", "CW {1}/{0}", "{0}{1:02}", "{2:%d.%m.%Y}", "{2}")


@pytest.mark.parametrize("seed", range(25))
def test_shuffling_splitting_and_subtotalling_change_nothing(seed):
    chance = random.Random(seed)
    start = date(2026, 1, 5) + timedelta(weeks=chance.randrange(104))
    days = [start + timedelta(weeks=week) for week in range(chance.randint(5, 30))]
    spelling = chance.choice(SPELLINGS)
    labels = [spelling.format(*day.isocalendar()[:2], day) for day in days]
    items = {f"P{n}": [chance.randint(9, 999) for _ in days] for n in range(chance.randint(1, 4))}
    rows = []
    for item, figures in items.items():
        north = [chance.randint(1, each - 1) for each in figures]
        rows += [(item, "North", north), (item, "South", list(map(int.__sub__, figures, north)))]
        rows.append((item, chance.choice(["Total", "Summe", "합계", "Kokku", "Iomlán"]), figures))
    chance.shuffle(rows)
    order = chance.sample(range(len(days)), len(days))
    if chance.random() < 0.5:
        table = [["Item", "Depot", *(labels[at] for at in order), "Razem"]]
        table += [[item, depot, *(own[at] for at in order), sum(own)] for item, depot, own in rows]
    else:
        table = [[i, depot, labels[at], own[at]] for i, depot, own in rows for at in order]
        table = [["Item", "Depot", "Week", "Demand"], *chance.sample(table, len(table))]
    clean = [["Item", "Week", "Demand"]]
    clean += [
        [item, *pair] for item, own in items.items() for pair in zip(labels, own, strict=True)
    ]
    expected, result = (
        imported("\n".join(",".join(map(str, row)) for row in each), all_items=True)
        for each in (clean, table)
    )
    assert {p.name: list(p.periods.baseline) for p in expected.scenario.products} == items
    assert sorted(result.scenario.products, key=lambda p: p.name) == list(
        expected.scenario.products
    )
    assert result.reconciliation.read == sum(map(sum, items.values()))
