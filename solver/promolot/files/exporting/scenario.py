"""Writing a scenario for a spreadsheet."""

import os

from promolot.files.disk import write_atomically
from promolot.files.exporting.csv_writing import encode_csv
from promolot.files.exporting.formats import is_csv
from promolot.files.workbook.book import Book
from promolot.files.workbook.inputs import add_inputs, period_columns
from promolot.model.plant import Plant
from promolot.model.rules import Rules
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def export_scenario(scenario: Scenario, path: str | os.PathLike[str]) -> None:
    """Write a workbook that imports back with nothing lost, or the periods alone as CSV."""
    encode = encode_periods if is_csv(path) else encode_workbook
    write_atomically(path, encode(scenario))


def encode_workbook(scenario: Scenario) -> bytes:
    book = Book(scenario.name)
    add_inputs(book, scenario)
    return book.finish()


def encode_periods(scenario: Scenario) -> bytes:
    headers, _, columns = zip(*period_columns(scenario), strict=True)
    return encode_csv(headers, columns)


def csv_warning(scenario: Scenario) -> str | None:
    """What a CSV file of this scenario lacks, if anything that bears on the plan."""
    parts = {
        tr("promotion levels"): bool(scenario.levels),
        tr("plant settings"): scenario.plant != Plant(),
        tr("promotion rules"): scenario.rules != Rules(),
    }
    if not any(parts.values()):
        return None
    return tr(
        "A CSV file holds only the period table. Left out: {parts}. A workbook holds everything.",
        parts=", ".join(part for part, is_used in parts.items() if is_used),
    )
