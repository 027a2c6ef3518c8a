"""Scenarios to write as workbooks."""

from dataclasses import replace

from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.versions import FORMAT
from promolot.model.portfolio_plan import Decisions, price_portfolio
from promolot.model.result import Method, Result, Status, System
from promolot.model.rules import Agreed
from tests.support.cases import level_of

AWKWARD = [
    *("=1+1", "'=1+1", "''=1", "+1", "-", "@a", "<b>", "<r>a</r>", "{=A1}", "http://a.invalid"),
    *("Total", "'Total", "합계", "", "'", " a ", "a\nb", "\r", "\0", "_x0041_", "#REF!", "007"),
    *("Period", "none", "a [price]", "Q1", "TRUE", "\u200b", "😀", "'27", "\ufffe", "a: b", "1e3"),
    *("Dim Sum", "Product", "Key figure", "#2", "→ By period", "its own", "a, b", "2027-01-04"),
]

DRINKS = from_dict(
    {
        "format": FORMAT,
        "version": 2,
        "name": "Drinks",
        "units": {"money": "€", "quantity": "cases", "capacity": "hours"},
        "periods": {"label": ["W1", "W2", "W3"]},
        "lines": [
            {"name": "PET", "capacity": [4, 2, 3], "overtime_capacity": 1, "overtime_cost": 30}
        ],
        "products": [
            {
                "name": "Lemon",
                "line": "PET",
                "periods": {
                    "baseline": 240,
                    "price": [10, 10, 11],
                    "unit_cost": 6,
                    "setup_cost": 50,
                },
                "plant": {"capacity_usage": 1 / 240, "setup_time": 0.5, "lot_multiple": 60},
                "levels": [
                    level_of("Flyer", 240, cost=100, discount_percent=10, takes_from={"Peach": 20})
                ],
            },
            {
                "name": "Peach",
                "line": "PET",
                "periods": {"baseline": 100, "price": 8, "unit_cost": 5},
                "plant": {"capacity_usage": 0.01, "lead_time": 1, "opening_stock": 100},
            },
        ],
        "limits": [
            {"name": "Spring", "on": "spend", "most": 400, "first": 2, "products": ["Lemon"]}
        ],
    }
)


def drinks_planned(portfolio=DRINKS, last_peach=0):
    """PET takes 3.5 + 1 hours in W1, 0.8 in W2 and 1.5 in W3.

    The flyer in W2 sells 240 more at 9, and takes 20 from Peach.
    """
    decisions = {
        "Lemon": Decisions((None, "Flyer", None), [720, 0, 240]),
        "Peach": Decisions((None, None, None), [100, 80, last_peach]),
    }
    plan = price_portfolio(portfolio, decisions)
    return portfolio, Result(Status.FEASIBLE, System.INTEGRATED, Method.EXACT, plan, 5000, 0, 0.0)


def drinks_changed():
    """With the flyer agreed for W3, and the result of keeping it there."""
    agreed = Agreed(starts=[None, None, "Flyer"], change_cost=5, lots=[240, 0, 240])
    portfolio = DRINKS.with_product(DRINKS.products[0].with_rules(agreed=agreed))
    portfolio, result = drinks_planned(portfolio)
    decisions = {
        "Lemon": Decisions((None, None, "Flyer"), [480, 0, 480]),
        "Peach": Decisions((None, None, None), [180, 0, 0]),
    }
    return portfolio, result, replace(result, best=price_portfolio(portfolio, decisions))
