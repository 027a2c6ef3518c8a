"""A file that is being imported, and the table to take from it."""

import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from promolot.files.importing.names import ITEM_FIELDS, period_vocabulary
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.reading import read_sheets, sheet_named
from promolot.files.tables.finding import find_table
from promolot.files.tables.headers import KEYS, LABEL
from promolot.files.tables.numbers import looks_numeric
from promolot.files.tables.table import Table, some
from promolot.files.workbook.captions import DEMAND_SHEET, PERIODS_SHEET
from promolot.files.workbook.scenario import is_scenario_workbook
from promolot.model.ceilings import MAX_TEXT_LENGTH
from promolot.model.errors import ScenarioError
from promolot.model.import_choices import ImportChoices
from promolot.model.text import tr

_GLANCE = 300


class SeveralSheets(ScenarioError):
    """The user has to choose a sheet."""


@dataclass(frozen=True, eq=False)
class Source:
    path: Path
    sheets: list[Sheet]

    @classmethod
    def read(
        cls, path: str | os.PathLike[str], encoding: str | None, progress: Callable[[float], object]
    ) -> "Source":
        return cls(Path(path), read_sheets(path, encoding, progress))

    @property
    def name(self) -> str:
        """For a scenario that is made from it. A file's name may hold bytes that are not text."""
        return self.path.stem.encode(errors="replace").decode()[:MAX_TEXT_LENGTH]

    def holds_scenario(self, sheet: Sheet) -> bool:
        """Whether these are the periods of a workbook that holds a whole scenario."""
        return sheet.name in (PERIODS_SHEET, DEMAND_SHEET) and is_scenario_workbook(self.sheets)

    def likely_sheets(self) -> list[Sheet]:
        """Those that look most like a plan. At least one."""
        if whole := [sheet for sheet in self.sheets if self.holds_scenario(sheet)]:
            return whole
        shown = [sheet for sheet in self.sheets if not sheet.hidden] or self.sheets
        if len(shown) == 1:
            return shown
        promise = [self._promise(sheet) for sheet in shown]
        return [sheet for sheet, rank in zip(shown, promise, strict=True) if rank == max(promise)]

    def sheet(self, name: str | None) -> Sheet:
        if name is not None:
            return sheet_named(self.sheets, name)
        first, *others = likely = self.likely_sheets()
        if others:
            names = some(tuple(sheet.name for sheet in likely))
            raise SeveralSheets(
                tr("several sheets could hold the plan. Choose one: {names}", names=names)
            )
        return first

    def table(self, sheet: Sheet, choices: ImportChoices) -> Table:
        """The names that the user gave to meanings help to find the header row."""
        vocabulary = period_vocabulary()
        for meaning, header in choices.columns.items():
            vocabulary.learn(header, meaning)
        return find_table(sheet, vocabulary, choices, across=choices.across)

    def _promise(self, sheet: Sheet) -> int:
        top = replace(sheet, rows={row: sheet.rows[row] for row in sorted(sheet.rows)[:_GLANCE]})
        with suppress(ScenarioError):
            columns = self.table(top, ImportChoices()).columns
            figures = [each for each in columns if any(map(looks_numeric, each.cells))]
            meanings = {each.meaning for each in figures} - {None, LABEL, *KEYS, *ITEM_FIELDS}
            return bool(figures) + bool(meanings)
        return 0
