"""What Qt needs of a Linux system. Where it is missing, Qt would abort with no useful word."""

import ctypes
import os
import sys
from typing import NamedTuple


class Library(NamedTuple):
    file: str
    debian_package: str
    fedora_package: str


DESKTOP_LIBRARIES = (
    Library("libEGL.so.1", "libegl1", "libglvnd-egl"),
    Library("libGL.so.1", "libgl1", "libglvnd-glx"),
    Library("libX11.so.6", "libx11-6", "libX11"),
    Library("libX11-xcb.so.1", "libx11-xcb1", "libX11-xcb"),
    Library("libdbus-1.so.3", "libdbus-1-3", "dbus-libs"),
    Library("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Library("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Library("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
)
"""Every desktop has these, but a server or a container may not."""

X11_LIBRARIES = (
    Library("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Library("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Library("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Library("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Library("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Library("libxcb-render.so.0", "libxcb-render0", "libxcb"),
    Library("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Library("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Library("libxcb-shm.so.0", "libxcb-shm0", "libxcb"),
    Library("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Library("libxcb-util.so.1", "libxcb-util1", "xcb-util"),
    Library("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Library("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    Library("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)
"""Desktops often lack some of these, so the frozen build carries them."""

WITHOUT_A_SCREEN = "The `promolot` command solves scenarios without a screen."


def why_no_window() -> str | None:
    """The reason why Qt cannot open a window, in English, as translations need Qt."""
    if sys.platform != "linux":
        return None
    platform = os.environ.get("QT_QPA_PLATFORM") or _desktop_platform()
    if platform is None:
        return (
            "Promolot cannot open a window: there is no display (DISPLAY and WAYLAND_DISPLAY "
            f"are not set).\n{WITHOUT_A_SCREEN}"
        )
    needed = DESKTOP_LIBRARIES + (X11_LIBRARIES if platform.startswith("xcb") else ())
    missing = [library for library in needed if not _loads(library.file)]
    if not missing:
        return None
    files, debian, fedora = (" ".join(dict.fromkeys(names)) for names in zip(*missing, strict=True))
    return (
        f"Promolot cannot open a window: this system lacks {files}\n"
        f"On Debian or Ubuntu:  sudo apt-get install {debian}\n"
        f"On Fedora or RHEL:    sudo dnf install {fedora}"
    )


def _desktop_platform() -> str | None:
    if os.environ.get("WAYLAND_DISPLAY"):
        return "wayland"
    return "xcb" if os.environ.get("DISPLAY") else None


def _loads(file: str) -> bool:
    try:
        ctypes.CDLL(file)
    except OSError:
        return False
    return True
