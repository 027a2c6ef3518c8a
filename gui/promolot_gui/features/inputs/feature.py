"""Puts the input tabs and the Edit menu in the window."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QFileDialog, QMenu, QToolButton, QWidget

from promolot.editing.products import Joined, first_period_in, join, with_name
from promolot.editing.sheets.sheet import ColumnKey
from promolot.files.scenario.file import load
from promolot.model.errors import ScenarioError
from promolot.model.fields import fields_of
from promolot.model.portfolio import Portfolio
from promolot.model.scenario import Scenario
from promolot.model.text import from_to, tr
from promolot.model.units import Units
from promolot_gui.features.inputs.basics_dialog import BasicsDialog
from promolot_gui.features.inputs.next_step import Lack, NextStep
from promolot_gui.features.inputs.period_table import PeriodTable
from promolot_gui.features.inputs.tabs import InputTabs
from promolot_gui.state.recent import usual_folder
from promolot_gui.widgets.file_dialogs import scenario_filter
from promolot_gui.widgets.focus import point_at
from promolot_gui.widgets.form_dialog import FormDialog
from promolot_gui.widgets.grid.commands import give_keys
from promolot_gui.widgets.plain_text import as_menu_text, as_rich_text
from promolot_gui.widgets.questions import Role, ask, warn
from promolot_gui.workspace import Section, Workspace

_Standard = QKeySequence.StandardKey


def install(workspace: Workspace) -> None:
    UndoActions(workspace)
    tabs = InputTabs(workspace)
    _add_period_actions(workspace, tabs)
    _add_scenario_actions(workspace, tabs)
    _add_next_step(workspace, tabs)
    committer = CommitBeforeCommands(workspace)
    QTimer.singleShot(0, committer, committer.watch_commands)
    (tabs.products if workspace.document.shows_all else tabs.periods).grid.setFocus()


def _add_period_actions(workspace: Workspace, tabs: InputTabs) -> None:
    def run_in_table(command: Callable[[PeriodTable], None]) -> None:
        command(tabs.period_table_in_use)

    for text, command, keys in (
        (tr("&Insert periods before"), PeriodTable.insert_periods, ("Ctrl++", "Ctrl+=")),
        (tr("&Delete periods"), PeriodTable.delete_periods, ("Ctrl+-",)),
        (tr("&Add periods at the end…"), PeriodTable.add_periods, ()),
        (tr("&Label the periods…"), PeriodTable.label_periods, ()),
    ):
        action = workspace.add_action(Section.PERIODS, text, partial(run_in_table, command))
        give_keys(action, keys)
        tabs.offer_in_period_tables(action)


def _add_scenario_actions(workspace: Workspace, tabs: InputTabs) -> None:
    add = partial(workspace.add_action, Section.SCENARIO)
    add(tr("Price, c&osts and capacity…"), partial(_enter_basics, workspace))
    add(tr("Allow shortages and waste…"), partial(_allow_shortages, workspace))
    add(tr("&Safety stock as cover…"), lambda: tabs.period_table.fill_in_cover())
    add(tr("&Name and units…"), partial(_enter_names, workspace))
    add(tr("Add a ne&w product"), lambda: tabs.products.add())
    add(tr("Add products fro&m files…"), partial(_add_files, workspace, tabs))


def _add_next_step(workspace: Workspace, tabs: InputTabs) -> None:
    def lead_on(lack: Lack) -> None:
        if lack is Lack.DEMAND:
            tabs.period_table.show_input(ColumnKey("baseline"))
        elif lack is Lack.PROMOTIONS:
            point_at(tabs.promotions.add_button)
        elif lack is Lack.PROMOTION_COST:
            tabs.promotions.point_at_free_level()
        else:
            _enter_basics(workspace)

    step = NextStep(workspace.document)
    step.taken.connect(lead_on)
    workspace.banners.addWidget(step)
    step.refresh()  # not before it has a parent, or it would be a window of its own


def _enter_basics(workspace: Workspace) -> None:
    BasicsDialog(workspace.window, workspace.document).exec()


def _allow_shortages(workspace: Workspace) -> None:
    from promolot_gui.features.inputs.forgiving_dialog import ForgivingDialog

    if workspace.document.finish_typing():
        ForgivingDialog(workspace.window, workspace.document).open()


def _enter_names(workspace: Workspace) -> None:
    def take(values: dict[str, str]) -> None:
        name = values.pop("name")
        workspace.document.edit(replace(with_name(portfolio, name), units=Units(**values)), title)

    portfolio, title = workspace.document.portfolio, tr("Name and units")
    names = {fields_of(Scenario)["name"]: portfolio.name}
    names |= {field: getattr(portfolio.units, name) for name, field in fields_of(Units).items()}
    explanation = tr("Units are shown beside the figures. Renaming one converts nothing.")
    dialog = FormDialog(title, explanation, names, workspace.window)
    dialog.answered.connect(take)
    dialog.exec()


def _add_files(workspace: Workspace, tabs: InputTabs) -> None:
    document, window = workspace.document, workspace.window
    portfolio, notes = joined_with(window, document.portfolio, choose_files(window))
    if portfolio is not document.portfolio:
        tabs.products.take(portfolio, tr("Add products from files"), notes)


# Taking files of one product each into the open scenario.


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


class UndoActions(QObject):
    """Undo and Redo, in the Edit menu and the toolbar."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace
        self._stack = workspace.document.undo_stack
        self.undo = workspace.add_action(Section.UNDO, "", self._undo)
        self.undo.setShortcuts(_Standard.Undo)
        self.undo.setIconText(tr("Undo"))
        self.redo = workspace.add_action(Section.UNDO, "", self._redo)
        keys = [QKeySequence("Ctrl+Y"), *QKeySequence.keyBindings(_Standard.Redo)]
        self.redo.setShortcuts(list({key.toString(): key for key in keys}.values()))
        self.redo.setIconText(tr("Redo"))
        workspace.toolbar.addActions([self.undo, self.redo])
        workspace.toolbar.addSeparator()
        workspace.document.settled.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        undone, redone = as_menu_text(self._stack.undoText()), as_menu_text(self._stack.redoText())
        self.undo.setEnabled(self._stack.canUndo())
        self.redo.setEnabled(self._stack.canRedo())
        self.undo.setText(tr("&Undo: {edit}", edit=undone) if undone else tr("&Undo"))
        self.redo.setText(tr("&Redo: {edit}", edit=redone) if redone else tr("&Redo"))
        self.undo.setToolTip(as_rich_text(self._stack.undoText()))
        self.redo.setToolTip(as_rich_text(self._stack.redoText()))

    def _undo(self) -> None:
        self._workspace.say(tr("Undone: {edit}", edit=self._stack.undoText()))
        self._stack.undo()

    def _redo(self) -> None:
        self._workspace.say(tr("Redone: {edit}", edit=self._stack.redoText()))
        self._stack.redo()


class CommitBeforeCommands(QObject):
    """Makes sure that a command sees what is still being typed.

    Menus, shortcuts and toolbar buttons leave the focus in an editor, so it would not commit.
    """

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace = workspace

    def watch_commands(self) -> None:
        """Call once every feature has added its own."""
        for action in self._workspace.window.findChildren(QAction):
            action.installEventFilter(self)
        for menu in self._workspace.window.menuBar().findChildren(QMenu):
            menu.aboutToShow.connect(self._commit)
        for button in self._workspace.toolbar.findChildren(QToolButton):
            button.pressed.connect(self._commit)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() is QEvent.Type.Shortcut:
            self._commit()
        return False

    def _commit(self) -> None:
        self._workspace.document.finish_typing()
