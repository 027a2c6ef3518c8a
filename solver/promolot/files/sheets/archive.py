"""The zipped XML that xlsx and ods files are made of."""

import io
import zipfile
from collections.abc import Iterator
from xml.etree.ElementTree import Element, iterparse

from promolot.files.sheets.limits import MAX_TAGS, MAX_UNPACKED_BYTES, too_large


class Archive:
    """Unpacks no more than the limits allow over its whole life, whatever the file claims."""

    def __init__(self, content: bytes) -> None:
        self._zip = zipfile.ZipFile(io.BytesIO(content))
        self._members = {
            member.filename.replace("\\", "/").lower(): member for member in self._zip.infolist()
        }
        self._bytes_left, self._tags_left = MAX_UNPACKED_BYTES, MAX_TAGS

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
            content = file.read(member.file_size + 1)
        self._tags_left -= content.count(b"<")
        if self._tags_left < 0:
            raise too_large()
        if b"<!ENTITY" in content or b"\0" in content:
            raise ValueError("entities can expand past any limit")
        return content


def elements(xml: bytes, *names: str) -> Iterator[Element]:
    """Each element with one of these names, once it is whole. Tags lose their namespace."""
    for _, element in iterparse(io.BytesIO(xml)):
        element.tag = element.tag.rpartition("}")[2]
        if element.tag in names:
            yield element
            element.clear()


def attributes(element: Element) -> dict[str, str]:
    """By name without the namespace. Of two with one name, the first."""
    return {name.rpartition("}")[2]: value for name, value in reversed(element.attrib.items())}
