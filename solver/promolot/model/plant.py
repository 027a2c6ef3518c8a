"""The plant's inputs that hold for the whole horizon."""

from dataclasses import dataclass

from promolot.model.ceilings import MAX_SPAN
from promolot.model.checks import check_attributes
from promolot.model.fields import Field, Kind, declare
from promolot.model.text import mark


@dataclass(frozen=True)
class Plant:
    """A product's production inputs that hold for the whole horizon."""

    capacity_usage: float = declare(
        Field(
            mark("Capacity per unit"),
            mark("1 if capacity is counted in units; the hours a unit takes if it is in hours."),
            mark("capacity units"),
            default=1.0,
            minimum=1e-9,
            formerly="Capacity a unit takes",
        )
    )
    opening_stock: float = declare(
        Field(mark("Opening stock"), mark("Stock before the first period."), mark("units"))
    )
    setup_time: float = declare(
        Field(
            mark("Setup time"),
            mark("Capacity lost to the changeover whenever a lot is made."),
            mark("capacity units"),
        )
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
    lot_multiple: float | None = declare(
        Field(
            mark("Lot multiple"),
            mark("A lot is a whole number of these: a pallet, a tank, or 1 for whole units."),
            mark("units"),
            default=None,
            blank=mark("any quantity"),
            minimum=1e-9,
        )
    )
    lead_time: int = declare(
        Field(
            mark("Lead time"),
            mark("How long after it is made a lot joins the stock."),
            mark("periods"),
            kind=Kind.WHOLE,
            default=0,
            maximum=MAX_SPAN,
        )
    )
    shelf_life: int | None = declare(
        Field(
            mark("Shelf life"),
            mark("What joins the stock is sold within this many more periods, oldest first."),
            mark("periods"),
            kind=Kind.WHOLE,
            default=None,
            blank=mark("unlimited"),
            minimum=1,
            maximum=MAX_SPAN,
        )
    )
    safety_stock_penalty: float | None = declare(
        Field(
            mark("Safety stock penalty"),
            mark(
                "Lets stock fall under the safety stock, at this cost for each unit and period. "
                "Blank means that it never may."
            ),
            mark("money a unit"),
            default=None,
            blank=mark("never under it"),
        )
    )
    space: float = declare(
        Field(
            mark("Space per unit"),
            mark("What a unit in stock counts towards a warehouse that products share."),
            default=1.0,
        )
    )
    waste_cost: float | None = declare(
        Field(
            mark("Write-off cost"),
            mark(
                "Lets stock be written off, oldest first, at this cost on top of what it cost to "
                "make. Blank means that nothing is."
            ),
            mark("money a unit"),
            default=None,
            blank=mark("no write-offs"),
        )
    )
    value_stock: bool = declare(
        Field(
            mark("Value the stock"),
            mark(
                "Counts what the stock grows or shrinks by, at the lowest unit cost. Otherwise "
                "opening stock is free and closing stock is worth nothing."
            ),
            kind=Kind.FLAG,
            default=False,
        )
    )

    def __post_init__(self) -> None:
        check_attributes(self, "plant.")
