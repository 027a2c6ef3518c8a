"""The Import item of the File menu and the toolbar."""

from functools import partial
from itertools import takewhile

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolBar

from promolot.model.text import tr
from promolot_gui.features.importing.importing import choose_and_import, import_path
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    importing = workspace.add_action(
        Section.IMPORT, tr("&Import a table…"), partial(choose_and_import, workspace), "Ctrl+I"
    )
    importing.setIconText(tr("Import"))
    importing.setToolTip(tr("Bring in a forecast or other figures from Excel or a CSV file"))
    _place_beside_open_and_save(workspace.toolbar, importing)
    workspace.table_chosen.connect(partial(import_path, workspace))


def _place_beside_open_and_save(toolbar: QToolBar, action: QAction) -> None:
    first_group = list(takewhile(lambda each: not each.isSeparator(), toolbar.actions()))
    toolbar.insertAction(toolbar.actions()[len(first_group)], action)
    QToolBar.setTabOrder(toolbar.widgetForAction(first_group[-1]), toolbar.widgetForAction(action))
