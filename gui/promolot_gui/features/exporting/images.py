"""A plot as a picture."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import reduce
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import pyqtgraph as pg
from PySide6.QtCore import QBuffer, QPoint, QPointF, QRect, QSize
from PySide6.QtGui import QColor, QImage, QImageWriter, QPainter, QPicture, QTransform
from PySide6.QtSvg import QSvgGenerator
from PySide6.QtWidgets import QGraphicsView, QWidget

from promolot_gui.look.palette import current_palette
from promolot_gui.plots.chart import Chart

_PNG_SCALE = 2  # sharp on a slide
_SVG = "http://www.w3.org/2000/svg"
_SHAPES = {f"{{{_SVG}}}{name}" for name in ("path", "polyline")}
_POINT = re.compile(r"([-+.\de]+),([-+.\de]+)")
_NOT_IN_XML = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")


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


# Makes Qt's SVG look the same in every program. Qt writes shapes in the units of the data under a
# stretching transform, and asks for strokes that do not stretch. Many programs ignore the request,
# and draw lines a period wide and hatching askew.


def make_portable(svg: bytes) -> bytes:
    root = ElementTree.fromstring(_NOT_IN_XML.sub(b" ", svg))
    for text in root.iter(f"{{{_SVG}}}text"):  # or a missing font falls back to Times
        text.set("font-family", f"{text.get('font-family')}, sans-serif")
    for group in root.iter(f"{{{_SVG}}}g"):
        matrix = re.fullmatch(r"matrix\((.*)\)", group.get("transform", ""))
        if matrix and all(shape.tag in _SHAPES for shape in group):
            transform = QTransform(*map(float, matrix[1].split(",")))
            if _has_no_stretching_stroke(group):
                del group.attrib["transform"]
                for shape in group:
                    _move_to_pixels(shape, transform)
    ElementTree.register_namespace("", _SVG)
    ElementTree.register_namespace("xlink", "http://www.w3.org/1999/xlink")
    return bytes(ElementTree.tostring(root, "utf-8", xml_declaration=True))


def _has_no_stretching_stroke(group: Element) -> bool:
    return group.get("stroke") == "none" or all(
        shape.get("vector-effect") == "non-scaling-stroke" for shape in group
    )


def _move_to_pixels(shape: Element, transform: QTransform) -> None:
    def moved(point: re.Match[str]) -> str:
        pixel = transform.map(QPointF(float(point[1]), float(point[2])))
        return f"{pixel.x():.2f},{pixel.y():.2f}"

    shape.attrib.pop("vector-effect", None)
    for name in shape.attrib.keys() & {"d", "points"}:
        shape.set(name, _POINT.sub(moved, shape.attrib[name]))
