"""The Language menu. Widgets get their text when they are made, so a switch makes a new window."""

from PySide6.QtCore import QObject, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QSplitter

from promolot.model.text import tr
from promolot_gui.language.translators import (
    LANGUAGES,
    SYSTEM,
    language_for,
    store_choice,
    stored_choice,
    use_language,
)
from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.widgets.choice import Choice
from promolot_gui.widgets.questions import Role, ask
from promolot_gui.window import MainWindow
from promolot_gui.workspace import Section


class LanguageSwitch(QObject):
    """Make it before the first window, since it puts the stored language in force."""

    window_replaced = Signal(MainWindow)
    _chosen = Signal(str)

    window: MainWindow

    def __init__(self) -> None:
        super().__init__()
        self._choice = stored_choice()
        use_language(language_for(self._choice))
        # Queued, so that the menu has finished before its window goes.
        self._chosen.connect(self._switch, Qt.ConnectionType.QueuedConnection)

    def offer_in(self, window: MainWindow) -> None:
        self.window = window
        menu = window.workspace.add_menu(Section.VIEW, tr("&Language"))
        self._menu = Choice(menu, {SYSTEM: tr("As the system"), **LANGUAGES}, self._chosen.emit)
        self._menu.show(self._choice)

    def _switch(self, choice: str) -> None:
        old = self.window
        is_another = language_for(choice) != language_for(self._choice)
        if is_another and not _may_replace(old):
            self._menu.show(self._choice)
            return
        self._choice = choice
        store_choice(choice)
        if is_another:
            use_language(language_for(choice))
            new = MainWindow(old.workspace.document.portfolio)
            self.offer_in(new)
            hand_over(old, new)
            self.window_replaced.emit(new)


def _may_replace(window: MainWindow) -> bool:
    from promolot_gui.features.compare.comparisons import (
        ReferenceView,  # not for the first window
    )

    if not window.workspace.document.finish_typing():
        return False
    return not window.findChild(ReferenceView) or ask(
        window,
        tr("Switch the language now?"),
        tr("Your scenario stays open, but the reference that you compare it with is closed."),
        {True: (tr("&Switch"), Role.AcceptRole), False: (tr("Cancel"), Role.RejectRole)},
    )


def hand_over(old: MainWindow, new: MainWindow) -> None:
    """A new window takes an old one's place, and the user's work with it.

    `new` was made on the old one's scenario. It is shown, and the old one is closed.
    """
    before, after = old.workspace, new.workspace
    _copy_history(before.document, after.document)
    _copy_solve_settings(before.planner, after.planner)
    _copy_layout(old, new)
    new.show()  # first, or the program would end with its last window
    before.document.undo_stack.setClean()  # any unsaved work is now the new window's to guard
    old.close()
    old.deleteLater()


def _copy_history(old: Document, new: Document) -> None:
    """Replays every edit unheard, so that undo, redo and the unsaved mark carry on."""
    stack, chosen = old.undo_stack, old.chosen
    position, saved_at = stack.index(), stack.cleanIndex()
    with QSignalBlocker(old), QSignalBlocker(new):
        stack.setIndex(0)
        new.replace(old.portfolio, old.path, file_digest=old.file_digest, unsaved=saved_at != 0)
        while stack.canRedo():
            stack.redo()
            new.edit(old.portfolio, stack.undoText())
            if stack.index() == saved_at:
                new.undo_stack.setClean()
        stack.setIndex(position)
        new.undo_stack.setIndex(position)
    new.settled.emit()
    new.choose(chosen)


def _copy_solve_settings(old: Planner, new: Planner) -> None:
    new.system, new.method = old.system, old.method
    new.time_limit, new.paper_options = old.time_limit, old.paper_options
    new.solve()


def _copy_layout(old: MainWindow, new: MainWindow) -> None:
    new.restoreGeometry(old.saveGeometry())
    before, after = old.centralWidget(), new.centralWidget()
    if isinstance(before, QSplitter) and isinstance(after, QSplitter):
        after.restoreState(before.saveState())
    new.workspace.input_tabs.setCurrentIndex(old.workspace.input_tabs.currentIndex())
    new.workspace.result_tabs.setCurrentIndex(old.workspace.result_tabs.currentIndex())
