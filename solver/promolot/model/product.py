"""One product among several."""

from dataclasses import dataclass, fields, replace

from promolot.model.checks import check_name
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, declare, quote
from promolot.model.scenario import Scenario
from promolot.model.text import mark, tr


@dataclass(frozen=True, kw_only=True)
class Product(Scenario):
    """A Scenario that may name a line and other products. Its Portfolio checks those names.

    So whatever edits, shows or exports one product takes it as it is.
    """

    name: str = declare(
        Field(
            mark("Product"),
            mark("What the product is called."),
            kind=Kind.TEXT,
            default="",
            required=True,
        )
    )
    line: str | None = declare(
        Field(
            mark("Line"),
            mark("The line that makes it. Blank gives it capacity and overtime of its own."),
            kind=Kind.TEXT,
            default=None,
            blank=mark("its own"),
        )
    )

    @classmethod
    def of(cls, scenario: Scenario, name: str) -> "Product":
        """The scenario under this name. Its parts are valid already, and are not checked again."""
        product = object.__new__(cls)
        vars(product).update(vars(scenario), name=name, line=None, source=None)
        return product

    def alone(self) -> Scenario:
        """With no line and no rivals."""
        parts = {part.name: getattr(self, part.name) for part in fields(Scenario)}
        parts["levels"] = tuple(replace(level, takes_from={}) for level in self.levels)
        return Scenario(**parts)

    def _check_sharing(self) -> None:
        check_name(self.name)
        for column in ("overtime_capacity", "overtime_cost") if self.line is not None else ():
            if any(getattr(self.periods, column)):
                cause = tr(
                    "a product on a line has no overtime of its own. Give it to line {name}",
                    name=quote(self.line),
                )
                raise ScenarioError(cause, f"periods.{column}")
