import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QCheckBox, QListWidget, QRadioButton, QVBoxLayout, QWidget

from promolot_gui.look.theme import Theme
from promolot_gui.widgets.tick_boxes import TickBoxDelegate


def list_with_a_box():
    view = QListWidget()
    view.setFrameShape(QListWidget.Shape.NoFrame)
    view.setItemDelegate(TickBoxDelegate(view))
    view.addItem("")
    view.item(0).setCheckState(Qt.CheckState.Unchecked)
    return view


@pytest.mark.parametrize("make", [list_with_a_box, QCheckBox, QRadioButton])
def test_an_empty_box_stands_out_in_the_dark(qtbot, make):
    page, control = QWidget(), make()
    qtbot.addWidget(page)
    QVBoxLayout(page).addWidget(control)
    theme = Theme(page)
    try:
        theme.choose("dark")
        qtbot.waitUntil(lambda: control.palette().base().color().lightness() < 50)
        picture = page.grab().toImage()
    finally:
        theme.choose("system")
    lightness = [picture.pixelColor(x, y).lightness() for x in range(28) for y in range(28)]
    assert min(lightness) < 50 < 90 < max(lightness)
    qtbot.waitUntil(lambda: control.palette().window().color().lightness() > 200)
