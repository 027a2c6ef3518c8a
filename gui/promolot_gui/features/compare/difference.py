"""What deciding together gains over another approach, part by part."""

from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QVBoxLayout, QWidget

from promolot.analysis.compare import APART, Approach, Comparison
from promolot.model.text import tr
from promolot_gui.plots.bridge import BridgeChart


class DifferencePanel(QWidget):
    """Until the user picks a rival, it is that of the finding."""

    def __init__(self) -> None:
        super().__init__()
        self._comparison: Comparison | None = None
        self._chosen: Approach | None = None
        self._rivals: list[Approach] = []
        self.bridge = BridgeChart(tr("What deciding together gains"))
        self.bridge.let_shrink()
        self.rival = QComboBox()
        self.rival.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.rival.setAccessibleName(tr("Compared with"))
        self.rival.activated.connect(lambda index: self.choose(self._rivals[index]))
        label = QLabel(tr("Compared with"))
        label.setBuddy(self.rival)
        choice = QVBoxLayout()
        choice.setContentsMargins(6, 4, 0, 0)
        choice.addWidget(label)
        choice.addWidget(self.rival)
        choice.addStretch()
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addLayout(choice)
        row.addWidget(self.bridge, 1)

    def choose(self, approach: Approach) -> None:
        if self._comparison and approach in self._rivals:
            self._chosen = approach
            self.show_comparison(self._comparison)

    def show_comparison(self, comparison: Comparison) -> None:
        self._comparison = comparison
        has_failed = APART in comparison.results and not comparison.plan(APART)
        rivals: list[Approach] = [
            each for each in comparison.approaches if each is not Approach.INTEGRATED
        ]
        if rivals != self._rivals:
            self._rivals, self._chosen = rivals, None
            self.rival.clear()
            self.rival.addItems([""] * len(rivals))
        rival = self._chosen or (Approach.NO_PROMOTION if has_failed else APART)
        for index, approach in enumerate(self._rivals):
            self.rival.setItemText(index, comparison.title(approach))
        self.rival.setCurrentIndex(self._rivals.index(rival))
        together, other = comparison.plan(Approach.INTEGRATED), comparison.plan(rival)
        if together and other:
            self.bridge.show_gains(together.breakdown, other.breakdown)
            message = "" if self.bridge.steps else tr("Revenue and every cost are the same.")
        else:
            self.bridge.clear()
            is_pending = {rival, Approach.INTEGRATED} & set(comparison.pending)
            message = tr("Working…") if is_pending else tr("This needs a plan from both of them.")
        self.bridge.show_message(message)
