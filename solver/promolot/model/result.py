"""What a solve ends with."""

from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

from promolot.model.amounts import gap_percent
from promolot.model.calendar import Calendar
from promolot.model.exceptions import PlanException
from promolot.model.plan import COLUMN_TITLES, Plan
from promolot.model.portfolio_plan import LimitUse, LineUse, PortfolioPlan
from promolot.model.text import mark, tr
from promolot.model.worth import Worth


class Status(StrEnum):
    OPTIMAL = "optimal"
    FEASIBLE = "feasible"
    INFEASIBLE = "infeasible"
    UNKNOWN = "unknown"
    BEST_EFFORT = "best-effort"
    """No plan that keeps every rule exists or was found, and this one breaks the least."""


class System(StrEnum):
    INTEGRATED = "integrated"
    DECENTRALIZED = "decentralized"
    DECENTRALIZED_MARGIN = "decentralized-margin"


class Method(StrEnum):
    EXACT = "exact"
    PAPER = "paper"


STATUS_TITLES = {
    Status.OPTIMAL: mark("Optimal"),
    Status.FEASIBLE: mark("Not proven best"),
    Status.INFEASIBLE: mark("No plan exists"),
    Status.UNKNOWN: mark("No plan found"),
    Status.BEST_EFFORT: mark("Best effort"),
}
SYSTEM_TITLES = {
    System.INTEGRATED: mark("Decide together"),
    System.DECENTRALIZED: mark("Marketing first, on revenue"),
    System.DECENTRALIZED_MARGIN: mark("Marketing first, on margin"),
}
METHOD_TITLES = {Method.EXACT: mark("Exact"), Method.PAPER: mark("The paper's")}


@dataclass(frozen=True)
class Verdict:
    """What a method that ran to its end says of the plan and bound that it left in the Monitor."""

    proven: bool
    """The plan is the best or, with no plan, none exists."""
    note: str | None = None
    calendars: Mapping[str, Calendar] | None = None
    """By product, the calendars that were decided before production, if any were."""


@dataclass(frozen=True)
class Diagnosis:
    """Why no plan exists."""

    period: str
    """The label of the first period that no plan gets through."""
    period_index: int
    shortfall: float | None
    """The units missing by then, where that is the cause."""
    message: str
    calendars: Mapping[str, Calendar] | None = None
    """By product, the calendars that cannot be supplied, where they were decided beforehand."""


@dataclass(frozen=True)
class Result:
    """The best plan that a search found, and what it proved."""

    status: Status
    system: System
    method: Method
    best: PortfolioPlan | None
    bound: float | None
    """No plan of this system earns more."""
    nodes: int
    seconds: float
    diagnosis: Diagnosis | None = None
    note: str | None = None
    """A plain sentence on why the result is not proven, or only to within a gap."""
    worth: Worth | None = None
    labels: tuple[str, ...] = ()
    """Of the periods, by which a later search lines this result up with its own."""
    exceptions: tuple[PlanException, ...] = ()
    """Of the plan, worst first."""

    @classmethod
    def of_plan(
        cls, plan: PortfolioPlan, labels: tuple[str, ...], worth: Worth | None = None
    ) -> "Result":
        """A plan with nothing proven about it, for a search to start from."""
        status, system, method = Status.FEASIBLE, System.INTEGRATED, Method.EXACT
        return cls(status, system, method, plan, None, 0, 0.0, worth=worth, labels=labels)

    @property
    def profit(self) -> float | None:
        return self.best.profit if self.best else None

    @property
    def plans(self) -> Mapping[str, Plan] | None:
        return self.best.plans if self.best else None

    @property
    def lines(self) -> Mapping[str, LineUse] | None:
        return self.best.lines if self.best else None

    @property
    def limits(self) -> Mapping[str, LimitUse] | None:
        return self.best.limits if self.best else None

    def to_dict(self) -> dict[str, Any]:
        diagnosis = self.diagnosis
        return {
            "status": self.status.value,
            "system": self.system.value,
            "method": self.method.value,
            "profit": self.profit,
            "bound": self.bound,
            "nodes": self.nodes,
            "seconds": self.seconds,
            **self._plan_to_dict(),
            "exceptions": self.best and [each.to_dict() for each in self.exceptions],
            "breakdown": self.best and asdict(self.best.breakdown),
            "diagnosis": diagnosis
            and {name: getattr(diagnosis, name) for name in ("period", "shortfall", "message")},
            "note": self.note,
        }

    def _plan_to_dict(self) -> dict[str, Any]:
        if (whole := self.best) is None:
            return dict.fromkeys(("plans", "lines", "limits"))
        return {
            "plans": {
                name: columns_to_dict(plan, COLUMN_TITLES) for name, plan in whole.plans.items()
            },
            "lines": {
                name: columns_to_dict(use, ("load", "overtime"))
                for name, use in whole.lines.items()
            },
            "limits": {
                name: {"used": use.used, "by_period": list(use.by_period)}
                for name, use in whole.limits.items()
            },
        }


def columns_to_dict(part: Plan | LineUse, names: Iterable[str]) -> dict[str, list[Any]]:
    return {name: list(getattr(part, name)) for name in names}


def relative_gap(profit: float, bound: float) -> float:
    """The share of the larger of the two by which the profit may still fall short."""
    return (bound - profit) / max(abs(profit), abs(bound)) if bound > profit else 0.0


def close_enough(profit: float, bound: float) -> Verdict:
    """The verdict on a plan that is proven to be within the gap that was asked for."""
    note = tr(
        "The search ended at the gap asked for. No plan earns over {gap} more.",
        gap=gap_percent(profit, bound),
    )
    return Verdict(proven=True, note=note)
