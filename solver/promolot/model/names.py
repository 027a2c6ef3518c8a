"""Finding the level, sheet or item that a user means."""

from collections.abc import Mapping
from typing import TypeVar

_Named = TypeVar("_Named")


def find_named(things: Mapping[str, _Named], wanted: str) -> _Named | None:
    """Space around a name never counts, and its case only where that tells two apart."""
    for same in (str, str.casefold):
        for name, thing in things.items():
            if same(name.strip()) == same(wanted.strip()):
                return thing
    return None
