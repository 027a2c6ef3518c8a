import pytest

from promolot.model import text
from promolot.model.text import number, tr, tr_count


@pytest.fixture(autouse=True)
def english(monkeypatch):
    monkeypatch.setattr(text, "_language", text._Language())


@pytest.mark.parametrize(
    ("value", "shown"),
    [
        (1e6, "1,000,000"),
        (0.1 + 0.2, "0.3"),
        (1234.567, "1,234.57"),
        (0.00012345, "0.000123"),
        (-1e-20, "0"),
        (-2500, "-2,500"),
    ],
)
def test_a_number_has_separators_and_neither_noise_nor_an_exponent(value, shown):
    assert number(value) == shown


def test_a_number_follows_the_installed_separators():
    text.use_separators(",", ".")
    assert number(1234.5, 2) == "1.234,50"


def test_a_sentence_is_translated_before_its_places_are_filled():
    text.use_translations({"Made in {period}": "{period} 생산"}.get)
    assert tr("Made in {period}", period="W{1}") == "W{1} 생산"


def test_a_count_picks_its_sentence():
    counted = [tr_count("{count} lot", "{count} lots", count) for count in (0, 1, 1200)]
    assert counted == ["0 lots", "1 lot", "1,200 lots"]
