import os
import subprocess
import sys
from pathlib import Path

import PySide6
import pytest

from promolot_gui.launch import display
from promolot_gui.state import log

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="Linux's displays and folders")

START = "import sys; from promolot_gui.start import main; sys.exit(main())"


def python(code, **variables):
    hidden = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in hidden}
    command = [sys.executable, "-c", code]
    return subprocess.run(
        command, env=environment | variables, capture_output=True, text=True, timeout=60
    )


def logged():
    return (log.log_folder() / "promolot.log").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("variables", "words"),
    [({}, "there is no display"), ({"QT_QPA_PLATFORM": "none"}, "cannot be reached")],
)
def test_with_no_display_it_says_so_and_does_not_abort(variables, words):
    done = python(START, **variables)
    assert done.returncode == 1
    assert words in done.stderr
    assert len(done.stderr.splitlines()) == 2
    assert words in logged()


def test_missing_libraries_are_named_with_their_packages(monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "")
    monkeypatch.setenv("WAYLAND_DISPLAY", "")
    monkeypatch.setenv("DISPLAY", ":0")
    monkeypatch.setattr(display, "_loads", lambda file: file not in missing)
    missing = {"libxcb-cursor.so.0", "libxcb-icccm.so.4"}
    assert "apt-get install libxcb-cursor0 libxcb-icccm4\n" in display.why_no_window()
    assert "dnf install xcb-util-cursor xcb-util-wm" in display.why_no_window()

    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    assert display.why_no_window() is None


def test_the_list_has_every_x11_library_that_this_qt_needs():
    plugin = Path(PySide6.__file__).parent / "Qt/plugins/platforms/libqxcb.so"
    names = {name.decode() for name in plugin.read_bytes().split(b"\0") if name[:4] == b"libx"}
    known = {library.file for library in display.DESKTOP_LIBRARIES + display.X11_LIBRARIES}
    assert names - known == {"libxcb.so.1"}  # which comes with any of the others


def test_a_crash_in_native_code_leaves_a_trace_in_the_log():
    code = "from promolot_gui.state.log import start_log; start_log(); import os; os.abort()"
    python("import resource; resource.setrlimit(resource.RLIMIT_CORE, (0, 0)); " + code)
    assert "Fatal Python error" in logged()


def test_a_long_log_is_set_aside():
    log.log_folder().mkdir(parents=True)
    (log.log_folder() / "promolot.log").write_text("old " * 2**19)
    python(START)
    assert "old" not in logged()
    assert (log.log_folder() / "promolot.old.log").stat().st_size == 2**21


def test_where_the_usual_folder_cannot_be_made_the_log_goes_to_a_temporary_one(tmp_path):
    (tmp_path / "file").touch()
    python(START, XDG_STATE_HOME=str(tmp_path / "file"), TMPDIR=str(tmp_path))
    [path] = tmp_path.glob("promolot-*/promolot.log")
    assert "no display" in path.read_text()
