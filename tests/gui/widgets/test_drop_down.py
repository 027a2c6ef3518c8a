from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent

from promolot_gui.widgets.drop_down import DropDown


def test_scrolling_past_it_does_not_change_it(qtbot, qapp):
    box = DropDown([("Sales", 1), ("Price", 2)])
    qtbot.addWidget(box)
    keys = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
    turn = QPoint(), QPoint(0, -120)
    qapp.sendEvent(
        box, QWheelEvent(QPointF(), QPointF(), *turn, *keys, Qt.ScrollPhase.NoScrollPhase, False)
    )
    assert box.currentData() == 1
