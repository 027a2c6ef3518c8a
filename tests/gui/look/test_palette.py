import pytest
from PySide6.QtGui import QColor

from promolot.model.ceilings import MAX_LEVELS
from promolot_gui.look.palette import DARK, LIGHT, current_palette, drawing_in

each_palette = pytest.mark.parametrize("palette", [LIGHT, DARK], ids=["light", "dark"])


@each_palette
def test_no_two_levels_share_a_colour(palette):
    colours = [palette.level(index) for index in range(MAX_LEVELS)]
    assert colours[:8] == list(palette.levels)
    assert len(set(colours)) == MAX_LEVELS


def test_a_palette_is_imposed_only_for_the_moment():
    with drawing_in(DARK):
        assert current_palette() is DARK
    assert current_palette() is LIGHT


def luminance(colour):
    shares = QColor(colour).getRgbF()[:3]
    linear = [
        part / 12.92 if part < 0.04045 else ((part + 0.055) / 1.055) ** 2.4 for part in shares
    ]
    return 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]


@each_palette
def test_text_colours_have_the_contrast_that_wcag_asks_for(palette):
    for colour in (palette.text, palette.muted, palette.gain, palette.loss, palette.warning):
        darker, lighter = sorted(map(luminance, (colour, palette.background)))
        assert (lighter + 0.05) / (darker + 0.05) >= 4.5
