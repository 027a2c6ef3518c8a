"""The example scenarios. Their numbers are invented."""

from dataclasses import dataclass

from promolot.files.scenario.file import EXTENSION, load
from promolot.model.portfolio import Portfolio
from promolot.model.text import mark
from promolot_resources import FOLDER


@dataclass(frozen=True)
class Example:
    """`title` and `summary` are English: show them through `tr`."""

    name: str
    title: str
    summary: str

    def load(self) -> Portfolio:
        return load(FOLDER / "scenarios" / f"{self.name}{EXTENSION}")


EXAMPLES = {
    example.name: example
    for example in (
        Example(
            "drinks",
            mark("A line of soft drinks"),
            mark("12 drinks on two lines, with quarterly budgets, slots and cannibalisation."),
        ),
        Example(
            "seasonal",
            mark("Seasonal product"),
            mark("52 weeks of iced tea, with a summer peak and three kinds of promotion."),
        ),
        Example(
            "rules",
            mark("Plant and marketing rules"),
            mark("26 weeks with a budget, pins, overtime, a minimum lot and safety stock."),
        ),
        Example(
            "lot-sizing",
            mark("Lot sizing only"),
            mark("12 months of known demand, with no prices and no promotions."),
        ),
        Example(
            "paper",
            mark("The paper's product"),
            mark("The paper's demand function over 12 periods, with costs of our own."),
        ),
        Example(
            "paper-long",
            mark("The paper's model, long enough to watch"),
            mark("52 periods, on which the paper's branch and bound works for some seconds."),
        ),
        Example(
            "large",
            mark("A long search"),
            mark("Ten years of weeks under a tight budget, so that the search can be watched."),
        ),
    )
}

FIRST_START = EXAMPLES["drinks"]
