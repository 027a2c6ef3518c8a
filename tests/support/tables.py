"""Table files for the readers, made on the spot."""

import io
import zipfile
from pathlib import Path

import pytest
import xlsxwriter

from promolot.files.importing.source import Source
from promolot.files.opening import import_source
from promolot.files.sheets.reading import parse_sheets
from promolot.model.errors import ScenarioError

TABLES = Path(__file__).parents[1] / "tables"


def imported(content, **choices):
    content = content.encode() if isinstance(content, str) else content
    return import_source(Source(Path("plan"), parse_sheets(content)), **choices)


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
