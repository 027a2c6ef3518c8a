"""The icon and the version that Windows shows for a program's file."""

from pathlib import Path

from PySide6.QtGui import QImage

from promolot.version import VERSION
from promolot_resources import ICON


def resources(program: str, work_folder: Path) -> dict[str, object]:
    """Arguments for PyInstaller's EXE."""
    return {"icon": str(write_icon(work_folder)), "version": _version_info(program)}


def write_icon(folder: Path) -> Path:
    path = folder / "promolot.ico"
    if not QImage(str(ICON)).save(str(path)):
        raise OSError(f"Qt could not convert {ICON} to {path}")
    return path


def _version_info(program: str) -> object:
    from PyInstaller.utils.win32 import versioninfo as info  # imports only on Windows

    numbers = (*map(int, VERSION.split(".")[:3]), 0)
    texts = {
        "FileDescription": "Promolot",
        "FileVersion": VERSION,
        "OriginalFilename": f"{program}.exe",
        "ProductName": "Promolot",
        "ProductVersion": VERSION,
    }
    english_in_unicode = (0x0409, 1200)
    table = info.StringTable(
        "{:04X}{:04X}".format(*english_in_unicode),
        [info.StringStruct(*entry) for entry in texts.items()],
    )
    return info.VSVersionInfo(
        info.FixedFileInfo(filevers=numbers, prodvers=numbers),
        [
            info.StringFileInfo([table]),
            info.VarFileInfo([info.VarStruct("Translation", list(english_in_unicode))]),
        ],
    )
