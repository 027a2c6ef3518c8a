"""Puts the File menu and the title in the window, and guards unsaved work."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QDropEvent, QKeySequence
from PySide6.QtWidgets import QMenu

from promolot.editing.structure import blank_scenario
from promolot.model.text import tr
from promolot_gui.features.files.opening import choose_and_open, open_path
from promolot_gui.features.files.recovery import Recovery
from promolot_gui.features.files.saving import display_name, may_discard, save, save_as
from promolot_gui.state.recent import recent_files
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text
from promolot_gui.workspace import Section, Workspace
from promolot_resources.examples import EXAMPLES, Example

_Standard = QKeySequence.StandardKey


def install(workspace: Workspace) -> None:
    workspace.discard_guards.append(partial(may_discard, workspace))
    FileMenu(workspace)
    DropTarget(workspace)


class FileMenu(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._recovery = Recovery(workspace)
        add = partial(workspace.add_action, Section.FILE)
        add(tr("&New"), self._new, _Standard.New)
        opening = add(tr("&Open…"), partial(choose_and_open, workspace), _Standard.Open)
        opening.setIconText(tr("Open"))
        self._recent = self._submenu(tr("Open &recent"))
        self._recent.aboutToShow.connect(self._list_recent)
        examples = self._submenu(tr("Open e&xample"))
        for example in EXAMPLES.values():
            action = examples.addAction(as_menu_text(tr(example.title)))
            action.setToolTip(as_rich_text(tr(example.summary)))
            action.triggered.connect(partial(self._open_example, example))
        add(tr("Reco&ver unsaved work…"), self._recover)
        saving = add(tr("&Save"), partial(save, workspace), _Standard.Save)
        saving.setIconText(tr("Save"))
        add(tr("Save &as…"), partial(save_as, workspace), "Ctrl+Shift+S")
        workspace.add_action(Section.QUIT, tr("&Quit"), workspace.window.close, "Ctrl+Q")
        workspace.toolbar.addActions([opening, saving])
        workspace.toolbar.addSeparator()
        workspace.document.settled.connect(self._show_title)
        self._show_title()

    def _submenu(self, title: str) -> QMenu:
        menu = self._workspace.add_menu(Section.FILE, title)
        menu.setToolTipsVisible(True)
        return menu

    def _new(self) -> None:
        self._workspace.replace_scenario(blank_scenario(), unsaved=False)

    def _open_example(self, example: Example, *_: object) -> None:
        self._workspace.replace_scenario(example.load(), unsaved=False)

    def _recover(self) -> None:
        if not self._recovery.offer():
            self._workspace.say(tr("There is no unsaved work to recover."))

    def _list_recent(self) -> None:
        self._recent.clear()
        for position, path in enumerate(recent_files(), 1):
            name = tr("{name} ({folder})", name=path.name, folder=path.parent.name or path.parent)
            action = self._recent.addAction(f"&{position}  {as_menu_text(name)}")
            action.setToolTip(as_rich_text(str(path)))
            action.triggered.connect(lambda *_, path=path: open_path(self._workspace, path))
        if self._recent.isEmpty():
            self._recent.addAction(tr("No files yet")).setEnabled(False)

    def _show_title(self) -> None:
        document, window = self._workspace.document, self._workspace.window
        name = display_name(document.portfolio, document.path)
        if document.path and name in (document.path.name, document.path.stem):
            name = document.path.name
        elif document.path:
            name = tr("{name} · {file}", name=name, file=document.path.name)
        elif document.is_modified:
            name = tr("{name} · not saved yet", name=name)
        # Qt puts the modified mark at [*], so the name must not hold one.
        window.setWindowTitle(" ".join(name.split()).replace("[*]", "[ * ]") + "[*] – Promolot")
        window.setWindowModified(document.is_modified)


class DropTarget(QObject):
    """A file that is dropped on the window opens."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        workspace.window.setAcceptDrops(True)
        workspace.window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QDropEvent):
            return False
        files = [url.toLocalFile() for url in event.mimeData().urls() if url.isLocalFile()]
        if not files:
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # after a move, the source deletes the file
        event.accept()
        if event.type() is QEvent.Type.Drop:
            # Later, or a question would keep the file manager waiting.
            QTimer.singleShot(0, self, partial(open_path, self._workspace, Path(files[0])))
        return True
