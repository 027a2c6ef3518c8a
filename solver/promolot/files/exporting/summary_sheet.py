"""The first sheet of the plan workbook, beside its charts."""

import math
from dataclasses import replace

from promolot.files.exporting.columns import Table, length_of, words
from promolot.files.exporting.lists import limit_list, line_list
from promolot.files.exporting.plan_summary import accounts, key_figures, provenance
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.risks import risk_sentences
from promolot.files.exporting.table_sheet import style_of
from promolot.files.workbook.book import HEADER, MUTED, TOTAL, Page, Style, text_width
from promolot.model.text import tr

_WIDTH = 30
_LINE_POINTS = 15
_WRAPPED = {"num_format": "@", "text_wrap": True, "valign": "top"}


def write_summary(page: Page, planned: Planned, changes: list[str]) -> None:
    """`changes` are the sentences on how the plan departs from the agreed one."""
    page.worksheet.hide_gridlines(2)
    page.worksheet.fit_to_pages(1, 1)
    page.worksheet.set_column(0, 1, _WIDTH)
    page.worksheet.set_column(2, 2, 3)
    page.worksheet.set_row(0, 28)
    page.write(0, 0, planned.title, {"bold": True, "font_size": 16})
    row = 2
    for title, text in provenance(planned):
        page.write(row, 0, title, MUTED | {"valign": "top"})
        page.write(row, 1, text, _WRAPPED | {"align": "right"})
        row += 1
    row = _write_block(page, row + 1, accounts(planned), last=TOTAL)
    row = _write_block(page, row + 1, key_figures(planned))
    lines, limits = line_list(planned), limit_list(planned)
    for title, names, table in (
        (tr("Utilisation"), lines.get("line", words("", [tr("The line")])), lines),
        (tr("Limits used"), limits["limit"], limits),
    ):
        if length_of(table):
            block = {"what": replace(names, title=title), "value": table["share"]}
            row = _write_block(page, row + 1, block)
    row = _write_sentences(page, row + 1, tr("At risk"), risk_sentences(planned))
    if changes:
        _write_sentences(page, row + 1, tr("What changed"), changes)


def _write_block(page: Page, top: int, table: Table, last: Style | None = None) -> int:
    """Like the next, it returns the row after it."""
    names, figures = table.values()
    _write_heading(page, top, names.title)
    end = top + len(names.values)
    for row, (name, value) in enumerate(zip(names.values, figures.values, strict=True), top + 1):
        look = last if last and row == end else {}
        page.write(row, 0, name, look)
        page.write(row, 1, value, look | style_of(figures))
    return end + 1


def _write_sentences(page: Page, top: int, heading: str, sentences: list[str]) -> int:
    _write_heading(page, top, heading)
    for row, sentence in enumerate(sentences, top + 1):
        page.worksheet.merge_range(row, 0, row, 1, "", page.book.format(_WRAPPED))
        page.write(row, 0, sentence, _WRAPPED)
        # No spreadsheet fits a row to a merged cell.
        page.worksheet.set_row(row, _LINE_POINTS * math.ceil(text_width(sentence) / (2 * _WIDTH)))
    return top + 1 + len(sentences)


def _write_heading(page: Page, row: int, heading: str) -> None:
    page.write(row, 0, heading, HEADER)
    page.write(row, 1, None, HEADER)
