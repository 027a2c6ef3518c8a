"""The planning problem: one product or several, and the lines and limits that they share."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar

from promolot.model.ceilings import MAX_LIMITS, MAX_LINES, MAX_PRODUCT_PERIODS, MAX_PRODUCTS
from promolot.model.checks import check_attributes, check_list, check_type, repeated
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import declare, fields_of, quote
from promolot.model.import_choices import ImportChoices
from promolot.model.limit import Limit
from promolot.model.line import Line
from promolot.model.product import Product
from promolot.model.rivals import check_rivals
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot.model.units import Units

_Named = TypeVar("_Named", Product, Line, Limit)


@dataclass(frozen=True, kw_only=True)
class Portfolio:
    """Products over the same periods and in the same units. A Portfolio that exists is valid."""

    name: str = declare(fields_of(Scenario)["name"])
    products: tuple[Product, ...]
    lines: tuple[Line, ...] = ()
    limits: tuple[Limit, ...] = ()
    units: Units = field(default_factory=Units)
    source: ImportChoices | None = field(default=None, compare=False)
    lists_products: bool = field(default=True, compare=False, repr=False)
    """False where its files have the shape of a Scenario. Only reading and writing ask this."""

    @classmethod
    def of(cls, scenario: Scenario) -> "Portfolio":
        """The portfolio whose only product is this scenario."""
        return cls(
            name=scenario.name,
            products=(Product.of(scenario, default_product_name(scenario.name)),),
            units=scenario.units,
            source=scenario.source,
            lists_products=False,
        )

    def __post_init__(self) -> None:
        check_attributes(self, "")
        check_type(self.units, "units", Units)
        if self.source is not None:
            check_type(self.source, "source", ImportChoices)
        products = _check_members(self.products, "products", Product, MAX_PRODUCTS)
        if not products:
            raise ScenarioError(tr("needs at least one product"), "products")
        check_size(len(products), products[0].horizon)
        object.__setattr__(self, "products", tuple(map(self._in_own_units, products)))
        lines = _check_members(self.lines, "lines", Line, MAX_LINES)
        object.__setattr__(self, "lines", tuple(map(self._over_the_periods, lines)))
        object.__setattr__(self, "limits", _check_members(self.limits, "limits", Limit, MAX_LIMITS))
        names = {product.name for product in products}
        for product in self.products:
            self._check_product(product, names)
        for limit in self.limits:
            self._check_limit(limit, names)
        check_rivals(self.products)
        if not self.is_single:
            object.__setattr__(self, "lists_products", True)

    @property
    def is_single(self) -> bool:
        """Whether it is one product by itself, with no line and no limit."""
        return len(self.products) == 1 and not (self.lines or self.limits)

    @property
    def labels(self) -> tuple[str, ...]:
        return self.products[0].labels

    @property
    def horizon(self) -> int:
        return len(self.labels)

    def product(self, name: str) -> Product:
        for product in self.products:
            if product.name == name:
                return product
        raise ScenarioError(tr("no product is named {name}", name=quote(name)))

    def line(self, name: str) -> Line:
        for line in self.lines:
            if line.name == name:
                return line
        raise ScenarioError(tr("no line is named {name}", name=quote(name)))

    def products_on(self, line: Line) -> list[Product]:
        return [product for product in self.products if product.line == line.name]

    def products_under(self, limit: Limit) -> list[Product]:
        return [product for product in self.products if limit.covers(product.name)]

    def with_product(self, product: Product) -> "Portfolio":
        """A copy with this product in place of the one of its name."""
        check_type(product, "product", Product)
        old = self.product(product.name)
        return replace(self, products=tuple(product if p is old else p for p in self.products))

    def with_each(self, change: Callable[[Product], Product]) -> "Portfolio":
        """A copy with this change made to every product."""
        return replace(self, products=tuple(map(change, self.products)))

    def _in_own_units(self, product: Product) -> Product:
        return product if product.units == self.units else replace(product, units=self.units)

    def _over_the_periods(self, line: Line) -> Line:
        with located(tr("line {name}", name=quote(line.name))):
            return line.over(self.labels)

    def _check_product(self, product: Product, names: Collection[str]) -> None:
        with located(tr("product {name}", name=quote(product.name))):
            if product.labels != self.labels:
                cause = tr("must be the same for all products")
                raise ScenarioError(cause, "periods.label")
            if product.line is not None:
                with located("line"):
                    self.line(product.line)
            for level in (level for level in product.levels if level.takes_from):
                with located(tr("level {name}", name=quote(level.name)) + ", takes_from"):
                    if product.name in level.takes_from:
                        raise ScenarioError(tr("a product cannot take from itself"))
                    _check_known(level.takes_from, names)

    def _check_limit(self, limit: Limit, names: Collection[str]) -> None:
        with located(tr("limit {name}", name=quote(limit.name))):
            with located("products"):
                _check_known(limit.products or (), names)
            for key, position in (("first", limit.first), ("last", limit.last)):
                if position and position > self.horizon:
                    cause = tr(
                        "is {position}, but there are only {count} periods",
                        position=position,
                        count=self.horizon,
                    )
                    raise ScenarioError(cause, key)


def default_product_name(scenario_name: str) -> str:
    """The name of a product that has none of its own, being the only one of its scenario."""
    return scenario_name if scenario_name.strip() else tr("Product")


def check_size(products: int, periods: int) -> None:
    if products * periods > MAX_PRODUCT_PERIODS:
        cause = tr(
            "{products} products of {periods} periods make {count} product-periods, and the "
            "limit is {limit}",
            products=number(products),
            periods=number(periods),
            count=number(products * periods),
            limit=number(MAX_PRODUCT_PERIODS),
        )
        raise ScenarioError(cause, "products")


def _check_members(members: object, place: str, kind: type[_Named], most: int) -> Sequence[_Named]:
    checked: tuple[Any, ...] = tuple(check_list(members, place, most))
    for member in checked:
        check_type(member, place, kind)
    if twice := repeated(member.name for member in checked):
        raise ScenarioError(tr("two are named {name}", name=quote(twice)), place)
    return checked


def _check_known(products: Collection[str], names: Collection[str]) -> None:
    for name in products:
        if name not in names:
            raise ScenarioError(tr("no product is named {name}", name=quote(name)))
