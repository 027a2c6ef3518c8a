"""Scenarios to write as workbooks."""

from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.versions import FORMAT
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
