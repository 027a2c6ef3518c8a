"""A limit that products share: a budget, a number of promotions, slots or a warehouse."""

from dataclasses import dataclass
from enum import StrEnum

from promolot.model.ceilings import MAX_PERIODS, MAX_PRODUCTS
from promolot.model.checks import (
    check_attributes,
    check_choice,
    check_list,
    check_name,
    check_value,
    repeated,
)
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, declare, fields_of, quote
from promolot.model.text import mark, tr


class Limited(StrEnum):
    SPEND = "spend"
    STARTS = "starts"
    RUNNING = "running"
    STOCK = "stock"

    @property
    def is_a_total(self) -> bool:
        """Added up over the limit's periods. The others hold in each of them."""
        return self in (Limited.SPEND, Limited.STARTS)


LIMITED_TITLES = {
    Limited.SPEND: mark("Promotion spend"),
    Limited.STARTS: mark("Number of promotions"),
    Limited.RUNNING: mark("Promotions at once"),
    Limited.STOCK: mark("Stock space"),
}


def _position(title: str, help: str, blank: str) -> Field:
    return Field(
        title, help, kind=Kind.WHOLE, default=None, blank=blank, minimum=1, maximum=MAX_PERIODS
    )


@dataclass(frozen=True, kw_only=True)
class Limit:
    """A cap on what several products together spend, start, run or store."""

    name: str = declare(
        Field(
            mark("Limit"),
            mark("What the limit is called, such as Spring budget."),
            kind=Kind.TEXT,
            default="",
            required=True,
        )
    )
    on: Limited
    most: float = declare(Field(mark("At most"), mark("What may not be passed."), required=True))
    products: tuple[str, ...] | None = None
    """None is all of them."""
    first: int | None = declare(
        _position(mark("From"), mark("Its first period, counted from 1."), mark("the first"))
    )
    last: int | None = declare(
        _position(mark("To"), mark("Its last period, counted from 1."), mark("the last"))
    )

    def __post_init__(self) -> None:
        check_attributes(self, "")
        check_name(self.name)
        object.__setattr__(self, "on", check_choice(Limited, self.on, "on"))
        if self.first and self.last and self.first > self.last:
            cause = tr(
                "is {first}, which is after the last, {last}", first=self.first, last=self.last
            )
            raise ScenarioError(cause, "first")
        if self.products is not None:
            object.__setattr__(self, "products", _check_products(self.products))

    def span(self, horizon: int) -> slice:
        """Its periods, counted from 0."""
        return slice((self.first or 1) - 1, self.last or horizon)

    def covers(self, product: str) -> bool:
        return self.products is None or product in self.products


def _check_products(products: object) -> tuple[str, ...]:
    entries, field = check_list(products, "products", MAX_PRODUCTS), fields_of(Limit)["name"]
    names = tuple(str(check_value(field, entry, "products")) for entry in entries)
    if not names:
        raise ScenarioError(tr("names no product. Leave it out to mean all of them"), "products")
    if twice := repeated(names):
        raise ScenarioError(tr("names {name} twice", name=quote(twice)), "products")
    return names
