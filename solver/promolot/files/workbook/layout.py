"""The scenario workbook's sheets and settings, as its writer and its reader both know them."""

from dataclasses import replace

from promolot.model.fields import Field, Kind, fields_of
from promolot.model.level import DecayLift, Level
from promolot.model.plant import Plant
from promolot.model.rules import Rules, Running
from promolot.model.scenario import Scenario
from promolot.model.text import mark

# These names are how the sheets are found again, so they are never translated.
PERIODS_SHEET = "Periods"
LEVELS_SHEET = "Promotions"
SETTINGS_SHEET = "Settings"

LIFT_UNIT = Field(
    mark("Lift unit"),
    mark('"units", or "percent" of the base demand.'),
    kind=Kind.TEXT,
    default="",
    required=True,
    name="unit",
)
_COST = replace(
    fields_of(Level)["cost"],
    help=mark("Paid when the promotion starts. Blank if the Periods sheet has a column for it."),
)
LEVEL_FIELDS = fields_of(Level) | {"cost": _COST, "unit": LIFT_UNIT} | fields_of(DecayLift)
CURVE_TITLE = mark("Lift at age")

FORMAT_FIELD = Field(
    mark("File format"),
    mark("Tells Promolot that this workbook is a whole scenario. Leave it as it is."),
    kind=Kind.TEXT,
    name="format",
)
SETTING_FIELDS = fields_of(Scenario) | fields_of(Plant) | fields_of(Rules) | fields_of(Running)
