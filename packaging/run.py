"""Set Promolot up in .venv/, then run a task. It needs only Python 3.11 or later, and pip.

python packaging/run.py gui [FILE]          open the window
python packaging/run.py cli ARGUMENTS       run the `promolot` command
python packaging/run.py test [ARGUMENTS]    run the tests on every core; the rest goes to pytest
python packaging/run.py bundle              build dist/promolot/ and an archive of it
python packaging/run.py benchmark [NAME]    run tests/benchmarks/NAME.py; `speed` if none
"""

from __future__ import annotations  # so that an older Python gets as far as being told

import os
import shutil
import signal
import subprocess
import sys
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PROGRAMS = ROOT / ".venv" / ("Scripts" if os.name == "nt" else "bin")
OWN_UV = ROOT / "build" / "uv"
UV_REQUIREMENT = "uv>=0.13.15,<0.14"


def main(task: str = "", *arguments: str) -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 (this runs before anything has checked)
        sys.exit(f"Promolot needs Python 3.11 or later, and this is {sys.version.split()[0]}.")
    if task in ("gui", "cli"):
        set_up("--no-dev")
        return run("promolot-gui" if task == "gui" else "promolot", *arguments)
    if task == "test":
        command = ["-m", "pytest", "--numprocesses=auto", "--dist=worksteal", *arguments]
    elif task == "bundle":
        command = ["packaging/bundle.py", *arguments]
    elif task == "benchmark":
        is_named = arguments and not arguments[0].startswith("-")
        name, *options = arguments if is_named else ("speed", *arguments)
        command = ["-m", f"tests.benchmarks.{name}", *options]
    else:
        print(__doc__)
        return 0 if task in ("-h", "--help") else 2
    set_up()
    return run("python", *command, folder=ROOT)


def set_up(*options: str) -> None:
    """Install what the lock file names, and compile each kernel that is stale or missing."""
    os.environ["UV"] = uv = find_uv()  # as `uv run` does; the checks of installing use it
    sync = [uv, "sync", "--frozen", "--inexact", "--python", sys.executable, *options]
    if not kernels_are_built():  # uv notices an edited source, but not a deleted library
        sync.append("--reinstall-package=promolot")
        print("Compiling the solver, which takes a minute or two.", file=sys.stderr)
    environment = {name: value for name, value in os.environ.items() if name != "VIRTUAL_ENV"}
    environment["UV_PROJECT_ENVIRONMENT"] = str(PROGRAMS.parent)
    if subprocess.call(sync, cwd=ROOT, env=environment):
        sys.exit("Promolot could not be set up. The first time, that needs the network.")
    if not kernels_are_built():
        print("The solver did not compile and will be slow: see docs/install.md.", file=sys.stderr)


def kernels_are_built() -> bool:
    return all(
        declarations.with_suffix(EXTENSION_SUFFIXES[0]).exists()
        for declarations in (ROOT / "solver").rglob("*.pxd")
    )


def find_uv() -> str:
    """The user's uv if it works, or else a copy under build/."""
    own = os.pathsep.join(str(OWN_UV / folder) for folder in ("bin", "Scripts"))
    for uv in (shutil.which("uv", path=own), shutil.which("uv")):
        if uv and subprocess.run([uv, "--version"], capture_output=True).returncode == 0:
            return uv
    print(f"Fetching uv into {OWN_UV}", file=sys.stderr)
    # With --target, pip also serves a Python that the system manages.
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--upgrade", "--no-user"]
    subprocess.call([*pip, "--target", str(OWN_UV), UV_REQUIREMENT])
    return shutil.which("uv", path=own) or sys.exit("pip could not fetch uv.")


def run(program: str, *arguments: str, folder: Path | None = None) -> int:
    child = subprocess.Popen([str(PROGRAMS / program), *arguments], cwd=folder)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the child gets Ctrl-C too, and answers it
    return child.wait()


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
