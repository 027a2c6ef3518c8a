"""How hard a portfolio is to solve, and so how much time or proof a side search should get."""

import math

from promolot.coordination.method import is_hard
from promolot.model.portfolio import Portfolio

_QUICK_TO_PROVE = 40  # products × periods
_QUICK_GAP = 0.02
_BRIEF_SECONDS = 5.0
_SIZE_A_SECOND = 250


def quick_gap(portfolio: Portfolio) -> float:
    """The gap to accept in one of many searches: none where a proof is quick."""
    return _QUICK_GAP if is_hard(portfolio) and _size(portfolio) > _QUICK_TO_PROVE else 0.0


def brief_seconds(portfolio: Portfolio) -> float:
    """Enough for a good plan, where a search is one of many."""
    return max(_BRIEF_SECONDS, _size(portfolio) / _SIZE_A_SECOND)


def side_time_limit(portfolio: Portfolio, limit: float | None, searches: int = 1) -> float | None:
    """The time limit for a plan to compare with. A hard search would use any time given."""
    seconds = searches * brief_seconds(portfolio)  # those that run at once share the cores
    return min(limit or math.inf, seconds) if is_hard(portfolio) else limit


def _size(portfolio: Portfolio) -> int:
    return portfolio.horizon * len(portfolio.products)
