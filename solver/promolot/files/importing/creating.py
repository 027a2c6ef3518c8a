"""A new scenario or portfolio from a table."""

import re
from dataclasses import replace
from typing import Any

from promolot.files.importing.filling import carried_on, filled
from promolot.files.importing.reading import Reading
from promolot.files.tables.table import Column, some
from promolot.model.fields import fields_of
from promolot.model.line import Line
from promolot.model.periods import Periods
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product
from promolot.model.scenario import Scenario
from promolot.model.text import tr

_LINE = re.compile(
    r"(?:production |packing |filling )?line(?: \[line\])?|work ?cent(?:er|re)|linie|ligne|"
    r"(?:생산 ?)?라인",
    re.IGNORECASE,
)


def created(reading: Reading, name: str, *, is_several: bool) -> tuple[Portfolio, list[str]]:
    """`name` is that of the whole, or of the only product where the table gives it none."""
    labels = reading.records.labels
    empty, places = Periods(label=labels), {at: at for at in range(len(labels))}
    made = [
        filled(
            (Product if is_several else Scenario)(name=item or name, periods=empty),
            carried_on(figures, len(labels)),
            places,
            reading,
        )
        for item, figures in reading.items.items()
    ]
    notes = _absence_notes(reading)
    if not is_several:
        return Portfolio.of(made[0]), notes
    products: Any = tuple(made)
    portfolio = Portfolio(name=name, products=products)
    if column := line_column(reading):
        portfolio = _on_lines(portfolio, _lines_of(reading, column))
        names = some([line.name for line in portfolio.lines])
        notes.append(tr("The products are put on the lines {names}.", names=names))
    elif len(made) > 1 and "capacity" in reading.meanings.values():
        notes.append(tr("Each product has a capacity of its own. To share it, put them on a line."))
    return portfolio, notes


def line_column(reading: Reading) -> Column | None:
    """One that names a single line for each item. That of an order's lines holds numbers."""
    for column in reading.table.columns:
        is_named_so = _LINE.fullmatch(column.header.text) and not column.is_numeric
        if is_named_so and all(len(each) == 1 for each in _lines_of(reading, column)):
            return column
    return None


def _lines_of(reading: Reading, column: Column) -> list[set[str]]:
    return [
        {column.words[at] for positions in periods for at in positions}
        for periods in reading.records.items.values()
    ]


def _on_lines(portfolio: Portfolio, named: list[set[str]]) -> Portfolio:
    """A capacity on which all of a line's products agree is the line's. Else each is a ceiling."""
    shared = [field for name, field in fields_of(Line).items() if name != "name"]
    products, lines = list(portfolio.products), []
    for name in dict.fromkeys(filter(None, map(min, named))):
        members = [at for at, own in enumerate(named) if name in own]
        columns: dict[str, Any] = {}
        for field in shared:
            given = [getattr(products[at].periods, field.name) for at in members]
            if field.name != "capacity":
                columns[field.name] = tuple(map(max, zip(*given, strict=True)))
            elif len(set(given)) == 1:
                columns[field.name] = given[0]
        lines.append(Line(name=name, **columns))
        cleared = {field.name: field.default for field in shared if field.name in columns}
        for at in members:
            products[at] = replace(products[at].with_periods(**cleared), line=name)
    return replace(portfolio, products=tuple(products), lines=tuple(lines))


def _absence_notes(reading: Reading) -> list[str]:
    records, notes = reading.records, []
    if reading.period is None:
        notes.append(tr("No column names the periods, so they are numbered from 1."))
    elif len(set(records.labels)) < len(records.labels):
        notes.append(tr("Some periods have the same name. Each is a period of its own."))
    if "baseline" not in reading.meanings.values():
        notes.append(tr("No column holds the demand, so it is 0."))
    elif any(
        len(each.by_period.get("baseline", ())) < len(records.labels)
        for each in reading.items.values()
    ):
        notes.append(tr("Demand is 0 in a period for which an item has no figure."))
    return notes
