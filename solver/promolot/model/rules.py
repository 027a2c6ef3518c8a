"""What marketing must keep to over the whole horizon."""

from dataclasses import dataclass

from promolot.model.ceilings import MAX_SPAN
from promolot.model.checks import check_attributes, check_type
from promolot.model.fields import Field, Kind, declare
from promolot.model.text import mark


@dataclass(frozen=True)
class Running:
    """A promotion that started before the first period."""

    level: str = declare(
        Field(
            mark("Already running"),
            mark("A promotion that started before the first period. Its cost is already paid."),
            kind=Kind.TEXT,
            default="",
            required=True,
        )
    )
    age: int = declare(
        Field(
            mark("Started"),
            mark("How many periods before the first it started."),
            mark("periods ago"),
            kind=Kind.WHOLE,
            default=1,
            required=True,
            minimum=1,
            maximum=MAX_SPAN,
        )
    )

    def __post_init__(self) -> None:
        check_attributes(self, "rules.running.")


@dataclass(frozen=True)
class Rules:
    budget: float | None = declare(
        Field(
            mark("Budget"),
            mark("The most that promotion costs may add up to. Discounts do not count."),
            mark("money"),
            default=None,
            blank=mark("unlimited"),
        )
    )
    max_promotions: int | None = declare(
        Field(
            mark("Most promotions"),
            mark("The most promotions that may start."),
            kind=Kind.WHOLE,
            default=None,
            blank=mark("unlimited"),
        )
    )
    min_gap: int = declare(
        Field(
            mark("Quiet gap"),
            mark("Periods with no promotion between the end of one and the start of the next."),
            mark("periods"),
            kind=Kind.WHOLE,
            default=0,
            maximum=MAX_SPAN,
        )
    )
    running: Running | None = None

    def __post_init__(self) -> None:
        check_attributes(self, "rules.")
        if self.running is not None:
            check_type(self.running, "rules.running", Running)
