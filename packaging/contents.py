"""What goes into the frozen build, and what stays out."""

import pyexpat
import re
import subprocess
import sys
from pathlib import Path, PurePath
from typing import Any

from promolot_gui.launch.display import X11_LIBRARIES

ROOT = Path(__file__).resolve().parents[1]

UNUSED_MODULES = [
    # With no TLS and no QtNetwork, OpenSSL stays out. hashlib has its own SHA-2.
    *("ssl", "_ssl", "_hashlib", "PySide6.QtNetwork"),
    *("PySide6.QtDBus", "PySide6.QtTest", "PySide6.QtUiTools"),
    *("curses", "pydoc_data", "readline", "sqlite3", "tkinter"),
    # Libraries reach for these where they are installed, as they are for the tests.
    *("Cython.Build", "Cython.Compiler", "_pytest", "hypothesis", "mypy", "pytest", "setuptools"),
    *("numpy.f2py", "numpy.testing", "pygments", "rich"),
]

_UNUSED_FILES = re.compile(
    r"""
      /plugins/(egldeviceintegrations|generic|networkinformation|tls|xcbglintegrations
               |wayland-graphics-integration-client)/
    | /plugins/platforms/(lib)?q(direct2d|eglfs|linuxfb|minimal|vkkhrdisplay|vnc)
    | /plugins/wayland-shell-integration/(?!libxdg-shell)
    | /plugins/imageformats/(?!(lib)?qsvg)
    | qgtk3 | (?i:virtualkeyboard) | opengl32sw
    | Qt6?(Egl|Network|Pdf|Qml|Quick|WlShell)
    | PySide6/(Qt/)?translations/(?!qtbase_ko)
    | \.pyi$
    """,
    re.VERBOSE,
)

CARRIED_LIBRARIES = [library.file for library in X11_LIBRARIES] + ["libxkbcommon.so.0"]
"""libxkbcommon-x11 shares private structures with libxkbcommon, so the two travel together."""

_PYTHON_LIBRARIES = ["libbz2.*", "libffi.*", "liblzma.*", "libmpdec.*"]


def kernels() -> list[str]:
    """PyInstaller cannot see what a compiled module imports, so each kernel is named."""
    return [
        ".".join(declarations.relative_to(ROOT / "solver").with_suffix("").parts)
        for declarations in sorted((ROOT / "solver").rglob("*.pxd"))
    ]


def data_files() -> list[tuple[str, str]]:
    """Each is a file or a folder, and the folder of the build that it goes into."""
    resources = ROOT / "resources"
    shipped = [
        (str(path), str(path.parent.relative_to(resources)))
        for path in (resources / "promolot_resources").rglob("*")
        if path.is_file() and path.suffix not in (".py", ".pyc")
    ]
    return [*shipped, (str(ROOT / "docs"), "promolot_resources/manual")]


def trim(analysis: Any) -> None:
    if sys.platform == "linux":
        # The desktop's own font, graphics and C++ libraries suit it better than ours would.
        analysis.exclude_system_libraries(CARRIED_LIBRARIES + _PYTHON_LIBRARIES + _expat())
    for files in (analysis.binaries, analysis.datas):
        files[:] = [entry for entry in files if not is_unused(entry[0])]


def _expat() -> list[str]:
    """Only for a Python with none built in, since a copy of the system's asks for a new glibc."""
    user = getattr(pyexpat, "__file__", sys.executable)
    is_needed = "libexpat" in subprocess.check_output(["ldd", user], text=True)
    return ["libexpat.*"] if is_needed else []


def is_unused(destination: str) -> bool:
    return bool(_UNUSED_FILES.search(PurePath(destination).as_posix()))
