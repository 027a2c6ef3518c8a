"""What money, quantities and capacity are called. The names are only ever shown."""

import re
from dataclasses import dataclass

from promolot.model.checks import check_attributes
from promolot.model.fields import Field, Kind, declare
from promolot.model.text import mark, tr

_PLURAL_ENDING = re.compile(r"(?<=[a-z][xh])es$|(?<=[a-z][a-rt-z])s$")


@dataclass(frozen=True, kw_only=True)
class Units:
    """The names of the units of money, quantity and capacity. They are only ever shown."""

    money: str = declare(
        Field(mark("Currency"), mark("Such as € or KRW."), kind=Kind.TEXT, default="")
    )
    quantity: str = declare(
        Field(
            mark("Quantity unit"),
            mark("What demand, lots and stock are counted in, such as cases."),
            kind=Kind.TEXT,
            default="",
        )
    )
    capacity: str = declare(
        Field(
            mark("Capacity unit"),
            mark("What capacity is counted in, such as hours."),
            kind=Kind.TEXT,
            default="",
        )
    )

    def __post_init__(self) -> None:
        check_attributes(self, "units.")

    def named(self, unit: str) -> str:
        """A Field's unit in these names, translated: "money a unit" may become "€ per case"."""
        match unit:
            case "money" if self.money:
                return self.money
            case "units" if self.quantity:
                return self.quantity
            case "capacity units" if self.capacity:
                return self.capacity
            case "money a unit" if self.money or self.quantity:
                return _rate(self.named("money"), self.quantity or tr("unit"))
            case "money a capacity unit" if self.money or self.capacity:
                return _rate(self.named("money"), self.capacity or tr("capacity unit"))
            case "units a capacity unit":
                return self.speed
        return tr(unit) if unit else ""

    @property
    def speed(self) -> str:
        """The unit of 1 / capacity_usage, such as "cases an hour"."""
        return self.for_each_capacity_unit(self.named("units"))

    def for_each_capacity_unit(self, counted: str) -> str:
        return _rate(counted, self.capacity or tr("capacity unit"))

    def of_money(self, figure: str) -> str:
        """A figure that is already text, as "−€1,200" or "1,200 KRW"."""
        if not self.money or self.money[-1].isalpha():
            return f"{figure} {self.money}".rstrip()
        digits = figure.lstrip("+−-")
        return figure.removesuffix(digits) + self.money + digits

    def of_quantity(self, figure: str) -> str:
        return f"{figure} {self.named('units')}"

    def of_capacity(self, figure: str) -> str:
        return f"{figure} {self.named('capacity units')}"


def _rate(counted: str, per: str) -> str:
    one = _PLURAL_ENDING.sub("", per)
    if one.casefold() == "hour":
        return tr("{counted} an hour", counted=counted)
    return tr("{counted} per {one}", counted=counted, one=one)
