"""A box of sentences, with the warnings marked."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QTextBrowser

from promolot.fitting.findings import Finding
from promolot.model.errors import ScenarioError
from promolot.model.text import tr
from promolot_gui.look.palette import current_palette

_SPACING = 3


class Remarks(QTextBrowser):
    def __init__(self, accessible_name: str) -> None:
        super().__init__()
        self._findings: Sequence[Finding] = ()
        self.setAccessibleName(accessible_name)
        self.setTabChangesFocus(True)

    def set_lines(self, count: int) -> None:
        self.setFixedHeight(count * (self.fontMetrics().lineSpacing() + _SPACING) + 14)

    def show_findings(self, findings: Sequence[Finding]) -> None:
        self._findings = findings
        self.setHtml("".join(map(_paragraph, findings)))

    def changeEvent(self, event: QEvent) -> None:
        if event.type() is QEvent.Type.PaletteChange:
            self.show_findings(self._findings)
        super().changeEvent(event)


def _paragraph(finding: Finding) -> str:
    text = escape(finding.text)
    if finding.is_warning:
        text = f'<b style="color: {current_palette().warning}">⚠ {text}</b>'
    return f'<p style="margin: 0 0 {_SPACING}px 0">{text}</p>'


def refusal(error: ScenarioError) -> Finding:
    return Finding(tr("This cannot be used yet: {cause}.", cause=error), is_warning=True)
