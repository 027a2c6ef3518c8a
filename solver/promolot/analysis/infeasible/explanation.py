"""An obstacle in a planner's words: needed against available, then the rule in the way."""

from collections.abc import Iterator

from promolot.analysis.infeasible import impasse_wording, shared_wording
from promolot.analysis.infeasible.counting import first_broken_rule
from promolot.analysis.infeasible.demand import known_demand, required_calendars
from promolot.analysis.infeasible.faults import (
    BrokenRule,
    Crowding,
    Expiry,
    Fault,
    Impasse,
    Misfit,
    Overload,
)
from promolot.analysis.infeasible.lots import hours_for, least_sales, least_stock
from promolot.analysis.infeasible.obstacle import Obstacle
from promolot.model.amounts import need_and_supply, quantity
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.text import listed, number, tr, tr_count


def shortfall(portfolio: Portfolio, obstacle: Obstacle) -> float | None:
    """The fewest extra units that would get a product through, if units are all it lacks."""
    fault = obstacle.fault
    if obstacle.breach or not obstacle.is_closest or not isinstance(fault, Impasse):
        return None
    return impasse_wording.missing_units(portfolio.product(fault.products[0]), fault)


def explain(portfolio: Portfolio, obstacle: Obstacle, *, is_decided: bool) -> str:
    """`is_decided`: the obstacle's calendars were given, and not chosen as the closest."""
    fault, breach, sentences = obstacle.fault, obstacle.breach, []
    is_clash = isinstance(fault, Impasse) and fault.is_clash
    certain = first_broken_rule(portfolio, required_calendars(portfolio))
    certain = certain if certain and certain.period == obstacle.period else None
    if fault and (is_clash or not (breach or certain)):
        sentences.append(_of_fault(portfolio, obstacle, fault))
        if not is_clash:
            sentences += _promotions_part(portfolio, obstacle, is_decided)
    if breach and is_decided:
        sentences.append(_of_breach(portfolio, breach))
    elif certain:
        sentences += [_of_breach(portfolio, certain), _who_requires(portfolio, certain)]
    elif breach and not is_clash:
        sentences += [
            tr("It takes promotions to get this far, and every choice of them breaks a rule."),
            tr("For example: {breach}", breach=_of_breach(portfolio, breach)),
        ]
    return " ".join(sentences)


def about(portfolio: Portfolio, product: str, text: str) -> str:
    """Text about one product, led by its name where there are others."""
    is_alone = len(portfolio.products) == 1
    return text if is_alone else tr("{product}: {text}", product=product, text=text)


def _of_breach(portfolio: Portfolio, breach: BrokenRule) -> str:
    return breach.message if breach.limit else about(portfolio, breach.products[0], breach.message)


def _who_requires(portfolio: Portfolio, breach: BrokenRule) -> str:
    agreements = (portfolio.product(name).rules.agreed for name in breach.products)
    if any(agreed and agreed.frozen for agreed in agreements):
        return tr("The pinned promotions and the frozen agreement alone break this rule.")
    return tr("The pinned promotions alone break this rule.")


def _of_fault(portfolio: Portfolio, obstacle: Obstacle, fault: Fault) -> str:
    product = portfolio.product(fault.products[0])
    if isinstance(fault, Overload):
        text = " ".join(shared_wording.overload(portfolio, fault))
        return text if fault.line else about(portfolio, product.name, text)
    if isinstance(fault, Crowding):
        return shared_wording.crowding(portfolio, fault)
    if isinstance(fault, Impasse):
        hours, demand = hours_for(portfolio, product), obstacle.demands[product.name].least
        sentences = impasse_wording.sentences(product, hours, demand, fault)
    elif isinstance(fault, Expiry):
        sentences = _expiry(product, fault)
    elif isinstance(fault, Misfit):
        sentences = _misfit(product, fault)
    else:
        label, names = portfolio.labels[fault.period], listed(fault.products)
        return tr("No lots of {products} get through {period}.", products=names, period=label)
    return about(portfolio, product.name, " ".join(sentences))


def _expiry(product: Product, fault: Expiry) -> Iterator[str]:
    labels, units, held_in = product.labels, product.units, fault.held_in
    stock, sales, _ = need_and_supply(fault.stock, fault.sales)
    if held_in is None:
        yield tr("The opening stock cannot be sold within its shelf life.")
    else:
        yield tr(
            "The stock at the end of {period} cannot be sold within its shelf life.",
            period=labels[held_in],
        )
    yield tr(
        "By the end of {period}, {stock} must be sold and demand is {sales}.",
        period=labels[fault.period],
        stock=units.of_quantity(stock),
        sales=sales,
    )
    if held_in is not None and fault.stock <= least_stock(product)[held_in]:
        yield tr("That stock is the safety stock.")
    elif held_in is not None:
        yield tr("Scheduled receipts, fixed lots or safety stock make it that large.")


def _misfit(product: Product, fault: Misfit) -> Iterator[str]:
    plant, period = product.plant, product.labels[fault.period]
    if "lot_multiple" in fault.inputs:
        yield tr(
            "No lots in whole multiples of {multiple} keep the stock within its limits until "
            "{period}.",
            multiple=product.units.of_quantity(number(plant.lot_multiple or 0.0)),
            period=period,
        )
    if "shelf_life" in fault.inputs:
        yield tr_count(
            "The lots that it takes to get through {period} cannot be sold within the shelf life "
            "of {count} period.",
            "The lots that it takes to get through {period} cannot be sold within the shelf life "
            "of {count} periods.",
            plant.shelf_life or 0,
            period=period,
        )
    if plant.min_lot:
        yield tr("The minimum lot is {lot}.", lot=product.units.of_quantity(number(plant.min_lot)))


def _promotions_part(portfolio: Portfolio, obstacle: Obstacle, is_decided: bool) -> Iterator[str]:
    """What the calendars add to a shortage, and whether others might do better."""
    fault, is_required = obstacle.fault, obstacle.calendars == required_calendars(portfolio)
    is_short = isinstance(fault, Impasse) and fault.above is None
    if is_short or isinstance(fault, Overload):
        nothing = dict.fromkeys(obstacle.calendars, (None,) * portfolio.horizon)
        unpromoted, first = known_demand(portfolio, nothing), getattr(fault, "first", 0)
        needed = added = 0.0
        for product in map(portfolio.product, obstacle.products):
            sales, usual = (
                least_sales(product, each[product.name].least)[first : obstacle.period + 1].sum()
                for each in (obstacle.demands, unpromoted)
            )
            needed, added = needed + sales, added + sales - usual
        units = quantity(added, portfolio.units, needed)
        if added > 1e-9 * needed and is_required:
            yield tr("The promotions that have to run add {units} to the need.", units=units)
        elif added > 1e-9 * needed and is_decided:
            yield tr("The promotions of this calendar add {units} to the need.", units=units)
    if is_decided or is_required:
        return
    if obstacle.is_closest:
        yield tr("This is with the promotions that help most.")
    else:
        yield tr("This is with promotions that help plans to get this far.")
