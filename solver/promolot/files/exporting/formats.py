"""Which of the two formats a file's name asks for."""

import os
from pathlib import Path

from promolot.model.errors import ScenarioError
from promolot.model.text import tr


def is_csv(path: str | os.PathLike[str]) -> bool:
    """Whether the name asks for CSV. Raises ScenarioError unless that or a workbook."""
    extension = Path(path).suffix.lower()
    if extension not in (".csv", ".xlsx"):
        raise ScenarioError(tr("the name must end in .xlsx or .csv"), os.fspath(path))
    return extension == ".csv"
