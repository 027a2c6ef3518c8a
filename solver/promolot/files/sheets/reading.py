"""Reading any table file. Its content decides how, not its extension."""

import os
import re
from collections.abc import Callable

from promolot.files.disk import read_content
from promolot.files.sheets import ods, xlsx
from promolot.files.sheets.archive import Archive
from promolot.files.sheets.cells import Sheet
from promolot.files.sheets.delimited import read_delimited
from promolot.files.sheets.limits import too_large
from promolot.model.ceilings import MAX_FILE_BYTES
from promolot.model.errors import ScenarioError, located
from promolot.model.fields import quote
from promolot.model.monitor import Halted
from promolot.model.names import find_named
from promolot.model.text import tr

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_WEB_PAGE = re.compile(
    rb"^\s*(?:mime-version:|<(?:\?xml|!doctype|html|table|meta))|<html[\s>]|<table[\s>].*<tr[\s>]",
    re.IGNORECASE | re.DOTALL,
)


def read_sheets(
    path: str | os.PathLike[str],
    encoding: str | None = None,
    progress: Callable[[float], object] | None = None,
) -> list[Sheet]:
    """The sheets that hold anything: at least one. Raises ScenarioError, which names the file.

    `progress` is often told the share that is read. It may raise Halted to end the reading.
    """
    with located(os.fspath(path)):
        return parse_sheets(read_content(path), encoding, progress)


def parse_sheets(
    content: bytes, encoding: str | None = None, progress: Callable[[float], object] | None = None
) -> list[Sheet]:
    progress = progress or (lambda _: None)
    if len(content) > MAX_FILE_BYTES:
        raise too_large()
    if content.startswith((_ZIP, _COMPOUND_FILE)):
        sheets = _read_workbook(content, progress)
    else:
        _refuse_web_page(content)
        sheets = [read_delimited(content, encoding, progress)]
    if filled := [sheet for sheet in sheets if sheet.rows]:
        return filled
    raise ScenarioError(tr("the file is empty"))


def sheet_named(sheets: list[Sheet], name: str) -> Sheet:
    if found := find_named({sheet.name: sheet for sheet in sheets}, name):
        return found
    if sheets[0].dialect:
        raise ScenarioError(tr("a text file has no sheet {name}", name=quote(name)))
    names = ", ".join(quote(sheet.name) for sheet in sheets)
    raise ScenarioError(
        tr("no filled sheet is named {name}. There are: {names}", name=quote(name), names=names)
    )


def sheet_place(sheet: Sheet) -> str:
    return tr("sheet {name}", name=quote(sheet.name)) if sheet.name else ""


def _refuse_web_page(content: bytes) -> None:
    """Many systems' "export to Excel" is HTML under the name .xls, in any encoding."""
    if _WEB_PAGE.search(content[:8192].translate(None, b"\0\xef\xbb\xbf\xfe\xff")):
        raise ScenarioError(
            tr("this is a web page or XML. Open it in a spreadsheet program and save it as xlsx")
        )


def _read_workbook(content: bytes, progress: Callable[[float], object]) -> list[Sheet]:
    try:
        if content.startswith(_ZIP):
            return _read_archive(Archive(content, progress))
        return _read_compound_file(content, progress)
    except (ScenarioError, Halted):
        raise
    except Exception as error:  # zipfile, zlib, expat and xlrd meet damage with errors of any type
        raise ScenarioError(
            tr(
                "the workbook is damaged or cannot be read. If a spreadsheet program "
                "can open it, save it again from there"
            )
        ) from error


def _read_archive(archive: Archive) -> list[Sheet]:
    if workbook := xlsx.workbook_part(archive):
        return xlsx.read_xlsx(archive, workbook)
    if b"encryption-data" in (archive.read(ods.MANIFEST) if ods.MANIFEST in archive else b""):
        raise _locked()
    if ods.CONTENT in archive:
        return ods.read_ods(archive)
    raise _no_workbook()


def _read_compound_file(content: bytes, progress: Callable[[float], object]) -> list[Sheet]:
    from promolot.files.sheets import xls  # xlrd is slow to load and seldom needed

    if "EncryptedPackage".encode("utf-16-le") in content:
        raise _locked()
    try:
        return xls.read_xls(content, progress)
    except xls.XLRDError as error:
        if "encrypted" in str(error):
            raise _locked() from None
        if "Can't find workbook" in str(error):
            raise _no_workbook() from None
        raise


def _no_workbook() -> ScenarioError:
    return ScenarioError(tr("this is not an xlsx, xls or ods workbook. Save it as one of those"))


def _locked() -> ScenarioError:
    return ScenarioError(tr("the workbook has a password. Save a copy without one"))
