"""These checks build and install, so they run only when named: see .ci/run."""

import json
import subprocess

import pytest

import promolot
from promolot_resources.examples import EXAMPLES


@pytest.fixture(scope="session")
def check_solves():
    """A function that has a `promolot` command write an example out and solve it, in a folder."""
    best = promolot.solve(EXAMPLES["seasonal"].load()).profit

    def check(command, folder, **options):
        def run(*arguments):
            done = subprocess.run(
                [*command, *arguments], cwd=folder, capture_output=True, timeout=300, **options
            )
            assert done.returncode == 0, done.stderr.decode()
            return done.stdout.decode()

        run("examples", EXAMPLES["seasonal"].name, "--output", "차 계획.promolot")
        run("export", "차 계획.promolot", "--output", "차 계획.xlsx")
        result = json.loads(run("solve", "차 계획.xlsx", "--json", "--output", "plan.xlsx"))
        assert (result["status"], result["profit"]) == ("optimal", pytest.approx(best))
        assert (folder / "plan.xlsx").read_bytes().startswith(b"PK")
        return run

    return check
