"""A result that stays with the scenario that it answers."""

from dataclasses import dataclass

from promolot.model.portfolio import Portfolio
from promolot.model.result import Method, Result, System


@dataclass(frozen=True)
class Solution:
    portfolio: Portfolio
    """As it was when it was solved."""
    result: Result

    def answers(self, portfolio: Portfolio, system: System, method: Method) -> bool:
        return self.portfolio is portfolio and (self.result.system, self.result.method) == (
            system,
            method,
        )
