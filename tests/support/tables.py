"""Table files for the readers, made on the spot."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
import xlsxwriter

from promolot.files.importing.merging import Destination
from promolot.files.importing.preview import run_import
from promolot.files.importing.source import Source
from promolot.files.scenario.shapes import as_written, portfolio_of
from promolot.files.sheets.reading import parse_sheets
from promolot.model.errors import ScenarioError
from promolot.model.import_choices import ImportChoices
from promolot.model.portfolio import Portfolio

TABLES = Path(__file__).parents[1] / "tables"


def imported(content, into=None, item=None, adds_periods=False, **choices):
    content = content.encode() if isinstance(content, str) else content
    choices = ImportChoices(**{"items": [item] if item else []} | choices)
    destination = Destination(into=into and portfolio_of(into), adds_periods=adds_periods)
    found = run_import(Source(Path("plan"), parse_sheets(content)), choices, destination)
    return replace(found, scenario=as_written(found.scenario))


def demand(content, **choices):
    """Of the only product, or by the name of each."""
    whole = imported(content, **choices).scenario
    if isinstance(whole, Portfolio):
        return {product.name: product.periods.baseline for product in whole.products}
    return whole.periods.baseline


def refusal(content, **choices):
    with pytest.raises(ScenarioError) as caught:
        imported(content, **choices)
    return str(caught.value)


def workbook(**sheets):
    """Each sheet is a list of rows, or a function that fills it given the workbook."""
    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True, "default_date_format": "d/m/yy"}) as book:
        for name, content in sheets.items():
            sheet = book.add_worksheet(name)
            if callable(content):
                content(sheet, book)
            else:
                for row, values in enumerate(content):
                    sheet.write_row(row, 0, values)
    return file.getvalue()


def members(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def zipped(parts):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return file.getvalue()


def with_replaced(content, member, old, new):
    parts = members(content)
    assert old.encode() in parts[member]
    return zipped(parts | {member: parts[member].replace(old.encode(), new.encode(), 1)})
