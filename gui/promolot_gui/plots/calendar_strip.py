"""Promotion calendars, one to a row, with what is closed, pinned, frozen or changed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from PySide6.QtGui import QColor

from promolot.model.calendar import Calendar, Promotion, promotions
from promolot.model.changes import Change, ChangeKind
from promolot.model.product import Product
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette, faded
from promolot_gui.plots.legend import Key, Mark
from promolot_gui.plots.period_chart import WIDEST_ROW_TITLE
from promolot_gui.plots.row_chart import Layer, RowChart

_WIDEST_TITLE = 220
_HALF_BLOCK = 0.3
_MARK_OFFSET = 0.36
_INSET = 0.08
_MOST_UNUSED_KEYS = 4


@dataclass(frozen=True)
class CalendarRow:
    title: str
    product: Product
    calendar: Calendar
    previous: Calendar | None = None
    """From before the last edit. A period that differs gets a dot."""
    changes: Sequence[Change] = ()
    """Against the agreed plan."""


class CalendarStrip(RowChart):
    def __init__(self, title: str | None = None) -> None:
        super().__init__(title or tr("Promotions"))
        self.marks: list[Layer] = []
        """All that is drawn but the promotions themselves."""
        self._rows: Sequence[CalendarRow] = ()
        self._levels: Sequence[str] = ()
        self.legend.most_lines = 2
        self.restyled.connect(self._redraw)

    def show_calendars(
        self, product: Product, calendars: Mapping[str, Calendar], levels: Sequence[str]
    ) -> None:
        """Several for one product, by the title of their row, on a chart just high enough."""
        rows = [CalendarRow(title, product, calendar) for title, calendar in calendars.items()]
        self.set_periods(product.labels)
        self.show_rows(rows, levels, _WIDEST_TITLE)
        if any(self.titles):
            widest = max(map(self.fontMetrics().horizontalAdvance, self.titles))
            self.plot.getAxis("left").setWidth(widest + 16)
        self.fit_height()

    def show_rows(
        self, rows: Sequence[CalendarRow], levels: Sequence[str], widest: int = WIDEST_ROW_TITLE
    ) -> None:
        """A level takes its colour from its place in `levels`."""
        self._rows, self._levels = rows, levels
        self.set_titles([row.title for row in rows], widest)
        self._redraw()

    def _redraw(self) -> None:
        layers = _Layers(self._levels)
        for index, row in enumerate(self._rows):
            layers.add_rules(index, row.product)
            layers.add_promotions(index, row)
            layers.add_changes(index, row)
        own = {level.name for row in self._rows for level in row.product.levels}
        levels = [
            layer.key
            for name, layer in layers.started.items()
            if layer.spans or (name in own and len(own) <= _MOST_UNUSED_KEYS)
        ]
        running = [layer for layer in layers.running.values() if layer.spans]
        self.marks = [layer for layer in (*layers.beneath, *layers.above) if layer.spans]
        drawn = (*layers.beneath, layers.rule, *layers.started.values(), *running, *layers.above)
        self.replace_items([layer.part() for layer in drawn if layer.spans])
        keys = (layer.key for layer in (*running[:1], *self.marks))
        self.set_keys([*levels, *(key for key in keys if key.title)])


class _Layers:
    def __init__(self, levels: Sequence[str]) -> None:
        palette = current_palette()
        colours = {name: palette.level(index) for index, name in enumerate(levels)}
        self.started = {name: Layer(Key(name, hue), _HALF_BLOCK) for name, hue in colours.items()}
        self.running = {
            name: Layer(Key(tr("Already running"), hue, Mark.HATCH), _HALF_BLOCK)
            for name, hue in colours.items()
        }
        self.rule = Layer(Key("", palette.grid, Mark.LINE))
        ice = faded(palette.stock, 0.35).name(
            QColor.NameFormat.HexArgb
        )  # the selection shows through
        self.frozen = Layer(Key(tr("Frozen"), ice), is_outlined=False)
        self.closed = Layer(Key(tr("Closed"), palette.muted, Mark.HATCH))
        self.pinned = Layer(Key(tr("Pinned"), palette.text, Mark.TRIANGLE), offset=_MARK_OFFSET)
        self.edited = Layer(Key(tr("Changed"), palette.changed, Mark.DOT), offset=-_MARK_OFFSET)
        self.was = Layer(Key(tr("As agreed"), palette.text, Mark.OUTLINE), _HALF_BLOCK)
        self.moved = Layer(Key(tr("Moved"), palette.text, Mark.LINE))
        self.added = Layer(Key(tr("Added"), palette.text, Mark.PLUS))
        self.dropped = Layer(Key(tr("Dropped"), palette.loss, Mark.CROSS))
        self.swapped = Layer(Key(tr("Swapped"), palette.text, Mark.DIAMOND))
        self.beneath = (self.frozen, self.closed)
        self.above = (
            *(self.was, self.moved, self.added, self.dropped, self.swapped),
            *(self.pinned, self.edited),
        )

    def add_rules(self, index: int, product: Product) -> None:
        periods, agreed = product.periods, product.rules.agreed
        self.rule.spans.append((index, -0.5, product.horizon - 0.5))
        if agreed and agreed.frozen:
            self.frozen.add(index, 0, agreed.frozen - 1)
        for is_closed, run in groupby(range(product.horizon), periods.closed.__getitem__):
            if is_closed:
                closed = list(run)
                self.closed.add(index, closed[0], closed[-1])
        for period, pin in enumerate(periods.pinned):
            if pin is not None:
                self.pinned.add(index, period)

    def add_promotions(self, index: int, row: CalendarRow) -> None:
        for promotion in promotions(row.product, row.calendar):
            layers = self.running if promotion.start < 0 else self.started
            layers[promotion.level.name].spans.append((index, *_reach(promotion, row.product)))
        for period, before in enumerate(row.previous or ()):
            if before != row.calendar[period]:
                self.edited.add(index, period)

    def add_changes(self, index: int, row: CalendarRow) -> None:
        marks = {
            ChangeKind.ADDED: self.added,
            ChangeKind.DROPPED: self.dropped,
            ChangeKind.SWAPPED: self.swapped,
        }
        for change in row.changes:
            agreed, planned = change.agreed, change.planned
            if agreed and agreed.level and change.kind is not ChangeKind.SWAPPED:
                promotion = Promotion(row.product.level(agreed.level), agreed.period)
                self.was.spans.append((index, *_reach(promotion, row.product)))
            if change.kind in marks:
                marks[change.kind].add(index, change.period)
            elif change.kind is ChangeKind.MOVED and agreed and planned:
                self.moved.add(index, agreed.period, planned.period)


def _reach(promotion: Promotion, product: Product) -> tuple[float, float]:
    """A promotion that has ended, but may still lift demand, keeps a stub."""
    end = min(promotion.start + promotion.level.duration, product.horizon)
    return max(promotion.start - 0.5 + _INSET, -0.5), max(end - 0.5 - _INSET, -0.25)
