"""The Roll forward item of the Plan menu."""

from promolot.model.text import tr, tr_count
from promolot_gui.workspace import Section, Workspace


def install(workspace: Workspace) -> None:
    roll = workspace.add_action(Section.ROLL, tr("&Roll forward…"), lambda: _ask_to_roll(workspace))
    workspace.enable_with_a_plan(roll)


def _ask_to_roll(workspace: Workspace) -> None:
    from promolot_gui.features.weekly.roll_dialog import RollDialog

    solution = workspace.planner.current
    assert solution is not None
    assert solution.result.plan is not None
    dialog = RollDialog(solution.scenario, solution.result.plan, workspace.window)

    def roll() -> None:
        assert dialog.rolled is not None
        periods = dialog.dropped.value()
        title = tr_count("Roll forward {count} period", "Roll forward {count} periods", periods)
        workspace.document.edit(dialog.rolled, title)

    dialog.accepted.connect(roll)
    dialog.finished.connect(dialog.deleteLater)
    dialog.open()
