"""What the dialogs that open and save files have in common."""

import re
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from promolot.files.scenario.file import EXTENSION
from promolot.files.sheets.extensions import TABLE_EXTENSIONS
from promolot.model.text import tr
from promolot_gui.state.recent import usual_folder


def choose_file(parent: QWidget, title: str, *filters: str) -> Path | None:
    """One to open. A filter for all files comes after those given."""
    offered = ";;".join((*filters, tr("All files ({patterns})", patterns="*")))
    name, _ = QFileDialog.getOpenFileName(parent, title, str(usual_folder()), offered)
    return Path(name) if name else None


def choose_table(parent: QWidget, title: str) -> Path | None:
    tables = tr("Tables and workbooks ({patterns})", patterns=patterns(*TABLE_EXTENSIONS))
    return choose_file(parent, title, tables)


def patterns(*extensions: str) -> str:
    return " ".join(f"*{extension}" for extension in extensions)


def scenario_filter() -> str:
    return tr("Promolot scenarios ({patterns})", patterns=patterns(EXTENSION))


def file_stem(name: str) -> str:
    """A file name as near to this name as every file system allows."""
    return re.sub(r'[\\/:*?"<>|.\s]+', " ", name)[:80].strip()
