"""From the bytes of a text file to its text."""

import codecs
import re

from promolot.model.errors import ScenarioError
from promolot.model.fields import quote
from promolot.model.text import tr

_MARKS = (  # UTF-32's little-endian mark starts with UTF-16's
    (codecs.BOM_UTF8, "UTF-8"),
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)
_EVERYDAY_ROWS = {*range(0xA1, 0xAA), *range(0xB0, 0xC9)}  # signs such as ￦ and ㎏, and Hangul
_NOT_TEXT = re.compile("[\x00\ud800-\udfff]")


def decode(content: bytes, encoding: str | None = None) -> tuple[str, str]:
    """The text, and the name of the encoding that gave it."""
    encoding = encoding or _detect(content)
    try:
        text = content.decode(encoding)
    except LookupError:
        raise ScenarioError(tr("no encoding is named {name}", name=quote(encoding))) from None
    except UnicodeError:
        cause = tr("this is not text in {encoding}. Save it as CSV UTF-8", encoding=encoding)
        raise ScenarioError(cause) from None
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if _NOT_TEXT.search(text):
        raise ScenarioError(tr("this is neither a text table nor a workbook"))
    return text, encoding


def _detect(content: bytes) -> str:
    for start, encoding in _MARKS:
        if content.startswith(start):
            return encoding
    even, odd = content[0:4096:2].count(0), content[1:4096:2].count(0)
    if max(even, odd) > min(len(content), 4096) / 8:
        return "UTF-16BE" if even > odd else "UTF-16LE"
    try:
        content.decode()
    except UnicodeDecodeError:
        return "CP949" if _is_korean(content) else "Windows-1252"
    return "UTF-8"


def _is_korean(content: bytes) -> bool:
    """Western text can be valid CP949 by chance, but then it is not made of everyday Korean."""
    try:
        foreign = re.findall("[^\x00-\x7f]", content.decode("cp949"))[:1000]
    except UnicodeDecodeError:
        return False
    pairs = [letter.encode("cp949") for letter in foreign]
    everyday = sum(lead in _EVERYDAY_ROWS and trail > 0xA0 for lead, trail in pairs)
    return 2 * everyday >= len(pairs)
