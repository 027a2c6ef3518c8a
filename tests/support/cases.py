"""Scenarios with reference answers, and small ones built on the spot."""

import json
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import pytest

from promolot.files.scenario.reading import from_dict
from promolot.files.scenario.versions import FORMAT
from promolot.model.scenario import Scenario

CASES = Path(__file__).parents[1] / "cases"


@dataclass(frozen=True)
class Case:
    scenario: Scenario
    expected: dict

    def __str__(self):
        return self.scenario.name


def read_rows(*files):
    texts = [(CASES / f"{name}.jsonl").read_text(encoding="utf-8") for name in files]
    return [json.loads(line) for text in texts for line in text.splitlines()]


@cache
def read_cases(*files):
    return [Case(from_dict(row["scenario"]), row["expected"]) for row in read_rows(*files)]


def speed_case(name):
    return next(case for case in read_cases("speed") if case.scenario.name == name)


def close_to(value):
    return None if value is None else pytest.approx(value, rel=1e-6, abs=1e-6)


def scenario_of(*, plant=None, levels=(), rules=None, **columns):
    """Periods W1, W2, … with these columns, at least one of which is a list."""
    horizon = max(len(values) for values in columns.values() if isinstance(values, list))
    return from_dict(
        {
            "format": FORMAT,
            "version": 1,
            "periods": {"label": [f"W{week + 1}" for week in range(horizon)], **columns},
            "plant": plant or {},
            "levels": list(levels),
            "rules": rules or {},
        }
    )


def level_of(name, *curve, unit="units", **entries):
    return {"name": name, "lift": {"unit": unit, "curve": list(curve)}, **entries}
