"""The menu item that opens the dialog."""

from promolot.model.text import tr
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    workspace.add_action(
        Section.IMPORT, tr("Estimate &lift from sales history…"), lambda: _estimate(workspace)
    )


def _estimate(workspace: Workspace) -> None:
    from promolot_gui.features.fitting.wizard import FitWizard  # not needed for the first window

    wizard = FitWizard(workspace.document, workspace.window)
    wizard.accepted.connect(
        lambda: workspace.say(tr("The estimate is applied. Undo takes it back."))
    )
    wizard.finished.connect(wizard.deleteLater)
    wizard.open()
