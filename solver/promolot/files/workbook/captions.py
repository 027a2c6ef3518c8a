"""The scenario workbook's sheet names and captions, by which it is read back in any language."""

import re
from collections.abc import Iterable
from dataclasses import replace

from promolot.files.scenario.versions import NEW_IN_VERSION_3
from promolot.files.sheets.cells import Cell
from promolot.files.tables.guard import guarded_for_workbook, plain_text
from promolot.files.tables.headers import Vocabulary, simplified
from promolot.files.tables.labels import is_total
from promolot.model.fields import Field, Kind, fields_of, quote
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.product import Product
from promolot.model.text import listed, mark, tr
from promolot.model.units import Units

_COST_HEADER = re.compile(r"(?:promotion cost|.{0,80}?\[cost\]): (.+)", re.IGNORECASE | re.DOTALL)
_KEY = re.compile(r"\[([a-z_]+)\]$")
_UNIT = re.compile(r"\s*[(\[].*", re.DOTALL)
_TOTALS = {"total", "totals", "subtotal", "grandtotal", "sum", "합계", "소계", "총계"}
# These names are how the sheets are found again, so they are never translated.
LEVELS_SHEET = "Promotions"
SETTINGS_SHEET = "Settings"
PERIODS_SHEET = "Periods"
"""Only one product has it. The sheets below take its place for several."""
DEMAND_SHEET = "Demand"
PRODUCTS_SHEET = "Products"
BY_PERIOD_SHEET = "By period"
RIVALS_SHEET = "Takes from"
LINES_SHEET = "Lines"
LIMITS_SHEET = "Limits"
SOURCE_SHEET = "Source"
"""In either shape, where the scenario remembers an import."""
PRODUCT = replace(fields_of(Product)["name"], name="product")


def caption(title: str, key: str, unit: str = "") -> str:
    """A translated title carries its key, so that the file can be read in any language.

    So does "Orders", which in a planner's own table is as likely to head the demand.
    """
    shown = titled(tr(title), unit)
    is_plain = tr(title) == title and not (key in NEW_IN_VERSION_3 and key in fields_of(Periods))
    return shown if is_plain else f"{shown} [{key}]"


def key_in(text: str) -> str | None:
    """The key that a caption carries."""
    return key[1] if (key := _KEY.search(text)) else None


def titled(title: str, unit: str) -> str:
    return f"{title} ({unit})" if unit else title


def field_caption(field: Field, units: Units | None = None) -> str:
    return caption(field.title, field.name, shown_unit(field.unit, units) if units else "")


def shown_unit(unit: str, units: Units) -> str:
    """The unit for a caption, or nothing where it would only say "money" or "units"."""
    if unit == "percent":
        return "%"
    named = units.named(unit)
    return named if unit.startswith("periods") or named != Units().named(unit) else ""


class Captions:
    """Finds a Field's name from its caption, with or without a unit, now or as released."""

    def __init__(self, fields: Iterable[Field], usual: Vocabulary | None = None) -> None:
        self._usual = usual
        self.fields = {field.name: field for field in fields}
        self._names = {
            simplified(spelling): field.name
            for field in self.fields.values()
            for spelling in (field.name, tr(field.title), field.formerly, field.title)
            if spelling
        }

    def name_in(self, text: str) -> str | None:
        if is_cost_caption(text):
            return None
        if (key := key_in(text)) in self.fields:
            return key
        name = self._names.get(simplified(_UNIT.sub("", text[:200])))
        if name is None and self._usual:
            name = self._usual.meaning(text)
        return name if name in self.fields else None

    def field_in(self, cell: Cell) -> Field:
        if name := self.name_in(cell.text):
            return self.fields[name]
        choices = listed([tr(field.title) for field in self.fields.values()], most=20)
        cause = tr("must be one of {choices}, not {value}", choices=choices, value=quote(cell.text))
        raise cell.error(cause)


def cost_caption(level: str) -> str:
    return f"{field_caption(fields_of(Level)['cost'])}: {guarded_name(level)}"


def level_in_cost_caption(header: Cell) -> str:
    found = _COST_HEADER.fullmatch(str(header.content).lstrip())
    assert found, "the caller has asked is_cost_caption"
    return plain_text(header._replace(content=found[1]))


def is_cost_caption(header: str) -> bool:
    return bool(_COST_HEADER.fullmatch(header))


def is_only_a_total(text: str) -> bool:
    """Narrower than `is_total`, since Dim Sum is a product."""
    return not text.startswith("'") and simplified(text) in _TOTALS


def guarded_name(name: str) -> str:
    is_plain = re.fullmatch(r"(?!Err:)\w.*[\w)]", name) and not is_only_a_total(name)
    return name if is_plain and is_total(name) else guarded_for_workbook(name)


# The scenario workbook's sheets, and the Fields that it has beside the model's own.


def text_field(name: str, title: str, help: str) -> Field:
    return Field(title, help, kind=Kind.TEXT, default="", required=True, name=name)


KEY_FIGURE = text_field("figure", mark("Key figure"), mark("What the row holds."))


def pointer_to(sheet: str) -> str:
    """Stands in place of a single value where that sheet has one for each period."""
    return f"→ {sheet}"
