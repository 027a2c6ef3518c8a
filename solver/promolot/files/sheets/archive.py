"""The zipped XML that xlsx and ods files are made of."""

import io
import json
import re
import zipfile
from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element, XMLPullParser

from promolot.files.sheets.limits import MAX_TAGS, MAX_UNPACKED_BYTES, too_large

_BYTES_A_REPORT = 2**15
_DECLARATION = re.compile(r"^<\?xml[^>]*>")


class Archive:
    """Unpacks no more than the limits allow over its whole life, whatever the file claims."""

    def __init__(self, content: bytes, progress: Callable[[float], object]) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._members = {
            member.filename.replace("\\", "/").lower(): member for member in self._zip.infolist()
        }
        self._bytes_left, self._tags_left = MAX_UNPACKED_BYTES, MAX_TAGS
        self._progress, self._parsed = progress, 0
        self._size = sum(member.file_size for member in self._members.values())

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._members

    def read(self, name: str) -> bytes:
        member = self._members[name.lower()]
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError("no spreadsheet program packs this way, and its size has no bound")
        self._bytes_left -= member.file_size
        if self._bytes_left < 0:
            raise too_large()
        with self._zip.open(member) as file:
            content = _as_utf8(file.read(member.file_size + 1))
        self._tags_left -= content.count(b"<")
        if self._tags_left < 0:
            raise too_large()
        if b"<!ENTITY" in content or b"\0" in content:
            raise ValueError("entities can expand past any limit")
        return content

    def elements(self, xml: bytes, *names: str) -> Iterator[Element]:
        """Each element with one of these names, once it is whole. Tags lose their namespace."""
        parser: Any = XMLPullParser()
        for start in range(0, len(xml), _BYTES_A_REPORT):
            self._progress(min(1.0, (self._parsed + start) / self._size))
            parser.feed(xml[start : start + _BYTES_A_REPORT])
            if start + _BYTES_A_REPORT >= len(xml):
                parser.close()
            for _, element in parser.read_events():
                element.tag = tag = _bare(element.tag)
                if tag in names:
                    yield element
                    element.clear()
        self._parsed += len(xml)


def attributes(element: Element) -> dict[str, str]:
    """An element's attributes without their namespaces. Of two with one name, the first."""
    return {_bare(name): value for name, value in reversed(element.attrib.items())}


@lru_cache(1024)
def _bare(name: str) -> str:
    return name.rpartition("}")[2]


def _as_utf8(xml: bytes) -> bytes:
    """So that the checks on its bytes hold for a part in UTF-16 too."""
    if b"\0" not in xml[:4]:
        return xml
    return _DECLARATION.sub("", xml.decode(json.detect_encoding(xml))).encode()
