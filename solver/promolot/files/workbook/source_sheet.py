"""The Source sheet: how the forecast was imported, with a row for each choice."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

from promolot.files.sheets.cells import Cell
from promolot.files.sheets.reading import sheet_place
from promolot.files.tables.guard import guarded_for_workbook, plain_text
from promolot.files.workbook.book import TEXT, Book
from promolot.files.workbook.layout import SOURCE_SHEET
from promolot.files.workbook.listing import OpenWorkbook
from promolot.model.errors import located
from promolot.model.import_choices import ImportChoices
from promolot.model.text import tr

_ROUTINE = "is_routine"
_FLAGS = {"all_items", "across", "blank_is_zero", _ROUTINE}


def write_source(book: Book, source: ImportChoices) -> None:
    page = book.add_page(SOURCE_SHEET)
    page.keep_headers_in_view()
    rows = list(_rows(source.to_dict() | {_ROUTINE: source.is_routine}))
    tip = tr("How the forecast was imported, so that next week's needs no choices.")
    for column, title in enumerate((tr("Import choice"), tr("Column or field"), tr("Value"))):
        values = [row[column] for row in rows]
        texts = [guarded_for_workbook(each) if isinstance(each, str) else each for each in values]
        page.write_column(column, title, texts, TEXT, tip)


def read_source(book: OpenWorkbook) -> ImportChoices | None:
    """The sheet may be left out."""
    sheet = next((each for each in book.sheets if each.name == SOURCE_SHEET), None)
    if sheet is None:
        return None
    unchosen, data = vars(ImportChoices()), dict[str, Any]()
    with located(sheet_place(sheet)):
        for row in sorted(sheet.rows)[1:]:
            name, key = sheet.cell(row, 0).text, plain_text(sheet.cell(row, 1))
            cell = sheet.cell(row, 2)
            values = [] if cell.is_blank else [plain_text(cell)]
            if name in _FLAGS:
                data[name] = _flag(cell)
            elif name == "where":
                data.setdefault(name, {}).setdefault(key, []).extend(values)
            elif isinstance(unchosen.get(name), tuple):
                data.setdefault(name, []).extend(values)
            elif isinstance(unchosen.get(name), Mapping):
                data.setdefault(name, {})[key] = "".join(values)
            else:
                data[name] = "".join(values)
        is_routine = data.pop(_ROUTINE, True)
        return replace(ImportChoices.from_dict(data), is_routine=is_routine)


def _rows(choices: Mapping[str, Any]) -> Iterator[tuple[str, str | None, Any]]:
    for name, chosen in choices.items():
        for key, values in chosen.items() if isinstance(chosen, Mapping) else [(None, chosen)]:
            for value in (values or [None]) if isinstance(values, tuple) else [values]:
                yield name, key, value


def _flag(cell: Cell) -> bool:
    if cell.text.upper() not in ("TRUE", "FALSE"):
        raise cell.error(tr("must be TRUE or FALSE"))
    return cell.text.upper() == "TRUE"
