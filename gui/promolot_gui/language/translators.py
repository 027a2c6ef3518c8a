"""Which language is wanted, and putting it in force for our texts and for Qt's own."""

from collections.abc import Iterable
from functools import cache, partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, QTranslator
from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from promolot.model import text
from promolot_resources.translations import CONTEXT, KOREAN

LANGUAGES = {"en": "English", "ko": "한국어"}
"""Each under its own name, so that it can be found from the other."""
SYSTEM = "system"
_SETTING = "view/language"
_KOREAN_FAMILIES = (
    "Malgun Gothic",
    "Apple SD Gothic Neo",
    "Noto Sans CJK KR",
    "Noto Sans KR",
    "NanumBarunGothic",
    "NanumGothic",
)


def stored_choice() -> str:
    """A key of LANGUAGES, or SYSTEM."""
    stored = str(QSettings().value(_SETTING))
    return stored if stored in LANGUAGES else SYSTEM


def store_choice(choice: str) -> None:
    QSettings().setValue(_SETTING, choice)


def language_for(choice: str) -> str:
    return first_offered(QLocale.system().uiLanguages()) if choice == SYSTEM else choice


def first_offered(preferences: Iterable[str]) -> str:
    """From tags such as ko-KR, best first."""
    codes = (tag.partition("-")[0] for tag in preferences)
    return next((code for code in codes if code in LANGUAGES), "en")


def use_language(language: str) -> None:
    """Sets the language of text made from now on. Widgets that exist keep theirs."""
    is_korean = language == "ko"
    text.use_translations(partial(_translate, _translator(KOREAN)) if is_korean else str)
    use_typeface(is_korean=is_korean)
    change = QCoreApplication.installTranslator if is_korean else QCoreApplication.removeTranslator
    change(_qt_in_korean())
    change(_translator(KOREAN))  # it also has the few texts that Qt's own catalogue lacks


def _translate(translator: QTranslator, source: str) -> str:
    return translator.translate(CONTEXT, source) or source


def _qt_in_korean() -> QTranslator:
    """Standard buttons, file dialogs and the menus of text fields."""
    folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
    return _translator(Path(folder, "qtbase_ko.qm"))


@cache
def _translator(file: Path) -> QTranslator:
    """Loaded once and kept for good, so that a job's thread can read it at any time."""
    translator = QTranslator()
    translator.load(str(file))
    return translator


# One typeface for Korean and for the figures within it. Qt takes a fallback font for a run of
# Hangul and keeps it for the digits that follow, up to the next Latin letter. So "2027-W02" would
# change its face in the middle.


def use_typeface(*, is_korean: bool) -> None:
    font = QFont(_usual_font())
    if is_korean and (family := _korean_family()):
        font.setFamilies([family, *font.families()])
    if font != QApplication.font():
        QApplication.setFont(font)


@cache
def _usual_font() -> QFont:
    return QApplication.font()


def _korean_family() -> str | None:
    installed = QFontDatabase.families(QFontDatabase.WritingSystem.Korean)
    if _usual_font().family() in installed:
        return None
    known = (family for family in _KOREAN_FAMILIES if QFontDatabase.hasFamily(family))
    return next(known, None) or next(iter(installed), None)
