"""A plan can escape the dip after a promotion, by starting another or by ending. These stop it."""

from promolot.model.level import CurveLift, Level
from promolot.model.scenario import Scenario


def periods_to_pass(level: Level) -> int:
    """From the promotion's end to the end of its last dip. 0 with no dip after it."""
    curve = level.lift.curve if isinstance(level.lift, CurveLift) else ()
    last = max((age for age, value in enumerate(curve) if value < 0), default=-1)
    return max(0, last + 1 - level.duration)


def longest_dip(scenario: Scenario) -> int:
    return max(map(periods_to_pass, scenario.levels), default=0)


def with_gap_for_dips(scenario: Scenario) -> Scenario:
    """No promotion can start before the dip of the one before has passed."""
    return scenario.with_rules(min_gap=max(scenario.rules.min_gap, longest_dip(scenario)))


def with_end_closed_for_dips(scenario: Scenario) -> Scenario:
    """No promotion can run so late that its dip falls after the last period."""
    first = scenario.horizon - longest_dip(scenario)
    closed = [each or period >= first for period, each in enumerate(scenario.periods.closed)]
    return scenario.with_periods(closed=closed)
