"""Light or dark for the whole program: as the system has it, or as the user chooses."""

from PySide6.QtCore import QObject, QSettings, Qt
from PySide6.QtGui import QColor, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from promolot.model.text import mark
from promolot_gui.look.palette import DARK, LIGHT, Palette, current_palette

THEME_TITLES = {"system": mark("As the system"), "light": mark("Light"), "dark": mark("Dark")}

_SETTING = "view/theme"
_SCHEMES = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
_PALETTES = {Qt.ColorScheme.Light: LIGHT, Qt.ColorScheme.Dark: DARK}
# Fusion draws a menu's border and separators darker than the window, however dark that is.
_DARK_MENUS = f"""
QMenu {{ background: #363b42; color: {DARK.text}; border: 1px solid #79818b; padding: 2px }}
QMenu::item:selected {{ background: {LIGHT.accent}; color: #ffffff }}
QMenu::item:disabled {{ color: #9199a3 }}
QMenu::separator {{ background: #666e78; height: 1px; margin: 4px 6px }}
"""


class Theme(QObject):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        stored = str(QSettings().value(_SETTING))
        self.name = stored if stored in THEME_TITLES else "system"
        self._apply()
        QGuiApplication.styleHints().colorSchemeChanged.connect(
            self._fill_in, Qt.ConnectionType.QueuedConnection
        )

    def choose(self, name: str) -> None:
        self.name = name
        QSettings().setValue(_SETTING, name)
        self._apply()

    def _apply(self) -> None:
        QGuiApplication.styleHints().setColorScheme(_SCHEMES.get(self.name, Qt.ColorScheme.Unknown))
        self._fill_in()

    def _fill_in(self) -> None:
        """Many Linux desktops give Qt no palette for the other scheme, so bring one."""
        scheme = _SCHEMES.get(self.name, QGuiApplication.styleHints().colorScheme())
        _style_menus("")  # a style sheet would hold on to the old palette
        QApplication.setPalette(QPalette())
        wanted = _PALETTES.get(scheme)
        if wanted and wanted is not current_palette():
            QApplication.setPalette(_widget_palette(wanted))
        _outline_indicators()
        if current_palette() is DARK and QApplication.style().name() == "fusion":
            _style_menus(_DARK_MENUS)


def _style_menus(sheet: str) -> None:
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    if application.styleSheet() != sheet:
        application.setStyleSheet(sheet)


def _outline_indicators() -> None:
    """Fusion outlines them in a shade of their window colour, which they do not otherwise show.

    Qt keeps a class's palette until it is given another, so a light theme must set it too.
    """
    palette = QApplication.palette()
    if current_palette() is DARK:
        palette.setColor(QPalette.ColorRole.Window, QColor(DARK.muted))
    for kind in ("QCheckBox", "QRadioButton"):
        QApplication.setPalette(palette, kind)  # type: ignore[arg-type]  # the stub says bytes


def _widget_palette(colours: Palette) -> QPalette:
    role, is_dark = QPalette.ColorRole, colours is DARK
    window = QColor("#2b2f34" if is_dark else "#efefef")
    palette = QPalette(window, window)
    for each, colour in (
        (role.Base, colours.background),
        (role.AlternateBase, "#262a2f" if is_dark else "#f5f6f7"),
        (role.Highlight, LIGHT.accent),
        (role.HighlightedText, "#ffffff"),
        (role.Accent, colours.accent),
        (role.Link, colours.gain),
        (role.PlaceholderText, colours.muted),
        (role.ToolTipBase, colours.background),
        (role.ToolTipText, colours.text),
    ):
        palette.setColor(each, QColor(colour))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(each, QColor(colours.text))
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor("#848b94"))
    return palette
