"""One figure, with its name above it and a remark below."""

from PySide6.QtWidgets import QVBoxLayout, QWidget

from promolot_gui.look.palette import current_palette
from promolot_gui.widgets.plain_text import FittedLabel, as_rich_text

NO_FIGURE = "–"


class Card(QWidget):
    def __init__(self, scale: float, *, has_remark: bool = True) -> None:
        super().__init__()
        self.caption, self.figure, self.remark = FittedLabel(), FittedLabel(), FittedLabel()
        font = self.figure.font()
        font.setPointSizeF(font.pointSizeF() * scale)
        font.setBold(True)
        self.figure.setFont(font)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for label in (self.caption, self.figure, self.remark):
            column.addWidget(label)
        self.remark.setVisible(has_remark)

    def show_figure(
        self,
        caption: str,
        figure: str,
        remark: str = "",
        *,
        remark_colour: str | None = None,
        is_stale: bool = False,
        explanation: str = "",
    ) -> None:
        muted = current_palette().muted
        self.caption.show_text(caption, muted)
        self.figure.show_text(figure, muted if is_stale else None)
        self.remark.show_text(remark, remark_colour or muted)
        whole = "\n".join(filter(None, (caption, figure, remark, explanation)))
        self.setAccessibleName(whole)
        self.setToolTip(as_rich_text(whole))
