"""The list of products in the toolbar, and its keys in the View menu."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QLabel

from promolot.model.text import tr
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    ProductChooser(workspace)


class ProductChooser(QObject):
    """A file of one product has nothing to choose, and shows none of it."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._document = document = workspace.document
        self._choices: list[str | None] = []
        self.box = DropDown()
        self.box.setMinimumContentsLength(24)
        self.box.setAccessibleName(tr("Showing"))
        self.box.setToolTip(tr("Show all products, or the inputs and plan of one (Ctrl+L)"))
        self.box.activated.connect(self._choose)
        label = QLabel(tr("Showing:"))
        label.setContentsMargins(8, 0, 4, 0)
        label.setBuddy(self.box)
        add = partial(workspace.add_action, Section.PRODUCTS)
        self._actions = [
            workspace.toolbar.addWidget(label),
            workspace.toolbar.addWidget(self.box),
            add(tr("All p&roducts"), partial(self._choose, 0), "Ctrl+Shift+L"),
            add(tr("&Choose a product…"), self.box.showPopup, "Ctrl+L"),
            add(tr("&Next product"), partial(self._step, 1), "Ctrl+PgDown"),
            add(tr("Pre&vious product"), partial(self._step, -1), "Ctrl+PgUp"),
        ]
        document.scenario_changed.connect(self._refresh)
        self._refresh()

    def _choose(self, index: int) -> None:
        self._document.choose(self._choices[index])
        self._refresh()  # the choice is refused while a cell holds something unusable

    def _step(self, by: int) -> None:
        self._choose((self.box.currentIndex() + by) % len(self._choices))

    def _refresh(self) -> None:
        document = self._document
        for action in self._actions:
            action.setVisible(not document.portfolio.is_single)
        names = [product.name for product in document.portfolio.products]
        if [None, *names] != self._choices:
            self._choices = [None, *names]
            self.box.clear()
            self.box.addItems([tr("All products"), *(" ".join(name.split()) for name in names)])
        self.box.setCurrentIndex(self._choices.index(document.chosen))
