"""The compiled Korean catalogue. resources/translate.py makes it from resources/ko.ts."""

from promolot_resources import FOLDER

KOREAN = FOLDER / "translations" / "ko.qm"

CONTEXT = "Promolot"
"""Qt's name for a group of texts. All of ours are in one, so a text has one translation."""
