import runpy
from pathlib import Path

import pytest
import xlsxwriter

from promolot.files.history.reading import read_history
from promolot.model.errors import ScenarioError
from promolot_resources.example_history import EXAMPLE_HISTORY


@pytest.fixture
def read(tmp_path):
    def read_lines(*lines, saved_as="utf-8", **options):
        path = tmp_path / "history.csv"
        path.write_text("\n".join(lines), encoding=saved_as)
        return read_history(path, **options)

    return read_lines


@pytest.mark.parametrize(
    ("entries", "levels"),
    [
        (("Flyer", "", "flyer. ", "none", "Flyer"), ("Flyer", None, "Flyer", None, "Flyer")),
        (("Yes", "no", "Y", "", "TRUE"), ("Promo", None, "Promo", None, "Promo")),
        (("1.0", "0.0", "x", "-", "1"), ("Promo", None, "Promo", None, "Promo")),
        (("O", "X", "O", "X", "X"), ("Promo", None, "Promo", None, None)),
        (("1", "0", "2", "", "1"), ("Promo 1", None, "Promo 2", None, "Promo 1")),
    ],
)
def test_one_column_gives_names_flags_or_codes(read, entries, levels):
    rows = (f"W{week},{week}0,{entry}" for week, entry in enumerate(entries, 1))
    assert read("Week,Sales,Promo", *rows).promotion == levels


def test_flags_that_are_on_together_make_a_level_of_their_own(read):
    history = read("Week,Units,Display,Flyer", "1,50,1,0", "2,70,1,1", "3,20,0,0", "4,60,,1")
    assert history.promotion == ("Display", "Display + Flyer", None, "Flyer")


def test_gaps_and_blanks_keep_their_place_and_are_reported(read):
    history = read(
        "Date;Sales;Promotion;Price",
        "12.02.2024;-4;;2,50",
        "05.02.2024;n/a;;2,50",
        ";30;;",
        "22.01.2024;1.200;Flyer;1,99",
        "15.01.2024;;;2,50",
        "01.01.2024;0;;2,50",
    )
    assert history.sales == (0, None, None, 1200, 30, None, None)
    assert history.price == (2.5, None, 2.5, 1.99, None, 2.5, 2.5)
    assert history.rows == (6, 5, 4, 3, 2, 0)
    notes = " ".join(history.notes)
    assert "neighbours in time: A4" in notes
    assert "missing from the table: 1 after 01.01.2024" in notes
    assert "negative: 12.02.2024, 05.02.2024, 15.01.2024" in notes


def test_the_user_can_name_the_columns_and_pick_an_item(read):
    history = read(
        "SKU,Wk,Out,Deal,Note",
        *("tea,1,5,TV,a", "tea,2,6,,b", "cola,1,70,,c", "cola,2,80,TV,d"),
        item="cola",
        headers={"sales": ["Out"], "promotion": ["D"]},
    )
    assert (history.sales, history.promotion) == ((70, 80), (None, "TV"))
    assert 'Columns not used: "Note" (column E).' in history.notes


def test_a_guessed_code_page_is_reported(read):
    history = read("주차,판매량,행사", "1주,10,전단", "2주,5,없음", saved_as="cp949")
    assert history.promotion == ("전단", None)
    assert any("CP949" in note for note in history.notes)


def test_the_history_is_found_in_a_workbook_with_periods_across(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "book.xlsx") as book:
        book.add_worksheet("Cover").write("A1", "Report")
        sheet = book.add_worksheet("Data")
        sheet.write_row("A1", ["Week", "W1", "W2", "W3", "W4"])
        sheet.write_row("A2", ["Sales", 10, 30, 12, 11])
        sheet.write_row("A3", ["Promotion", None, "Flyer", None, None])
    history = read_history(tmp_path / "book.xlsx")
    assert (history.sales, history.promotion) == ((10, 30, 12, 11), (None, "Flyer", None, None))


@pytest.mark.parametrize(
    ("last_row", "words"),
    [
        ("2024-01-29,many,0", 'cell B6: must be a number, not "many"'),
        ("2024-01-29,#REF!,0", "cell B6: holds the error #REF!"),
        ("2024-01-29,1e30,0", "cell B6: must be at most"),
        ("2024-01-29,5,maybe", 'cell C6: must be yes or no, not "maybe"'),
        ("2024-01-22,5,0", "cell A6: .* the same period as cell A5"),
        ("2024-01-32,5,0", 'cell A6: "2024-01-32" is not a period like "2024-01-22"'),
        ("2042-01-29,5,0", 'cell A6: "2042-01-29" lies far from the other periods'),
    ],
)
def test_a_bad_cell_is_refused_by_name(read, last_row, words):
    rows = (f"2024-01-{day:02},{day}00,1" for day in (1, 8, 15, 22))
    with pytest.raises(ScenarioError, match=f"history.csv, {words}"):
        read("week,sales,promotion", *rows, last_row)


@pytest.mark.parametrize(
    ("header", "words"),
    [
        ("week,sales,units,promo", "choose the column that holds the sales"),
        ("week,sales,weight,note", "choose the column that holds the promotion"),
        ("week,sales,weight,promo", "no period is marked as promoted"),
    ],
)
def test_columns_are_not_guessed(read, header, words):
    with pytest.raises(ScenarioError, match=words):
        read(header, "1,10,5,", "2,20,6,")


def test_the_example_is_what_its_script_generates_and_says_so():
    script = runpy.run_path(str(Path(__file__).parents[3] / "resources" / "generate_history.py"))
    assert EXAMPLE_HISTORY.read_text(encoding="utf-8") == script["generate"]()
    assert any("Generated example" in note for note in read_history(EXAMPLE_HISTORY).notes)
