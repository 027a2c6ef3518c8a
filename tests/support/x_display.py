"""A virtual X display, for driving and timing a real window from outside."""

import mmap
import os
import struct
import subprocess
import tempfile
import time
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Display:
    name: str
    screen: mmap.mmap
    """The live picture, as an XWD file."""

    def pixels(self, row):
        header_size, *_, row_size = struct.unpack_from(">13I", self.screen)
        [colours] = struct.unpack_from(">I", self.screen, 76)
        start = header_size + 12 * colours + row * row_size
        return self.screen[start : start + row_size]

    def is_blank(self):
        return not self.pixels(row=200).strip(b"\0")

    def xdotool(self, *arguments):
        environment = os.environ | {"DISPLAY": self.name, "LC_ALL": "C.UTF-8"}
        command = ["xdotool", *arguments]
        done = subprocess.run(command, env=environment, capture_output=True, timeout=60)
        return done.stdout.decode(errors="replace").strip()

    def title(self):
        """Of the window that has the keyboard."""
        return self.xdotool("getactivewindow", "getwindowname")

    def wait_for_window(self, title):
        wait_until(lambda: title in self.title(), f'a window titled "{title}"')


@contextmanager
def running(command, **options):
    with subprocess.Popen(command, **options) as process:
        try:
            yield process
        finally:
            process.terminate()


@contextmanager
def virtual_display():
    """1366 × 768, on the first free number."""
    with tempfile.TemporaryDirectory() as folder:
        command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-fbdir", folder]
        options = ["-br", "-noreset", "-nolisten", "tcp"]
        with running(command + options, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as xvfb:
            number = int(xvfb.stdout.readline())
            with (
                Path(folder, "Xvfb_screen0").open("rb") as file,
                mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as screen,
            ):
                yield Display(f":{number}", screen)


@contextmanager
def desktop():
    """With a window manager, without which no window gets the keyboard."""
    with virtual_display() as display, tempfile.TemporaryDirectory() as home:
        environment = {"DISPLAY": display.name, "HOME": home, "PATH": os.environ["PATH"]}
        with running(["openbox"], env=environment, stdout=subprocess.DEVNULL):
            wait_until(lambda: display.xdotool("get_num_desktops"), "the window manager")
            yield display


def wait_until(condition, what, *, seconds=60, every=0.05):
    deadline = time.monotonic() + seconds
    while not (outcome := condition()):
        if time.monotonic() > deadline:
            raise TimeoutError(f"waited {seconds} s for {what}")
        time.sleep(every)
    return outcome
