"""The `promolot-gui` command."""

import sys

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QApplication

from promolot.model import text
from promolot_gui.window import MainWindow
from promolot_resources.examples import FIRST_START


def main() -> int:
    application = QApplication(sys.argv)
    application.setOrganizationName("Promolot")
    application.setApplicationName("Promolot")
    text.use_separators(QLocale().decimalPoint(), QLocale().groupSeparator())
    window = MainWindow(FIRST_START.load())
    window.show()
    return application.exec()
