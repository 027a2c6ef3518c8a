"""The scenario file: JSON, one column to a line."""

import json
import os
from pathlib import Path
from typing import Any

from promolot.files.atomic import explain_os_error, write_atomically
from promolot.files.scenario_dict import from_dict, to_dict
from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.limits import MAX_FILE_BYTES
from promolot.model.scenario import Scenario
from promolot.model.text import tr

EXTENSION = ".promolot"


def load(path: str | os.PathLike[str]) -> Scenario:
    """Read a scenario file. Raises ScenarioError, also where the file cannot be read."""
    try:
        with Path(path).open("rb") as file:
            return decode(file.read(MAX_FILE_BYTES + 1))
    except OSError as error:
        raise ScenarioError(explain_os_error(error), os.fspath(path)) from None
    except ScenarioError as error:
        raise error.within(os.fspath(path)) from None


def save(scenario: Scenario, path: str | os.PathLike[str]) -> None:
    """Write a scenario file. A failure raises OSError and leaves any old file whole."""
    write_atomically(path, encode(scenario))


def encode(scenario: Scenario) -> bytes:
    return (_layout(to_dict(scenario), "") + "\n").encode()


def decode(content: bytes) -> Scenario:
    if len(content) > MAX_FILE_BYTES:
        raise ScenarioError(tr("the file is larger than {limit} MiB", limit=MAX_FILE_BYTES >> 20))
    if not content.strip():
        raise ScenarioError(tr("the file is empty"))
    try:
        # Given bytes, json honours the byte-order marks and UTF-16 that Windows editors write.
        data = json.loads(content, object_pairs_hook=_without_repeats, parse_int=float)
    except UnicodeDecodeError:
        raise ScenarioError(tr("this is not a Promolot scenario: it is not UTF-8 text")) from None
    except json.JSONDecodeError as error:
        place = tr("line {line}, column {column}", line=error.lineno, column=error.colno)
        raise ScenarioError(tr("not valid JSON ({detail})", detail=error.msg), place) from None
    except RecursionError:
        raise ScenarioError(tr("the file is nested too deeply to be a scenario")) from None
    return from_dict(data)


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
        lines = [f'{inner}"{key}": {_layout(entry, inner)}' for key, entry in value.items()]
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        return "[\n" + ",\n".join(inner + _layout(entry, inner) for entry in value) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False)
