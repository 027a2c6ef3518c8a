"""One page of the manual. It shows what is in the manual's folder and opens nothing else."""

from pathlib import Path

from PySide6.QtCore import Qt, QUrl, Signal
from PySide6.QtGui import QImage, QTextDocument
from PySide6.QtWidgets import QTextBrowser

from promolot.model.text import tr
from promolot_gui.features.help.typesetting import typeset

_MARGIN = 18


class PageView(QTextBrowser):
    link_refused = Signal(str)
    """A link leads out of the manual, to this address."""

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder.resolve()
        self.setAccessibleName(tr("Page of the manual"))
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.follow)
        self.document().setDocumentMargin(_MARGIN)

    def follow(self, link: QUrl) -> None:
        is_on_this_page = link.isRelative() and not link.path()
        url = self.source().resolved(link) if is_on_this_page else link
        path = self._path_of(url)
        if path and path.suffix == ".md":
            self.setSource(url, QTextDocument.ResourceType.HtmlResource)
        else:
            self.link_refused.emit(link.toDisplayString())

    def loadResource(self, kind: int, name: QUrl | str) -> object:
        path = self._path_of(QUrl(name))
        if path is None:
            return None
        if path.suffix == ".md":
            return typeset(path.read_text(encoding="utf-8"), self.font())
        return self._fitted(QImage(str(path)))

    def _fitted(self, image: QImage) -> QImage:
        """Qt would shrink a wide screenshot without smoothing, which garbles its text."""
        room, ratio = self.viewport().width() - 3 * _MARGIN, self.devicePixelRatioF()
        if image.width() <= room:
            return image
        fitted = image.scaledToWidth(
            round(room * ratio), Qt.TransformationMode.SmoothTransformation
        )
        fitted.setDevicePixelRatio(ratio)
        return fitted

    def _path_of(self, url: QUrl) -> Path | None:
        if not url.isRelative() or url.host():
            return None
        path = (self._folder / url.path()).resolve()
        return path if path.is_relative_to(self._folder) and path.is_file() else None
