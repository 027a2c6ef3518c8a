"""The versions of the scenario file. Each only adds keys, so an older file needs no upgrade."""

from typing import Any

FORMAT = "promolot-scenario"
VERSION = 2

# Listing the old keys, and not the new, keeps a key that is added later out of version 1.
_KEYS_OF_VERSION_1 = frozenset(
    """name periods label baseline price unit_cost setup_cost holding_cost capacity
    overtime_capacity overtime_cost safety_stock storage_limit fixed_production closed pinned
    plant capacity_usage opening_stock setup_time min_lot lost_sale_penalty
    levels cost lift unit peak decay curve discount_percent duration
    rules budget max_promotions min_gap running level age""".split()  # noqa: SIM905
)


def oldest_version_for(contents: dict[str, Any]) -> int:
    """The oldest version that holds these contents, so that an older build opens them."""
    return 1 if _fits_version_1(contents) else VERSION


def _fits_version_1(part: object) -> bool:
    if isinstance(part, dict):
        return part.keys() <= _KEYS_OF_VERSION_1 and all(map(_fits_version_1, part.values()))
    if isinstance(part, list) and part and isinstance(part[0], dict):
        return all(map(_fits_version_1, part))
    return True
