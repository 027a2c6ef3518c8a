"""Seeded files of either shape, in which every pair of rules meets often.

A file begins as plain lot sizing. Each entry of RULES then writes one rule into it, by chance and
with random numbers of its own, so the same seed with one rule less is otherwise the same file.
To add a rule, add an entry here, a method in `independent_mip` and a check in `brute_force`.
"""

import random
from collections.abc import Callable
from dataclasses import dataclass

from promolot.files.scenario.reading import from_dict
from tests.support.cases import scenario_of

TIGHTER, LOOSER = "tighter", "looser"


@dataclass(frozen=True)
class Rule:
    write: Callable
    """Takes the random numbers and a product, or the whole file for a shared rule."""
    chance: float
    effect: str | None
    """TIGHTER if it can never raise the optimum, and LOOSER if it can never lower it."""
    since: int
    """The version of the file format."""
    is_shared: bool
    makes_fractions: bool


RULES = {}


def rule(chance=0.3, effect=None, *, since=1, is_shared=False, makes_fractions=False):
    def enter(write):
        RULES[write.__name__] = Rule(write, chance, effect, since, is_shared, makes_fractions)
        return write

    return enter


class Numbers(random.Random):
    """Quantities are asked for in periods of usual demand, and sums of money likewise."""

    def __init__(self, key, horizon, digits, deterrent):
        super().__init__(key)
        self.horizon, self.deterrent, self.is_whole = horizon, deterrent, digits is None
        self._digits, self._usual = digits, 2 if self.is_whole else 50

    def quantity(self, low, high):
        return round(self._usual * self.uniform(low, high), self._digits)

    def positive(self, low, high):
        return self.quantity(low, high) or 1

    def percent(self, low, high):
        return round(self.uniform(low, high), -2 if self.is_whole else self._digits)

    def rate(self, low, high):
        """Money a unit."""
        return round(self.uniform(low, high), (self._digits or 0) + 2)

    def column(self, draw, *span, other=0, chance=0.1):
        """Now and then a period has the `other` value."""
        return [other if self.random() < chance else draw(*span) for _ in range(self.horizon)]

    def in_places(self, draw, *span, other=None):
        """At least one period has a value, and about one in five."""
        column = self.column(draw, *span, other=other, chance=0.9)
        column[self.randrange(self.horizon)] = draw(*span)
        return column

    def some(self, entries):
        return self.sample(entries, self.randint(1, len(entries))) if entries else []


def _plain_product(rng, name):
    periods = {
        "baseline": rng.column(rng.quantity, 0.2, 1.8),
        "price": rng.column(rng.rate, 9, 14, chance=0.03),
        "unit_cost": rng.column(rng.rate, 2, 8),
        "setup_cost": rng.column(rng.quantity, 1, 8),
        "holding_cost": rng.column(rng.rate, 0, 1.2),
        "capacity": rng.column(rng.quantity, 1.8, 4.4, chance=0),
    }
    return {"name": name, "periods": periods, "plant": {}, "levels": [], "rules": {}}


def _add_level(rng, product, name, unit, curve):
    lift = {"unit": unit, "curve": curve[: rng.randint(1, 2)]}
    product["levels"].append({"name": name, "cost": rng.column(rng.quantity, 1, 9), "lift": lift})


def _names(entries):
    return [entry["name"] for entry in entries]


# Promotions


@rule(0.7)
def lift_in_units(rng, product):
    _add_level(rng, product, "A", "units", [rng.quantity(0.5, 2.2), rng.quantity(0, 1.2)])


@rule(0.6)
def lift_in_percent(rng, product):
    _add_level(rng, product, "B", "percent", [rng.percent(51, 140), rng.percent(0, 70)])


@rule(makes_fractions=True)
def third_level(rng, product):
    if len(product["levels"]) == 2:
        _add_level(rng, product, "C", "percent", [rng.percent(20, 90), rng.percent(0, 40)])


@rule(0.4, makes_fractions=True)
def decay(rng, product):
    for level in rng.some(product["levels"]):
        lift = level["lift"]
        lift |= {"peak": lift.pop("curve")[0], "decay": rng.choice([0, 0.3, 0.6, 1])}


@rule(0.5)
def dip(rng, product):
    for lift in rng.some([each["lift"] for each in product["levels"] if "curve" in each["lift"]]):
        is_percent = lift["unit"] == "percent"
        lift["curve"].append(-(rng.percent(10, 70) if is_percent else rng.positive(0.1, 0.9)))


@rule(0.4)
def discount(rng, product):
    for level in rng.some(product["levels"]):
        level["discount_percent"] = rng.choice([5, 10, 25])


@rule(0.4)
def duration(rng, product):
    for level in rng.some(product["levels"]):
        level["duration"] = rng.randint(2, 3)


@rule(0.4)
def running(rng, product):
    if names := _names(product["levels"]):
        product["rules"]["running"] = {"level": rng.choice(names), "age": rng.choice([1, 1, 2, 3])}


@rule(effect=TIGHTER)
def min_gap(rng, product):
    product["rules"]["min_gap"] = rng.choice([1, 1, 2])


@rule(effect=TIGHTER)
def budget(rng, product):
    product["rules"]["budget"] = rng.quantity(1, 4 + 1.5 * rng.horizon)


@rule(effect=TIGHTER)
def max_promotions(rng, product):
    product["rules"]["max_promotions"] = rng.randint(rng.random() < 0.8, 1 + rng.horizon // 4)


@rule(effect=TIGHTER)
def closed(rng, product):
    product["periods"]["closed"] = rng.in_places(lambda: True, other=False)


@rule(effect=TIGHTER)
def pinned(rng, product):
    if names := _names(product["levels"]):
        pins = product["periods"]["pinned"] = [None] * rng.horizon
        pins[max(rng.randrange(rng.horizon), rng.randrange(rng.horizon))] = rng.choice(names)


@rule(0.45, TIGHTER, since=2)
def agreed(rng, product):
    choices = [None] * 4 + _names(product["levels"])
    starts = [rng.choice(choices) for _ in range(rng.randint(1, rng.horizon))]
    product["rules"]["agreed"] = {"starts": starts, "change_cost": rng.positive(0.5, 4)}


@rule(0.5, TIGHTER, since=2)
def frozen(rng, product):
    if agreement := product["rules"].get("agreed"):
        agreement["frozen"] = rng.randint(1, min(2, len(agreement["starts"])))


# The plant


@rule(0.6)
def opening_stock(rng, product):
    product["plant"]["opening_stock"] = rng.positive(0.3, 2.4)


@rule(makes_fractions=True)
def capacity_usage(rng, product):
    product["plant"]["capacity_usage"] = rng.choice([0.5, 1.25])


@rule(effect=LOOSER, makes_fractions=True)
def unlimited(rng, product):
    product["periods"]["capacity"][rng.randrange(rng.horizon)] = rng.choice([None, None, 999_999])


@rule(effect=TIGHTER)
def shutdown(rng, product):
    product["periods"]["capacity"][rng.randrange(rng.horizon > 1, rng.horizon)] = 0


@rule(0.4, LOOSER)
def overtime(rng, product):
    product["periods"] |= _overtime(rng)


def _overtime(rng):
    return {
        "overtime_capacity": rng.column(rng.quantity, 0.2, 1.2),
        "overtime_cost": rng.column(rng.rate, 0, 3),
    }


@rule(effect=TIGHTER)
def setup_time(rng, product):
    product["plant"]["setup_time"] = rng.positive(0.1, 0.6)


@rule(effect=TIGHTER)
def min_lot(rng, product):
    product["plant"]["min_lot"] = rng.positive(0.8, 2)


@rule(0.25)
def fixed_production(rng, product):
    product["periods"]["fixed_production"] = rng.in_places(rng.quantity, 0, 1.6)


@rule(0.45, TIGHTER)
def safety_stock(rng, product):
    product["periods"]["safety_stock"] = rng.column(rng.quantity, 0, 0.8, chance=0.25)


@rule(effect=TIGHTER)
def storage_limit(rng, product):
    product["periods"]["storage_limit"] = rng.column(rng.quantity, 0.8, 3.5, other=None)


@rule(0.5, LOOSER)
def lost_sales(rng, product):
    product["plant"]["lost_sale_penalty"] = rng.randint(0, 3)


@rule(0.55, LOOSER, since=2)
def soft_safety_stock(rng, product):
    if "safety_stock" in product["periods"]:
        product["plant"]["safety_stock_penalty"] = rng.choice([0, 0.5, 2, 4, 15])


@rule(effect=TIGHTER, since=2)
def lot_multiple(rng, product):
    product["plant"]["lot_multiple"] = rng.positive(*rng.choice([(0.05, 0.3), (0.4, 1.4)]))


@rule(since=2)
def receipts(rng, product):
    product["periods"]["receipts"] = rng.in_places(rng.positive, 0.2, 1.4, other=0)


@rule(since=2)
def lead_time(rng, product):
    """With lots on their way, or else hardly any file would get through its first periods."""
    periods, lead = product["periods"], rng.choice([1, 1, 2])
    product["plant"]["lead_time"] = lead
    on_the_way = periods.setdefault("receipts", [0] * rng.horizon)
    for period in range(min(lead, rng.horizon)):
        on_the_way[period] = periods["baseline"][period] + rng.quantity(0, 0.8)


@rule(0.45, TIGHTER, since=2)
def shelf_life(rng, product):
    product["plant"]["shelf_life"] = rng.randint(1, 3)


@rule(0.7, TIGHTER, since=2)
def expiring(rng, product):
    if {"shelf_life", "opening_stock"} <= product["plant"].keys():
        first = [rng.positive(0.1, 1), rng.quantity(0, 1)]
        product["periods"]["expiring"] = (first + [0] * rng.horizon)[: rng.horizon]


# Costs so high that they are meant to forbid


@rule(0.2, since=2)
def deterrent_lost_sales(rng, product):
    product["plant"]["lost_sale_penalty"] = rng.deterrent


@rule(0.35, since=2)
def deterrent_safety_stock(rng, product):
    if "safety_stock" in product["periods"]:
        product["plant"]["safety_stock_penalty"] = rng.deterrent


@rule(0.35, TIGHTER, since=2)
def deterrent_changes(rng, product):
    if agreement := product["rules"].get("agreed"):
        agreement["change_cost"] = rng.deterrent


@rule(0.15, TIGHTER, since=2)
def deterrent_period(rng, product):
    costs = [product["periods"][name] for name in ("setup_cost", "unit_cost", "holding_cost")]
    column = rng.choice(costs + [level["cost"] for level in product["levels"]])
    column[rng.randrange(rng.horizon)] = rng.deterrent


# What products share


@rule(0.85, since=2, is_shared=True)
def line(rng, file):
    """The first two products are on it, and a third may be."""
    sharing = [each for n, each in enumerate(file["products"]) if n < 2 or rng.random() < 0.7]
    capacity = rng.column(rng.quantity, 1.4 * len(sharing), 3 * len(sharing), chance=0)
    file["lines"] = [{"name": "Line", "capacity": capacity}]
    for product in sharing:
        periods, product["line"] = product["periods"], "Line"
        if periods.pop("overtime_cost", None):
            file["lines"][0] |= _overtime(rng)
            del periods["overtime_capacity"]
        if all(periods["capacity"]):
            del periods["capacity"]


@rule(effect=TIGHTER, since=2, is_shared=True)
def own_ceiling(rng, file):
    for product in file["products"]:
        if "capacity" not in product["periods"]:
            product["periods"]["capacity"] = rng.column(rng.quantity, 1.5, 3, chance=0)


@rule(0.2, since=2, is_shared=True)
def deterrent_overtime(rng, file):
    maker = file["lines"][0] if file["lines"] else file["products"][0]["periods"]
    plenty = rng.quantity(0.5, 2) if rng.is_whole or rng.random() < 0.7 else 999_999_999
    maker |= {"overtime_capacity": plenty, "overtime_cost": rng.deterrent}


@rule(0.5, since=2, is_shared=True)
def rivals(rng, file):
    """Where a product's own dip leaves too little to take, the rival has a halo."""
    products = file["products"]
    for taker, loser in zip(products, products[1:] + products[:1], strict=True):
        for level in rng.some(taker["levels"]) if taker is not loser else ():
            percent = rng.choice([-100, 100] if rng.is_whole else [-15, 10, 25])
            is_too_much = percent + _deepest_dip_percent(loser) > 100
            level["takes_from"] = {loser["name"]: -abs(percent) if is_too_much else percent}


def _deepest_dip_percent(product):
    least = min(filter(None, product["periods"]["baseline"]), default=1)
    lifts = [level["lift"] for level in product["levels"]]
    dips = [(-min(lift.get("curve", [0])), lift["unit"] == "units") for lift in lifts]
    return max([0, *(100 * dip / least if in_units else dip for dip, in_units in dips)])


def _add_limit(rng, file, on, most_for):
    """`most_for` takes the numbers of products and periods under it."""
    names = _names(file["products"])
    names = names[:2] + [name for name in names[2:] if rng.random() < 0.7]
    first, last = 1, rng.horizon
    if rng.random() < 0.5:
        first, last = sorted(rng.randint(1, rng.horizon) for _ in range(2))
    most = most_for(len(names), last - first + 1)
    limit = {"name": on, "on": on, "most": most, "products": names, "first": first, "last": last}
    file["limits"].append(limit)


@rule(0.35, TIGHTER, since=2, is_shared=True)
def spend_limit(rng, file):
    _add_limit(rng, file, "spend", lambda n, periods: rng.quantity(1, 4 + n * periods))


@rule(0.35, TIGHTER, since=2, is_shared=True)
def starts_limit(rng, file):
    _add_limit(rng, file, "starts", lambda n, periods: rng.randint(1, 1 + n * periods // 5))


@rule(0.35, TIGHTER, since=2, is_shared=True)
def running_limit(rng, file):
    _add_limit(rng, file, "running", lambda n, _: max(1, n // 2))


@rule(0.35, TIGHTER, since=2, is_shared=True)
def stock_limit(rng, file):
    _add_limit(rng, file, "stock", lambda n, _: rng.quantity(0.8 * n, 2 * n))
    for product in file["products"]:
        product["plant"]["space"] = 1 if rng.is_whole else rng.choice([0.5, 1, 1.5])


# Surprises


@rule(since=3)
def orders(rng, product):
    """Below the baseline, between it and a lift, and above both."""
    product["periods"]["orders"] = rng.column(rng.quantity, 0.2, 2.4, chance=0.4)


@rule(0.35, LOOSER, since=3)
def backlog(rng, product):
    never_late = rng.choice([0, 0.3, 0.6])
    costs = rng.column(rng.rate, 0, rng.choice([0, 1, 4]), other=None, chance=never_late)
    product["periods"]["backlog_cost"] = costs


@rule(0.35, LOOSER, since=3)
def waste(rng, product):
    product["plant"]["waste_cost"] = rng.choice([0, 0, 0.3, 1, 4])


@rule(0.35, since=3)
def value_stock(rng, product):
    product["plant"]["value_stock"] = True


@rule(0.55, since=3)
def glut(rng, product):
    """More than may sell or fit, which only write-offs can make up for."""
    if "waste_cost" in product["plant"]:
        arriving = product["periods"].setdefault("receipts", [0] * rng.horizon)
        arriving[rng.randrange(rng.horizon)] += rng.positive(1.5, 4)


@rule(0.17, since=3)
def deterrent_backlog(rng, product):
    costs = product["periods"].get("backlog_cost", [0] * rng.horizon)
    product["periods"]["backlog_cost"] = [
        cost if cost is None or rng.random() < 0.15 else rng.deterrent for cost in costs
    ]


@rule(0.17, since=3)
def deterrent_waste(rng, product):
    product["plant"]["waste_cost"] = rng.deterrent


def rules_drawn(seed):
    rng = random.Random(f"{seed} rules")
    return {name for name, entry in RULES.items() if rng.random() < entry.chance}


def draw(seed, products=None, horizon=None, *, rules=None, whole=False):
    """A file, and the rules that meet in it: those of its first product, and the shared ones.

    With 0 `products` it has the shape of one product. A `whole` file is tiny and has only whole
    quantities, for brute force.
    """
    rng = random.Random(f"{seed} size")
    usual_count = rng.choice([0, 2] if whole else [0] * 12 + [1, 2, 2, 2, 2, 2, 2, 3])
    count = usual_count if products is None else products
    longest = (3 if count else 4) if whole else (4 if count > 1 else 8)
    usual_horizon = max(rng.randint(1, longest), rng.randint(1, longest))
    horizon = horizon or usual_horizon
    digits = None if whole else rng.choice([-1, 0, 2])  # round numbers make ties and exact fits
    deterrent = rng.choice([1e7, 999_999_999, 1e12])
    rules, met = rules_drawn(seed) if rules is None else rules, set()

    def numbers(*key):
        return Numbers(f"{seed} {key}", horizon, digits, deterrent)

    def write_rules(part, number):
        for name, entry in RULES.items():
            is_allowed = name in rules and not (whole and entry.makes_fractions)
            if is_allowed and entry.is_shared == (number is None):
                own, before = numbers(number, name), repr(part)
                if not number or entry.effect == LOOSER or own.random() < 0.5:
                    entry.write(own, part)
                if not number and repr(part) != before:
                    met.add(name)
        return part

    made = [write_rules(_plain_product(numbers(n), f"P{n + 1}"), n) for n in range(count or 1)]
    labels = {"label": [f"W{week + 1}" for week in range(horizon)]}
    version = max([2, *(RULES[name].since for name in rules)])
    file = {"format": "promolot-scenario", "version": version, "name": f"Seed {seed}"}
    if not count:
        return made[0] | file | {"periods": labels | made[0]["periods"]}, met
    file |= {"periods": labels, "products": made, "lines": [], "limits": []}
    return write_rules(file, None), met


def random_file(seed, products=None, horizon=None, **options):
    return draw(seed, products, horizon, **options)[0]


_NEAR_THE_PAPER = {
    *("lift_in_units", "lift_in_percent", "third_level", "decay", "dip", "discount", "duration"),
    *("opening_stock", "capacity_usage", "unlimited", "shutdown"),
}
DETERRENTS = {name for name in RULES if name.startswith("deterrent")}


def random_scenario(seed, horizon=None, *, every_rule=True):
    """Of version 1. Without `every_rule`, only the paper's fields, discounts and durations."""
    rules = ordinary_rules(seed, version=1) & (RULES.keys() if every_rule else _NEAR_THE_PAPER)
    return from_dict(random_file(seed, 0, horizon, rules=rules) | {"version": 1})


def ordinary_rules(seed, version=2):
    return {name for name in rules_drawn(seed) - DETERRENTS if RULES[name].since <= version}


def releasable_scenario(seed, horizon=None):
    """One product with the rules of version 2 as well, and costs of ordinary sizes."""
    return from_dict(random_file(seed, 0, horizon, rules=ordinary_rules(seed)))


def surprising_file(seed, products=0, horizon=None, **options):
    """With at least one rule of version 3, and costs of ordinary sizes."""
    surely = ("orders", "backlog", "waste", "value_stock")[seed % 4]
    rules = ordinary_rules(seed, version=3) | {surely}
    return random_file(seed, products, horizon, rules=rules, **options)


def tiny_file(seed, version=2):
    """One product for brute force, with costs of ordinary sizes."""
    return random_file(seed, 0, rules=ordinary_rules(seed, version), whole=True)


def hard_scenario(horizon=104, levels=20, seed=1):
    """Many levels that barely decay, under a tight budget."""
    rng = random.Random(seed)

    def column(low, high):
        return [round(rng.uniform(low, high), 2) for _ in range(horizon)]

    return scenario_of(
        baseline=column(700, 1300),
        price=10,
        unit_cost=column(5.5, 6.5),
        setup_cost=column(3500, 4500),
        holding_cost=0.05,
        capacity=column(2500, 4500),
        plant={"opening_stock": 1500},
        levels=[
            {
                "name": f"L{k}",
                "cost": column(2000 + 500 * k, 2400 + 500 * k),
                "lift": {"unit": "percent", "peak": 20 + 5 * k, "decay": 0.02 + 0.001 * k},
            }
            for k in range(levels)
        ],
        rules={"budget": 350 * horizon, "max_promotions": horizon // 12},
    )
