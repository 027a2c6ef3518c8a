import pytest
from PySide6.QtWidgets import QApplication

from promolot.editing.sheets.sheet import Cell
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot_gui.widgets.clipboard import from_mime, to_mime
from tests.support.editing import press, put_on_clipboard

# What LibreOffice Calc gave for two rows in a German locale, less its fonts and alignment.
GERMAN_TEXT = "1.235\t€ 10,00\n2.500\t€ 10,50\n"
GERMAN_HTML = """<table>
<tr><td sdval="1234,567" sdnum="1031;1031;#.##0">1.235</td>
<td sdval="9,999" sdnum="1031;0;[$€-407] #.##0,00">€ 10,00</td></tr>
<tr><td sdval="2500" sdnum="1031;1031;#.##0">2.500</td>
<td sdval="10,5" sdnum="1031;0;[$€-407] #.##0,00">€ 10,50</td></tr></table>"""


def paste(text, html=""):
    put_on_clipboard(text, html)
    press("Ctrl+V")


def test_a_block_spreads_from_one_cell_as_one_step(periods, document, small_scenario):
    press("Down")
    paste('"two\nlines"\t1,200.50\r\nMay\t$3\r\n')
    expected = small_scenario.with_period(1, label="two\nlines", baseline=1200.5)
    assert as_written(document.portfolio) == expected.with_period(2, label="May", baseline=3)
    press("Ctrl+Z")
    assert as_written(document.portfolio) == small_scenario


@pytest.mark.parametrize(
    ("text", "baseline"),
    [("7", (7, 7, 7, 7, 130)), ("7\n8\n", (7, 8, 7, 8, 130)), ("7\n8\n9", (7, 8, 9, 110, 130))],
)
def test_a_block_fills_a_selection_that_it_fits(periods, document, text, baseline):
    press("Right", *["Shift+Down"] * 3)
    paste(text)
    assert document.product.periods.baseline[:5] == baseline


@pytest.mark.parametrize(
    ("answer", "tail"),
    [("Add 2 periods", (1, 2, 3)), ("Paste what fits", (1,)), ("Cancel", (100,))],
)
def test_a_long_paste_offers_more_periods(periods, document, boxes, answer, tail):
    boxes.answers = [answer]
    press("Right", "Ctrl+Down")
    paste("1\n2\n3\n")
    assert document.product.periods.baseline[5:] == tail
    assert document.undo_stack.count() == (answer != "Cancel")


@pytest.mark.parametrize(
    ("text", "cell", "words"),
    [
        (
            "1\t2\n3\t1,5",
            Cell(1, 2),
            'Price, period W2: must be a number such as 1,234.5, not "1,5"',
        ),
        ("1\n\n3", Cell(1, 1), "Base demand, period W2: needs a number"),
        ("1\n" * 7 + "#N/A", None, "Base demand, new row 8"),
        ("1\t" * 6 + "1", None, "7 columns, and there is room for 6"),
        ("1\n" * 5001, None, "the limit is 5,000"),
        ("", None, "holds no cells"),
    ],
    ids=["other locale", "blank", "past the end", "wide", "long", "empty"],
)
def test_a_bad_paste_changes_nothing_and_points(periods, document, text, cell, words):
    press("Right")
    paste(text)
    assert not document.is_modified
    assert periods.grid.cells.fault.cell == cell
    assert words in periods.fault_line.text()


def test_numbers_from_another_locale_arrive_whole_with_their_stored_values(periods, document):
    press("Right")
    paste(GERMAN_TEXT, GERMAN_HTML)
    assert document.product.periods.baseline[:2] == (1234.567, 2500)
    assert document.product.periods.price[:2] == (9.999, 10.5)
    assert not periods.fault_line.isVisible()


@pytest.mark.parametrize("text", ["100\n200", "100\t200"])
def test_a_block_pasted_inside_a_cell_is_not_taken_for_one_number(periods, document, text):
    press("Right", "F2")
    paste(text)
    press("Return")
    assert not document.is_modified
    assert periods.fault_line.isVisible()


def test_a_date_is_not_taken_for_the_number_behind_it(periods, document):
    press("Right")
    paste("04.01.27\n", '<table><tr><td sdval="46391">04.01.27</td></tr></table>')
    assert not document.is_modified


def test_a_number_that_only_the_locale_settles_is_pointed_out(periods):
    press("Right")
    paste("2.500")
    assert "“2.500” was read as 2.5" in periods.fault_line.text()


def test_cut_and_paste_lose_nothing(periods, document):
    awkward = document.product.with_period(0, label='=1+1\t"<b>', baseline=1 / 3, capacity=None)
    document.replace(portfolio_of(awkward))
    press("Ctrl+A", "Ctrl+X")
    assert not any(document.product.periods.baseline)
    assert QApplication.clipboard().text().endswith("W6\t100\t10\t6\t150\t0.5\t300\n")
    press("Ctrl+V")
    assert document.product == awkward


def test_a_label_is_marked_as_text_for_spreadsheets():
    html = to_mime([["=1+1", "<b>"]]).html()
    assert html.count('sdnum="1033;0;@"') == html.count("mso-number-format") == 2
    assert "<b>" not in html


def test_blank_cells_of_one_column_keep_their_places():
    block = from_mime(to_mime([[None], [2.0], [None]]))
    assert [cell.text for [cell] in block] == ["", "2", ""]
