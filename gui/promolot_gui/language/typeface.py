"""One typeface for Korean and for the figures within it.

Qt takes a fallback font for a run of Hangul and keeps it for the digits that follow, up to the
next Latin letter. So "2027-W02" would change its face in the middle.
"""

from functools import cache

from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

_KOREAN_FAMILIES = (
    "Malgun Gothic",
    "Apple SD Gothic Neo",
    "Noto Sans CJK KR",
    "Noto Sans KR",
    "NanumBarunGothic",
    "NanumGothic",
)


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
