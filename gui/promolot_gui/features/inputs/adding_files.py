"""Taking files of one product each into the open scenario."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QWidget

from promolot.editing.joining import Joined, first_period_in, join
from promolot.files.scenario.file import load
from promolot.model.errors import ScenarioError
from promolot.model.portfolio import Portfolio
from promolot.model.text import from_to, tr
from promolot_gui.state.recent import usual_folder
from promolot_gui.widgets.file_dialogs import scenario_filter
from promolot_gui.widgets.questions import Role, ask, warn


def choose_files(parent: QWidget) -> list[Path]:
    title, folder = tr("Add products from files"), str(usual_folder())
    return list(
        map(Path, QFileDialog.getOpenFileNames(parent, title, folder, scenario_filter())[0])
    )


def joined_with(parent: QWidget, portfolio: Portfolio, paths: Sequence[Path]) -> Joined:
    """A file that cannot be added is named, and the others are still added."""
    notes = []
    for path in paths:
        try:
            scenario = load(path)
            if not scenario.is_single:
                raise ScenarioError(tr("It holds a list of products, and not a single one"))
            if (first := _first_period(parent, path, scenario, portfolio)) is not None:
                portfolio, added = join(
                    portfolio, scenario, scenario.name.strip() or path.stem, first
                )
                notes += added
        except ScenarioError as error:
            warn(parent, tr("“{name}” could not be added.", name=path.name), str(error))
    return Joined(portfolio, notes)


def _first_period(parent: QWidget, path: Path, own: Portfolio, portfolio: Portfolio) -> int | None:
    if (first := first_period_in(own.labels, portfolio.labels)) is not None:
        return first
    detail = tr(
        "It runs from {theirs}, and this scenario from {ours}.",
        theirs=from_to(own.labels[0], own.labels[-1]),
        ours=from_to(portfolio.labels[0], portfolio.labels[-1]),
    )
    choices: dict[int | None, tuple[str, Role]] = {
        0: (tr("&Start both in the first period"), Role.AcceptRole),
        None: (tr("Leave it out"), Role.RejectRole),
    }
    return ask(
        parent, tr("The periods of “{name}” have other labels.", name=path.name), detail, choices
    )
