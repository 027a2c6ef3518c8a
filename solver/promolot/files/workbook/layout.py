"""The scenario workbook's sheets, and the Fields that it has beside the model's own."""

from dataclasses import replace

from promolot.model.fields import Field, Kind, fields_of
from promolot.model.product import Product
from promolot.model.text import mark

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


def text_field(name: str, title: str, help: str) -> Field:
    return Field(title, help, kind=Kind.TEXT, default="", required=True, name=name)


KEY_FIGURE = text_field("figure", mark("Key figure"), mark("What the row holds."))


def pointer_to(sheet: str) -> str:
    """Stands in place of a single value where that sheet has one for each period."""
    return f"→ {sheet}"
