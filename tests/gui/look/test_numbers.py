import pytest
from hypothesis import given
from hypothesis import strategies as st

from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.text import use_separators
from promolot_gui.look.numbers import (
    column_decimals,
    could_show,
    exact_text,
    grouped_text,
    is_accounting_zero,
    is_ambiguous,
    parse_number,
    parse_value,
)

ENGLISH, GERMAN, FRENCH, SWISS = (".", ","), (",", "."), (",", "\u202f"), (".", "’")


@pytest.fixture(autouse=True)
def english_afterwards():
    yield
    use_separators(*ENGLISH)


@pytest.mark.parametrize(
    ("locale", "text", "value"),
    [
        (ENGLISH, " 1,234.5 ", 1234.5),
        (ENGLISH, ".5", 0.5),
        (ENGLISH, "1.5E+06", 1.5e6),
        (ENGLISH, "-$1,200", -1200),
        (ENGLISH, "12,34,567", 1234567),
        (ENGLISH, "3,000원", 3000),
        (ENGLISH, "−4", -4),
        (GERMAN, "1.234,5 €", 1234.5),
        (GERMAN, "1,234", 1.234),
        (FRENCH, "1 234,5", 1234.5),
        (SWISS, "1'234.5", 1234.5),
    ],
)
def test_reads_numbers_as_the_locale_writes_them(locale, text, value):
    use_separators(*locale)
    assert parse_number(text) == value


@pytest.mark.parametrize(
    ("locale", "text"),
    [
        *((ENGLISH, text) for text in ("1,5", "0,250", "1.234,5", "1,2345", "1 5", "5%", "10²")),
        *((ENGLISH, text) for text in ("", "-", ".", "nan", "inf", "1_000", "#N/A", "1/2", "e5")),
        *((GERMAN, text) for text in ("1.5", "0.250", "1,234.5", "04.01.2027")),
        (FRENCH, "1.234"),
    ],
)
def test_refuses_what_it_could_misread(locale, text):
    use_separators(*locale)
    with pytest.raises(ScenarioError, match="must be a number such as"):
        parse_number(text)


@given(
    st.sampled_from([ENGLISH, GERMAN, FRENCH, SWISS]),
    st.decimals(-(10**9), 10**9, places=5).map(float),
)
def test_what_is_shown_reads_back(locale, value):
    use_separators(*locale)
    assert parse_number(exact_text(value)) == parse_number(grouped_text(value)) == value


def test_shows_neither_noise_nor_exponents():
    shown = [exact_text(value) for value in (0.1 + 0.2, 1e15, 1e-9, -0.0)]
    assert shown == ["0.3", "1000000000000000", "0.000000001", "0"]


def test_a_column_has_the_decimals_that_its_numbers_need():
    columns = [(1.0, None), (1.5, 2.0), (1 / 3, 900.0), (0.004, 900.0), (3 + 1e-12,)]
    assert list(map(column_decimals, columns)) == [0, 2, 3, 3, 0]


def test_the_field_decides_what_a_blank_or_a_percent_sign_means():
    periods = fields_of(Periods)
    assert parse_value(periods["capacity"], " ") is None
    assert parse_value(periods["capacity"], "Unlimited") is None
    assert parse_value(periods["closed"], "TRUE") is True
    assert parse_value(fields_of(Level)["discount_percent"], "5 %") == 5
    for name, text, cause in [
        ("price", "", "needs a number"),
        ("price", "-1", "must not be negative"),
        ("price", "1e999", "must be at most"),
        ("closed", "maybe", "must be yes or no"),
    ]:
        with pytest.raises(ScenarioError, match=cause):
            parse_value(periods[name], text)


def test_knows_which_texts_depend_on_the_locale():
    assert [is_ambiguous(each) for each in ("1,234", "1.5", "1,234.5")] == [True, False, False]
    assert could_show("1.235", 1234.567)
    assert not could_show("1.235", 12.35)
    assert not could_show("04.01.2027", 46391)


@pytest.mark.parametrize(
    ("locale", "text", "value"),
    [
        (ENGLISH, "=1/240", 1 / 240),
        (ENGLISH, " = 0.1 + 0.2", 0.3),
        (ENGLISH, "=2+3*(8-0.5)/-5", -2.5),
        (ENGLISH, "=10-4-3", 3),
        (ENGLISH, "=1,200×1e-2÷4/3", 1),
        (GERMAN, "=1.000*0,5", 500),
        (ENGLISH, "$ (1,200)", -1200),
    ],
)
def test_a_formula_is_worked_out_in_the_locale(locale, text, value):
    use_separators(*locale)
    assert parse_number(text) == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("=1/(2-2)", "divides by 0"),
        ("=1e999*1e999", "must be at most"),
        *((text, "a formula can have only") for text in ("=", "=A1*2", "=1,5*2", "=(1", "=2**3")),
        *((text, "a formula can have only") for text in ("=1)", "=5%", "=" + "(" * 5000)),
    ],
    ids=lambda text: text[:12],
)
def test_a_formula_that_cannot_be_worked_out_says_why(text, cause):
    with pytest.raises(ScenarioError, match=cause):
        parse_value(fields_of(Periods)["price"], text)


def test_a_number_may_be_followed_by_its_own_unit_and_no_other():
    capacity = fields_of(Periods)["capacity"]
    assert parse_value(capacity, "40 Hours", "hours") == 40
    with pytest.raises(ScenarioError):
        parse_value(capacity, "5 shifts", "hours")


def test_the_accounting_dash_is_known_with_any_currency():
    assert all(map(is_accounting_zero, (" -   ", " $-   ", " -   € ", "₩ –")))
    assert not any(map(is_accounting_zero, ("", "--", "-5", "$")))
