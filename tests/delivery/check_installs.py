"""Promolot as pip installs it, used from outside the checkout. Linux only."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from promolot_resources.examples import FIRST_START
from tests.support.x_display import desktop, running

ROOT = Path(__file__).parents[2]
UV = os.environ.get("UV", "uv")

LIST_MANUAL = """
from promolot_resources import MANUAL
assert "site-packages" in MANUAL.parts
print(*sorted(path.relative_to(MANUAL) for path in MANUAL.rglob("*")))
"""


def from_wheel(folder):
    """uv builds the wheel from the sdist, so this also shows that the sdist is whole."""
    subprocess.run([UV, "build", "--quiet", "--out-dir", folder, ROOT], check=True)
    [wheel] = folder.glob("*.whl")
    return wheel


def from_git(_folder):
    return f"git+{ROOT.as_uri()}"


@pytest.mark.parametrize(
    ("source", "compiler", "state"),
    [
        (from_wheel, {}, "(compiled)"),
        (from_git, {"CC": "no-such-compiler"}, "(not compiled)"),
    ],
    ids=["wheel", "git with no compiler"],
)
def test_both_commands_work_and_find_their_files(source, compiler, state, tmp_path, check_solves):
    programs = tmp_path / "environment" / "bin"
    python = programs / "python"
    subprocess.run([UV, "venv", "--quiet", "--python", sys.executable, programs.parent], check=True)
    # A setting that uv has not seen, so that it builds afresh and caches this build apart.
    afresh = f"--config-settings-package=promolot:check={tmp_path}"
    install = [UV, "pip", "install", "--quiet", "--python", python, afresh, source(tmp_path)]
    subprocess.run(install, env=os.environ | compiler, cwd=tmp_path, check=True)

    run = check_solves([programs / "promolot"], tmp_path)
    assert state in run("--version")

    manual = subprocess.check_output([python, "-c", LIST_MANUAL], cwd=tmp_path, text=True)
    docs = sorted(path.relative_to(ROOT / "docs") for path in (ROOT / "docs").rglob("*"))
    assert manual.split() == list(map(str, docs))

    with desktop() as display:
        environment = {"DISPLAY": display.name, "HOME": str(tmp_path)}
        with running([programs / "promolot-gui"], cwd=tmp_path, env=environment):
            display.wait_for_window(FIRST_START.load().name)
            display.xdotool("key", "F1")
            display.wait_for_window("Promolot manual")
    assert "ERROR" not in (tmp_path / ".local/state/promolot/promolot.log").read_text()
