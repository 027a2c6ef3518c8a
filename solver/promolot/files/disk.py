"""Reading a file within a limit, and writing one so that a failure leaves the old one whole."""

import contextlib
import errno
import os
import secrets
import shutil
import time
from pathlib import Path

from promolot.model.ceilings import MAX_FILE_BYTES
from promolot.model.errors import ScenarioError
from promolot.model.text import tr

_WAITS_IN_SECONDS = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)


def write_atomically(path: str | os.PathLike[str], content: bytes) -> None:
    """Write beside the file, then swap. Raises OSError, which `explain_os_error` puts in words."""
    named = Path(path)
    if named.exists() and not named.is_file():
        named.write_bytes(content)  # a pipe or a device must not be swapped for a file
        return
    target = Path(os.path.realpath(named))  # a link stays a link
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(named))
    draft = target.with_name(f".promolot-{secrets.token_hex(6)}.tmp")
    try:
        with draft.open("xb") as file:
            with contextlib.suppress(OSError):  # there may be no old file, or no modes on the drive
                shutil.copymode(target, draft)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        _swap(draft, target)
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(named)) from error
    finally:
        with contextlib.suppress(OSError):
            draft.unlink()


def _swap(draft: Path, target: Path) -> None:
    """On Windows, a virus scanner or an indexer holds a file for a moment after it is written."""
    for seconds in _WAITS_IN_SECONDS:
        with contextlib.suppress(PermissionError):
            draft.replace(target)
            return
        time.sleep(seconds)
    draft.replace(target)


def explain_os_error(error: OSError) -> str:
    """The cause of a failed read or write, in a planner's words."""
    match error.errno:
        case errno.ENOSPC | errno.EDQUOT:
            return tr("the disk is full")
        case errno.EROFS:
            return tr("the drive is read-only")
        case errno.EACCES | errno.EPERM | errno.EBUSY:
            return tr(
                "access was refused. The file or its folder may be read-only, "
                "or another program such as Excel may have the file open"
            )
        case errno.ENOENT | errno.ENOTDIR:
            return tr("there is no such file or folder")
        case errno.EFBIG:
            return tr("the file would be too large")
        case errno.ENAMETOOLONG:
            return tr("the name is too long")
        case errno.EISDIR:
            return tr("it is a folder, not a file")
    return error.strerror or str(error)


def read_content(path: str | os.PathLike[str]) -> bytes:
    """One byte more than the limit at most, which is enough to refuse the file."""
    try:
        with Path(path).open("rb") as file:
            return file.read(MAX_FILE_BYTES + 1)
    except OSError as error:
        raise ScenarioError(explain_os_error(error)) from None
