"""Writing a plan for a spreadsheet."""

import math
import os
from dataclasses import astuple

from promolot.files.disk import write_atomically
from promolot.files.exporting.csv_writing import encode_csv
from promolot.files.exporting.formats import is_csv
from promolot.files.exporting.plan_columns import plan_columns
from promolot.files.exporting.plan_workbook import encode_plan_workbook
from promolot.model.errors import ScenarioError
from promolot.model.plan import reprice
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot.model.text import tr


def export_plan(scenario: Scenario, result: Result, path: str | os.PathLike[str]) -> None:
    """Write CSV or a workbook, as the extension says. `result` must be this scenario's.

    Raises ScenarioError for another extension or with no plan, and OSError if the write fails.
    """
    as_csv = is_csv(path)
    if result.plan is None:
        raise ScenarioError(tr("there is no plan to write"), os.fspath(path))
    repriced = reprice(scenario, result.plan).breakdown
    if not all(map(math.isclose, astuple(repriced), astuple(result.plan.breakdown))):
        raise ScenarioError(tr("The plan does not belong to this scenario"))
    if as_csv:
        columns = plan_columns(scenario, result.plan).values()
        content = encode_csv([each.title for each in columns], [each.values for each in columns])
    else:
        content = encode_plan_workbook(scenario, result, result.plan)
    write_atomically(path, content)
