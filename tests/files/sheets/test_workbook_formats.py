"""What only a workbook can hold, and workbooks that are huge or damaged."""

import random
from datetime import datetime

import pytest

from promolot.files.exporting.scenario import encode_workbook
from promolot.files.scenario.shapes import portfolio_of
from promolot.files.sheets.limits import MAX_CELLS, MAX_TAGS, MAX_UNPACKED_BYTES
from promolot.files.sheets.reading import read_sheets
from promolot.model.ceilings import MAX_FILE_BYTES
from promolot.model.errors import ScenarioError
from tests.support.random_scenarios import random_scenario
from tests.support.tables import TABLES, imported, members, refusal, with_replaced, workbook, zipped

SHEET = "xl/worksheets/sheet1.xml"
PLAN = workbook(Plan=[["Week", "Demand"], ["W1", 5]])
XLS = (TABLES / "libreoffice.xls").read_bytes()
ODS = (TABLES / "libreoffice.ods").read_bytes()


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_every_format_reads_alike(extension):
    path = TABLES / f"libreoffice.{extension}"
    periods = imported(path.read_bytes()).scenario.periods
    assert periods.label == ("2027-01-01", "2027-02-01", "2027-03-01")
    assert periods.baseline == (1618.9, 2320.7, 1030.7)
    assert (periods.capacity, periods.closed) == ((2900, 2900, 2800), (False, True, False))
    faults = read_sheets(path)[1]
    assert faults.hidden
    assert [cell.text for cell in faults.filled(1)] == ["W  1", "#DIV/0!", "7%"]
    message = refusal(path.read_bytes(), sheet="Faults", columns={"capacity": "Broken"})
    assert message.startswith('sheet "Faults", cell B2: holds the error #DIV/0!')


@pytest.mark.parametrize("stored", ["", 0])
def test_a_formula_that_was_never_calculated_is_refused(stored):
    def fill(sheet, book):
        sheet.write_row(0, 0, ["Week", "Capacity"])
        sheet.write("A2", "W1")
        sheet.write_formula("B2", "=2+3", None, stored)

    assert "cell B2: holds a formula with no stored value" in refusal(workbook(Plan=fill))


def test_dates_count_from_1904_where_the_workbook_says_so():
    content = workbook(Plan=[["Week", "Demand"], [datetime(2027, 1, 4), 5]])
    mac = with_replaced(content, "xl/workbook.xml", "<workbookPr ", '<workbookPr date1904="1" ')
    assert imported(mac).scenario.periods.label == ("2031-01-05",)


def test_a_stray_cell_in_the_farthest_corner_is_only_noted():
    def fill(sheet, book):
        for row, values in enumerate([["Week", "Demand"], ["W1", 5], ["W2", 6]]):
            sheet.write_row(row, 0, values)
        sheet.write("XFD1048576", 1)

    result = imported(workbook(Plan=fill))
    assert result.scenario.periods.baseline == (5, 6)
    assert result.notes == ('Rows left out: 1048576 ("1").',)


@pytest.mark.parametrize(
    "make",
    [
        lambda: zipped(members(PLAN) | {SHEET: b" " * (MAX_UNPACKED_BYTES + 1)}),
        lambda: zipped(members(PLAN) | {SHEET: b"<a>" * (MAX_TAGS + 1)}),
        lambda: with_replaced(
            ODS,
            "content.xml",
            "<table:table-row ",
            '<table:table-row table:number-rows-repeated="999999999" ',
        ),
        lambda: b"1," * 2 * MAX_CELLS,
        lambda: b"\n" * 2 * MAX_CELLS,
        lambda: b" " * (MAX_FILE_BYTES + 1),
    ],
    ids=["bytes", "tags", "repeats", "cells", "lines", "file"],
)
def test_a_huge_file_is_refused(make):
    assert "too large" in refusal(make())


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (PLAN[:-200], "damaged"),
        (
            with_replaced(PLAN, SHEET, "<worksheet", '<!DOCTYPE a [<!ENTITY a "b">]><worksheet'),
            "damaged",
        ),
        (XLS[:3000], "damaged"),
        (XLS.replace(b"\1\0\0\0\2\0\0\0\3\0\0\0", b"\1\0\0\0" * 3, 1), "damaged"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (zipped({"word/document.xml": b"<a/>"}), "not an xlsx, xls or ods"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + b"abc" * 50, "neither a text table nor a workbook"),
    ],
    ids=["cut xlsx", "entities", "cut xls", "looping xls", "encrypted", "document", "image"],
)
def test_what_cannot_be_read_says_why(content, words):
    assert words in refusal(content)


_SCRAPS = [
    *b'" , ; \t \n - . 0 9 e #REF! Total Demand SKU Jan \xff \xc2\xb2 < 99999999999'.split(b" "),
    b"",
]


def mutated(rng, content):
    for _ in range(rng.randint(1, 4)):
        start = rng.randrange(len(content) + 1)
        scrap = rng.choice([*_SCRAPS, rng.randbytes(2), content[start // 2 : start]])
        end = start + rng.choice([0, 1, 2, 12, len(scrap), len(scrap)])
        content = content[:start] + scrap + content[end:]
    return content


def damaged(rng, content):
    """Mostly inside an archive, where damage gets past the checksums."""
    if not content.startswith(b"PK") or rng.random() < 0.2:
        return mutated(rng, content)
    parts = members(content)
    name = rng.choice(
        [name for name in parts if any(k in name for k in ("sheet", "content.", "Str"))]
    )
    pieces = parts[name].split(b">")
    for _ in range(rng.randint(1, 3)):  # the values, which leaves the XML whole
        filled = [index for index, piece in enumerate(pieces) if piece.find(b"<") > 0] or [0]
        index = rng.choice(filled)
        value, bracket, tag = pieces[index].partition(b"<")
        pieces[index] = mutated(rng, value) + bracket + tag
    return zipped(parts | {name: b">".join(pieces)})


SAMPLES = {path.name: path.read_bytes() for path in sorted(TABLES.glob("*.[cxot]*"))}
SAMPLES["scenario.xlsx"] = encode_workbook(portfolio_of(random_scenario(3)))


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_is_read_or_refused_cleanly(name):
    rng, refusals = random.Random(name), []
    for _ in range(40):
        try:
            imported(damaged(rng, SAMPLES[name]))
        except ScenarioError as error:
            refusals.append(str(error))
    assert refusals
    assert all(0 < len(message.encode()) < 2000 for message in refusals)
