"""The frozen build's time to its first window, beside a bare frozen PySide6 and pyqtgraph window.

Each time runs from starting the program to its first pixels on a virtual X display, so this is for
Linux. Build the bundle first, then run `python packaging/run.py benchmark startup`.
"""

import argparse
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.support.x_display import running, virtual_display, wait_until

ROOT = Path(__file__).parents[2]
MOST_RATIO = 2

BARE_WINDOW = """\
from PySide6.QtWidgets import QApplication, QMainWindow
import pyqtgraph

application = QApplication([])
window = QMainWindow()
window.setCentralWidget(pyqtgraph.PlotWidget())
window.centralWidget().plot([1, 3, 2])
window.resize(1340, 700)
window.show()
application.exec()
"""


def freeze_bare_window():
    """With PyInstaller's defaults. It is kept under build/ for the next run."""
    folder = ROOT / "build" / "bare-window"
    program = folder / "dist" / "bare" / "bare"
    if not program.exists():
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "bare.py").write_text(BARE_WINDOW)
        command = [sys.executable, "-m", "PyInstaller", "-y", "--log-level=ERROR", "bare.py"]
        subprocess.run(command, cwd=folder, check=True)
    return program


def seconds_to_first_window(program, display, home):
    wait_until(display.is_blank, "the last window to go")
    environment = {"DISPLAY": display.name, "HOME": home, "LANG": "C.UTF-8"}
    started = time.perf_counter()
    with running([program], env=environment):
        wait_until(lambda: not display.is_blank(), f"the window of {program}", every=0.003)
        return time.perf_counter() - started


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15)
    rounds = parser.parse_args().rounds
    promolot = ROOT / "dist" / "promolot" / "promolot-gui"
    if not promolot.exists():
        sys.exit("Build the bundle first: python packaging/run.py bundle")
    programs = (freeze_bare_window(), promolot)
    with virtual_display() as display, tempfile.TemporaryDirectory() as home:
        # In turns, so that other load falls on both alike. The first round only warms the caches.
        _, *pairs = (
            [seconds_to_first_window(program, display, home) for program in programs]
            for _ in range(rounds + 1)
        )
    for name, times in zip(("bare window", "Promolot"), zip(*pairs, strict=True), strict=True):
        print(f"{name:12} median {statistics.median(times):.3f} s, best {min(times):.3f} s")
    ratio = statistics.median(ours / bare for bare, ours in pairs)
    print(f"median ratio over {rounds} rounds: {ratio:.2f} (at most {MOST_RATIO})")
    return int(ratio > MOST_RATIO)


if __name__ == "__main__":
    sys.exit(main())
