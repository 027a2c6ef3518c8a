"""Changes to what a product holds and must sell. Each mends its fault in every period."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from promolot.analysis.infeasible.faults import Impasse
from promolot.analysis.infeasible.fix import Fix, Trouble, with_values
from promolot.analysis.infeasible.lots import (
    fixed_lots,
    hours_for,
    largest_lots,
    least_sales,
    least_stock,
    lot_for,
)
from promolot.analysis.infeasible.obstacle import follow
from promolot.model.arrays import as_limits
from promolot.model.ceilings import MAX_MAGNITUDE
from promolot.model.product import Product
from promolot.model.supply import arrivals
from promolot.model.text import listed, number, tr, tr_count


def clash_fixes(trouble: Trouble) -> Iterator[Fix]:
    """For safety stock over storage."""
    product, floors = trouble.product, least_stock(trouble.product).tolist()
    limits = as_limits(product.periods.storage_limit).tolist()
    if crowded := [t for t, limit in enumerate(limits) if floors[t] > limit]:
        description = tr_count(
            "Raise the storage limit to the safety stock in {period}.",
            "Raise the storage limit to the safety stock in {count} periods, from {period} on.",
            len(crowded),
            period=product.labels[crowded[0]],
        )
        raised = {t: floors[t] for t in crowded}
        yield trouble.fix(description, with_values(product, "storage_limit", raised))
        description = tr_count(
            "Lower the safety stock to the storage limit in {period}.",
            "Lower the safety stock to the storage limit in {count} periods, from {period} on.",
            len(crowded),
            period=product.labels[crowded[0]],
        )
        lowered = {t: limits[t] for t in crowded}
        yield trouble.fix(description, with_values(product, "safety_stock", lowered))


def opening_stock_fixes(trouble: Trouble) -> Iterator[Fix]:
    product, opening = trouble.product, trouble.product.plant.opening_stock

    def raised(more: float) -> Product:
        return product.with_plant(opening_stock=min(opening + more, MAX_MAGNITUDE))

    # No more than is lacking: a larger stock might not fit in storage, or might expire.
    is_alone = isinstance(trouble.obstacle.fault, Impasse) or product.line is None
    hours = hours_for(trouble.portfolio, product)
    lots = largest_lots(product, hours) if is_alone else fixed_lots(product)
    outflow = least_sales(product, trouble.demand) - arrivals(product, lots)
    lacking = (np.cumsum(outflow) + least_stock(product))[
        : product.plant.shelf_life
    ].max() - opening
    if lacking > 0 and (more := trouble.least(raised, float(lacking))):
        description = tr("Add {amount} to the opening stock.", amount=_units(product, more))
        yield trouble.fix(description, raised(more))


def write_off_fixes(trouble: Trouble) -> Iterator[Fix]:
    """For more stock than can be stored or sold in time."""
    product, opening = trouble.product, trouble.product.plant.opening_stock

    def lowered(less: float) -> Product:
        return product.with_plant(opening_stock=max(opening - less, 0.0))

    # What the first period takes must stay, as nothing else may arrive in time.
    spare = opening - float(trouble.demand[: product.plant.lead_time + 1].sum())
    for ample in (each for each in (opening, spare) if each > 0):
        if less := trouble.least(lowered, ample):
            amount = _units(product, min(less, opening))
            description = tr("Write off {amount} of the opening stock.", amount=amount)
            yield trouble.fix(description, lowered(less))
            return


def receipt_fixes(trouble: Trouble) -> Iterator[Fix]:
    """The largest so far or, where that is not enough, all so far."""
    product, receipts = trouble.product, trouble.product.periods.receipts
    earlier = [t for t in range(trouble.obstacle.period + 1) if receipts[t]]
    for periods in ([max(earlier, key=receipts.__getitem__)], earlier) if earlier else ():
        changed = with_values(product, "receipts", dict.fromkeys(periods, 0.0))
        if trouble.is_eased_by(changed):
            description = tr_count(
                "Cancel the receipt of {amount} in {period}.",
                "Cancel {count} receipts of {amount} in all, from {period} on.",
                len(periods),
                amount=_units(product, sum(receipts[t] for t in periods)),
                period=product.labels[periods[0]],
            )
            yield trouble.fix(description, changed)
            return


def lost_sale_fixes(trouble: Trouble) -> Iterator[Fix]:
    """For the product alone where that is enough, else for its line, else for all products."""
    portfolio, product = trouble.portfolio, trouble.product
    on_line = portfolio.products_on(portfolio.line(product.line)) if product.line else [product]
    fix = None
    for products in ([product], on_line, portfolio.products):
        if served := [each for each in products if each.plant.lost_sale_penalty is None]:
            wider = _allowing_lost_sales(trouble, served)
            after = follow(wider.portfolio, trouble.obstacle.calendars, trouble.monitor)
            is_counted = after.period == portfolio.horizon
            if is_counted and trouble.is_cleared_by(wider.portfolio):
                yield wider
                return
            if products is not portfolio.products or is_counted:
                fix = wider
    if fix:
        yield fix


def _allowing_lost_sales(trouble: Trouble, served: list[Product]) -> Fix:
    changed = {each.name: each.with_plant(lost_sale_penalty=0.0) for each in served}
    if len(served) == 1:
        description = tr("Allow lost sales, with no penalty beyond the lost revenue.")
        return trouble.fix(description, changed[served[0].name])
    description = tr(
        "Allow lost sales of {products}, with no penalty beyond the lost revenue.",
        products=listed(list(changed), most=4),
    )
    products = tuple(changed.get(each.name, each) for each in trouble.portfolio.products)
    return Fix(description, replace(trouble.portfolio, products=products))


def storage_fixes(trouble: Trouble) -> Iterator[Fix]:
    product = trouble.product
    limits = {t: each for t, each in enumerate(product.periods.storage_limit) if each is not None}

    def raised(least: float) -> Product:
        return with_values(product, "storage_limit", {t: max(limits[t], least) for t in limits})

    if limits and (least := trouble.least(raised, ample_stock(trouble, product))):
        description = tr(
            "Raise the storage limit to {limit} wherever it is lower.", limit=_units(product, least)
        )
        yield trouble.fix(description, raised(least))


def safety_stock_fixes(trouble: Trouble) -> Iterator[Fix]:
    product, stocks = trouble.product, least_stock(trouble.product).tolist()

    def lowered(most: float) -> Product:
        return product.with_periods(safety_stock=[min(stock, most) for stock in stocks])

    if (most := trouble.most(lowered, max(stocks[: trouble.obstacle.period + 1]))) is not None:
        description = tr(
            "Lower the safety stock to {stock} wherever it is higher.", stock=_units(product, most)
        )
        yield trouble.fix(description, lowered(most))


def ample_stock(trouble: Trouble, product: Product) -> float:
    """No plan needs to hold more."""
    plant, periods = product.plant, product.periods
    given = plant.opening_stock + fixed_lots(product).sum() + sum(periods.receipts)
    needed = max(periods.safety_stock) + trouble.obstacle.demands[product.name].most.sum()
    return float(given + needed + lot_for(plant, plant.lot_multiple or 0.0))


def _units(product: Product, amount: float) -> str:
    return product.units.of_quantity(number(amount))
