"""What marketing must keep to over the whole horizon."""

from dataclasses import dataclass

from promolot.model.ceilings import MAX_PERIODS, MAX_SPAN
from promolot.model.checks import (
    check_attributes,
    check_column,
    check_list,
    check_type,
    check_value,
)
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, Value, declare, fields_of
from promolot.model.text import mark, tr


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


@dataclass(frozen=True, kw_only=True)
class Agreed:
    """What has been promised for the first periods. The Scenario checks it against its own."""

    starts: tuple[str | None, ...] = declare(
        Field(
            mark("Agreed promotion"),
            mark("The level that was agreed to start in each of the first periods, if any."),
            kind=Kind.TEXT,
            default=None,
            required=True,
            blank=mark("none"),
        )
    )
    frozen: int = declare(
        Field(
            mark("Frozen periods"),
            mark("In this many first periods, exactly the agreed promotions start."),
            mark("periods"),
            kind=Kind.WHOLE,
            default=0,
            maximum=MAX_PERIODS,
        )
    )
    change_cost: float = declare(
        Field(
            mark("Cost of a change"),
            mark("Paid for each later agreed period in which something else starts."),
            mark("money"),
        )
    )
    lots: tuple[float | None, ...] = declare(
        Field(
            mark("Agreed lot"),
            mark("The lot that was planned then. It binds nothing: it shows what has changed."),
            mark("units"),
            default=None,
            blank=mark("not noted"),
        )
    )

    def __post_init__(self) -> None:
        for name in ("frozen", "change_cost"):
            value = check_value(
                fields_of(Agreed)[name], getattr(self, name), f"rules.agreed.{name}"
            )
            object.__setattr__(self, name, value)
        field, place = fields_of(Agreed)["starts"], "rules.agreed.starts"
        starts = check_list(self.starts, place, MAX_PERIODS)
        positions = [str(position) for position in range(1, len(starts) + 1)]
        object.__setattr__(self, "starts", check_column(field, starts, positions, place))
        object.__setattr__(self, "lots", self._checked_lots(positions))
        if self.frozen > len(starts):
            cause = tr(
                "is {frozen}, but only {count} periods are agreed",
                frozen=self.frozen,
                count=len(starts),
            )
            raise ScenarioError(cause, "rules.agreed.frozen")

    def _checked_lots(self, positions: list[str]) -> tuple[Value, ...]:
        """With none noted, a copy with more or fewer `starts` needs no other change."""
        is_blank = isinstance(self.lots, tuple) and all(lot is None for lot in self.lots)
        lots = None if is_blank else self.lots
        return check_column(fields_of(Agreed)["lots"], lots, positions, "rules.agreed.lots")


@dataclass(frozen=True)
class Rules:
    """Marketing's rules for one product's calendar."""

    budget: float | None = declare(
        Field(
            mark("Promotion budget"),
            mark("The most that promotion costs may add up to. Discounts do not count."),
            mark("money"),
            default=None,
            blank=mark("unlimited"),
            formerly="Budget",
        )
    )
    max_promotions: int | None = declare(
        Field(
            mark("Maximum promotions"),
            mark("How many promotions may start over the whole horizon."),
            kind=Kind.WHOLE,
            default=None,
            blank=mark("unlimited"),
            formerly="Most promotions",
        )
    )
    min_gap: int = declare(
        Field(
            mark("Gap between promotions"),
            mark("Periods with no promotion between the end of one and the start of the next."),
            mark("periods"),
            kind=Kind.WHOLE,
            default=0,
            maximum=MAX_SPAN,
            formerly="Quiet gap",
        )
    )
    running: Running | None = None
    agreed: Agreed | None = None

    def __post_init__(self) -> None:
        check_attributes(self, "rules.")
        if self.running is not None:
            check_type(self.running, "rules.running", Running)
        if self.agreed is not None:
            check_type(self.agreed, "rules.agreed", Agreed)
