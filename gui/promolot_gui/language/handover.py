"""A new window takes an old one's place, and the user's work with it."""

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QSplitter

from promolot_gui.state.document import Document
from promolot_gui.state.planner import Planner
from promolot_gui.window import MainWindow


def hand_over(old: MainWindow, new: MainWindow) -> None:
    """`new` was made on the old one's scenario. It is shown, and the old one is closed."""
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
