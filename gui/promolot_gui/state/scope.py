"""Which tabs and menu items belong to all products, and which to the one on show."""

from enum import Enum, auto

from promolot_gui.state.document import Document


class Scope(Enum):
    ALL = auto()
    """Only while all products of a portfolio are shown."""
    ONE = auto()
    """While a product is chosen, and in a file of one product."""
    BOTH = auto()

    def applies_to(self, document: Document) -> bool:
        return self is Scope.BOTH or (self is Scope.ALL) == document.shows_all
