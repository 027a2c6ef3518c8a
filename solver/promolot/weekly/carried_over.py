"""What a rolled scenario starts with, in a few sentences."""

from collections.abc import Iterator

from promolot.analysis.input_wording import describe_running
from promolot.model.amounts import amount, money
from promolot.model.limit import Limited
from promolot.model.portfolio import Portfolio
from promolot.model.text import from_to, number, tr


def carried_over(rolled: Portfolio) -> Iterator[str]:
    yield tr("The plan will cover {periods}.", periods=from_to(rolled.labels[0], rolled.labels[-1]))
    if not rolled.is_single:
        for limit in rolled.limits:
            if limit.on.is_a_total and limit.span(rolled.horizon).start == 0:
                is_money = limit.on is Limited.SPEND
                left = money(limit.most, rolled.units) if is_money else amount(limit.most)
                yield tr("Left of {limit}: {amount}", limit=limit.name, amount=left)
        return
    rules = rolled.products[0].rules
    yield tr("Latest promotion: {promotion}", promotion=describe_running(rules.running))
    if rules.budget is not None:
        yield tr("Budget left: {amount}", amount=money(rules.budget, rolled.units))
    if rules.max_promotions is not None:
        yield tr("Promotions left: {count}", count=number(rules.max_promotions))
