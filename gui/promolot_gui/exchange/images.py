"""A plot as a picture."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce

from PySide6.QtCore import QBuffer, QPoint, QRect, QSize
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QGraphicsView, QWidget

from promolot_gui.palette import current_palette
from promolot_gui.plots.chart import Chart

_PNG_SCALE = 2  # sharp on a slide


def encode_png(plot: QWidget) -> bytes:
    image = QImage(_size_of(plot) * _PNG_SCALE, QImage.Format.Format_RGB32)
    image.setDevicePixelRatio(_PNG_SCALE)
    with QPainter(image) as painter:
        draw_plot(painter, plot)
    buffer = QBuffer()
    QImageWriter(buffer, b"png").write(image)
    return bytes(buffer.data().data())


def encode_svg(plot: QWidget) -> bytes:
    buffer, drawing = QBuffer(), QSvgGenerator(QSvgGenerator.SvgVersion.Svg11)
    drawing.setOutputDevice(buffer)
    drawing.setSize(_size_of(plot))
    drawing.setViewBox(QRect(QPoint(), _size_of(plot)))
    drawing.setResolution(plot.logicalDpiY())
    drawing.setTitle("Promolot")
    drawing.setDescription("")
    with QPainter(drawing) as painter:
        draw_plot(painter, plot)
    return bytes(buffer.data().data())


def draw_plot(painter: QPainter, plot: QWidget) -> None:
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
    try:
        yield
    finally:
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
