from dataclasses import replace
from pathlib import Path

import pytest

from promolot import save
from promolot.editing.structure import blank_scenario
from promolot.files.scenario.shapes import portfolio_of
from promolot_gui.features.files.startup import open_at_start, starting_scenario
from promolot_gui.state import recent
from promolot_resources.examples import FIRST_START


@pytest.fixture
def last_file(small_scenario, tmp_path):
    save(small_scenario.with_periods(price=77), path := tmp_path / "last.promolot")
    recent.remember(path)
    return path


def test_a_start_shows_the_example_until_the_user_has_a_file(tmp_path):
    assert starting_scenario() == FIRST_START.load()
    recent.remember(tmp_path / "own.promolot")
    assert starting_scenario() == blank_scenario()


def test_the_last_file_opens_again(window, document, last_file):
    open_at_start(window.workspace, None)
    assert (document.path, document.product.periods.price[0]) == (last_file, 77)
    assert not document.is_modified


def test_a_named_file_goes_before_the_last(window, document, last_file, tmp_path):
    save(document.product, named := tmp_path / "named.promolot")
    open_at_start(window.workspace, named)
    assert document.path == named


@pytest.mark.parametrize("content", [None, '{"format": ', "week,demand\n1,5\n"])
def test_a_last_file_that_is_gone_or_broken_is_named_once(
    window, document, last_file, boxes, content
):
    last_file.write_text(content) if content else last_file.unlink()
    for _ in range(2):
        open_at_start(window.workspace, None)
    [said] = boxes.said
    assert said.startswith("Your last file, “last.promolot”, could not be opened.")
    assert document.path is None


def test_the_title_says_that_work_has_no_file_yet(window, document):
    assert "not saved yet" not in window.windowTitle()
    document.replace(portfolio_of(document.product), unsaved=True)
    assert "not saved yet" in window.windowTitle()
    document.replace(portfolio_of(replace(document.product, name="tea")), Path("tea.promolot"))
    assert window.windowTitle() == "tea.promolot[*] – Promolot"
