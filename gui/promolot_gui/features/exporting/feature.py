"""The export items of the File menu."""

from functools import partial

from promolot.model.text import tr
from promolot_gui.features.exporting.exporting import (
    PlotSaver,
    save_lots,
    save_plan_table,
    save_report,
    save_scenario_table,
)
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    for section, text, run, shortcut in (
        (Section.EXPORT, tr("Export s&cenario to Excel…"), save_scenario_table, None),
        (Section.EXPORT, tr("&Export plan to Excel…"), save_plan_table, "Ctrl+E"),
        (Section.EXPORT, tr("Export lo&ts to release…"), save_lots, None),
        (Section.EXPORT, tr("Export report as &PDF…"), save_report, "Ctrl+P"),
    ):
        workspace.add_action(section, text, partial(run, workspace), shortcut)
    PlotSaver(workspace, workspace.add_menu(Section.EXPORT, tr("Export plot as i&mage")))
