"""An invented portfolio in which everything refers to something."""

from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.versions import FORMAT
from tests.support.cases import level_of

DRINKS = from_dict(
    {
        "format": FORMAT,
        "version": 2,
        "name": "Drinks",
        "units": {"money": "€", "quantity": "cases", "capacity": "hours"},
        "periods": {"label": ["W1", "W2", "W3", "W4"]},
        "lines": [{"name": "PET", "capacity": [24, 30, 0, 20]}, {"name": "Can", "capacity": 40}],
        "products": [
            {
                "name": "Lemon",
                "line": "PET",
                "periods": {"baseline": [900, 950, 1100, 1000], "price": 10, "unit_cost": 6},
                "plant": {"capacity_usage": 0.005},
                "levels": [
                    level_of("Flyer", 110, 40, unit="percent", cost=250, takes_from={"Peach": 12})
                ],
                "rules": {"agreed": {"starts": [None, "Flyer", None], "frozen": 2}},
            },
            {
                "name": "Peach",
                "line": "PET",
                "periods": {"baseline": 700, "price": [11, 11, 12, 12], "receipts": [0, 0, 0, 60]},
                "plant": {"capacity_usage": 0.006},
            },
            {"name": "Cola", "line": "Can", "periods": {"baseline": 30, "price": 8}},
        ],
        "limits": [
            {"name": "Spring", "on": "spend", "most": 500, "first": 2, "last": 3},
            {"name": "Slots", "on": "running", "most": 1, "products": ["Lemon", "Peach"]},
        ],
    }
)
