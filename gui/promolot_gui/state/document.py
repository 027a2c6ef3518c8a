"""What is open: one product or many, its file, its history of edits and the product on show."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QSignalBlocker, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from promolot.editing.forgiving import kept_forgiving
from promolot.model.portfolio import Portfolio
from promolot.model.product import Product


class Document(QObject):
    """The open portfolio, with its file, its undo stack and the product on show."""

    changed = Signal()
    """`portfolio` is another one: by an edit, an undo, a redo or `replace`."""
    choice_changed = Signal()
    """`chosen` or `shows_all` is different. After an edit, it comes just before `changed`."""
    scenario_changed = Signal()
    """After either of those. A view of one product listens here."""
    replaced = Signal()
    """A different scenario was opened. It comes before all the others."""
    settled = Signal()
    """After every change or save, once `is_modified` and the undo stack have caught up.

    Listen here and not to the stack, which also signals while it is being destroyed.
    """

    def __init__(self, portfolio: Portfolio, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.portfolio = portfolio
        self.path: Path | None = None
        self.file_digest: str | None = None
        """Of the file as it was last read or written, to notice a change by someone else."""
        self.undo_stack = QUndoStack(self)
        self.undo_stack.indexChanged.connect(self.settled)
        self.open_entries: list[Callable[[], bool]] = []
        """Each commits what is being typed in one place, and returns False if that is refused."""
        self._position = 0
        self._is_chosen = False

    @property
    def product(self) -> Product:
        """The product on show. While all are shown, the one that was chosen last, or the first."""
        return self.portfolio.products[self._position]

    @property
    def chosen(self) -> str | None:
        """The name of the product that is shown alone. None for all, and for a single one."""
        return self.product.name if self._is_chosen else None

    @property
    def shows_all(self) -> bool:
        return not (self.portfolio.is_single or self._is_chosen)

    @property
    def is_modified(self) -> bool:
        return not self.undo_stack.isClean()

    def choose(self, name: str | None) -> None:
        """Show one product, or all. Nothing happens if what is being typed cannot be used."""
        if name != self.chosen and not self.portfolio.is_single and self.finish_typing():
            self._point_at(name)
            self.choice_changed.emit()
            self.scenario_changed.emit()

    def edit(self, edited: Portfolio | Product, title: str) -> None:
        """Every change comes through here, as one step that can be undone.

        A Product takes the place of the one of its name. Proposed costs follow their figures.
        """
        portfolio = kept_forgiving(self.portfolio, self.portfolio_with(edited))
        if portfolio != self.portfolio:
            self.undo_stack.push(_Edit(self, portfolio, title))

    def portfolio_with(self, edited: Portfolio | Product) -> Portfolio:
        """What `edit` would leave. Raises ScenarioError if a product no longer fits the others."""
        return self.portfolio.with_product(edited) if isinstance(edited, Product) else edited

    def finish_typing(self) -> bool:
        """Call before acting on the scenario. False if what is being typed cannot be used."""
        return all(commit() for commit in self.open_entries)

    def replace(
        self,
        portfolio: Portfolio,
        path: Path | None = None,
        *,
        file_digest: str | None = None,
        unsaved: bool = False,
    ) -> None:
        """Start over without asking. `Workspace.replace_scenario` asks first."""
        self.portfolio = portfolio
        self.path, self.file_digest = path, file_digest
        self._position, self._is_chosen = 0, False
        with QSignalBlocker(self.undo_stack):  # or unsaved work would seem saved for a moment
            self.undo_stack.clear()
            if unsaved:
                self.undo_stack.resetClean()
        self.replaced.emit()
        self.choice_changed.emit()
        self.changed.emit()
        self.scenario_changed.emit()
        self.settled.emit()

    def mark_saved(self, path: Path, file_digest: str) -> None:
        self.path, self.file_digest = path, file_digest
        self.undo_stack.setClean()
        self.settled.emit()

    def _point_at(self, name: str | None) -> None:
        if name is not None:
            self._position = self.portfolio.products.index(self.portfolio.product(name))
        self._is_chosen = name is not None

    def _show(self, portfolio: Portfolio, edited_under: str | None) -> None:
        choice, old_names = (self.chosen, self.shows_all), _names(self.portfolio)
        self.portfolio = portfolio
        names = _names(self.portfolio)
        if old_names[self._position] in names:
            self._position = names.index(old_names[self._position])
        elif len(names) != len(old_names):  # it was removed, not renamed
            self._position, self._is_chosen = 0, False
        if portfolio.is_single:
            self._is_chosen = False
        elif self._is_chosen and edited_under in names:
            self._point_at(edited_under)  # or an undo would change a product that is not on show
        if choice != (self.chosen, self.shows_all):
            self.choice_changed.emit()
        self.changed.emit()
        self.scenario_changed.emit()


def _names(portfolio: Portfolio) -> list[str]:
    return [product.name for product in portfolio.products]


class _Edit(QUndoCommand):
    def __init__(self, document: Document, portfolio: Portfolio, title: str) -> None:
        super().__init__(title)
        self._document, self._before, self._after = document, document.portfolio, portfolio
        self._chosen = document.chosen

    def redo(self) -> None:
        self._document._show(self._after, self._chosen)

    def undo(self) -> None:
        self._document._show(self._before, self._chosen)
