import errno
import os
import stat
import time
from pathlib import Path

import pytest

from promolot.files.disk import explain_os_error, write_atomically

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links, modes and pipes")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan"
    path.write_bytes(b"old")
    return path


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def raising(error):
    def fail(*_):
        raise error

    return fail


def test_a_write_replaces_the_file_and_leaves_nothing_else(old):
    write_atomically(old, b"new")
    assert contents(old.parent) == {"plan": b"new"}


@pytest.mark.parametrize(
    ("owner", "step", "code", "words"),
    [
        (os, "fsync", errno.ENOSPC, "the disk is full"),
        (Path, "replace", errno.EACCES, "Excel may have the file open"),
        (Path, "open", errno.EROFS, "the drive is read-only"),
    ],
)
def test_a_failure_at_any_step_leaves_the_old_file_whole(old, owner, step, code, words):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(time, "sleep", lambda _: None)
        patch.setattr(owner, step, raising(OSError(code, os.strerror(code), "draft")))
        with pytest.raises(OSError, match="plan") as failure:
            write_atomically(old, b"new")
    assert failure.value.filename == str(old)
    assert words in explain_os_error(failure.value)
    assert contents(old.parent) == {"plan": b"old"}


def test_a_file_that_a_scanner_holds_for_a_moment_is_still_replaced(old, monkeypatch):
    attempts = iter([raising(PermissionError())] * 2 + [Path.replace])
    monkeypatch.setattr(Path, "replace", lambda draft, target: next(attempts)(draft, target))
    write_atomically(old, b"new")
    assert contents(old.parent) == {"plan": b"new"}


def test_an_interrupt_leaves_the_old_file_whole(old, monkeypatch):
    monkeypatch.setattr(os, "fsync", raising(KeyboardInterrupt()))
    with pytest.raises(KeyboardInterrupt):
        write_atomically(old, b"new")
    assert contents(old.parent) == {"plan": b"old"}


def test_a_read_only_file_is_not_replaced(old, monkeypatch):
    monkeypatch.setattr(os, "access", lambda *_: False)  # a mode would not hold back root
    with pytest.raises(PermissionError):
        write_atomically(old, b"new")
    assert old.read_bytes() == b"old"


@posix_only
@pytest.mark.parametrize(
    ("name", "words"),
    [("absent/plan", "no such file or folder"), (".", "it is a folder"), ("x" * 300, "too long")],
    ids=["no folder", "a folder", "a long name"],
)
def test_a_path_that_cannot_be_a_file_is_explained(tmp_path, name, words):
    with pytest.raises(OSError, match=tmp_path.name) as failure:
        write_atomically(tmp_path / name, b"new")
    assert words in explain_os_error(failure.value)
    assert contents(tmp_path) == {}


@posix_only
def test_a_link_stays_a_link_and_a_private_file_stays_private(old):
    old.chmod(0o600)
    link = old.with_name("link")
    link.symlink_to(old)
    write_atomically(link, b"new")
    assert link.is_symlink()
    assert (old.read_bytes(), stat.S_IMODE(old.stat().st_mode)) == (b"new", 0o600)


@posix_only
def test_a_pipe_is_written_to_and_not_replaced(tmp_path):
    pipe = tmp_path / "pipe"
    os.mkfifo(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:  # noqa: PTH123
        write_atomically(pipe, b"new")
        assert reader.read() == b"new"
