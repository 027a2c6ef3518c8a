"""A plot as a picture."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce

import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QPoint, QRect, QSize
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter, QPicture
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QGraphicsView, QWidget

from promolot_gui.features.exporting.portable_svg import make_portable
from promolot_gui.look.palette import current_palette
from promolot_gui.plots.chart import Chart

_PNG_SCALE = 2  # sharp on a slide


def encode_png(plot: QWidget) -> bytes:
    image = QImage(_size_of(plot) * _PNG_SCALE, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_PNG_SCALE)
    with QPainter(image) as painter:
        _draw(painter, plot)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def encode_svg(plot: QWidget) -> bytes:
    buffer, drawing = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    drawing.setOutputDevice(buffer)
    drawing.setSize(_size_of(plot))
    drawing.setViewBox(QRect(QPoint(), _size_of(plot)))
    drawing.setResolution(QPicture().logicalDpiY())
    drawing.setTitle("Promolot")
    drawing.setDescription("")
    with QPainter(drawing) as painter:
        painter.drawPicture(QPoint(), record_plot(plot))
    return make_portable(bytes(buffer.data().data()))


def record_plot(plot: QWidget) -> QPicture:
    """Drawn straight into a PDF a widget becomes pixels, and into an SVG it is clipped wrongly."""
    recording = QPicture()
    with QPainter(recording) as painter:
        _draw(painter, plot)
    return recording


def _draw(painter: QPainter, plot: QWidget) -> None:
    """A chart, or the charts of a group without the controls and hints around them."""
    area = _area(plot)
    painter.fillRect(QRect(QPoint(), area.size()), QColor(current_palette().background))
    for chart in _charts(plot):
        with _posed(chart, is_alone=chart is plot):
            chart.render(painter, chart.mapTo(plot, QPoint()) - area.topLeft())


@contextmanager
def _posed(chart: Chart, *, is_alone: bool) -> Iterator[None]:
    """No hint to click, no cached pixels, and the labels that it leaves to the chart below it."""
    axis = chart.plot.getAxis("bottom")

    def pose(hint: str, cache: QGraphicsView.CacheModeFlag, has_labels: bool) -> None:
        chart.legend.hint = hint
        chart.view.setCacheMode(cache)
        axis.setStyle(showValues=has_labels)
        chart.plot.layout.activate()

    has_labels = axis.style["showValues"]
    usual = chart.legend.hint, chart.view.cacheMode(), has_labels
    pose("", QGraphicsView.CacheModeFlag.CacheNone, has_labels or is_alone)
    points = [item for item in chart.view.scene().items() if isinstance(item, pg.ScatterPlotItem)]
    for item in points:
        item.setExportMode(True, {"antialias": True})
    try:
        yield
    finally:
        for item in points:
            item.setExportMode(False)
        pose(*usual)


def _size_of(plot: QWidget) -> QSize:
    return _area(plot).size()


def _charts(plot: QWidget) -> list[Chart]:
    if isinstance(plot, Chart):
        return [plot]
    return [chart for chart in plot.findChildren(Chart) if chart.isVisibleTo(plot)]


def _area(plot: QWidget) -> QRect:
    boxes = (QRect(chart.mapTo(plot, QPoint()), chart.size()) for chart in _charts(plot))
    return reduce(QRect.united, boxes)
