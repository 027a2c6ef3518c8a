"""The log file, which is all that remains of an error in a program with no console."""

import contextlib
import faulthandler
import logging
import os
import sys
import tempfile
from pathlib import Path

_MOST_BYTES = 2**20


def log_folder() -> Path:
    if sys.platform == "win32":
        local = os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local"
        return Path(local, "Promolot", "Logs")
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Logs" / "Promolot"
    return Path(os.environ.get("XDG_STATE_HOME") or Path.home() / ".local" / "state", "promolot")


def start_log() -> None:
    """Log warnings, errors and crashes of native code. Errors also go to any console."""
    logging.captureWarnings(True)
    if sys.stderr:
        console = logging.StreamHandler()
        console.setLevel(logging.ERROR)
        logging.root.addHandler(console)
    if (file := _open_log()) and file.stream:
        file.name = "promolot"
        file.setFormatter(logging.Formatter("%(asctime)s %(levelname)s %(name)s: %(message)s"))
        logging.root.addHandler(file)
        faulthandler.enable(file.stream)


def current_log() -> Path | None:
    """The log file's path, or None where none could be written."""
    for handler in logging.root.handlers:
        if isinstance(handler, logging.FileHandler) and handler.name == "promolot":
            return Path(handler.baseFilename)
    return None


def _open_log() -> logging.FileHandler | None:
    with contextlib.suppress(OSError, RuntimeError):  # the home is read-only, or there is none
        return _open_in(log_folder())
    with contextlib.suppress(OSError):
        return _open_in(Path(tempfile.mkdtemp(prefix="promolot-")))
    return None


def _open_in(folder: Path) -> logging.FileHandler:
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / "promolot.log"
    # Only at the start, since the crash handler keeps hold of the file.
    with contextlib.suppress(OSError):  # there is none yet, or another window has it open
        if path.stat().st_size > _MOST_BYTES:
            path.replace(folder / "promolot.old.log")
    return logging.FileHandler(path, encoding="utf-8", errors="backslashreplace")
