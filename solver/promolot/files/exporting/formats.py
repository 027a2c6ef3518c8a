"""Choosing between a workbook and CSV, and CSV that Excel opens as it was meant."""

import csv
import io
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from promolot.files.tables.guard import guarded
from promolot.model.errors import ScenarioError
from promolot.model.fields import Value
from promolot.model.text import number, tr


def is_csv(path: str | os.PathLike[str]) -> bool:
    """Whether the name asks for CSV. Raises ScenarioError unless that or a workbook."""
    extension = Path(path).suffix.lower()
    if extension not in (".csv", ".xlsx"):
        raise ScenarioError(tr("the name must end in .xlsx or .csv"), os.fspath(path))
    return extension == ".csv"


def encode_csv(headers: Sequence[str], columns: Iterable[Sequence[Value]]) -> bytes:
    """CSV that Excel opens as it was meant, Korean included.

    Where the user's decimal mark is a comma, their Excel expects semicolons between values.
    """
    decimal = "," if "," in number(0.5) else "."
    file = io.StringIO()
    writer = csv.writer(file, delimiter=";" if decimal == "," else ",")
    writer.writerow(headers)
    for row in zip(*columns, strict=True):
        writer.writerow(_written(value, decimal) for value in row)
    return file.getvalue().encode("utf-8-sig")  # without the mark, Excel assumes a legacy code page


def _written(value: Value, decimal: str) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return guarded(value)
    if isinstance(value, bool):
        return str(value).upper()
    whole, _, fraction = np.format_float_positional(value + 0.0, trim="-").partition(".")
    if len(fraction) == 3 and decimal == ",":
        fraction += "0"  # 1,234 could be read as a thousand
    return whole + decimal + fraction if fraction else whole
