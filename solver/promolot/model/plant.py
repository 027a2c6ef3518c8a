"""The plant's inputs that hold for the whole horizon."""

from dataclasses import dataclass

from promolot.model.checks import check_attributes
from promolot.model.fields import Field, declare
from promolot.model.text import mark


@dataclass(frozen=True)
class Plant:
    capacity_usage: float = declare(
        Field(
            mark("Capacity a unit takes"),
            mark("1 if capacity is counted in units; the hours a unit takes if it is in hours."),
            mark("capacity units"),
            default=1.0,
            minimum=1e-9,
        )
    )
    opening_stock: float = declare(
        Field(mark("Opening stock"), mark("Stock before the first period."), mark("units"))
    )
    setup_time: float = declare(
        Field(mark("Setup time"), mark("Capacity that a setup takes."), mark("capacity units"))
    )
    min_lot: float = declare(
        Field(
            mark("Minimum lot"), mark("The least quantity, when anything is made."), mark("units")
        )
    )
    lost_sale_penalty: float | None = declare(
        Field(
            mark("Lost sale penalty"),
            mark(
                "Lets demand go unmet, at this cost on top of the lost revenue. "
                "Blank means that all demand must be met."
            ),
            mark("money a unit"),
            default=None,
            blank=mark("no lost sales"),
        )
    )

    def __post_init__(self) -> None:
        check_attributes(self, "plant.")
