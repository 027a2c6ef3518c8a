"""One setting with a few values, offered in a menu and, if wanted, in a drop-down list."""

from collections.abc import Callable, Mapping
from typing import Generic, TypeVar

from PySide6.QtGui import QActionGroup
from PySide6.QtWidgets import QComboBox, QMenu

Value = TypeVar("Value")


class Choice(Generic[Value]):
    def __init__(
        self, menu: QMenu, titles: Mapping[Value, str], choose: Callable[[Value], object]
    ) -> None:
        self._titles, self._values, self._choose = titles, list(titles), choose
        self._box: QComboBox | None = None
        self._group = QActionGroup(menu)
        for value, title in titles.items():
            action = menu.addAction(title)
            action.setCheckable(True)
            action.triggered.connect(lambda _=False, value=value: choose(value))
            self._group.addAction(action)

    def drop_down(self, name: str, tip: str) -> QComboBox:
        self._box = box = QComboBox()
        box.addItems(list(self._titles.values()))
        box.setAccessibleName(name)
        box.setToolTip(f"<qt>{tip}</qt>")
        box.activated.connect(lambda index: self._choose(self._values[index]))
        return box

    def show(self, value: Value) -> None:
        if value in self._values:
            index = self._values.index(value)
            self._group.actions()[index].setChecked(True)
            if self._box:
                self._box.setCurrentIndex(index)
