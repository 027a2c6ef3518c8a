"""Compiles every module that has a .pxd beside it. With no compiler they run as plain Python."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

SOURCE_ROOT = Path("solver")

kernels = cythonize(
    [
        Extension(
            ".".join(declarations.relative_to(SOURCE_ROOT).with_suffix("").parts),
            [declarations.with_suffix(".py").as_posix()],
            extra_compile_args=[] if os.name == "nt" else ["-g0"],
        )
        for declarations in sorted(SOURCE_ROOT.rglob("*.pxd"))
    ],
    build_dir="build/cython",
    include_path=[str(SOURCE_ROOT)],
    compiler_directives={
        "language_level": 3,
        "annotation_typing": False,  # annotations are for mypy; the C types are in the .pxd
        "infer_types": True,
        "boundscheck": False,
        "wraparound": False,
        "initializedcheck": False,
        "cdivision": True,
        "auto_pickle": False,
    },
)
for kernel in kernels:
    kernel.optional = True  # cythonize does not pass this on

setup(ext_modules=kernels)
