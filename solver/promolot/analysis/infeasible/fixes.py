"""Which changes are worth trying against an obstacle, the likeliest first."""

from collections.abc import Callable, Iterator

from promolot.analysis.infeasible import (
    capacity_fixes,
    limit_fixes,
    lot_fixes,
    promotion_fixes,
    stock_fixes,
)
from promolot.analysis.infeasible.faults import Crowding, Expiry, Impasse, Overload
from promolot.analysis.infeasible.fix import Fix, Trouble
from promolot.analysis.infeasible.obstacle import Obstacle
from promolot.model.calendar import required_starts
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product

Family = Callable[[Trouble], Iterator[Fix]]

_PRODUCTS_TO_TRY = 3
_SHARED = (
    capacity_fixes.capacity_fixes,
    stock_fixes.lost_sale_fixes,
    limit_fixes.promotion_limit_fixes,
    limit_fixes.stock_limit_fixes,
)
"""These would give the same for every product of the obstacle."""

_OF_PROMOTIONS = (promotion_fixes.pin_fixes, promotion_fixes.agreement_fixes)
_FOR_TOO_LITTLE = (
    capacity_fixes.capacity_fixes,
    stock_fixes.opening_stock_fixes,
    stock_fixes.lost_sale_fixes,
    lot_fixes.lead_time_fixes,
)
_FOR_TOO_MUCH = (stock_fixes.write_off_fixes, stock_fixes.receipt_fixes)
_FOR_EITHER = (
    limit_fixes.stock_limit_fixes,
    stock_fixes.storage_fixes,
    lot_fixes.shelf_life_fixes,
    lot_fixes.fixed_lot_fixes,
    lot_fixes.min_lot_fixes,
    lot_fixes.multiple_fixes,
    *_OF_PROMOTIONS,
    stock_fixes.safety_stock_fixes,
)


def attempts(portfolio: Portfolio, obstacle: Obstacle) -> Iterator[tuple[Family, Product]]:
    products = [portfolio.product(name) for name in obstacle.products]
    promoted = [each for each in products if any(required_starts(each)[: obstacle.period + 1])]
    for family in _families_for(obstacle):
        suspects = promoted or products if family in _OF_PROMOTIONS else products
        for product in suspects[: 1 if family in _SHARED else _PRODUCTS_TO_TRY]:
            yield family, product


def _families_for(obstacle: Obstacle) -> tuple[Family, ...]:
    fault = obstacle.fault
    if obstacle.breach:
        return (limit_fixes.promotion_limit_fixes, promotion_fixes.rule_fixes, *_OF_PROMOTIONS)
    if isinstance(fault, Impasse) and fault.is_clash:
        return (stock_fixes.clash_fixes, capacity_fixes.oversized_lot_fixes)
    if isinstance(fault, Expiry):
        return (*_FOR_TOO_MUCH, *_FOR_EITHER)
    if isinstance(fault, Crowding):
        return (*_FOR_EITHER, *_FOR_TOO_MUCH, *_FOR_TOO_LITTLE)
    if isinstance(fault, Overload):
        return (*_FOR_TOO_LITTLE, *_FOR_EITHER)
    return (*_FOR_TOO_LITTLE, *_FOR_EITHER, *_FOR_TOO_MUCH)
