"""What a table says of why sales moved: shares, prices, holidays, stores and a second table."""

from datetime import date, timedelta

import pytest
import xlsxwriter

from promolot.files.history.reading import read_histories, read_history
from promolot.model.errors import ScenarioError

MONDAYS = [date(2026, 1, 5) + timedelta(weeks=week) for week in range(6)]
SALES = ["Week,Item,Sales", *(f"{day},{item},10" for item in ("Tea", "Cola") for day in MONDAYS)]


@pytest.fixture
def table(tmp_path):
    def write(*lines, name="history.csv"):
        (tmp_path / name).write_text("\n".join(lines), encoding="utf-8")
        return tmp_path / name

    return write


def with_column(table, header, *entries, sales=(50, 0, 70)):
    rows = (f"{week},{sales[week - 1]},{5 - week},{each}" for week, each in enumerate(entries, 1))
    return table(f"Week,Sales,Price,{header}", *rows)


@pytest.mark.parametrize(
    ("header", "entries"),
    [("Display", ("0.4", "", "1")), ("feat", ("40%", "0", "100%")), ("Display %", (40, 0, 100))],
)
def test_a_share_of_stores_is_no_level(table, header, entries):
    history = read_history(with_column(table, header, *entries))
    assert (history.shares, history.level_names) == ({header: (0.4, 0, 1)}, ())


@pytest.mark.parametrize("header", ["Humidity", "Promo price", "Display cost"])
def test_other_fractions_are_not_used(table, header):
    history = read_history(with_column(table, header, 0.4, 0.5, 0.7))
    assert not history.shares
    assert any("not used" in note and header in note for note in history.notes)


@pytest.mark.parametrize(
    ("header", "entries", "events", "closed", "out_of_stock"),
    [
        ("IsHoliday", (1, 0, 0), ["IsHoliday"], set(), set()),
        ("state_holiday", ("", "", "Easter"), ["Easter"], set(), set()),
        ("Competitor promo", (1, 0, 0), ["Competitor promo"], set(), set()),
        ("공휴일", (0, 1, 0), [], {1}, set()),
        ("Closed", (0, 1, 0), [], {1}, set()),
        ("Open", (1, 0, 1), [], {1}, set()),
        ("Fermé", ("non", "oui", "non"), [], {1}, set()),
        ("Feriado", ("sim", "não", "não"), ["Feriado"], set(), set()),
        ("欠品", ("あり", "なし", "なし"), [], set(), {0}),
        ("OOS", (1, 0, 0), [], set(), {0}),
        ("In stock", ("no", "yes", "yes"), [], set(), {0}),
        ("Event", ("Public holiday", "Closed", "Stock-out"), ["Public holiday"], {1}, {2}),
    ],
)
def test_not_every_flag_is_a_promotion(table, header, entries, events, closed, out_of_stock):
    history = read_history(with_column(table, header, *entries))
    assert not history.level_names
    assert (list(history.events), history.closed, history.out_of_stock) == (
        events,
        closed,
        out_of_stock,
    )


def test_the_user_decides_what_a_flag_is(table):
    asked = read_history(with_column(table, "Holiday", 1, 0, 0), headers={"promotion": "Holiday"})
    told = read_history(with_column(table, "Fair", 1, 0, 0), headers={"holiday": "Fair"})
    assert (asked.level_names, asked.events) == (("Holiday",), {})
    assert (told.level_names, told.events) == ((), {"Fair": (1, 0, 0)})


@pytest.mark.parametrize(
    ("header", "entries"), [("Base price", (4, 4, 4)), ("Discount %", ("", 25, 50))]
)
def test_the_table_may_tell_the_depth(table, header, entries):
    assert read_history(with_column(table, header, *entries)).cut == (0, 0.25, 0.5)


def test_added_stores_turn_a_flag_into_a_share(table):
    rows = ("1,A,10,2,1", "1,B,30,4,0", "2,A,5,4,0", "2,B,,4,0", "3,A,7,2,1", "3,B,8,2,1")
    history = read_history(table("Week,Store,Sales,Price,Promo", *rows), sums=["Store"])
    assert (history.sales, history.price) == ((40, None, 15), (3, 4, 2))
    assert history.shares == {"Promo": (0.5, 0, 1)}


def test_a_fault_in_the_rows_of_another_item_does_not_matter(table):
    path = table("Week,Item,Sales,Promo", "1,Tea,5,1", "2,Tea,6,0", "1,Cola,#REF!,1", "2,Cola,6,0")
    assert read_history(path, item="Tea").sales == (5, 6)
    with pytest.raises(ScenarioError, match="cell C4"):
        read_histories(path)


def test_promotions_may_come_as_a_list(table):
    listed = table(
        "Item,Type,Start date,End date,Discount",
        "tea,Flyer,12/01/2026,25/01/2026,20%",
        "Cola,TV,22/01/2026,28/01/2026,",
        ",Coupon,09/02/2026,,5%",
        "Gin,TV,12/01/2026,18/01/2026,",
        name="list.csv",
    )
    tea, cola = read_histories(table(*SALES), promotions=listed).values()
    assert tea.promotion == (None, "Flyer", "Flyer", None, None, "Coupon")
    assert tea.cut == (0, 0.2, 0.2, 0, 0, 0.05)
    assert cola.promotion == (None, None, "TV", None, None, "Coupon")
    assert '"Gin"' in " ".join(tea.notes)


def test_a_week_that_is_named_by_its_end_holds_the_days_before(table):
    sales = table("Week ending,Sales", "2026-01-11,5", "2026-01-18,9", "2026-01-25,5")
    listed = table("Start,End", "2026-01-12,2026-01-18", name="list.csv")
    assert read_history(sales, promotions=listed).promotion == (None, "Promotion", None)


def test_the_list_is_found_on_another_sheet_and_may_name_periods(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        listed, sales = book.add_worksheet("Promotions"), book.add_worksheet("Sales")
        listed.write_row("A1", ["Promotion", "From", "To"])
        listed.write_row("A2", ["Flyer", "W2", "W3"])
        sales.write_column("A1", ["Week", "W1", "W2", "W3", "W4"])
        sales.write_column("B1", ["Sales", 10, 30, 25, 11])
    assert read_history(tmp_path / "book.xlsx").promotion == (None, "Flyer", "Flyer", None)


@pytest.mark.parametrize(
    ("lines", "words"),
    [
        (("Start,End", "2026-01-19,2026-01-12"), "cell B2: must come soon after the start"),
        (("Start,End", "2026-01-12,2026-01-18", "soon,later"), 'cell A3: "soon" is not a period'),
        (("Start,End", "01/02/2026,01/03/2026"), "cell A2: .* the day or the month first"),
        (("When,What", "2026-01-12,TV"), "needs columns headed Start and End"),
    ],
)
def test_a_bad_list_is_refused_by_its_cell(table, lines, words):
    with pytest.raises(ScenarioError, match=rf"^[^,]*list.csv[,:] .*{words}"):
        read_history(table(*SALES), item="Tea", promotions=table(*lines, name="list.csv"))
