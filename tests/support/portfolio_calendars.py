"""Every calendar of a product in a portfolio's file, read from the manual and not the solver."""

from dataclasses import dataclass
from itertools import product as combinations


@dataclass(frozen=True)
class Option:
    """One value a period in each list."""

    demand: list
    price: list
    running: list
    spend: list
    starts: list
    change_cost: float

    def use(self, on):
        return (
            [level is not None for level in self.running] if on == "running" else getattr(self, on)
        )

    def percent_taken(self, loser, period):
        level = self.running[period]
        return level["takes_from"].get(loser, 0) if level else 0


def at(columns, name, period, default=0):
    value = columns.get(name, default)
    return value[period] if isinstance(value, list) else value


def periods_under(limit):
    """The groups of periods whose use is held against the limit."""
    periods = range(limit["first"] - 1, limit["last"])
    return [periods] if limit["on"] in ("spend", "starts") else [[each] for each in periods]


def options_of(product, horizon):
    options = (
        _option(product, c) for c in combinations([None, *product["levels"]], repeat=horizon)
    )
    return [option for option in options if option]


def _option(product, calendar):
    rules, periods = product["rules"], product["periods"]
    latest, since = None, 0
    if running := rules.get("running"):
        latest = next(level for level in product["levels"] if level["name"] == running["level"])
        since = -running["age"]
    demand, price, runs = [], [], []
    for period, level in enumerate(calendar):
        if level:
            if latest and period < since + latest["duration"] + rules["min_gap"]:
                return None
            latest, since = level, period
        curve, age = latest["lift"]["curve"] if latest else [], period - since
        runs.append(latest if latest and age < latest["duration"] else None)
        demand.append(max(0, periods["baseline"][period] + (curve[age] if age < len(curve) else 0)))
        price.append(
            periods["price"] * (1 - (runs[-1]["discount_percent"] / 100 if runs[-1] else 0))
        )
    spend = [level["cost"][period] if level else 0 for period, level in enumerate(calendar)]
    starts = [level is not None for level in calendar]
    agreed = rules.get("agreed", {"starts": [], "frozen": 0, "change_cost": 0})
    changes = [
        period
        for period, name in enumerate(agreed["starts"])
        if name != (calendar[period] and calendar[period]["name"])
    ]
    if (
        any(period < agreed["frozen"] for period in changes)
        or sum(spend) > rules.get("budget", sum(spend))
        or sum(starts) > rules.get("max_promotions", len(starts))
    ):
        return None
    return Option(demand, price, runs, spend, starts, agreed["change_cost"] * len(changes))
