"""The Help menu."""

from functools import cache
from typing import TYPE_CHECKING

from PySide6.QtGui import QAction

from promolot.model.text import tr
from promolot_gui.features.help.about import show_about
from promolot_gui.workspace import Section, Workspace
from promolot_resources import MANUAL

if TYPE_CHECKING:
    from promolot_gui.features.help.manual import ManualWindow


def install(workspace: Workspace) -> None:
    @cache
    def manual() -> "ManualWindow":
        from promolot_gui.features.help.manual import ManualWindow

        return ManualWindow(MANUAL, workspace.window)

    workspace.add_action(Section.HELP, tr("&Manual"), lambda: manual().bring_up(), "F1")
    about = workspace.add_action(
        Section.HELP, tr("&About Promolot"), lambda: show_about(workspace.window)
    )
    about.setMenuRole(QAction.MenuRole.AboutRole)
