"""Writing a plan for a spreadsheet."""

import os

from promolot.files.disk import write_atomically
from promolot.files.exporting.formats import encode_csv, is_csv
from promolot.files.exporting.plan_workbook import encode_lots_workbook, encode_plan_workbook
from promolot.files.exporting.planned import Planned
from promolot.files.exporting.tables import Table, all_periods, lot_list, period_totals
from promolot.model.portfolio import Portfolio
from promolot.model.result import Result


def export_plan(
    portfolio: Portfolio,
    result: Result,
    path: str | os.PathLike[str],
    *,
    kept: Result | None = None,
) -> None:
    """Write CSV or a workbook, as the extension says. `result` must be this scenario's.

    With `kept`, from `solve_as_agreed`, a workbook says what keeping the agreed calendar costs.
    Raises ScenarioError for another extension or with no plan, and OSError if the write fails.
    """
    as_csv, planned = is_csv(path), Planned.of(portfolio, result)
    if as_csv:
        content = _csv(all_periods(planned) if planned.is_many else period_totals(planned))
    else:
        content = encode_plan_workbook(planned, kept)
    write_atomically(path, content)


def export_lots(portfolio: Portfolio, result: Result, path: str | os.PathLike[str]) -> None:
    """Write the lots to release and nothing else, for the system that takes the orders."""
    as_csv, planned = is_csv(path), Planned.of(portfolio, result)
    write_atomically(path, _csv(lot_list(planned)) if as_csv else encode_lots_workbook(planned))


def _csv(table: Table) -> bytes:
    """Its headers have no units, so that a script finds them whatever those are called."""
    return encode_csv([c.title for c in table.values()], [c.values for c in table.values()])
