"""Unsaved work on disk: a file for each window, locked for as long as that window lives."""

import json
import secrets
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QLockFile, QStandardPaths

from promolot.files.disk import write_atomically
from promolot.files.scenario.file import decode, encode
from promolot.model.portfolio import Portfolio

_EXTENSION = ".draft"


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
    """Raises OSError or ValueError."""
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
    """Those with a draft and no window, newest first. They are claimed: release or empty each."""
    found = []
    for file in drafts_folder().glob(f"*{_EXTENSION}"):
        slot = Slot(file)
        with suppress(OSError):  # another window may just have emptied it
            if slot.claim():
                found.append((file.stat().st_mtime, slot))
    return [slot for _, slot in sorted(found, key=lambda pair: -pair[0])]
