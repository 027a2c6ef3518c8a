"""The versions of the scenario file. Each only adds keys, so an older file needs no upgrade."""

from typing import Any

from promolot.model.fields import fields_of
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.scenario import Scenario

FORMAT = "promolot-scenario"
VERSION = 3

# Listing the old keys, and not the new, keeps a key that is added later out of the old versions.
_KEYS_OF_VERSION_1 = frozenset(
    """name periods label baseline price unit_cost setup_cost holding_cost capacity
    overtime_capacity overtime_cost safety_stock storage_limit fixed_production closed pinned
    plant capacity_usage opening_stock setup_time min_lot lost_sale_penalty
    levels cost lift unit peak decay curve discount_percent duration
    rules budget max_promotions min_gap running level age""".split()  # noqa: SIM905
)
_KEYS_OF_VERSION_2 = _KEYS_OF_VERSION_1.union(
    """units money quantity products line lines limits on most first last receipts expiring
    lot_multiple lead_time shelf_life safety_stock_penalty space takes_from lift_lower_by
    lift_higher_by agreed starts frozen change_cost lots source""".split()  # noqa: SIM905
)
NEW_IN_VERSION_3 = frozenset(
    name for part in (Scenario, Periods, Plant) for name in fields_of(part)
).difference(_KEYS_OF_VERSION_2)
"""A planner's table may have had a column of such a title before it meant anything here."""
_HOLD_NAMES = ("takes_from", "source")  # their keys are the user's own words


def oldest_version_for(contents: dict[str, Any]) -> int:
    """The oldest version that holds these contents, so that an older build opens them."""
    versions = enumerate((_KEYS_OF_VERSION_1, _KEYS_OF_VERSION_2), 1)
    return next((version for version, keys in versions if _has_only(keys, contents)), VERSION)


def _has_only(keys: frozenset[str], part: object) -> bool:
    if isinstance(part, dict):
        inner = (value for key, value in part.items() if key not in _HOLD_NAMES)
        return part.keys() <= keys and all(_has_only(keys, value) for value in inner)
    if isinstance(part, list) and part and isinstance(part[0], dict):
        return all(_has_only(keys, each) for each in part)
    return True
