"""The Language menu. Widgets get their text when they are made, so a switch makes a new window."""

from PySide6.QtCore import QObject, Qt, Signal

from promolot.model.text import tr
from promolot_gui.language.handover import hand_over
from promolot_gui.language.translators import (
    LANGUAGES,
    SYSTEM,
    language_for,
    store_choice,
    stored_choice,
    use_language,
)
from promolot_gui.widgets.choice import Choice
from promolot_gui.widgets.questions import Role, ask
from promolot_gui.window import MainWindow
from promolot_gui.workspace import Section


class LanguageSwitch(QObject):
    """Make it before the first window, since it puts the stored language in force."""

    window_replaced = Signal(MainWindow)
    _chosen = Signal(str)

    window: MainWindow

    def __init__(self) -> None:
        super().__init__()
        self._choice = stored_choice()
        use_language(language_for(self._choice))
        # Queued, so that the menu has finished before its window goes.
        self._chosen.connect(self._switch, Qt.ConnectionType.QueuedConnection)

    def offer_in(self, window: MainWindow) -> None:
        self.window = window
        menu = window.workspace.add_menu(Section.VIEW, tr("&Language"))
        self._menu = Choice(menu, {SYSTEM: tr("As the system"), **LANGUAGES}, self._chosen.emit)
        self._menu.show(self._choice)

    def _switch(self, choice: str) -> None:
        old = self.window
        is_another = language_for(choice) != language_for(self._choice)
        if is_another and not _may_replace(old):
            self._menu.show(self._choice)
            return
        self._choice = choice
        store_choice(choice)
        if is_another:
            use_language(language_for(choice))
            new = MainWindow(old.workspace.document.portfolio)
            self.offer_in(new)
            hand_over(old, new)
            self.window_replaced.emit(new)


def _may_replace(window: MainWindow) -> bool:
    from promolot_gui.features.compare.reference_view import (
        ReferenceView,  # not for the first window
    )

    if not window.workspace.document.finish_typing():
        return False
    return not window.findChild(ReferenceView) or ask(
        window,
        tr("Switch the language now?"),
        tr("Your scenario stays open, but the reference that you compare it with is closed."),
        {True: (tr("&Switch"), Role.AcceptRole), False: (tr("Cancel"), Role.RejectRole)},
    )
