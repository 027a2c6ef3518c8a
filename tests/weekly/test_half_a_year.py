"""The example line through 26 Mondays of ordinary surprises."""

import random
import threading
from collections import Counter, defaultdict
from dataclasses import replace

import pytest

from promolot import agree, next_week, solve
from promolot.editing.structure import delete_periods
from promolot.model.portfolio_plan import Decisions, price_portfolio
from promolot.weekly.moving_on import with_counts
from promolot_resources.examples import EXAMPLES
from tests.support.firm import firm

WEEKS, HORIZON = 26, 13
LATE_LOT, GLUT, BREAKDOWN = 5, 10, 18


def first_plan(line, start):
    """Any plan must roll rightly, and a best effort has no gap to end its search."""
    found = threading.Event()

    def watch(progress):
        if progress.plans:
            found.set()

    return solve(line, gap=0.5, start=start, progress=watch, stop=found, best_effort=True)


def with_a_late_lot(line):
    product = next(each for each in line.products if each.periods.receipts[0])
    first, second, *rest = product.periods.receipts
    return line.with_product(product.with_periods(receipts=[0, first + second, *rest]))


def with_a_breakdown(line):
    pet, can = line.lines
    hours = {name: (0, 0, *getattr(pet, name)[2:]) for name in ("capacity", "overtime_capacity")}
    return replace(line, lines=(replace(pet, **hours), can))


def with_forecast(line, year, week):
    """For the new last week. A horizon shorter than the year keeps the test quick."""
    return line.with_each(
        lambda p: p.with_period(-1, baseline=year.product(p.name).periods.baseline[week])
    )


def counted(line, week, dice):
    counts = {
        p.name: round(p.plant.opening_stock * dice.uniform(0.95, 1.05)) for p in line.products
    }
    counts["Ginger ale"] += 5000 * (week == GLUT)
    return counts


@pytest.mark.parametrize("rules", [lambda line: line, firm], ids=["forgiving", "firm"])
def test_every_week_has_a_plan_and_the_units_add_up(rules):
    year = rules(EXAMPLES["drinks"].load())
    year = year.with_each(lambda p: p.with_plant(shelf_life=6, lead_time=int(p.line == "Can")))
    line, dice, result = delete_periods(year, range(HORIZON, year.horizon)), random.Random(1), None
    books, lived, statuses = defaultdict(Counter), defaultdict(list), set()
    for week in range(WEEKS):
        result = first_plan(line, result)
        statuses.add(str(result.status))
        for product in line.products:
            own, book = result.plans[product.name], books[product.name]
            lived[product.name].append(own.promotion[0])
            book.update(made=own.production[0], lost=own.lost[0], waste=own.waste[0])
            book.update(delivered=own.demand[0] - own.lost[0] - own.backlog[0], late=own.backlog[0])
            book["owed"] = own.backlog[0]
        line = agree(line, result.best, frozen=2, freeze_lots=True)
        line = with_forecast(next_week(line, result.best).scenario, year, week + HORIZON)
        counts = counted(line, week, dice)
        for product in line.products:
            books[product.name]["found"] += counts[product.name] - product.plant.opening_stock
        line = with_counts(line, counts)
        line = {LATE_LOT: with_a_late_lot, BREAKDOWN: with_a_breakdown}.get(week, lambda x: x)(line)

    rest, idle = [None] * (year.horizon - WEEKS), [0] * year.horizon
    calendars = {name: Decisions((*starts, *rest), idle) for name, starts in lived.items()}
    wanted = price_portfolio(year, calendars, checks=False).plans
    for first, last in zip(year.products, line.products, strict=True):
        book = books[first.name]
        came = first.plant.opening_stock + book["made"] + book["found"]
        there = last.plant.opening_stock + sum(last.periods.receipts)
        assert came == pytest.approx(book["delivered"] + book["waste"] + there)
        demand = sum(wanted[first.name].demand[:WEEKS])
        assert demand == pytest.approx(book["delivered"] + book["lost"] + book["owed"])
    assert "best-effort" in statuses
    assert all(any(book[what] for book in books.values()) for what in ("late", "waste"))
