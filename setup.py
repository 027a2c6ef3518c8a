"""Compiles every module that has a .pxd beside it. With no compiler they run as plain Python."""

import os
import shutil
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.build_py import build_py

SOURCE_ROOT = Path("solver")


class BuildKernels(build_ext):
    def run(self) -> None:
        self.parallel = True
        if self.inplace:
            self.build_lib = "build/kernels"  # kept, so that only what changed is compiled again
            for kernel in self.extensions:
                Path(self.get_ext_fullpath(kernel.name)).unlink(missing_ok=True)
        super().run()

    def build_extensions(self) -> None:
        """All or none, since a compiled kernel cannot use an uncompiled one."""
        self._has_failed = False
        super().build_extensions()
        if self._has_failed:
            for kernel in self.extensions:
                Path(self.get_ext_fullpath(kernel.name)).unlink(missing_ok=True)

    def build_extension(self, kernel: Extension) -> None:
        try:
            super().build_extension(kernel)
        except Exception:
            self._has_failed = True
            raise


class BuildWithManual(build_py):
    """docs/ lies outside the packages, and the window's Help menu needs it."""

    def run(self) -> None:
        if not self.editable_mode:
            shutil.rmtree(self.build_lib, ignore_errors=True)  # it may hold files since deleted
            shutil.copytree("docs", Path(self.build_lib, "promolot_resources", "manual"))
        super().run()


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

setup(ext_modules=kernels, cmdclass={"build_ext": BuildKernels, "build_py": BuildWithManual})
