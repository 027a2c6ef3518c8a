"""Writes the example history: three invented years of the iced tea of the seasonal example.

Run it with `uv run python resources/generate_history.py`.
"""

import random
from datetime import date

import numpy as np

from promolot.model.calendar import Calendar, demand_and_price, promotions
from promolot.model.level import CurveLift, Level, LiftUnit
from promolot.model.periods import Periods
from promolot.model.scenario import Scenario
from promolot.time_axis.labels import Step, dated_labels
from promolot_resources.example_history import EXAMPLE_HISTORY

WEEKS = 157
NOISE = 0.07
STOCK_OUT, BLANK, MISSING = 45, 71, 103
LEVELS = (
    Level(name="Display", lift=CurveLift(LiftUnit.PERCENT, (55, 20))),
    Level(name="Flyer", lift=CurveLift(LiftUnit.PERCENT, (140, 30, -18)), discount_percent=5),
    Level(
        name="TV campaign",
        lift=CurveLift(LiftUnit.PERCENT, (120, 90, 35)),
        discount_percent=8,
        duration=2,
    ),
)


def generate() -> str:
    chance = random.Random(1)  # its random() is the same in every version of Python
    market, calendar = _market(), _calendar(chance)
    demand, price = demand_and_price(market, calendar)
    running = {
        each.start + age: each.level.name
        for each in promotions(market, calendar)
        for age in range(each.level.duration)
    }
    lines = ["Generated example: not real sales", "week,sales,promotion,price"]
    for week, label in enumerate(market.periods.label):
        shock = 2 * (sum(chance.random() for _ in range(3)) - 1.5)  # nearly standard normal
        sales = demand[week] * (1 + NOISE * shock) * (0.15 if week == STOCK_OUT else 1)
        shown = "" if week == BLANK else round(sales)
        if week != MISSING:
            lines.append(f"{label},{shown},{running.get(week, '')},{price[week]:.2f}")
    return "\n".join(lines) + "\n"


def _market() -> Scenario:
    years = np.arange(WEEKS) / 52.18
    summer = np.exp(2 * (np.cos(2 * np.pi * (years - 0.54)) - 1))
    periods = Periods(
        tuple(dated_labels(date(2024, 1, 1), Step.WEEK_BY_DATE, WEEKS)),
        baseline=(740 * 1.05**years * (1 + 0.9 * summer)).tolist(),
        price=np.where(years < 1.5, 9.5, 10.0).tolist(),
    )
    return Scenario(periods=periods, levels=LEVELS)


def _calendar(chance: random.Random) -> Calendar:
    calendar: list[str | None] = [None] * WEEKS
    week = 3
    while week < WEEKS - 2:
        level = LEVELS[int(2.6 * chance.random())]
        calendar[week] = level.name
        week += level.duration + 2 + int(5 * chance.random())
    return tuple(calendar)


if __name__ == "__main__":
    EXAMPLE_HISTORY.write_text(generate(), encoding="utf-8", newline="\n")
