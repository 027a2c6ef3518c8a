"""The way to the paper that Promolot comes from: its product, and its method at work."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMenu, QToolButton, QWidget

from promolot.model.result import Method
from promolot.model.text import tr
from promolot.paper.citation import citation
from promolot_gui.widgets.plain_text import as_rich_text
from promolot_gui.workspace import Section, Workspace
from promolot_resources.examples import EXAMPLES, FIRST_START, Example


class PaperShortcuts(QObject):
    """The paper's actions: in the Help menu, and in the toolbar until the user has work."""

    def __init__(self, workspace: Workspace, progress_tab: QWidget) -> None:
        super().__init__(workspace)
        self._workspace, self._progress_tab = workspace, progress_tab
        add = partial(workspace.add_action, Section.PAPER)
        product = add(tr("The &paper's product"), partial(self._open, EXAMPLES["paper"]))
        product.setToolTip(as_rich_text(tr("Open the model of {paper}.", paper=citation())))
        product.setIconText(tr("The paper's product"))
        watch = add(tr("&Watch the paper's method"), self._watch)
        self.button = QToolButton(popupMode=QToolButton.ToolButtonPopupMode.MenuButtonPopup)
        self.button.setAutoRaise(True)
        menu = QMenu(self.button)
        menu.addAction(watch)
        menu.addAction(tr(FIRST_START.title), partial(self._open, FIRST_START))
        self.button.setDefaultAction(product)
        self.button.setMenu(menu)
        self._place = workspace.side_toolbar.addWidget(self.button)
        workspace.document.settled.connect(self._offer)
        self._offer()

    def _offer(self) -> None:
        document = self._workspace.document
        self._place.setVisible(document.path is None and not document.is_modified)

    def _open(self, example: Example) -> bool:
        return self._workspace.replace_scenario(example.load(), unsaved=False)

    def _watch(self) -> None:
        if self._open(EXAMPLES["paper-long"]):
            planner = self._workspace.planner
            planner.method = Method.PAPER
            planner.solve()
            self._workspace.result_tabs.setCurrentWidget(self._progress_tab)
