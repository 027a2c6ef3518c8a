"""A cell is read as its spreadsheet shows it, whichever program wrote the file."""

from datetime import datetime
from pathlib import Path

import pytest

from promolot.files.sheets.cells import Cell, Fault, Uncalculated
from promolot.files.sheets.formats import formatted, shown_as
from promolot.files.sheets.reading import parse_sheets
from promolot.model.errors import ScenarioError
from promolot.model.monitor import Halted
from tests.support.tables import members, with_replaced, workbook, zipped

WORKBOOKS = Path(__file__).parent / "workbooks"
SHEET = "xl/worksheets/sheet1.xml"
WEEKS = ["W01", "W02", "W03", "W04"]
every_format = pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])


def sample(name):
    return (WORKBOOKS / name).read_bytes()


def column(content, index):
    [sheet] = parse_sheets(content)
    return [sheet.cell(row, index) for row in sorted(sheet.rows)[1:]]


@pytest.mark.parametrize(
    ("name", "index", "contents"),
    [
        ("hancom-dates.xlsx", 0, [datetime(2027, 1, day) for day in (4, 11, 18, 25)]),
        ("ods-error-as-zero.ods", 1, [100, Fault("#DIV/0!"), 120, 130]),
        ("xls-formula-no-value.xls", 2, [Uncalculated()] * 4),
        ("true-zero-formula.xlsx", 1, [100, 0, 120, 130]),
        ("text-then-runs.xlsx", 0, WEEKS),
        ("workbook-part-elsewhere.xlsx", 1, [100, 110, 120, 130]),
        ("utf16-part.xlsx", 1, [100, 110, 120, 130]),
        ("cp949-won-signs.csv", 2, ["￦1500"] * 12),
    ],
)
def test_another_program_s_habits_change_no_value(name, index, contents):
    assert [cell.content for cell in column(sample(name), index)] == contents


@every_format
def test_a_merged_value_shows_in_every_cell_but_is_stored_once(extension):
    [sheet] = parse_sheets(sample(f"merged.{extension}"))
    assert [cell.text for cell in sheet.filled(0)] == ["Spring"]
    assert [sheet.cell(row, 2).text for row in (2, 3, 4)] == ["", "x", "x"]
    sheet.cell(3, 3).require_unmerged()
    with pytest.raises(ScenarioError, match="cell D5: is merged with cell D4, so 40 may be"):
        sheet.cell(4, 3).require_unmerged()


@every_format
def test_formats_name_weeks_and_calculated_formulas_may_give_nothing(extension):
    [sheet] = parse_sheets(sample(f"merged.{extension}"))
    assert [sheet.cell(row, 0).text for row in (2, 3, 4)] == WEEKS[:3]
    assert [sheet.cell(row, 1).content for row in (2, 3, 4)] == [1200, 0, 600]
    assert sheet.cell(2, 3).is_blank


def test_a_merge_to_the_end_of_the_sheet_costs_nothing():
    merge = '</sheetData><mergeCells><mergeCell ref="B1:XFD1048576"/></mergeCells>'
    content = with_replaced(workbook(Plan=[["a", "b"], ["c"]]), SHEET, "</sheetData>", merge)
    assert list(parse_sheets(content)[0].covered) == [(1, 1)]


@pytest.mark.parametrize(
    ("code", "value", "text"),
    [
        ('"W"00', 7, "W07"),
        (r"\W0", 12, "W12"),
        ('"Week "General', 3, "Week 3"),
        ('0"주차";@', 5, "5주차"),
        ('0000"-W"00', 202702, "2027-W02"),
        (r'"W "00\.0000', 22027, "W 02.2027"),
        ("000000", 4711, "004711"),
        ('"W"00', 1.5, "1.5"),
        ('#,##0 "cases"', 1200, "1200"),
        ('"$"0_)', 12, "12"),
        ("0.00E+00", 1200, "1200"),
    ],
)
def test_a_number_format_may_make_a_name_and_never_another_number(code, value, text):
    content = formatted(float(value), shown_as(164, code), counts_from_1904=False)
    assert (Cell(0, 0, content).text, content) == (text, value)


@pytest.mark.parametrize("encoding", ["utf-16", "utf-16-be", "utf-16-le"])
def test_every_part_may_be_utf_16_and_is_still_checked(encoding):
    def recoded(content):
        parts = members(content).items()
        return zipped({n: x.decode().replace("UTF-8", "UTF-16").encode(encoding) for n, x in parts})

    plan = workbook(Plan=[["주차"], ["1주"]])
    assert [cell.text for cell in column(recoded(plan), 0)] == ["1주"]
    entity = '<!DOCTYPE a [<!ENTITY a "b">]><worksheet'
    with pytest.raises(ScenarioError, match="damaged"):
        parse_sheets(recoded(with_replaced(plan, SHEET, "<worksheet", entity)))


@pytest.mark.parametrize("code", ["#N/A", "#WERT!", "#¡DIV/0!", "#ЗНАЧ!", "#NOM?", "Err:502"])
def test_an_error_in_a_text_file_is_known_in_any_language(code):
    cells = column(f"Week;Demand\nW1;{code}\nW2;#1 seller!\n".encode(), 1)
    assert [cell.content for cell in cells] == [Fault(code), "#1 seller!"]


def test_western_signs_are_not_taken_for_korean():
    content = "Week;Price\nMärz;£5\nÄÖ;°C\n".encode("cp1252")
    assert parse_sheets(content)[0].dialect.encoding == "Windows-1252"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (sample("mhtml-as.xls"), "web page"),
        ("<style>td {}</style>\n<table>\n<tr><td>주차".encode("cp949"), "web page"),
        ("\n<!-- report -->\n<html><body>".encode("utf-16"), "web page"),
        (sample("merged.xls").replace(b"\xe1\0\2\0\xb0\4", b"\x2f\0\2\0\1\0", 1), "password"),
        (sample("merged.xls").replace(b"W\0o\0r\0k\0b\0", b"W\0o\0r\0d\0b\0"), "not an xlsx"),
    ],
    ids=["mhtml", "fragment", "utf-16", "password", "document"],
)
def test_what_is_only_named_xls_is_called_what_it_is(content, words):
    with pytest.raises(ScenarioError, match=words):
        parse_sheets(content)


@pytest.mark.parametrize("as_text", [True, False])
def test_a_long_file_tells_its_progress_and_can_be_stopped(as_text):
    rows = [["Tea", f"W{week}"] for week in range(3000)]
    content = "\n".join(map(",".join, rows)).encode() if as_text else workbook(Plan=rows)
    shares = []
    parse_sheets(content, progress=shares.append)
    assert shares == sorted(shares)
    assert len(shares) > 5
    assert 0.8 < shares[-1] <= 1

    def stop(share):
        if share > 0.5:
            raise Halted

    with pytest.raises(Halted):
        parse_sheets(content, progress=stop)
