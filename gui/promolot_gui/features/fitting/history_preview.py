"""The histories as they were read or, while they cannot be, the table as it is."""

from collections.abc import Mapping

from promolot.model.amounts import percent
from promolot.model.history import History
from promolot.model.text import tr
from promolot_gui.features.fitting.reading import Found
from promolot_gui.widgets.figure_table import Cell, FigureTable

_RAW_ROWS = 200
_MOST_ROWS = 6000


class HistoryPreview(FigureTable):
    def __init__(self) -> None:
        super().__init__(tr("The history as it was read"))

    def show_found(self, found: Found) -> None:
        if found.histories:
            self._show_histories(found.histories)
            return
        columns = found.table.columns if found.table else ()
        texts = ([cell.text for cell in each.cells[:_RAW_ROWS]] for each in columns)
        self.show_rows([each.name for each in columns], list(zip(*texts, strict=True)))

    def _show_histories(self, histories: Mapping[str, History]) -> None:
        headers = [tr("Item"), tr("Period"), tr("Sales"), tr("Price"), tr("Promotion"), tr("Other")]
        rows: list[list[Cell]] = []
        for item, history in histories.items():
            for at in sorted(history.rows) if len(rows) < _MOST_ROWS else ():
                figures = (history.label[at], history.sales[at], history.price[at])
                rows.append([item, *figures, _promotion(history, at), _other(history, at)])
        used = [at for at in range(len(headers)) if any(row[at] for row in rows)]
        self.show_rows([headers[at] for at in used], [[row[at] for at in used] for row in rows])


def _promotion(history: History, period: int) -> str:
    cut = history.cut and history.cut[period]
    off = tr("{percent} off", percent=percent(cut, 0)) if cut else None
    return ", ".join(filter(None, (history.promotion[period], off, *_held(history.shares, period))))


def _other(history: History, period: int) -> str:
    states = ((tr("Shops closed"), history.closed), (tr("Out of stock"), history.out_of_stock))
    held = [name for name, periods in states if period in periods]
    return ", ".join([*held, *_held(history.events, period)])


def _held(marks: Mapping[str, tuple[float, ...]], period: int) -> list[str]:
    return [
        name if values[period] == 1 else f"{name} {percent(values[period], 0)}"
        for name, values in marks.items()
        if values[period]
    ]
