"""The archive in dist/, unpacked elsewhere and used as a planner would use it."""

import csv
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

import promolot
from promolot.version import VERSION
from promolot_gui.launch.display import X11_LIBRARIES
from promolot_resources.examples import EXAMPLES, FIRST_START
from tests.support.x_display import desktop, running, wait_until

ROOT = Path(__file__).parents[2]
NOBODY = "65534"
IS_LINUX_ROOT = sys.platform == "linux" and os.geteuid() == 0
EMPTY_ENVIRONMENT = {"SYSTEMROOT": os.environ["SYSTEMROOT"]} if os.name == "nt" else {}

on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs X11 and Linux's tools")


def confined(program):
    """As nobody and with no network, where we have the right to arrange that."""
    if not IS_LINUX_ROOT:
        return [program]
    offline = [shutil.which("unshare"), "--net"]
    if subprocess.run([*offline, "true"], capture_output=True).returncode:  # as in a container
        offline = []
    as_nobody = [shutil.which("setpriv"), f"--reuid={NOBODY}", f"--regid={NOBODY}"]
    return [*offline, *as_nobody, "--clear-groups", program]


@pytest.fixture(scope="module")
def bundle():
    """Read-only, under a path with spaces and Korean letters."""
    [archive] = (ROOT / "dist").glob(f"promolot-{VERSION}-*")
    with tempfile.TemporaryDirectory(prefix="판촉 계획 ") as place:
        if archive.suffix == ".zip":
            shutil.unpack_archive(archive, place)
        else:
            subprocess.run(["tar", "-xf", archive, "-C", place], check=True)
            subprocess.run(["chmod", "-R", "a+rX,a-w", place], check=True)
        yield Path(place, "promolot")


@pytest.fixture
def home():
    with tempfile.TemporaryDirectory(prefix="내 문서 ") as place:
        Path(place).chmod(0o777)
        yield Path(place)


def test_it_is_small_and_whole(bundle):
    files = [path for path in bundle.rglob("*") if not path.is_dir()]
    assert all(path.exists() for path in files), "a link leads nowhere"
    assert sum(path.lstat().st_size for path in files) <= 200 * 2**20
    wanted = {"promolot.svg", "qtbase_ko.qm", *(path.name for path in ROOT.glob("docs/*.*"))}
    assert wanted <= {path.name for path in files}
    assert VERSION in (bundle / "README.txt").read_text(encoding="utf-8")
    notices = (bundle / "THIRD-PARTY-NOTICES.txt").read_text(encoding="utf-8")
    packages = ("highspy", "numpy", "pyqtgraph", "PySide6", "Python", "xlrd", "xlsxwriter")
    for title in ("LGPL-3.0", "Unicode-3.0", "Within-Qt", *packages):
        assert re.search(f"^=+\n{title}", notices, re.MULTILINE | re.IGNORECASE)


def test_the_command_solves_with_the_compiled_solver(bundle, home, check_solves):
    run = check_solves(confined(bundle / "promolot"), home, env=EMPTY_ENVIRONMENT)
    assert run("--version").split() == ["promolot", VERSION, "(compiled)"]
    run("examples", "paper", "--output", "paper.promolot")
    assert '"feasible"' in run("solve", "paper.promolot", "--method", "paper", "--json")


def test_the_command_plans_the_example_line_as_the_library_does(bundle, home):
    promolot.save(line := EXAMPLES["drinks"].load(), home / "line.promolot")
    command = [*confined(bundle / "promolot"), "solve", home / "line.promolot", "--json"]
    printed = json.loads(subprocess.check_output(command, env=EMPTY_ENVIRONMENT))
    assert printed["profit"] == pytest.approx(promolot.solve(line).profit)


@on_linux
def test_it_carries_the_x11_libraries_and_an_input_method(bundle):
    libraries = bundle / "_internal"
    plugins = libraries / "PySide6/Qt/plugins"
    assert list(plugins.glob("platforminputcontexts/*ibus*"))
    environment = {"LD_LIBRARY_PATH": str(libraries)}
    ldd = [shutil.which("ldd"), *plugins.glob("*/*.so")]
    found = subprocess.check_output(ldd, env=environment).decode()
    assert re.findall(r"libQt\S+ => not found", found) == []
    for library in X11_LIBRARIES:
        assert f"{library.file} => {libraries}" in found


@on_linux
def test_the_window_opens_solves_exports_and_saves(bundle, home):
    promolot.save(EXAMPLES["rules"].load(), home / "수프.promolot")
    scenario = promolot.load(home / "수프.promolot")

    def write_through_dialog(keys, title, file):
        display.xdotool("key", keys)
        display.wait_for_window(title)
        display.xdotool("type", "--delay=20", file)
        display.xdotool("key", "Return")
        [path] = wait_until(lambda: list(home.rglob(file)), file)
        display.wait_for_window(scenario.name)
        return path

    def plan_is_ready():
        """Until it is, exporting gives a message in place of the file dialog."""
        display.xdotool("key", "ctrl+e")
        wait_until(lambda: scenario.name not in display.title(), "an answer to Ctrl+E")
        title = wait_until(display.title, "a dialog")
        display.xdotool("key", "Escape")
        display.wait_for_window(scenario.name)
        return title.startswith("Export plan")

    with desktop() as display:
        command = [*confined(bundle / "promolot-gui"), home / "수프.promolot"]
        with running(command, env={"DISPLAY": display.name, "HOME": str(home)}) as program:
            display.wait_for_window(scenario.name)
            wait_until(plan_is_ready, "the plan")
            plan = write_through_dialog("ctrl+e", "Export plan", "plan.csv")
            report = write_through_dialog("ctrl+p", "Export report", "report.pdf")
            copy = write_through_dialog("ctrl+shift+s", "Save scenario", "copy.promolot")
            display.xdotool("key", "F1")
            display.wait_for_window("Promolot manual")
            display.xdotool("key", "Escape")
            display.wait_for_window(scenario.name)
            display.xdotool("key", "ctrl+q")
            assert program.wait(60) == 0

    rows = csv.DictReader(plan.read_text(encoding="utf-8-sig").splitlines())
    profit = sum(float(row["Profit"]) for row in rows)
    assert profit == pytest.approx(promolot.solve(scenario).profit)
    assert report.read_bytes().startswith(b"%PDF")
    assert promolot.load(copy) == scenario
    assert list(home.glob(".config/Promolot/*.conf"))
    assert "ERROR" not in (home / ".local/state/promolot/promolot.log").read_text()


@on_linux
def test_the_window_opens_with_nothing_set_but_the_display(bundle):
    command = confined(bundle / "promolot-gui")
    with desktop() as display, running(command, env={"DISPLAY": display.name}):
        display.wait_for_window(FIRST_START.load().name)


@on_linux
def test_the_desktop_entry_installs_and_is_removed(bundle, home):
    install, data = bundle / "desktop/install.sh", home / ".local/share"
    environment = {"HOME": str(home), "PATH": os.environ["PATH"]}
    subprocess.run([install], env=environment, check=True)
    entry = data / "applications/promolot.desktop"
    subprocess.run(["desktop-file-validate", entry], check=True)
    [program] = re.findall('^Exec="(.*)" %f$', entry.read_text(encoding="utf-8"), re.MULTILINE)
    assert b"usage: promolot-gui" in subprocess.check_output([program, "--help"])
    assert "application/x-promolot:*.promolot" in (data / "mime/globs").read_text()
    assert "x-promolot=promolot.desktop" in (data / "applications/mimeinfo.cache").read_text()

    subprocess.run([install, "--remove"], env=environment, check=True)
    assert not entry.exists()
    assert "promolot" not in (data / "mime/globs").read_text()
