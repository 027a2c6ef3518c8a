import pytest

from promolot.files.sheets.cells import Cell, Percent
from promolot.files.tables.numbers import AmbiguousNumber, read_numbers
from promolot.model.errors import ScenarioError


def read(*contents, **options):
    return read_numbers([Cell(row, 1, each) for row, each in enumerate(contents)], **options)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *[(text, 1618.9) for text in ("1,618.9", "1.618,9", "1 618,9", "1\u202f618,9", "1'618.9")],
        *[(text, 4.08) for text in ("$4.08", "4,08 €", " USD 4.08 ", "+4.08", '="4.08"')],
        *[(text, -12) for text in ("-12", "−12", "(12)", "12-", "-$12", "$-12", "($12)")],
        *[(text, 1234567) for text in ("1,234,567", "1.234.567", "12,34,567", "₩1,234,567")],
        *[(text, 500) for text in ("500원", "\\500", "5E+02", "\uff15\uff10\uff10", "500.")],
        *[(text, 0.125) for text in ("0.125", "0,125", ".125", "1,25e-1")],
        ("1234.567", 1234.567),
        *[(text, 0) for text in (" $-   ", " - ", "- ", " ￦- ")],
    ],
)
def test_a_number_reads_as_it_was_meant(text, value):
    assert read(text) == [value]


@pytest.mark.parametrize(
    "content",
    [
        "1,23,4",
        "1.2.3",
        "12 34",
        "NaN",
        "inf",
        "1e999",
        "1_000",
        "5k",
        "-",
        "(5",
        "--5",
        "2²",
        True,
    ],
)
def test_anything_else_is_refused_by_its_cell(content):
    with pytest.raises(ScenarioError, match=r"^cell B2: must be a number"):
        read("1", content)


def test_the_column_settles_what_one_cell_cannot():
    assert read("2.900", "1.618,9") == [2900, 1618.9]
    assert read("2.900", "4.08", likely=",") == [2.9, 4.08]
    assert read("2.900", likely=",") == read("2.900", decimal=",") == [2900]
    with pytest.raises(AmbiguousNumber, match=r"B1.*may be 2\.9 or 2900"):
        read("2.900", "12", 1.5)


def test_two_decimal_marks_in_a_column_are_refused_with_both_cells():
    with pytest.raises(ScenarioError, match=r"B2.*decimal comma.*B1"):
        read("4.08", "6,26")
    with pytest.raises(ScenarioError, match="B1"):
        read("4.08", decimal=",")


def test_a_percentage_counts_only_where_one_is_wanted():
    assert read("5%", Percent.of_fraction(0.07), 9.0, percent=True) == [5, 7, 9]
    with pytest.raises(ScenarioError, match="percentage"):
        read(Percent(5.0))
