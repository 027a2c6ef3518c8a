"""Makes Qt's SVG look the same in every program.

Qt writes shapes in the units of the data under a stretching transform, and asks for strokes that
do not stretch. Many programs ignore the request, and draw lines a period wide and hatching askew.
"""

import re
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from PySide6.QtCore import QPointF
from PySide6.QtGui import QTransform

_SVG = "http://www.w3.org/2000/svg"
_SHAPES = {f"{{{_SVG}}}{name}" for name in ("path", "polyline")}
_POINT = re.compile(r"([-+.\de]+),([-+.\de]+)")
_NOT_IN_XML = re.compile(rb"[\x00-\x08\x0b\x0c\x0e-\x1f]|\xef\xbf[\xbe\xbf]")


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
