"""Where there is no compiler, the same source gives the same answers."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import promolot
from promolot.exact.method import is_compiled
from tests.support.random_scenarios import random_scenario

_SCRIPT = """
import json, promolot
from promolot.exact.method import is_compiled
from tests.support.random_scenarios import random_scenario
profits = [promolot.solve(random_scenario(seed)).profit for seed in range(40)]
print(json.dumps([is_compiled(), profits]))
"""


@pytest.mark.skipif(not is_compiled(), reason="every other test is running uncompiled")
def test_the_uncompiled_kernel_agrees_with_the_compiled_one(tmp_path):
    compiled_files = shutil.ignore_patterns("*.so", "*.pyd")
    shutil.copytree(Path(promolot.__file__).parent, tmp_path / "promolot", ignore=compiled_files)
    search_path = os.pathsep.join([str(tmp_path), str(Path(__file__).parents[2])])
    output = subprocess.check_output(
        [sys.executable, "-W", "error", "-c", _SCRIPT], env=os.environ | {"PYTHONPATH": search_path}
    )
    compiled, profits = json.loads(output)
    assert not compiled
    assert profits == pytest.approx(
        [promolot.solve(random_scenario(seed)).profit for seed in range(40)]
    )
