"""Several views in one tab."""

from PySide6.QtWidgets import QHBoxLayout, QRadioButton, QVBoxLayout, QWidget

from promolot_gui.state.jobs import shut_down_jobs


class Pages(QWidget):
    """A row of radio buttons, over the one page that is chosen."""

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[QWidget, QRadioButton] = {}
        self.row = QHBoxLayout()
        self.row.setContentsMargins(8, 4, 8, 2)
        self.row.setSpacing(14)
        self.row.addStretch()
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.setSpacing(0)
        self._column.addLayout(self.row)

    @property
    def current(self) -> QWidget | None:
        return next((page for page, button in self.buttons.items() if button.isChecked()), None)

    def add(self, title: str, page: QWidget) -> None:
        button = QRadioButton(title)
        button.toggled.connect(page.setVisible)
        self.row.insertWidget(len(self.buttons), button)
        self._column.addWidget(page, 1)
        page.hide()
        if self.buttons:
            QWidget.setTabOrder([*self.buttons.values()][-1], button)
        self.buttons[page] = button

    def choose(self, page: QWidget) -> None:
        self.buttons[page].setChecked(True)

    def remove(self, page: QWidget) -> None:
        button = self.buttons.pop(page)
        if button.isChecked() and self.buttons:
            self.choose(next(iter(self.buttons)))
        page.hide()
        shut_down_jobs(page)
        button.hide()
        button.deleteLater()
        page.deleteLater()
