"""Opening whatever holds a scenario: a scenario file, a workbook or a text table."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from promolot.editing.products import product_names
from promolot.files.disk import read_content
from promolot.files.importing.building import Imported
from promolot.files.importing.merging import Destination
from promolot.files.importing.preview import Progress, read, run_import
from promolot.files.importing.source import Source
from promolot.files.importing.stock import counted_stock
from promolot.files.scenario.file import EXTENSION, decode
from promolot.files.sheets.reading import parse_sheets
from promolot.model.errors import ScenarioError, located
from promolot.model.import_choices import ImportChoices
from promolot.model.portfolio import Portfolio
from promolot.model.text import tr


def open_scenario(
    path: str | os.PathLike[str], tell: Callable[[str], object] | None = None
) -> Portfolio:
    """Read a scenario file or a table. Raises ScenarioError.

    `tell` is given each sentence on what was left out of a table, or assumed about it.
    """
    with located(os.fspath(path)):
        content = read_content(path)  # once, since it may be a pipe
        if is_scenario_file(content, Path(path)):
            return decode(content)
        source = Source(Path(path), parse_sheets(content))
        imported = run_import(source, ImportChoices(), Destination())
    if tell:
        for note in imported.notes:
            tell(note)
    return imported.scenario


def import_file(
    choices: ImportChoices, destination: Destination, progress: Progress = lambda _: None
) -> Imported:
    """Reads a table and imports it. Raises ScenarioError, which names the file."""
    source = read(choices.source, choices, progress)
    with located(choices.source):
        return run_import(source, choices, destination, progress)


def refresh(
    portfolio: Portfolio, choices: ImportChoices, progress: Progress = lambda _: None
) -> Imported:
    """Read the source again, and lay it over `whole` by time. No period or product is added.

    Raises ScenarioError if the source has gone, or lacks a sheet, column or item that was read.
    """
    if not Path(choices.source).exists():
        raise ScenarioError(tr("the file has been moved, renamed or deleted"), choices.source)
    if portfolio.lists_products and choices.is_several:  # a product may have been removed since
        names = product_names(portfolio)
        choices = replace(choices, items=tuple(each for each in choices.items if each in names))
        choices = replace(choices, all_items=choices.all_items or not choices.items)
    elif choices.is_several:
        choices = replace(choices, items=(), all_items=False)
    imported = import_file(choices, Destination(into=portfolio, adds_products=False), progress)
    if imported.is_by_position:
        cause = tr(
            "its periods share no dates or names with the scenario's, so it is unknown where "
            "they belong"
        )
        raise ScenarioError(cause, choices.source)
    return imported


def read_stock(
    portfolio: Portfolio, path: str | os.PathLike[str], choices: ImportChoices | None = None
) -> tuple[dict[str, float], list[str]]:
    """The counted stock of each product that has one, and notes."""
    choices = choices or ImportChoices()
    source = read(os.fspath(path), choices, lambda _: None)
    with located(os.fspath(path)):
        return counted_stock(source, portfolio, choices)


def is_scenario_file(content: bytes, path: Path) -> bool:
    """A damaged scenario file should be told so, not that it is a poor table."""
    start = content[:4096].translate(None, b"\0\xef\xbb\xbf\xfe\xff \t\r\n")
    if start.startswith(b"{"):
        return True
    is_named_so = path.suffix.lower() in (EXTENSION, ".json")
    first_line = content[:4096].partition(b"\n")[0]
    is_table = start.startswith((b"PK", b"\xd0\xcf")) or any(mark in first_line for mark in b",;\t")
    return is_named_so and (start.startswith(b"[") or not is_table)
