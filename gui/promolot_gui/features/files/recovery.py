"""Keeps unsaved edits aside as they are made, and offers them back after a crash."""

import json
import secrets
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from threading import Event

from PySide6.QtCore import QEvent, QFileInfo, QLocale, QLockFile, QObject, QStandardPaths

from promolot.files.disk import explain_os_error, write_atomically
from promolot.files.scenario.file import decode, encode
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr
from promolot_gui.features.files.saving import display_name, may_discard
from promolot_gui.state.jobs import JobRunner
from promolot_gui.widgets.questions import Role, ask, warn
from promolot_gui.workspace import Workspace

_PAUSE_SECONDS = 0.3
"""Before a draft is written, so that the edit's new plan has the interpreter first."""
_EXTENSION = ".draft"


# Unsaved work on disk: a file for each window, locked for as long as that window lives.


@dataclass(frozen=True)
class Draft:
    scenario: Portfolio
    path: Path | None
    file_digest: str | None


def drafts_folder() -> Path:
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.AppLocalDataLocation)
    return Path(data) / "recovery"


def write_draft(file: Path, draft: Draft) -> None:
    """A line about where the work came from, and then a whole scenario file. Raises OSError."""
    origin = {"path": draft.path and str(draft.path), "digest": draft.file_digest}
    write_atomically(file, json.dumps(origin).encode() + b"\n" + encode(draft.scenario))


def read_draft(file: Path) -> Draft:
    """The draft in a recovery file. Raises OSError or ValueError."""
    first_line, _, content = file.read_bytes().partition(b"\n")
    match json.loads(first_line):
        case {"path": str() | None as path, "digest": str() | None as digest}:
            return Draft(decode(content), Path(path) if path else None, digest)
    raise ValueError(first_line[:80])


class Slot:
    """The place of one draft. The system frees its lock when the program that holds it dies."""

    def __init__(self, file: Path | None = None) -> None:
        self.file = file or drafts_folder() / (secrets.token_hex(8) + _EXTENSION)
        self._lock = QLockFile(str(self.file.with_suffix(".lock")))
        # Qt breaks an old lock only if the system says that nobody holds it. Going by the
        # process id alone would hide the work behind a reused id or a half-written lock.
        self._lock.setStaleLockTime(1)

    def claim(self) -> bool:
        with suppress(OSError):
            self.file.parent.mkdir(parents=True, exist_ok=True)
        return self._lock.isLocked() or self._lock.tryLock(0)

    def release(self) -> None:
        self._lock.unlock()

    def empty(self) -> None:
        with suppress(OSError):
            self.file.unlink()
        self.release()


def abandoned_slots() -> list[Slot]:
    """The slots with a draft and no window, newest first. Release or empty each."""
    found = []
    for file in drafts_folder().glob(f"*{_EXTENSION}"):
        slot = Slot(file)
        with suppress(OSError):  # another window may just have emptied it
            if slot.claim():
                found.append((file.stat().st_mtime, slot))
    return [slot for _, slot in sorted(found, key=lambda pair: -pair[0])]


class Recovery(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._slot = Slot()
        self._wanted: Draft | None = None
        self._may_drop = False
        self._writer = JobRunner(self)
        self._writer.finished.connect(self._report)
        workspace.document.settled.connect(self._keep_up)
        workspace.close_guards.append(self._may_close)
        workspace.window.installEventFilter(self)

    def offer(self) -> bool:
        """Ask about each abandoned draft until one is taken. False if there are none."""
        slots = abandoned_slots()
        any(map(self._offer, slots))
        for slot in slots:
            if slot is not self._slot:
                slot.release()
        return bool(slots)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        # Not on the Close event, which another guard may still refuse.
        if event.type() is QEvent.Type.Hide and not event.spontaneous() and self._may_drop:
            self._writer.shut_down()
            self._slot.empty()
        return False

    def _may_close(self) -> bool:
        self._may_drop = may_discard(self._workspace)
        return self._may_drop

    def _keep_up(self) -> None:
        document = self._workspace.document
        draft = Draft(document.portfolio, document.path, document.file_digest)
        wanted = draft if document.is_modified else None
        self._may_drop = False
        if wanted == self._wanted:
            return
        self._wanted = wanted
        if wanted is None or self._slot.claim():
            self._writer.start(partial(_store, self._slot.file, wanted))
        else:
            self._report(tr("the folder “{path}” cannot be written", path=self._slot.file.parent))

    def _report(self, cause: str | None) -> None:
        if self._wanted is None:
            self._slot.release()
        elif cause:
            self._workspace.say(
                tr("Save soon. No recovery copy could be kept: {cause}.", cause=cause)
            )

    def _offer(self, slot: Slot) -> bool:
        try:
            draft = read_draft(slot.file)
        except (OSError, ValueError):
            self._set_aside(slot.file)
            return False
        edited = QLocale().toString(
            QFileInfo(slot.file).lastModified(), QLocale.FormatType.ShortFormat
        )
        answer = ask(
            self._workspace.window,
            tr(
                "Recover the unsaved work on “{name}”?",
                name=display_name(draft.scenario, draft.path),
            ),
            tr("Promolot ended before it was saved. The last edit was at {time}.", time=edited),
            {
                "recover": (tr("&Recover"), Role.AcceptRole),
                "discard": (tr("&Discard"), Role.DestructiveRole),
                "later": (tr("Decide &later"), Role.RejectRole),
            },
        )
        if answer == "discard":
            slot.empty()
        if answer != "recover" or not may_discard(self._workspace):
            return False
        self._writer.shut_down()
        self._slot.empty()
        self._slot, self._wanted = slot, draft  # taken over, so the work is never off the disk
        self._workspace.document.replace(
            draft.scenario, draft.path, file_digest=draft.file_digest, unsaved=True
        )
        return True

    def _set_aside(self, file: Path) -> None:
        with suppress(OSError):
            file = file.replace(file.with_suffix(".damaged"))
        warn(
            self._workspace.window,
            tr("Unsaved work was found, but it could not be read."),
            tr("What there is of it is in “{path}”.", path=file),
        )


def _store(file: Path, draft: Draft | None, _: object, stop: Event) -> str | None:
    """Returns the cause of a failure."""
    try:
        if draft is None:
            file.unlink(missing_ok=True)
        elif not stop.wait(_PAUSE_SECONDS):  # else a newer one follows
            write_draft(file, draft)
    except OSError as error:
        return explain_os_error(error)
    return None
