"""The `promolot-gui` command. Qt is imported late, so that its failing can be put in words."""

import argparse
import gc
import logging
import os
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

from promolot_gui.launch.display import why_no_window
from promolot_gui.state.log import start_log


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(prog="promolot-gui", description="Open the Promolot window.")
    parser.add_argument("file", nargs="?", type=Path, metavar="FILE", help="a scenario or a table")
    options = parser.parse_args(arguments)
    if sys.platform != "win32":
        # With no HOME, Qt would keep the settings in the root folder.
        os.environ.setdefault("HOME", os.path.expanduser("~"))  # noqa: PTH111 (never raises)
    start_log()
    if obstacle := why_no_window():
        logging.error(obstacle)
        return 1
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # Python's handler cannot end Qt's event loop
    # The linear algebra here is tiny, and OpenBLAS's threads would spin while the window loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.disable()  # what is imported lives for good: a search for garbage, now or later, finds none
    try:
        from promolot_gui.launch.application import run
    except Exception:
        logging.warning("The installation is damaged", exc_info=True)
        raise  # for the console or, on Windows, for the frozen build's message box
    gc.freeze()
    gc.enable()
    return run(options.file)
