"""One setting with a few values, offered in a menu."""

from collections.abc import Callable, Mapping
from typing import Generic, TypeVar

from PySide6.QtGui import QAction, QActionGroup
from PySide6.QtWidgets import QMenu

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
        menu.setToolTipsVisible(bool(meanings))
        group = QActionGroup(menu)
        self._actions: dict[Value, QAction] = {}
        for value, title in titles.items():
            self._actions[value] = action = menu.addAction(title)
            action.setToolTip(as_rich_text((meanings or {}).get(value, "")))
            action.setCheckable(True)
            action.triggered.connect(lambda _=False, value=value: choose(value))
            group.addAction(action)

    def show(self, value: Value) -> None:
        if value in self._actions:
            self._actions[value].setChecked(True)
