"""The inputs that may change from period to period."""

from dataclasses import dataclass

from promolot.model.ceilings import MAX_PERIODS
from promolot.model.checks import check_column, check_list, check_value, in_period
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, declare, fields_of
from promolot.model.text import mark, tr


@dataclass(frozen=True)
class Periods:
    """One tuple a column, all as long as `label`. A single value is spread over every period."""

    label: tuple[str, ...] = declare(
        Field(
            mark("Period"),
            mark("The name of the week, month or day."),
            kind=Kind.TEXT,
            default="",
            required=True,
        )
    )
    baseline: tuple[float, ...] = declare(
        Field(mark("Base demand"), mark("What would sell with no promotion."), mark("units"))
    )
    price: tuple[float, ...] = declare(
        Field(mark("Price"), mark("The list price, before any discount."), mark("money a unit"))
    )
    unit_cost: tuple[float, ...] = declare(
        Field(mark("Unit cost"), mark("What it costs to make one unit."), mark("money a unit"))
    )
    setup_cost: tuple[float, ...] = declare(
        Field(
            mark("Setup cost"),
            mark("Paid once if anything is made in the period."),
            mark("money"),
        )
    )
    holding_cost: tuple[float, ...] = declare(
        Field(
            mark("Holding cost"),
            mark("Paid for each unit in stock at the end of the period."),
            mark("money a unit"),
        )
    )
    capacity: tuple[float | None, ...] = declare(
        Field(
            mark("Capacity"),
            mark("What the line offers without overtime. Blank is unlimited, 0 a shutdown."),
            mark("capacity units"),
            default=None,
            blank=mark("unlimited"),
        )
    )
    overtime_capacity: tuple[float, ...] = declare(
        Field(
            mark("Overtime capacity"),
            mark("Extra capacity on offer at the overtime cost."),
            mark("capacity units"),
        )
    )
    overtime_cost: tuple[float, ...] = declare(
        Field(
            mark("Overtime cost"),
            mark("Paid for each capacity unit of overtime used."),
            mark("money a capacity unit"),
        )
    )
    safety_stock: tuple[float, ...] = declare(
        Field(
            mark("Safety stock"),
            mark("The least stock at the end of the period. In the last, the closing target."),
            mark("units"),
        )
    )
    storage_limit: tuple[float | None, ...] = declare(
        Field(
            mark("Storage limit"),
            mark("The most stock at the end of the period. Blank is unlimited."),
            mark("units"),
            default=None,
            blank=mark("unlimited"),
        )
    )
    fixed_production: tuple[float | None, ...] = declare(
        Field(
            mark("Fixed lot"),
            mark("A lot already committed: exactly this much is made. Blank leaves it open."),
            mark("units"),
            default=None,
            blank=mark("not fixed"),
        )
    )
    closed: tuple[bool, ...] = declare(
        Field(
            mark("Closed to promotions"),
            mark("No new promotion may run in this period."),
            kind=Kind.FLAG,
            default=False,
            formerly="Closed",
        )
    )
    pinned: tuple[str | None, ...] = declare(
        Field(
            mark("Pinned promotion"),
            mark("The promotion level that must start in this period."),
            kind=Kind.TEXT,
            default=None,
            blank=mark("none"),
        )
    )
    receipts: tuple[float, ...] = declare(
        Field(
            mark("Scheduled receipts"),
            mark("Units already made or bought that join the stock in the period, at no cost."),
            mark("units"),
        )
    )
    expiring: tuple[float, ...] = declare(
        Field(
            mark("Expiring stock"),
            mark("With a shelf life, the part of the opening stock whose last period this is."),
            mark("units"),
        )
    )
    orders: tuple[float, ...] = declare(
        Field(
            mark("Orders"),
            mark("What customers have ordered. Demand is never less, whatever the forecast."),
            mark("units"),
        )
    )
    backlog_cost: tuple[float | None, ...] = declare(
        Field(
            mark("Late delivery cost"),
            mark(
                "Lets customers wait, at this cost for each unit owed at the end of the period. "
                "Blank means that nothing may be owed."
            ),
            mark("money a unit"),
            default=None,
            blank=mark("never late"),
        )
    )

    def __post_init__(self) -> None:
        label_field, *columns = fields_of(Periods).values()
        entries = check_list(self.label, "periods.label", MAX_PERIODS)
        if not entries:
            raise ScenarioError(tr("needs at least one period"), "periods.label")
        for position, label in enumerate(entries, 1):
            check_value(label_field, label, in_period("periods.label", str(position)))
        object.__setattr__(self, "label", tuple(entries))
        for field in columns:
            values = getattr(self, field.name)
            checked = check_column(field, values, self.label, f"periods.{field.name}")
            object.__setattr__(self, field.name, checked)
