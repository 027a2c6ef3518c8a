"""The colours of plots and marks, for a light and a dark window.

The hues start from those of Okabe and Ito, which readers with any common colour blindness can
tell apart. A widget that uses them should draw again on QEvent.PaletteChange.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass

from PySide6.QtGui import QColor, QGuiApplication, QImage, QPainter, QPalette

_SHADES = (0.0, 0.45, -0.45, 0.22, -0.22, 0.65, -0.62)
"""How far a hue is mixed with the colour of text or, if negative, with the background."""
_imposed: ContextVar["Palette | None"] = ContextVar("imposed palette", default=None)


@dataclass(frozen=True)
class Palette:
    """Each colour is "#rrggbb". `text`, `muted`, `gain`, `loss` and `warning` are fit for text."""

    background: str
    text: str
    muted: str
    grid: str
    gain: str
    loss: str
    warning: str
    warning_background: str
    accent: str
    baseline: str
    lift: str
    production: str
    overtime: str
    stock: str
    changed: str
    levels: tuple[str, ...]

    def level(self, index: int) -> str:
        """The colour of the nth level, or of any nth series.

        When the hues run out they come round again, in another shade each time.
        """
        lap, place = divmod(index, len(self.levels))
        share = _SHADES[lap % len(_SHADES)]
        towards = self.text if share > 0 else self.background
        return mixed(self.levels[place], towards, abs(share))


LIGHT = Palette(
    background="#ffffff",
    text="#1f2328",
    muted="#5f6873",
    grid="#d5d9de",
    gain="#0067a3",
    loss="#b84a00",
    warning="#7a5200",
    warning_background="#fff4d6",
    accent="#0072b2",
    baseline="#b9c2cc",
    lift="#009e73",
    production="#4a90c4",
    overtime="#e69f00",
    stock="#93b8d1",
    changed="#a23b86",
    levels=("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#cfc12a", "#5b4a9e"),
)
DARK = Palette(
    background="#1e2125",
    text="#e6e8eb",
    muted="#a3abb5",
    grid="#41474f",
    gain="#6cbdf0",
    loss="#ff9452",
    warning="#f2cb6b",
    warning_background="#3d3418",
    accent="#56b4e9",
    baseline="#5c6672",
    lift="#1fb88d",
    production="#4a90c4",
    overtime="#e69f00",
    stock="#456a85",
    changed="#f09ad6",
    levels=("#2f8fd0", "#e69f00", "#1fb88d", "#d98cb8", "#9ad4f5", "#e8702a", "#f0e442", "#9a8ae0"),
)


def current_palette() -> Palette:
    window = QGuiApplication.palette().color(QPalette.ColorRole.Window)
    return _imposed.get() or (DARK if window.lightness() < 128 else LIGHT)


@contextmanager
def drawing_in(palette: Palette) -> Iterator[None]:
    """A context in which a chart is made and drawn in this palette, whatever the window's."""
    token = _imposed.set(palette)
    try:
        yield
    finally:
        _imposed.reset(token)


def faded(colour: str, opacity: float) -> QColor:
    translucent = QColor(colour)
    translucent.setAlphaF(opacity)
    return translucent


def text_colour_on(background: str | QColor) -> str:
    """Black or white, whichever reads better."""
    fill = QColor(background)
    brightness = 0.299 * fill.redF() + 0.587 * fill.greenF() + 0.114 * fill.blueF()
    return "#000000" if brightness > 0.52 else "#ffffff"


def swatch(colour: str) -> QImage:
    """A square of colour. It has a rim, or a blue one would vanish in a selected row."""
    image = QImage(14, 14, QImage.Format.Format_RGB32)
    image.fill(current_palette().background)
    with QPainter(image) as painter:
        painter.fillRect(1, 1, 12, 12, QColor(colour))
    return image


def mixed(colour: str, other: str, share: float) -> str:
    parts = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(own + share * (added - own)) for own, added in parts).hex()
