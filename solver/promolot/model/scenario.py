"""Everything that is known about one product. A Scenario that exists is valid."""

from dataclasses import dataclass, field, fields, replace
from typing import Any, Self, TypeVar

from promolot.model.ceilings import MAX_LEVELS
from promolot.model.checks import (
    check_attributes,
    check_column,
    check_keys,
    check_list,
    check_range,
    check_type,
    in_period,
    repeated,
)
from promolot.model.errors import ScenarioError
from promolot.model.fields import Field, Kind, declare, fields_of, quote
from promolot.model.import_choices import ImportChoices
from promolot.model.level import Level
from promolot.model.periods import Periods
from promolot.model.plant import Plant
from promolot.model.rules import Rules
from promolot.model.text import mark, tr
from promolot.model.units import Units

_Part = TypeVar("_Part", Periods, Plant, Rules, Level)

IDENTIFIERS = ("code", "description", "family")
"""The texts that tell more of a product than its name."""


def _identifier(title: str, help: str) -> Any:
    return declare(Field(title, help, kind=Kind.TEXT, default=None, blank=mark("none")))


@dataclass(frozen=True, kw_only=True)
class Scenario:
    """One product's inputs. Scripts and files may hold one in place of a Portfolio."""

    name: str = declare(
        Field(
            mark("Scenario name"),
            mark("Shown in the title bar and on reports."),
            kind=Kind.TEXT,
            default="",
        )
    )
    code: str | None = _identifier(mark("Code"), mark("The product's item number."))
    description: str | None = _identifier(mark("Description"), mark("The product in words."))
    family: str | None = _identifier(
        mark("Family"), mark("The products that it belongs with. Blank is a family of its own.")
    )
    periods: Periods
    plant: Plant = field(default_factory=Plant)
    levels: tuple[Level, ...] = ()
    rules: Rules = field(default_factory=Rules)
    units: Units = field(default_factory=Units)
    source: ImportChoices | None = field(default=None, compare=False)
    """How its forecast was imported. It changes no plan."""

    def __post_init__(self) -> None:
        check_attributes(self, "")
        for name in IDENTIFIERS:
            if getattr(self, name) == "":
                object.__setattr__(self, name, None)
        for name, kind in (
            ("periods", Periods),
            ("plant", Plant),
            ("rules", Rules),
            ("units", Units),
        ):
            check_type(getattr(self, name), name, kind)
        if self.source is not None:
            check_type(self.source, "source", ImportChoices)
        for level in check_list(self.levels, "levels", MAX_LEVELS):
            check_type(level, "levels", Level)
        object.__setattr__(self, "levels", tuple(map(self._with_full_cost, self.levels)))
        self._check_level_names()
        self._check_sharing()

    @property
    def labels(self) -> tuple[str, ...]:
        return self.periods.label

    @property
    def horizon(self) -> int:
        return len(self.periods.label)

    def level(self, name: str) -> Level:
        return self.levels[self.level_index(name)]

    def level_index(self, name: str) -> int:
        names = [level.name for level in self.levels]
        if name not in names:
            raise ScenarioError(tr("no level is named {name}", name=quote(name)))
        return names.index(name)

    def with_periods(self, **columns: Any) -> Self:
        """A copy with these columns replaced, each by a list or by one value for all periods."""
        return replace(self, periods=_changed(self.periods, columns, "periods"))

    def with_period(self, period: int, **values: Any) -> Self:
        """A copy with these values changed in one period, counted from 0."""
        period = self.check_period(period, from_end=True)
        check_keys(values, list(fields_of(Periods)), "periods")
        columns = {name: list(getattr(self.periods, name)) for name in values}
        for name, value in values.items():
            columns[name][period] = value
        return self.with_periods(**columns)

    def with_plant(self, **values: Any) -> Self:
        return replace(self, plant=_changed(self.plant, values, "plant"))

    def with_rules(self, **values: Any) -> Self:
        return replace(self, rules=_changed(self.rules, values, "rules"))

    def with_level(self, name: str, /, **values: Any) -> Self:
        """A copy with these attributes of one level changed."""
        levels, index = list(self.levels), self.level_index(name)
        levels[index] = _changed(levels[index], values, tr("level {name}", name=quote(name)))
        return replace(self, levels=tuple(levels))

    def check_period(self, period: int, *, from_end: bool = False) -> int:
        """With `from_end`, −1 is the last period."""
        check_range(period, "period", -self.horizon if from_end else 0, self.horizon - 1)
        return int(period)

    def _with_full_cost(self, level: Level) -> Level:
        place = tr("level {name}", name=quote(level.name)) + ", cost"
        cost: Any = check_column(fields_of(Level)["cost"], level.cost, self.periods.label, place)
        return replace(level, cost=cost)

    def _check_level_names(self) -> None:
        names = [level.name for level in self.levels]
        if twice := repeated(names):
            raise ScenarioError(tr("two levels are named {name}", name=quote(twice)), "levels")
        references = [
            (in_period("periods.pinned", label), pin)
            for label, pin in zip(self.periods.label, self.periods.pinned, strict=True)
            if pin is not None
        ]
        if self.rules.running:
            references.append(("rules.running.level", self.rules.running.level))
        if self.rules.agreed:
            starts = check_list(self.rules.agreed.starts, "rules.agreed.starts", self.horizon)
            references += [
                (in_period("rules.agreed.starts", label), str(start))
                for label, start in zip(self.periods.label, starts, strict=False)
                if start is not None
            ]
        for place, name in references:
            if name not in names:
                raise ScenarioError(tr("no level is named {name}", name=quote(name)), place)

    def _check_sharing(self) -> None:
        for level in self.levels:
            for rival in level.takes_from:
                place = tr("level {name}", name=quote(level.name)) + ", takes_from"
                raise ScenarioError(tr("no product is named {name}", name=quote(rival)), place)


def _changed(part: _Part, values: dict[str, Any], place: str) -> _Part:
    check_keys(values, [attribute.name for attribute in fields(part)], place)
    return replace(part, **values)
