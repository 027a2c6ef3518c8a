"""Changes to the rules that a product's lots keep."""

import math
from collections.abc import Iterator

from promolot.analysis.infeasible.fix import Fix, Trouble, with_values
from promolot.model.product import Product
from promolot.model.text import number, tr, tr_count

_LOTS_TO_TRY = 2


def fixed_lot_fixes(trouble: Trouble) -> Iterator[Fix]:
    """Release one of the latest fixed lots or, where that is not enough, all."""
    fixed = [t for t, lot in enumerate(trouble.product.periods.fixed_production) if lot is not None]
    earlier = [t for t in reversed(fixed) if t <= trouble.obstacle.period]
    is_enough = False
    for period in earlier[:_LOTS_TO_TRY]:
        fix = release(trouble, [period])
        is_enough = is_enough or trouble.is_cleared_by(fix.portfolio)
        yield fix
    if earlier and len(fixed) > 1 and not is_enough:
        yield release(trouble, fixed)


def release(trouble: Trouble, fixed: list[int]) -> Fix:
    description = tr_count(
        "Release the fixed lot in {period}.",
        "Release {count} fixed lots, from {period} on.",
        len(fixed),
        period=trouble.product.labels[fixed[0]],
    )
    released = with_values(trouble.product, "fixed_production", dict.fromkeys(fixed))
    return trouble.fix(description, released)


def min_lot_fixes(trouble: Trouble) -> Iterator[Fix]:
    product = trouble.product

    def lowered(lot: float) -> Product:
        return product.with_plant(min_lot=lot)

    if (lot := trouble.most(lowered, product.plant.min_lot)) is not None:
        size = product.units.of_quantity(number(lot))
        yield trouble.fix(tr("Lower the minimum lot to {lot}.", lot=size), lowered(lot))


def multiple_fixes(trouble: Trouble) -> Iterator[Fix]:
    product = trouble.product
    if multiple := product.plant.lot_multiple:
        size = product.units.of_quantity(number(multiple))
        description = tr("Allow lots that are no whole multiple of {multiple}.", multiple=size)
        yield trouble.fix(description, product.with_plant(lot_multiple=None))


def lead_time_fixes(trouble: Trouble) -> Iterator[Fix]:
    product = trouble.product

    def shortened(periods: float) -> Product:
        return product.with_plant(lead_time=int(periods))

    if (periods := trouble.most(shortened, product.plant.lead_time)) is not None:
        description = tr_count(
            "Shorten the lead time to {count} period.",
            "Shorten the lead time to {count} periods.",
            int(periods),
        )
        yield trouble.fix(description, shortened(periods))


def shelf_life_fixes(trouble: Trouble) -> Iterator[Fix]:
    product, life = trouble.product, trouble.product.plant.shelf_life

    def lengthened(periods: float) -> Product:
        return product.with_plant(shelf_life=math.ceil(periods))

    if life and (periods := trouble.least(lengthened, product.horizon + 1, life)):
        description = tr("Extend the shelf life to {count} periods.", count=math.ceil(periods))
        yield trouble.fix(description, lengthened(periods))
