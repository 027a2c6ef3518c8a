"""The scenario file: JSON, one column to a line."""

import errno
import json
import os
import re
from typing import Any

from promolot.files.disk import read_content, write_atomically
from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.files.scenario.writing import to_dict
from promolot.model.ceilings import MAX_FILE_BYTES, MAX_FILE_VALUES
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import quote
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr

EXTENSION = ".promolot"

_JSON_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?')


def load(path: str | os.PathLike[str]) -> Portfolio:
    """Read a scenario file. Raises ScenarioError, also where the file cannot be read."""
    with located(os.fspath(path)):
        return decode(read_content(path))


def save(portfolio: Portfolio, path: str | os.PathLike[str]) -> None:
    """Write a scenario file. A failure raises OSError and leaves any old file whole."""
    content = encode(portfolio)
    if len(content) > MAX_FILE_BYTES or _count_values(content.decode()) > MAX_FILE_VALUES:
        # It could not be opened again.
        raise OSError(errno.EFBIG, os.strerror(errno.EFBIG), os.fspath(path))
    write_atomically(path, content)


def encode(portfolio: Portfolio) -> bytes:
    return (_layout(to_dict(as_written(portfolio)), "") + "\n").encode()


def decode(content: bytes) -> Portfolio:
    if len(content) > MAX_FILE_BYTES:
        raise ScenarioError(tr("the file is larger than {limit} MiB", limit=MAX_FILE_BYTES >> 20))
    if not content.strip():
        raise ScenarioError(tr("the file is empty"))
    text = _text_of(content)
    if _count_values(text) > MAX_FILE_VALUES:  # parsed, they would take 30 times their size
        raise ScenarioError(tr("the file holds too many values to be a scenario"))
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats, parse_int=float)
    except json.JSONDecodeError as error:
        place = tr("line {line}, column {column}", line=error.lineno, column=error.colno)
        raise ScenarioError(tr("not valid JSON ({detail})", detail=error.msg), place) from None
    except RecursionError:
        raise ScenarioError(tr("the file is nested too deeply to be a scenario")) from None
    return portfolio_of(from_dict(data))


def _text_of(content: bytes) -> str:
    """UTF-8, or what a byte-order mark or the UTF-16 of a Windows editor shows it to be."""
    try:
        return content.decode(json.detect_encoding(content))
    except UnicodeDecodeError as error:
        place = tr("line {line}", line=content.count(b"\n", 0, error.start) + 1)
        cause = tr("not UTF-8 text. If this is a Promolot scenario, save it again as UTF-8")
        raise ScenarioError(cause, place) from None


def _count_values(text: str) -> int:
    structure = _JSON_STRING.sub("", text)
    return sum(map(structure.count, ",[{"))


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    entries = {}
    for key, value in pairs:
        if key in entries:
            raise ScenarioError(tr("the key {key} appears twice in one object", key=quote(key)))
        entries[key] = value
    return entries


def _layout(value: object, indent: str) -> str:
    """JSON with objects spread over lines and each column on one, so that files compare well."""
    inner = indent + "  "
    if isinstance(value, dict):
        lines = [
            f"{inner}{_layout(key, inner)}: {_layout(entry, inner)}" for key, entry in value.items()
        ]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + _layout(entry, inner) for entry in value) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False)
