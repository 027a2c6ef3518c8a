"""A table of counted stock: an item and an amount in each row, and no periods."""

from dataclasses import replace

from promolot.editing.products import product_names
from promolot.files.importing.building import build
from promolot.files.importing.meanings import UnclearMeaning, check_meanings, meanings_for
from promolot.files.importing.merging import Destination
from promolot.files.importing.reading import read_figures
from promolot.files.importing.source import Source
from promolot.files.sheets.reading import sheet_place
from promolot.files.tables.headers import LABEL
from promolot.files.tables.table import some
from promolot.model.errors import located
from promolot.model.import_choices import ImportChoices
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr

_STOCK = "opening_stock"


def counted_stock(
    source: Source, portfolio: Portfolio, choices: ImportChoices
) -> tuple[dict[str, float], list[str]]:
    """The stock by product name, and notes. A column headed "Quantity" is stock too."""
    sheet = source.sheet(choices.sheet)
    with located(sheet_place(sheet)):
        table = source.table(sheet, replace(choices, across=bool(choices.across)))
        found = meanings_for(table, (), choices)
        is_series = any(m == LABEL and len(set(c.words)) > 1 for c, m in found.items())
        columns = [column for column, meaning in found.items() if meaning == _STOCK]
        columns = columns or [c for c, m in found.items() if m == "baseline" and not is_series]
        if not columns:
            cause = tr("no column is known to hold the stock. Head one of these Stock: {headers}")
            raise UnclearMeaning(cause.format(headers=some([c.handle for c in table.columns])))
        meanings = dict.fromkeys(columns, _STOCK)
        check_meanings(table, meanings)
        reading = read_figures(table, meanings, choices, portfolio, lambda _: None)
        imported = build(source, reading, choices, Destination(into=portfolio, adds_products=False))
    names, products = product_names(portfolio), imported.scenario.products
    counted = (at for item, at in imported.products.items() if _STOCK in reading.items[item].once)
    return {names[at]: products[at].plant.opening_stock for at in counted}, list(imported.notes)
