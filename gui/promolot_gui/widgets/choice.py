"""One setting with a few values, offered in a menu and, if wanted, in a drop-down list."""

from collections.abc import Callable, Mapping
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QComboBox, QMenu

from promolot_gui.widgets.plain_text import as_rich_text

Value = TypeVar("Value")


class Choice(Generic[Value]):
    def __init__(
        self,
        menu: QMenu,
        titles: Mapping[Value, str],
        choose: Callable[[Value], object],
        meanings: Mapping[Value, str] | None = None,
    ) -> None:
        """`meanings` explain the values, in tooltips."""
        self._tips = [as_rich_text((meanings or {}).get(value, "")) for value in titles]
        menu.setToolTipsVisible(bool(meanings))
        self._titles, self._values, self._choose = titles, list(titles), choose
        self._box: QComboBox | None = None
        self._group = QActionGroup(menu)
        for (value, title), tip in zip(titles.items(), self._tips, strict=True):
            action = menu.addAction(title)
            action.setToolTip(tip)
            action.setCheckable(True)
            action.triggered.connect(lambda _=False, value=value: choose(value))
            self._group.addAction(action)

    def drop_down(self, name: str, tip: str) -> QComboBox:
        self._box = box = QComboBox()
        box.addItems(list(self._titles.values()))
        for index, meaning in enumerate(self._tips):
            box.setItemData(index, meaning, Qt.ItemDataRole.ToolTipRole)
        box.setAccessibleName(name)
        box.setToolTip(as_rich_text(tip))
        box.activated.connect(lambda index: self._choose(self._values[index]))
        return box

    def show(self, value: Value) -> None:
        if value in self._values:
            index = self._values.index(value)
            self._group.actions()[index].setChecked(True)
            if self._box:
                self._box.setCurrentIndex(index)
