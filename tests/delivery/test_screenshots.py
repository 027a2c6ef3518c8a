import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]


def test_the_script_follows_the_tutorial_and_remakes_every_picture(tmp_path):
    script = ROOT / "packaging" / "screenshots.py"
    run = subprocess.run(
        [sys.executable, script, "--hurry", tmp_path], capture_output=True, text=True, timeout=240
    )
    assert run.returncode == 0, run.stderr
    assert "Traceback" not in run.stderr

    tutorial = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
    shown = set(re.findall(r"\(images/(.+?)\)", tutorial))
    assert {path.name for path in tmp_path.iterdir()} == shown
    assert {path.name for path in (ROOT / "docs" / "images").iterdir()} == shown
    assert max(path.stat().st_size for path in tmp_path.iterdir()) < 100_000
