"""The PDF report: the plan on one page, then what lies behind it."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QDate, QMarginsF, QPoint, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextDocument,
    QTextOption,
)
from PySide6.QtWidgets import QApplication

from promolot.files.exporting.plan_summary import plan_title
from promolot.model.plan import Plan
from promolot.model.result import Result
from promolot.model.scenario import Scenario
from promolot.model.text import number, tr
from promolot_gui.features.exporting import report_text
from promolot_gui.features.exporting.images import record_plot
from promolot_gui.features.exporting.report_html import STYLE
from promolot_gui.look.palette import LIGHT, drawing_in
from promolot_gui.plots.plan_plot import PlanPlot
from promolot_gui.plots.shown import Shown

_DOTS_PER_INCH = 96
_MARGIN_MILLIMETRES = 14
_FOOTER = 28
_GAP = 12
_OVERHANG = 4  # Qt rounds the widths of columns up. This much cuts only a cell's padding
_SHORT_HORIZON = 52
_TYPE_SIZES = (11, 10, 9, 8, 7, 6)
_PLOT_SHRINK = 0.85  # the window's type is larger than the report's


def encode_report(scenario: Scenario, result: Result, rivals: Sequence[Result] = ()) -> bytes:
    """`result` must have a plan. `rivals` are the results of other systems, to compare with."""
    plan = result.plan
    assert plan is not None
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(QMarginsF(*[_MARGIN_MILLIMETRES] * 4), QPageLayout.Unit.Millimeter)
    writer.setTitle(plan_title(scenario))
    writer.setCreator("Promolot")
    page = QSizeF(writer.width(), writer.height() - _FOOTER)
    parts = _later_parts(scenario, result, plan, rivals, page)
    pages = [(part, index) for part in parts for index in range(part.pageCount())]
    with QPainter(writer) as painter:
        above = _document(report_text.opening(scenario, result, plan, rivals), page)
        below = _document(report_text.totals(scenario, plan), page)
        top, bottom = above.size().height() + _GAP, page.height() - below.size().height()
        _draw_text(painter, above, 0, page)
        _draw_plan(painter, scenario, plan, QRectF(0, top, page.width(), bottom - top - _GAP))
        _draw_text(painter, below, bottom, page)
        _draw_footer(painter, scenario, page, 1, len(pages) + 1)
        for position, (part, index) in enumerate(pages, 2):
            writer.newPage()
            _draw_text(painter, part, -index * page.height(), page)
            _draw_footer(painter, scenario, page, position, len(pages) + 1)
    return bytes(buffer.data().data())


def _later_parts(
    scenario: Scenario, result: Result, plan: Plan, rivals: Sequence[Result], page: QSizeF
) -> list[QTextDocument]:
    """The period table starts a page of its own, unless all fits on one."""
    texts = [
        report_text.details(scenario, result, plan, rivals),
        report_text.period_table(scenario, plan),
    ]
    if scenario.horizon <= _SHORT_HORIZON:
        together = _document("".join(texts), page, paged=True)
        if together.pageCount() == 1:
            return [together]
    return [_document(text, page, paged=True) for text in texts if text]


def _font(size: int = _TYPE_SIZES[0]) -> QFont:
    font = QFont(QApplication.font())
    font.setPixelSize(size)
    return font


def _document(html: str, page: QSizeF, *, paged: bool = False) -> QTextDocument:
    """In the largest type at which no table is wider than the page."""
    document = QTextDocument()
    document.setDocumentMargin(0)
    document.setUseDesignMetrics(True)
    document.setDefaultStyleSheet(STYLE)
    document.setPageSize(page if paged else QSizeF(page.width(), -1))
    document.setHtml(f"<body>{html}</body>")
    _wrap(document, QTextOption.WrapMode.WordWrap)  # never inside a number
    for size in _TYPE_SIZES:
        document.setDefaultFont(_font(size))
        if document.size().width() <= page.width() + _OVERHANG:
            return document
    _wrap(document, QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)  # rather than cut it off
    return document


def _wrap(document: QTextDocument, mode: QTextOption.WrapMode) -> None:
    option = document.defaultTextOption()
    option.setWrapMode(mode)
    document.setDefaultTextOption(option)


def _draw_text(painter: QPainter, document: QTextDocument, top: float, page: QSizeF) -> None:
    painter.save()
    painter.translate(0, top)
    document.drawContents(painter, QRectF(0, -top, page.width(), page.height()))
    painter.restore()


def _draw_plan(painter: QPainter, scenario: Scenario, plan: Plan, box: QRectF) -> None:
    with drawing_in(LIGHT):
        plot = PlanPlot()
        plot.readout.hide()
        plot.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
        plot.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        plot.show_plan(Shown(scenario, plan))
        plot.setFixedSize((box.size() / _PLOT_SHRINK).toSize())
        plot.show()
        recording = record_plot(plot)
        plot.hide()
        plot.deleteLater()
    painter.save()
    painter.translate(box.topLeft())
    scale = _PLOT_SHRINK * recording.logicalDpiX() / _DOTS_PER_INCH
    painter.scale(scale, scale)
    painter.drawPicture(QPoint(), recording)
    painter.restore()


def _draw_footer(
    painter: QPainter, scenario: Scenario, page: QSizeF, count: int, last: int
) -> None:
    box, align = QRectF(0, page.height(), page.width(), _FOOTER), Qt.AlignmentFlag
    painter.setFont(_font())
    painter.setPen(QColor(LIGHT.muted))
    title = " ".join(plan_title(scenario).split())
    title = painter.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, 380)
    today = QDate.currentDate().toString(Qt.DateFormat.ISODate)
    painter.drawText(box, align.AlignBottom | align.AlignLeft, f"{title}  ·  Promolot  ·  {today}")
    position = tr("Page {page} of {pages}", page=number(count), pages=number(last))
    painter.drawText(box, align.AlignBottom | align.AlignRight, position)
