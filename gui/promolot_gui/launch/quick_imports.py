"""Importing is most of the wait for the first window. This takes out two needless parts of it."""

import gc
import importlib
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from types import ModuleType
from typing import Any


@contextmanager
def no_garbage_collection() -> Iterator[None]:
    """What is imported lives for good, so searching it for garbage, now or later, finds none."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def import_pyqtgraph() -> None:
    """Without building the hundreds of Qt classes that nothing here uses.

    PySide6 builds a class when it is first asked for, but pyqtgraph asks for all that `dir`
    lists, to copy them into mirror modules. So `dir` lists nothing while pyqtgraph is imported,
    and the mirrors fetch what they lack.
    """
    if "pyqtgraph" in sys.modules:
        return
    listers = {}
    for name in ("QtCore", "QtGui", "QtWidgets"):
        original: Any = importlib.import_module(f"PySide6.{name}")
        mirror = ModuleType(f"pyqtgraph.Qt.{name}")
        vars(mirror)["__getattr__"] = partial(_fetch, original, mirror)
        sys.modules[mirror.__name__] = mirror
        listers[original], original.__dir__ = original.__dir__, list
    try:
        import pyqtgraph  # noqa: F401
    finally:
        for original, lister in listers.items():
            original.__dir__ = lister


def _fetch(original: ModuleType, mirror: ModuleType, name: str) -> object:
    value = vars(mirror)[name] = getattr(original, name)
    return value
