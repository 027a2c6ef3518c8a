"""The report as a PDF file. None of this needs the GUI thread."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QDate, QMarginsF, QPoint, QRectF, QSizeF, Qt
from PySide6.QtGui import QColor, QFont, QPageLayout, QPageSize, QPainter, QPdfWriter, QTextDocument

from promolot.files.exporting.planned import Planned
from promolot.model.text import number, tr
from promolot_gui.features.exporting.other_plans import OtherPlans
from promolot_gui.features.exporting.report.pages import Block, Picture, paginate
from promolot_gui.features.exporting.report.sections import exceptions, opening, sections, totals
from promolot_gui.look.palette import LIGHT

_DOTS_PER_INCH = 96
_FOOTER = 28
_LAYOUT = QPageLayout(
    QPageSize(QPageSize.PageSizeId.A4),
    QPageLayout.Orientation.Portrait,
    QMarginsF(14, 14, 14, 14),
    QPageLayout.Unit.Millimeter,
)


def text_area() -> QSizeF:
    return QSizeF(_LAYOUT.paintRectPixels(_DOTS_PER_INCH).size()) - QSizeF(0, _FOOTER)


def encode_report(
    planned: Planned, others: OtherPlans, plots: Sequence[Picture], font: QFont
) -> bytes:
    """The report as the bytes of a PDF file. `plots` are from `record_plots`."""
    buffer, area = QBuffer(), text_area()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageLayout(_LAYOUT)
    writer.setTitle(planned.title)
    writer.setCreator("Promolot")
    start: list[Block] = [opening(planned, others), *exceptions(planned)]
    start += [*plots[:1], totals(planned), *plots[1:]]
    pages = paginate([*start, *sections(planned, others)], area, font)
    with QPainter(writer) as painter:
        for count, page in enumerate(pages, 1):
            if count > 1:
                writer.newPage()
            for top, thing in page:
                _draw(painter, top, thing)
            position = tr("Page {page} of {pages}", page=number(count), pages=number(len(pages)))
            _draw_footer(painter, QFont(font), planned.title, position)
    return bytes(buffer.data().data())


def _draw(painter: QPainter, top: float, thing: QTextDocument | Picture) -> None:
    painter.save()
    painter.translate(0, top)
    if isinstance(thing, Picture):
        scale = thing.scale * thing.recording.logicalDpiX() / _DOTS_PER_INCH
        painter.scale(scale, scale)
        painter.drawPicture(QPoint(), thing.recording)
    else:
        thing.drawContents(painter)
    painter.restore()


def _draw_footer(painter: QPainter, font: QFont, title: str, position: str) -> None:
    area, align = text_area(), Qt.AlignmentFlag
    box = QRectF(0, area.height(), area.width(), _FOOTER)
    font.setPixelSize(11)
    painter.setFont(font)
    painter.setPen(QColor(LIGHT.muted))
    title = " ".join(title.split())
    title = painter.fontMetrics().elidedText(title, Qt.TextElideMode.ElideRight, 380)
    today = QDate.currentDate().toString(Qt.DateFormat.ISODate)
    painter.drawText(box, align.AlignBottom | align.AlignLeft, f"{title}  ·  Promolot  ·  {today}")
    painter.drawText(box, align.AlignBottom | align.AlignRight, position)
