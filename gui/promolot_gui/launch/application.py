"""Sets Qt up, shows the window and runs until it closes."""

import logging
import os
import sys
from pathlib import Path

from PySide6.QtCore import QLocale, QMessageLogContext, QtMsgType, qInstallMessageHandler
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from promolot.model import text
from promolot_gui.features.files.startup import open_at_start, starting_scenario
from promolot_gui.language.switch import LanguageSwitch
from promolot_gui.launch.display import WITHOUT_A_SCREEN
from promolot_gui.launch.errors import ErrorReporter
from promolot_gui.window import MainWindow
from promolot_resources import ICON


def run(file: Path | None) -> int:
    application = _create_application()
    text.use_separators(QLocale().decimalPoint(), QLocale().groupSeparator())
    language = LanguageSwitch()
    errors = ErrorReporter()
    errors.install()
    try:
        window = MainWindow(starting_scenario())
    except Exception as error:
        errors.report_failed_start(error)
        return 1
    errors.workspace = window.workspace
    language.offer_in(window)
    language.window_replaced.connect(lambda new: setattr(errors, "workspace", new.workspace))
    window.show()
    try:
        open_at_start(window.workspace, file)
    except Exception as error:
        errors.report(error)
    return application.exec()


def _create_application() -> QApplication:
    QApplication.setOrganizationName("Promolot")
    QApplication.setApplicationName("Promolot")
    QApplication.setDesktopFileName("promolot")
    if sys.platform == "linux":  # elsewhere Qt tells the user itself, in a message box
        qInstallMessageHandler(_explain_failure_to_connect)
    application = QApplication(sys.argv[:1])
    qInstallMessageHandler(_log_qt_message)
    application.setWindowIcon(QIcon(str(ICON)))
    return application


def _log_qt_message(kind: QtMsgType, _context: QMessageLogContext, message: str) -> None:
    is_chatter = kind in (QtMsgType.QtDebugMsg, QtMsgType.QtInfoMsg)
    logging.getLogger("Qt").log(logging.INFO if is_chatter else logging.WARNING, message)


def _explain_failure_to_connect(kind: QtMsgType, context: QMessageLogContext, message: str) -> None:
    _log_qt_message(kind, context, message)
    if kind == QtMsgType.QtFatalMsg:
        names = ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY", "DISPLAY")
        tried = ", ".join(f"{name}={os.environ[name]}" for name in names if os.environ.get(name))
        cause = f"Promolot cannot open a window: the display cannot be reached ({tried})."
        logging.error("%s\n%s", cause, WITHOUT_A_SCREEN)
        os._exit(1)  # Qt aborts as soon as this returns
