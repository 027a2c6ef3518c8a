"""The settings that the paper leaves to its user."""

from dataclasses import dataclass

from promolot.model.checks import check_attributes
from promolot.model.fields import Field, Kind, declare
from promolot.model.text import mark


@dataclass(frozen=True, kw_only=True)
class PaperOptions:
    """Settings of the paper's search. They change its time, and never weaken a proof."""

    rounds: int = declare(
        Field(
            mark("Subgradient rounds"),
            mark("The most rounds in one run of the subgradient method."),
            kind=Kind.WHOLE,
            default=10,
            minimum=1,
            maximum=10_000,
        )
    )
    tolerance: float = declare(
        Field(
            mark("Subgradient tolerance"),
            mark("A run ends early once its bound is within this fraction of its best cost."),
            default=1e-6,
            maximum=1,
        )
    )
    lagrangian: bool = declare(
        Field(
            mark("Use the Lagrangian step"),
            mark("Run the subgradient method at each node, to find plans early and drop nodes."),
            kind=Kind.FLAG,
            default=True,
        )
    )

    def __post_init__(self) -> None:
        check_attributes(self, "paper_options.")
