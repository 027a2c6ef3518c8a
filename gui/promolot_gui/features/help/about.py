"""Which Promolot this is, for the user and for whoever reads the log."""

import platform

from PySide6.QtCore import Qt, qVersion
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QMessageBox, QWidget

from promolot.exact.method import is_compiled
from promolot.model.text import tr
from promolot.paper.citation import citation
from promolot.version import VERSION
from promolot_gui.state.log import current_log
from promolot_resources import ICON


def describe_installation() -> str:
    system = f"{platform.system()} {platform.release()} {platform.machine()}"
    return f"Promolot {VERSION}\nPython {platform.python_version()} · Qt {qVersion()} · {system}"


def show_about(parent: QWidget) -> None:
    solver = (
        tr("The solver is compiled.")
        if is_compiled()
        else tr(
            "The solver is not compiled, so it is much slower. "
            "Install a C compiler, then install Promolot again."
        )
    )
    paragraphs = [
        describe_installation(),
        solver,
        tr("Plans promotions and production lots together, and proves how good the plan is."),
        tr("Its model comes from {paper}.", paper=citation()),
        tr("It uses Qt and PySide6 under the GNU Lesser General Public License, version 3."),
    ]
    if log := current_log():
        paragraphs.append(tr("Errors are logged in:\n{path}", path=log))
    box = QMessageBox(parent)
    box.setWindowTitle(tr("About Promolot"))
    box.setIconPixmap(QIcon(str(ICON)).pixmap(64))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    box.setText("\n\n".join(paragraphs))
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
