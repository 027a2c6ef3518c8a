"""Why no plan exists, in a planner's words: needed against available, then what is in the way."""

from collections.abc import Iterator
from typing import Any

from promolot.analysis.infeasible.cause import Basis, Cause, Obstacle, find_cause
from promolot.analysis.infeasible.probes import Prober
from promolot.analysis.infeasible.speed import speed_doubt
from promolot.coordination.balance import Balance, Calendars, balances, required_calendars
from promolot.coordination.construction import overruns
from promolot.coordination.presolve import Certificate, Lack
from promolot.model.amounts import amount, capacity, money, need_and_supply, quantity
from promolot.model.fields import Field, Kind, quote
from promolot.model.limit import Limit, Limited
from promolot.model.monitor import Monitor
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.result import Diagnosis
from promolot.model.text import from_to, listed, mark, number, tr, tr_count

_QUICK_SIZE = 3_000  # products × periods, up to which packing is quick enough to follow a Stop
_OVER_LIMIT = {
    Limited.SPEND: mark("By {period} the promotions of {products} cost {needed}."),
    Limited.STARTS: mark("By {period} the number of promotions of {products} is {needed}."),
    Limited.RUNNING: mark("In {period} the promotions of {products} run at once: {needed} in all."),
}


def diagnose(portfolio: Portfolio, monitor: Monitor, decided: Calendars | None) -> Diagnosis:
    """For a portfolio, or calendars of it, that is proven to have no plan."""
    cause = find_cause(portfolio, Prober(monitor, decided))
    period, message = min(cause.period, portfolio.horizon - 1), describe(portfolio, cause, decided)
    if doubt := speed_doubt(portfolio):
        message += " " + doubt.question
    return Diagnosis(portfolio.labels[period], period, cause.shortfall, message, decided)


def describe(portfolio: Portfolio, cause: Cause, decided: Calendars | None = None) -> str:
    """If the first period is not pinned down, it says how early the trouble may begin."""
    labels, last = portfolio.labels, portfolio.horizon - 1
    if cause.earliest > last:
        return tr("A limit is missed by no more than a rounding error. Loosen it slightly.")
    period, sentences = min(cause.period, last), list[str]()
    if cause.numbers:
        sentences.append(describe_numbers(portfolio, cause.numbers, cause.basis))
        sentences += _orders_part(portfolio, cause.numbers)
        sentences += _promotions_part(portfolio, cause, cause.numbers, decided)
    elif len(cause.products) == 1:
        text = tr("No choice of lots gets through {period}.", period=labels[period])
        sentences.append(about(portfolio, cause.products[0], text))
    elif cause.products:
        text = mark("No lots of {products} get through {period}.")
        sentences.append(tr(text, products=listed(cause.products), period=labels[period]))
    else:
        sentences.append(tr("The search ended before it found the cause."))
    is_breach = cause.numbers and cause.numbers.lack is Lack.PROMOTIONS
    if cause.obstacles and not (is_breach and cause.basis is Basis.EVERY_PLAN):
        inputs = [_obstacle(portfolio, cause, each) for each in cause.obstacles]
        sentences.append(tr("In the way: {inputs}.", inputs=listed(inputs)))
    if cause.earliest < period:
        text = mark(
            "It is proven that no plan gets through {period}, but the trouble may begin as early "
            "as {earliest}."
        )
        sentences.append(tr(text, period=labels[period], earliest=labels[cause.earliest]))
    return " ".join(sentences)


def describe_numbers(
    portfolio: Portfolio, numbers: Certificate, basis: Basis = Basis.EVERY_PLAN
) -> str:
    if numbers.shared is None:
        text = numbers.breach or " ".join(_of_product(portfolio, numbers, basis))
        return about(portfolio, numbers.products[0], text)
    if numbers.lack is Lack.HOURS:
        return " ".join(_of_hours(portfolio, numbers, basis))
    limit = next(each for each in portfolio.limits if each.name == numbers.shared)
    return " ".join(_of_limit(portfolio, limit, numbers, basis))


def about(portfolio: Portfolio, product: str | None, text: str) -> str:
    """Text about one product, led by its name where there are others."""
    is_plain = product is None or len(portfolio.products) == 1
    return text if is_plain else tr("{product}: {text}", product=product, text=text)


def suspicion(portfolio: Portfolio, decided: Calendars | None) -> str | None:
    """For a search with neither a plan nor a proof: the line that packing overruns most."""
    if len(portfolio.products) * portfolio.horizon > _QUICK_SIZE:
        return None
    every = balances(portfolio, decided or required_calendars(portfolio))
    hours = overruns(portfolio, every, Monitor())
    if not any(hours.values()):
        return None
    name = max(hours, key=hours.__getitem__)
    return tr(
        "Line {line} may be too tight: fitting the lots in by a simple rule overruns it by "
        "{hours}.",
        line=quote(name),
        hours=capacity(hours[name], portfolio.units),
    )


def _figures(portfolio: Portfolio, numbers: Certificate) -> dict[str, str]:
    """What a sentence about a certificate may name."""
    units, labels, run = portfolio.units, portfolio.labels, numbers.periods
    is_noise = numbers.available < 1e-11 * numbers.needed
    supply = 0.0 if is_noise else numbers.available
    needed, available, missing = need_and_supply(numbers.needed, supply)
    if numbers.lack is Lack.HOURS:
        needed = units.of_capacity(needed)
    elif not numbers.shared:
        needed = units.of_quantity(needed)
    periods = from_to(labels[run[0]], labels[run[-1]]) if run else ""
    figures = {"needed": needed, "available": available, "missing": missing}
    return figures | {"period": labels[numbers.period], "periods": periods}


def _of_product(portfolio: Portfolio, numbers: Certificate, basis: Basis) -> Iterator[str]:
    product, period = portfolio.product(numbers.products[0]), numbers.period
    figures = _figures(portfolio, numbers)
    if numbers.lack is Lack.HOURS:
        yield from _of_hours(portfolio, numbers, basis)
    elif numbers.lack is Lack.ROOM:
        yield tr(
            "{period} needs room for at least {needed} of stock, "
            "and its storage limit is {available}.",
            **figures,
        )
    elif numbers.lack is Lack.DEMAND:
        yield (
            tr("The stock at the end of {periods} cannot be sold within its shelf life.", **figures)
            if numbers.periods
            else tr("The opening stock cannot be sold within its shelf life.")
        )
        yield tr(
            "By the end of {period}, {needed} must be sold and demand is {available}.", **figures
        )
    else:
        yield tr(
            "By the end of {period}, {needed} are needed and at most {available} can be "
            "supplied: {missing} short.",
            **figures,
        )
        if product.plant.safety_stock_penalty is None and product.periods.safety_stock[period]:
            safety_stock = number(product.periods.safety_stock[period])
            yield tr("The need includes a safety stock of {units}.", units=safety_stock)
        if (lead_time := product.plant.lead_time) >= product.horizon:
            yield tr("The lead time is so long that nothing made can arrive in these periods.")
        elif lead_time > period:
            yield tr("Nothing made can arrive before {period}.", period=product.labels[lead_time])


def _of_hours(portfolio: Portfolio, numbers: Certificate, basis: Basis) -> Iterator[str]:
    figures = _figures(portfolio, numbers) | {"line": quote(numbers.shared)}
    if basis is Basis.ONE_PLAN:
        yield tr(
            "In {periods}, the plan that comes closest needs {needed} of line {line}, which has "
            "{available}: {missing} short.",
            **figures,
        )
    elif numbers.shared:
        yield tr(
            "In {periods}, line {line} needs at least {needed} and has {available}: "
            "{missing} short.",
            **figures,
        )
        yield _by_product(numbers)
    else:
        yield tr(
            "In {periods}, the lots need at least {needed} and there are {available}: "
            "{missing} short.",
            **figures,
        )
    if numbers.setup_hours:
        hours = capacity(numbers.setup_hours, portfolio.units)
        yield tr("Setups take {hours} of that.", hours=hours)
    if numbers.periods[-1] < numbers.period:
        yield tr("What is made later arrives after {period}.", **figures)


def _of_limit(
    portfolio: Portfolio, limit: Limit, numbers: Certificate, basis: Basis
) -> Iterator[str]:
    figures = _figures(portfolio, numbers) | {"limit": quote(limit.name)}
    if limit.on is not Limited.STOCK:
        needed, most = (
            money(each, portfolio.units) if limit.on is Limited.SPEND else number(each)
            for each in (numbers.needed, limit.most)
        )
        products = listed(numbers.products)
        yield tr(_OVER_LIMIT[limit.on], period=figures["period"], products=products, needed=needed)
        yield tr("The limit {limit} allows {most}.", limit=figures["limit"], most=most)
    elif basis is Basis.ONE_PLAN:
        yield tr(
            "To get through {period}, the plan that comes closest needs a space of {needed}, and "
            "the limit {limit} allows {available}: {missing} short.",
            **figures,
        )
    else:
        yield tr(
            "At the end of {period} the stock needs a space of at least {needed}, and the limit "
            "{limit} allows {available}: {missing} short.",
            **figures,
        )
        yield _by_product(numbers)


def _by_product(numbers: Certificate) -> str:
    needs = numbers.needs
    shares = [f"{name} {amount(round(needs[name], 1) or needs[name])}" for name in numbers.products]
    return tr("By product: {needs}.", needs=listed(shares, most=6))


def _orders_part(portfolio: Portfolio, numbers: Certificate) -> Iterator[str]:
    """By how much orders pass the baseline, in the periods and products of a shortage."""
    span = slice(numbers.periods[0] if numbers.periods else 0, numbers.period + 1)
    above = sum(
        max(ordered - baseline, 0.0)
        for each in map(portfolio.product, numbers.products)
        if each.plant.lost_sale_penalty is None
        for ordered, baseline in zip(
            each.periods.orders[span], each.periods.baseline[span], strict=True
        )
    )
    if above and numbers.lack in (Lack.HOURS, Lack.UNITS):
        units = quantity(above, portfolio.units, above)
        yield tr("Orders exceed base demand by {units}.", units=units)


def _promotions_part(
    portfolio: Portfolio, cause: Cause, numbers: Certificate, decided: Calendars | None
) -> Iterator[str]:
    """Which promotions the numbers are for, and what those add to a shortage."""
    required = required_calendars(portfolio)
    is_required = all(cause.calendars[name] == required[name] for name in cause.calendars)
    if numbers.lack is Lack.PROMOTIONS:
        agreements = (portfolio.product(name).rules.agreed for name in numbers.products)
        if cause.basis is Basis.CALENDARS:
            yield tr("This is with promotions that help plans to get this far.")
        elif not decided and any(agreed and agreed.frozen for agreed in agreements):
            yield tr("The pinned promotions and the frozen agreement alone break this rule.")
        elif not decided:
            yield tr("The pinned promotions alone break this rule.")
        return
    if numbers.lack in (Lack.HOURS, Lack.UNITS) and (decided or is_required):
        first = numbers.periods[0] if numbers.periods else 0

        def sales(every: list[Balance]) -> float:
            counted = (each for each in every if each.name in numbers.needs)
            return float(sum(b.least_sales[first : numbers.period + 1].sum() for b in counted))

        needed = sales(balances(portfolio, decided or required))
        nothing = dict.fromkeys(required, (None,) * portfolio.horizon)
        if (added := needed - sales(balances(portfolio, nothing))) > 1e-9 * needed:
            units = quantity(added, portfolio.units, needed)
            if is_required:
                yield tr("The promotions that have to run add {units} to the need.", units=units)
            else:
                yield tr("The promotions of this calendar add {units} to the need.", units=units)
    if cause.basis is Basis.CALENDARS and not decided:
        if is_required:
            yield tr("This is with only the promotions that have to run.")
        else:
            yield tr("This is with promotions that help plans to get this far.")
    elif cause.shortfall and not (decided or is_required):
        yield tr("This is with the promotions that help most.")


def _obstacle(portfolio: Portfolio, cause: Cause, obstacle: Obstacle) -> str:
    """An input's title, with its value or its periods. For several products it has their names."""
    relaxation, product = obstacle.relaxation, portfolio.product(obstacle.products[0])
    values = relaxation.values(product, cause.period)
    span = from_to(portfolio.labels[min(values)], portfolio.labels[max(values)])
    detail = _value(portfolio, relaxation.field, next(iter(values.values())))
    if len(obstacle.products) > 1:
        detail = listed(obstacle.products, most=3)
    elif len(set(values.values())) > 1 or not detail:
        detail = span
    elif relaxation.part is Periods and len(values) == 1:
        detail = tr("{what} in {period}", what=detail, period=span)
    if len(obstacle.products) == 1 < len(cause.products):
        detail = about(portfolio, product.name, detail)
    return f"{tr(relaxation.title or relaxation.field.title)} ({detail})"


def _value(portfolio: Portfolio, field: Field, value: Any) -> str:
    if field.kind in (Kind.TEXT, Kind.FLAG):
        return value if isinstance(value, str) else ""
    if field.unit == "money":
        return portfolio.units.of_money(number(value))
    if field.unit == "periods":
        return tr_count("{count} period", "{count} periods", value)
    return f"{number(value)} {portfolio.units.named(field.unit)}".rstrip()
