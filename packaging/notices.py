"""The licence notices of all that the frozen build holds, gathered from what went into it."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, packages_distributions
from pathlib import Path

LICENCES = Path(__file__).parent / "licences"

_PREFACE = """\
Promolot is built with the works below. Each keeps its own licence.

Qt, PySide6 and Shiboken6 are copyright The Qt Company Ltd. and others, and are used under the GNU
Lesser General Public License, version 3. They are unchanged, separate libraries under _internal/,
and you may replace them with builds of your own. Their source is at https://download.qt.io/
The works that Qt itself holds are under Within-Qt below, and for each version of Qt at
https://doc.qt.io/qt-6/licenses-used-in-qt.html
"""


def write(folder: Path, entries: Iterable[tuple[str, str, str]]) -> None:
    """`entries` are PyInstaller's: a module or a file in the build, its source, and its kind."""
    names, sources, _ = zip(*entries, strict=True)
    sections = [
        *map(_package_notice, _packages(names)),
        (f"Python {platform.python_version()}", _python_licence()),
        *_system_notices(sources),
        *((path.stem, _read(path)) for path in sorted(LICENCES.glob("*.txt"))),
    ]
    text = "".join(f"\n\n{'=' * 78}\n{title}\n{'=' * 78}\n\n{body}" for title, body in sections)
    (folder / "THIRD-PARTY-NOTICES.txt").write_text(_PREFACE + text, encoding="utf-8")


def _packages(names: Iterable[str]) -> list[Distribution]:
    providers = packages_distributions()
    top_names = {re.split(r"[./\\]", name)[0] for name in names} | {"PyInstaller"}  # its loader
    packages = {package for name in top_names for package in providers.get(name, [])}
    return [distribution(package) for package in sorted(packages - {"promolot"}, key=str.lower)]


def _package_notice(package: Distribution) -> tuple[str, str]:
    texts = [
        _read(Path(file.locate()))
        for file in package.files or []
        if re.search(r"(?i)\.dist-info/.*(licen[cs]e|copying)", file.as_posix())
    ]
    [licence] = package.metadata.get_all("License-Expression") or [package.metadata["License"]]
    body = "\n\n".join(texts) or f"{licence}. The text is at the end of this file."
    return f"{package.name} {package.version}", body


def _python_licence() -> str:
    places = (sysconfig.get_path("stdlib"), sys.base_prefix)
    return next(_read(path) for place in places for path in Path(place).glob("LICENSE.txt"))


def _system_notices(sources: Iterable[str]) -> Iterator[tuple[str, str]]:
    """The libraries taken from a Linux system, with the notice that its packages give."""
    for source in sorted({each for each in sources if each.startswith(("/lib", "/usr/lib"))}):
        name = Path(source).name
        if name.startswith("lib"):
            yield name, "\n\n".join(map(_read, _licence_files_of(name)))


def _licence_files_of(library: str) -> list[Path]:
    if shutil.which("dpkg"):
        package = subprocess.check_output(["dpkg", "--search", f"*/{library}"], text=True)
        return [Path("/usr/share/doc", package.split(":")[0], "copyright")]
    query = ["rpm", "--query", "--licensefiles", "--file", f"/usr/lib64/{library}"]
    return [Path(line) for line in subprocess.check_output(query, text=True).splitlines()]


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
