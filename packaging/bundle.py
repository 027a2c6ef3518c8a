"""Builds dist/promolot/ and an archive of it. Run it as `python packaging/run.py bundle`."""

import platform
import re
import shutil
import subprocess
import sys
from pathlib import Path

from contents import CARRIED_LIBRARIES, ROOT

from promolot.exact.method import is_compiled
from promolot.version import VERSION
from promolot_resources import ICON

HERE = Path(__file__).resolve().parent
FOLDER = ROOT / "dist" / "promolot"


def main() -> None:
    if not is_compiled():
        sys.exit("The solver is not compiled. Install a C compiler: see docs/install.md.")
    freeze()
    shutil.copy(ICON, FOLDER)
    instructions = (HERE / "README.txt").read_text(encoding="utf-8")
    (FOLDER / "README.txt").write_text(instructions.format(version=VERSION), encoding="utf-8")
    if sys.platform == "linux":
        finish_for_linux()
    print(f"{FOLDER}: {size_of(FOLDER) / 2**20:.0f} MiB")
    archive = pack()
    print(f"{archive}: {archive.stat().st_size / 2**20:.0f} MiB")


def freeze() -> None:
    options = ["--noconfirm", "--clean", "--log-level=WARN"]
    folders = [f"--distpath={FOLDER.parent}", f"--workpath={ROOT / 'build' / 'pyinstaller'}"]
    command = [sys.executable, "-m", "PyInstaller", *options, *folders, str(HERE / "promolot.spec")]
    subprocess.run(command, check=True)


def finish_for_linux() -> None:
    libraries = FOLDER / "_internal"
    if missing := [name for name in CARRIED_LIBRARIES if not (libraries / name).exists()]:
        shutil.rmtree(FOLDER)
        sys.exit(f"The build must carry {', '.join(missing)}: see docs/install.md.")
    # A Python built from source is mostly debugging symbols. The wheels' libraries have none,
    # and strip is known to damage numpy's.
    if python := [*libraries.glob("libpython*"), *libraries.glob("python3*/lib-dynload/*.so")]:
        subprocess.run(["strip", "--strip-unneeded", *map(str, python)], check=True)
    shutil.copytree(HERE / "linux", FOLDER / "desktop")
    print(f"It needs glibc {glibc_needed(FOLDER)} or later.")


def glibc_needed(folder: Path) -> str:
    binaries = [*folder.rglob("*.so*"), folder / "promolot", folder / "promolot-gui"]
    headers = subprocess.check_output(["objdump", "-p", *map(str, binaries)], text=True)
    needed = re.findall(r"^ +0x\w+ 0x\w+ \d+ GLIBC_2\.(\d+)", headers, re.MULTILINE)
    return f"2.{max(map(int, needed))}"


def size_of(folder: Path) -> int:
    return sum(path.lstat().st_size for path in folder.rglob("*") if not path.is_dir())


def pack() -> Path:
    """A zip for Windows. Elsewhere a tar, which keeps links and the right to run."""
    system = {"win32": "windows", "darwin": "macos"}.get(sys.platform, sys.platform)
    name = f"promolot-{VERSION}-{system}-{platform.machine().lower()}"
    kind = "zip" if system == "windows" else "gztar"
    return Path(shutil.make_archive(str(FOLDER.parent / name), kind, FOLDER.parent, FOLDER.name))


if __name__ == "__main__":
    main()
