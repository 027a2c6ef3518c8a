"""A table of money that stands beside a chart."""

from collections.abc import Iterable

from promolot_gui.widgets.figure_table import FigureTable

_WHOLE_FROM = 10_000


def money_decimals(amounts: Iterable[float | None]) -> int | None:
    """No decimals where the sums are large. Otherwise the table chooses."""
    return 0 if any(abs(amount or 0) >= _WHOLE_FROM for amount in amounts) else None


def fit_to_columns(table: FigureTable) -> None:
    """As wide as its figures, with room for a scroll bar, so that a chart gets the rest."""
    scroll_bar = table.verticalScrollBar().sizeHint().width()
    table.setFixedWidth(table.horizontalHeader().length() + 2 * table.frameWidth() + scroll_bar)
