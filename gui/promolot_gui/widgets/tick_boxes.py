"""Tick boxes in lists and tables that can be seen on a dark background."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from promolot_gui.look.palette import DARK, current_palette


class TickBoxDelegate(QStyledItemDelegate):
    """Qt's Fusion style outlines a box in a shade darker than the window, even a dark one."""

    def paint(
        self,
        painter: QPainter,
        option: QStyleOptionViewItem,
        index: QModelIndex | QPersistentModelIndex,
    ) -> None:
        super().paint(painter, option, index)
        if index.data(Qt.ItemDataRole.CheckStateRole) is None or current_palette() is not DARK:
            return
        item = QStyleOptionViewItem(option)
        self.initStyleOption(item, index)
        part = QStyle.SubElement.SE_ItemViewItemCheckIndicator
        box = option.widget.style().subElementRect(part, item, option.widget)
        painter.save()
        painter.setPen(QColor(DARK.muted))
        painter.drawRect(box.adjusted(0, 0, -1, -1))
        painter.restore()
