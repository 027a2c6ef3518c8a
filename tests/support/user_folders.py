"""Keeps the window out of the user's own folders, on every system."""

import sys

from PySide6.QtCore import QSettings, QStandardPaths


def move_user_folders(home, monkeypatch):
    """Qt heeds the environment only on Linux, so its settings and data are moved by hand."""
    for kind in ("CONFIG", "DATA", "STATE", "CACHE"):
        monkeypatch.setenv(f"XDG_{kind}_HOME", str(home / kind.lower()))
    monkeypatch.setenv("LOCALAPPDATA", str(home / "state"))  # for the log
    if sys.platform == "darwin":
        monkeypatch.setenv("HOME", str(home))
    monkeypatch.setattr(QStandardPaths, "writableLocation", lambda kind: str(home / kind.name))
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(home / "config"))
