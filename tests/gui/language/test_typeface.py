import pytest
from PySide6.QtGui import QFontDatabase, QTextLayout
from PySide6.QtWidgets import QApplication

from promolot_gui.language.translators import use_language


def families_in(text):
    layout = QTextLayout(text, QApplication.font())
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return {run.rawFont().familyName() for run in layout.glyphRuns()}


def test_a_label_after_korean_words_keeps_one_typeface():
    if not QFontDatabase.families(QFontDatabase.WritingSystem.Korean):
        pytest.skip("no Korean font is installed")
    usual = QApplication.font()
    try:
        use_language("ko")
        assert len(families_in("기간 2027-W02")) == 1
    finally:
        use_language("en")
    assert QApplication.font() == usual
