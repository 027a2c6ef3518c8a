"""One of two plans that are shown side by side."""

from dataclasses import dataclass

from promolot.model.result import Result
from promolot.model.scenario import Scenario


@dataclass(frozen=True)
class Side:
    title: str
    scenario: Scenario
    result: Result
