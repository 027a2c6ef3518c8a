"""A kernel run from its source, since Python cannot call the methods of a compiled one."""

import builtins
import sys
from functools import cache
from pathlib import Path
from types import ModuleType

import promolot

_SOURCE_ROOT = Path(promolot.__file__).parents[1]


@cache
def plain_source(name):
    """The module of this dotted name, as a copy whose imports of other kernels are plain too."""
    path = _path(name, ".py")
    module = sys.modules[f"plain.{name}"] = ModuleType(f"plain.{name}")
    module.__builtins__ = vars(builtins) | {"__import__": _import}
    exec(compile(path.read_bytes(), path, "exec"), vars(module))
    return module


def _import(name, *arguments):
    return plain_source(name) if _path(name, ".pxd").exists() else __import__(name, *arguments)


def _path(name, suffix):
    return _SOURCE_ROOT.joinpath(*name.split(".")).with_suffix(suffix)
