"""A production line, whose capacity its products share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from promolot.model.checks import check_column, check_name, check_value
from promolot.model.fields import Field, Kind, declare, fields_of
from promolot.model.periods import Periods
from promolot.model.text import mark


@dataclass(frozen=True, kw_only=True)
class Line:
    """The Portfolio that holds a line checks its columns and spreads them over the periods."""

    name: str = declare(
        Field(
            mark("Line"),
            mark("What the line is called."),
            kind=Kind.TEXT,
            default="",
            required=True,
        )
    )
    capacity: tuple[float | None, ...] = declare(fields_of(Periods)["capacity"])
    overtime_capacity: tuple[float, ...] = declare(fields_of(Periods)["overtime_capacity"])
    overtime_cost: tuple[float, ...] = declare(fields_of(Periods)["overtime_cost"])

    def __post_init__(self) -> None:
        check_value(fields_of(Line)["name"], self.name, "name")
        check_name(self.name)

    def over(self, labels: Sequence[str]) -> "Line":
        """With a checked value for each of these periods."""
        columns: dict[str, Any] = {
            name: check_column(field, getattr(self, name), labels, name)
            for name, field in fields_of(Line).items()
            if name != "name"
        }
        return replace(self, **columns)
