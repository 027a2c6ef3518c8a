"""The files that were last opened or saved, kept in the settings."""

from pathlib import Path

from PySide6.QtCore import QFileInfo, QSettings, QStandardPaths

_KEY = "files/recent"
_MOST = 8


def recent_files() -> list[Path]:
    stored = QSettings().value(_KEY)
    names = stored if isinstance(stored, list) else [stored]  # a list of one comes back bare
    return [Path(name) for name in names if isinstance(name, str) and name]


def remember(path: Path) -> None:
    _store([path, *(other for other in recent_files() if other != path)])


def forget(path: Path) -> None:
    _store([other for other in recent_files() if other != path])


def usual_folder() -> Path:
    """Where a file dialog starts."""
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = [*(path.parent for path in recent_files()[:1]), Path(documents)]
    return next((folder for folder in folders if QFileInfo(folder).isDir()), Path.home())


def _store(paths: list[Path]) -> None:
    QSettings().setValue(_KEY, [str(path) for path in paths[:_MOST]])
