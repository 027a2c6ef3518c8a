from PySide6.QtCore import Qt
from PySide6.QtWidgets import QListWidget

from promolot_gui.look.theme import Theme
from promolot_gui.widgets.tick_boxes import TickBoxDelegate


def test_an_empty_box_stands_out_in_the_dark(qtbot):
    view = QListWidget()
    qtbot.addWidget(view)
    view.setItemDelegate(TickBoxDelegate(view))
    view.addItem("")
    view.item(0).setCheckState(Qt.CheckState.Unchecked)
    theme = Theme(view)
    try:
        theme.choose("dark")
        qtbot.waitUntil(lambda: view.palette().base().color().lightness() < 50)
        picture = view.viewport().grab().toImage()
    finally:
        theme.choose("system")
    lightness = [picture.pixelColor(x, y).lightness() for x in range(24) for y in range(20)]
    assert min(lightness) < 50 < 150 < max(lightness)
