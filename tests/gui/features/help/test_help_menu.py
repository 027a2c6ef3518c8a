import re

import pytest
from PySide6.QtWidgets import QMessageBox

from promolot.version import VERSION
from promolot_gui.features.help import about
from promolot_gui.features.help.manual import ManualWindow, anchor_of, read_pages
from promolot_resources import MANUAL
from tests.support.editing import menu_item


def test_f1_opens_one_manual_with_every_page(window):
    action = menu_item(window, "Manual")
    action.trigger()
    action.trigger()
    [manual] = window.findChildren(ManualWindow)
    assert action.shortcut().toString() == "F1"
    assert manual.isVisible()
    for row, page in enumerate(read_pages(MANUAL)):
        manual.contents.setCurrentRow(row)
        assert manual.view.toPlainText().startswith(page.title)
    assert row >= 1


@pytest.mark.parametrize(("compiled", "words"), [(True, "is compiled"), (False, "is not compiled")])
def test_about_gives_the_version_and_whether_the_solver_is_compiled(
    window, monkeypatch, compiled, words
):
    monkeypatch.setattr(about, "is_compiled", lambda: compiled)
    menu_item(window, "About Promolot").trigger()
    text = window.findChild(QMessageBox).text()
    assert f"Promolot {VERSION}" in text
    assert words in text


def test_every_link_and_image_of_the_manual_leads_to_something_in_it():
    texts = {page.file: page.text for page in read_pages(MANUAL)}
    broken = []
    for file, text in texts.items():
        for link in re.findall(r"\]\((?!https?:)([^)\s]+)\)", text):
            target, _, anchor = link.partition("#")
            headings = re.findall(r"^#+ (.+)", texts.get(target or file, ""), re.MULTILINE)
            is_there = ".." not in target and (MANUAL / (target or file)).is_file()
            if not is_there or (anchor and anchor not in map(anchor_of, headings)):
                broken.append((file, link))
    assert broken == []
