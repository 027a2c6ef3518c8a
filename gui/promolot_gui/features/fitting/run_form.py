"""For each level that fills consecutive periods: one long promotion, or several?"""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from promolot.fitting.ages import looks_long, run_lengths
from promolot.model.history import History
from promolot.model.text import tr
from promolot_gui.widgets.drop_down import DropDown
from promolot_gui.widgets.plain_text import as_rich_text, plain_label

_WIDEST_NAME = 120
_ROWS_IN_VIEW = 4


class RunForm(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.boxes: dict[str, QComboBox] = {}
        self._area = QScrollArea(widgetResizable=True)
        self._area.setFrameShape(QScrollArea.Shape.NoFrame)
        self._area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(plain_label(tr("Promoted periods in a row count as")))
        column.addWidget(self._area)
        self.hide()

    @property
    def is_long(self) -> dict[str, bool]:
        return {level: box.currentData() for level, box in self.boxes.items()}

    def ask_about(self, history: History) -> None:
        """Answers that were given for these levels stay."""
        answers, self.boxes = self.is_long, {}
        rows = QWidget()
        form = QFormLayout(rows)
        form.setContentsMargins(0, 0, 0, 0)
        for level in history.level_names:
            lengths = run_lengths(history, level)
            if max(lengths) > 1:
                box = DropDown(
                    [(tr("several promotions"), False), (tr("one long promotion"), True)]
                )
                box.setCurrentIndex(answers.get(level, looks_long(lengths)))
                box.setAccessibleName(tr("Consecutive periods of {name}", name=level))
                form.addRow(name_label(level, _WIDEST_NAME), box)
                self.boxes[level] = box
        self._area.setWidget(rows)
        shown = min(1, _ROWS_IN_VIEW / max(len(self.boxes), 1))
        self._area.setFixedHeight(round(shown * rows.sizeHint().height()))
        self.setVisible(bool(self.boxes))


def name_label(name: str, width: int) -> QLabel:
    label = plain_label()
    label.setText(label.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, width))
    label.setToolTip(as_rich_text(name))
    return label
