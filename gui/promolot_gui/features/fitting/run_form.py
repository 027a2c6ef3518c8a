"""For each level that fills consecutive periods: one long promotion, or several?"""

from collections import defaultdict
from collections.abc import Iterable

from PySide6.QtWidgets import QComboBox, QFormLayout, QWidget

from promolot.fitting.ages import looks_long, runs
from promolot.model.history import History
from promolot.model.text import tr
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import as_rich_text, cut, heading_label, plain_label


class RunForm(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        self._answers: dict[str, bool] = {}
        self._form = QFormLayout(self)
        self._form.setContentsMargins(0, 0, 0, 0)
        self._form.addRow(heading_label(tr("Promoted periods in a row count as")))

    @property
    def is_long(self) -> dict[str, bool]:
        return {level: box.currentData() for level, box in self.boxes.items()}

    def ask_about(self, histories: Iterable[History]) -> None:
        """Answers that the user gave for these levels stay."""
        lengths = defaultdict(list)
        for run in (run for history in histories for run in runs(history)):
            lengths[run.level].append(run.length)
        for box in self.boxes.values():
            self._form.removeRow(box)
        self.boxes = {}
        for level in sorted(level for level in lengths if max(lengths[level]) > 1):
            box = DropDown([(tr("several promotions"), False), (tr("one long promotion"), True)])
            box.setCurrentIndex(self._answers.get(level, looks_long(lengths[level])))
            box.setAccessibleName(tr("Consecutive periods of {name}", name=level))
            box.activated.connect(self._remember)
            label = plain_label(cut(level, 18))
            label.setToolTip(as_rich_text(level))
            self._form.addRow(label, box)
            self.boxes[level] = box
        self.setVisible(bool(self.boxes))

    def _remember(self) -> None:
        self._answers |= self.is_long
