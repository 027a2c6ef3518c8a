"""Tabs that come and go with the choice between all products and one."""

from PySide6.QtWidgets import QTabWidget, QWidget

from promolot_gui.state.document import Document
from promolot_gui.state.scope import Scope


class ScopedTabs(QTabWidget):
    """Coming back to all products, or to one, brings back the tab that was left there."""

    def __init__(self, document: Document, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.tabBar().setAccessibleName(name)
        self._document = document
        self._scopes: dict[QWidget, Scope] = {}
        self._left_on: dict[bool, QWidget] = {}
        document.choice_changed.connect(self._follow_choice)

    def add(self, page: QWidget, title: str, scope: Scope = Scope.BOTH) -> None:
        self._scopes[page] = scope
        self.addTab(page, title)
        self._follow_choice()

    def _follow_choice(self) -> None:
        document, current = self._document, self.currentWidget()
        pages = list(filter(None, map(self.widget, range(self.count()))))
        wanted = [page for page in pages if self._scopes.get(page, Scope.BOTH).applies_to(document)]
        for page in wanted:
            self.setTabVisible(self.indexOf(page), True)
        # Before any is hidden, or Qt would show, and so build, each neighbour in turn.
        if wanted and current not in wanted:
            self._left_on[not document.shows_all] = current
            last = self._left_on.get(document.shows_all)
            self.setCurrentWidget(last if last in wanted else wanted[0])
        for page in pages:
            if page not in wanted:
                self.setTabVisible(self.indexOf(page), False)
