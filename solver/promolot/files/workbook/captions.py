"""The headers under which a scenario's columns are written, and found again in any language."""

import re

from promolot.files.sheets.cells import Cell
from promolot.files.tables.guard import guarded_for_workbook, plain_text
from promolot.model.fields import Field, fields_of
from promolot.model.level import Level
from promolot.model.text import tr

_COST_HEADER = re.compile(r"(?:promotion cost|.{0,80}?\[cost\]): (.+)", re.IGNORECASE | re.DOTALL)


def caption(title: str, key: str, unit: str = "") -> str:
    """A translated title carries its key, so that the file can be read in any language."""
    shown = f"{tr(title)} ({unit})" if unit else tr(title)
    return shown if tr(title) == title else f"{shown} [{key}]"


def field_caption(field: Field) -> str:
    return caption(field.title, field.name)


def cost_caption(level: str) -> str:
    return f"{field_caption(fields_of(Level)['cost'])}: {guarded_for_workbook(level)}"


def level_in_cost_caption(header: Cell) -> str:
    found = _COST_HEADER.fullmatch(str(header.content).lstrip())
    assert found, "the caller has asked is_cost_caption"
    return plain_text(header._replace(content=found[1]))


def is_cost_caption(header: str) -> bool:
    return bool(_COST_HEADER.fullmatch(header))
